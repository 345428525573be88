/* Builds the graph from the steps of eval's machine, as it runs them. */
#ifndef IVAL_CLI_RANGE_TRACE_H
#define IVAL_CLI_RANGE_TRACE_H

#include "cli/eval/formula.h"
#include "cli/range/graph.h"

typedef struct {
    size_t twin; /* the first that is the same column of the table, as `$2` and `bore` may be */
    node_id_t node;
} traced_column_t;

typedef struct {
    graph_t graph;
    ivalq_t scratch;
    const char *text;
    size_t new_unknowns; /* written in this statement */
    node_id_t newest_unknown;
    node_id_t lasting;        /* the last node that outlives a row, or that outlived a collection */
    traced_column_t *columns; /* of a formula */
    ivald_t *hulls;           /* of their cells */
} tracing_t;

void init_tracing(tracing_t *tracing);
void clear_tracing(tracing_t *tracing);

/* The formula of the last statement. */
typedef struct {
    node_id_t root;
    ivald_t evaluated;
} traced_t;

/* The rest return false after they have set the problem, and may otherwise set a warning. */

/* The variables stand for nodes of this graph, from one text to the next. */
bool trace_text(traced_t *out, tracing_t *tracing, variables_t *variables, const char *text,
                size_t length, problem_t *problem);

/* For a tracing that is used for this formula alone. The problem may hold a warning from
 * compile_formula. */
bool prepare_rows(tracing_t *tracing, formula_t *formula, const char *text, problem_t *problem);

/* cells[i] is column i of the formula, or NULL if the table lacks it. The twins must be set. */
bool trace_row(traced_t *out, tracing_t *tracing, formula_t *formula, ival_literal_t *const *cells,
               problem_t *problem);

#endif
