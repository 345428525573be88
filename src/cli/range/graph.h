/* Formulas as one graph, in which equal subexpressions are one node and constants are folded. */
#ifndef IVAL_CLI_RANGE_GRAPH_H
#define IVAL_CLI_RANGE_GRAPH_H

#include "cli/range/functions.h"
#include "cli/range/number.h"

#include <stdint.h>

/* Nodes are numbered from 1, each after its operands. A function that makes one returns NO_NODE if
 * memory runs out, or if it is given NO_NODE. */
typedef uint32_t node_id_t;
enum { NO_NODE = 0, LABEL_SIZE = 40 };

typedef enum { NODE_CONSTANT, NODE_UNKNOWN, NODE_OPERATION } node_kind_t;

/* A constant, or an end of an unknown. An infinite end stands for the doubles' last gap,
 * such as [DBL_MAX, inf], which holds every value that is far enough out. */
typedef struct {
    ival_t hull;
    bool is_exact, is_infinite;
    mpq_t exact;
} real_t;

typedef struct {
    node_kind_t kind;
    ival_dec_t dec; /* the weakest of the literals and constants beneath */
    node_id_t next; /* in its chain of the hash table */
    node_id_t mark; /* NO_NODE, but during a walk */

    /* An operation, or the one that a constant without an exact value came from. */
    const real_function_t *function;
    node_id_t operand[2];
    long n;
    ival_t clamp; /* holds every value of an operation */
    bool is_sharpened;

    real_t end[2];   /* a constant has the first alone */
    bool is_named;   /* a constant such as pi, which its hull identifies */
    node_id_t shown; /* what the user knows an unknown as: x ± r, where the unknown scales r */
    char label[LABEL_SIZE];
} node_t;

/* All zero at first. */
typedef struct {
    node_t *nodes;
    node_id_t count;        /* the number of the last node */
    size_t capacity, ready; /* `ready` nodes have their rationals initialised */
    node_id_t *chains;
    size_t chain_count;
} graph_t;

static inline node_t *node_at(const graph_t *graph, node_id_t id)
{
    return &graph->nodes[id - 1];
}

/* A constant or an unknown. `scratch` is for the exact value. */
node_id_t add_literal(graph_t *graph, const ival_literal_t *literal, ivalq_t *scratch);

/* pi, e, Empty, Entire or a double. */
node_id_t add_named(graph_t *graph, ivald_t x);

/* Between two constants, which must be in order. */
node_id_t add_unknown(graph_t *graph, node_id_t lower, node_id_t upper);

/* A constant that is infinite, for the end of an unknown. */
node_id_t add_infinity(graph_t *graph, end_side_t side);

/* A unary function takes x for y. */
node_id_t add_operation(graph_t *graph, const real_function_t *f, node_id_t x, node_id_t y, long n);

/* Drops the nodes after `last`. */
void cut_graph(graph_t *graph, node_id_t last);

/* Drops the nodes that no marked one needs. Before they move, `renumber` is called, and finds each
 * new number in `mark`. */
void collect_graph(graph_t *graph, void (*renumber)(const graph_t *, void *), void *context);

void clear_graph(graph_t *graph);

#endif
