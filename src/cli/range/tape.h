/* One formula of the graph, laid out to be evaluated on many boxes. */
#ifndef IVAL_CLI_RANGE_TAPE_H
#define IVAL_CLI_RANGE_TAPE_H

#include "cli/range/graph.h"

/* The part of an unknown that a box has. A place is a double between the unknown's exact ends,
 * or an infinity, which stands for the exact end on that side. So no box leaves the unknowns. */
typedef struct {
    double from, to;
} box_span_t;

#define WHOLE_SPAN ((box_span_t){-HUGE_VAL, HUGE_VAL})

static inline bool is_fixed(box_span_t span)
{
    return span.from == span.to;
}

typedef struct {
    const real_function_t *function; /* NULL for a constant or an unknown */
    size_t operand[2];
    node_t *node;
    unsigned uses;

    /* Of the last box. */
    ival_t unclamped, value;
    ival_dec_t dec;   /* of this operation alone */
    bool is_troubled; /* an operation that is not good enough depends on it */
    ival_t adjoint;
    unsigned degree;
} entry_t;

typedef enum { AFFINE_UNASKED, AFFINE_YES, AFFINE_NO } affine_t;

typedef struct {
    size_t entry;
    const real_t *end;
    affine_t affine;
} unknown_t;

/* All zero at first. It points into the graph, and so holds only while that is left alone. */
typedef struct {
    entry_t *entries; /* the formula's value is the last */
    size_t count, capacity;
    unknown_t *unknowns;
    size_t unknown_count, unknown_capacity;
    node_id_t *ids;
    size_t id_capacity;
    bool is_rational;        /* every operation may have an exact value */
    bool uses_each_once;     /* then a plain evaluation is sharp, if it is continuous */
    ival_dec_t dec_of_whole; /* IVAL_ILL unless the entries are those of the whole box */
    uint64_t cost, work;     /* of one sweep, and of all so far */
} tape_t;

/* Returns false if memory runs out. */
bool lay_out(tape_t *tape, graph_t *graph, node_id_t root);
void clear_tape(tape_t *tape);

/* NULL if the formula lacks that node. */
const entry_t *find_entry(const tape_t *tape, node_id_t id);

static inline ival_t hull_of_place(const unknown_t *unknown, double place)
{
    return isinf(place) ? unknown->end[place < 0 ? LOWER : UPPER].hull : point(place);
}

static inline ival_t hull_of_span(const unknown_t *unknown, box_span_t span)
{
    return (ival_t){hull_of_place(unknown, span.from).lo, hull_of_place(unknown, span.to).hi};
}

/* The decoration is that of the operations, whatever the literals say. */
ivald_t evaluate_box(tape_t *tape, const box_span_t *box);
ivald_t evaluate_whole(tape_t *tape);

/* These two follow an evaluation. The first sets `is_troubled` beneath each operation that is
 * weaker than `wanted`. The second does so where no slopes are known, and leaves each other entry's
 * slopes in its `adjoint`: while the troubled unknowns stay put, the formula's difference between
 * two points of the box is the sum of each unknown's difference times some member of its adjoint.
 */
void find_trouble(tape_t *tape, ival_dec_t wanted);
void differentiate(tape_t *tape);

static inline const entry_t *entry_of(const tape_t *tape, size_t unknown)
{
    return &tape->entries[tape->unknowns[unknown].entry];
}

/* Whether the formula is a + b * x by its form, with a and b free of this unknown. */
bool is_affine_in(tape_t *tape, size_t unknown);

#endif
