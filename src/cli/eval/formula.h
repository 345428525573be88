/* An expression that is read once, and then evaluated for each row of a table. */
#ifndef IVAL_CLI_EVAL_FORMULA_H
#define IVAL_CLI_EVAL_FORMULA_H

#include "cli/eval/recording.h"
#include "cli/output/problem.h"

typedef struct {
    recording_t recording;
    variables_t variables; /* each is assigned before it is read, so no row sees another's */
    machine_t machine;
} formula_t;

/* Returns NULL if the expression is faulty. Otherwise the problem may still hold a warning.
 * The text must outlast the formula. The offsets of all problems here are in that text. */
formula_t *compile_formula(const char *text, size_t length, problem_t *problem);
void free_formula(formula_t *formula); /* accepts NULL */

/* The same for an expression that need not use a column, such as [0, pi]. */
formula_t *compile_limits(const char *text, size_t length, problem_t *problem);

/* To be called for each named column that the header has, with its heading as spelt there.
 * Returns false if the name then has two readings. Otherwise it may set a warning. */
bool bind_heading(formula_t *formula, size_t index, const char *heading, size_t length,
                  problem_t *problem);

/* After the headings are bound. Sets a warning if `ival range` could give a narrower result.
 * Returns false if memory runs out. */
bool note_repeated_column(const formula_t *formula, problem_t *problem);

/* cells[i] is the value of column i; that of an optional column without a heading is not read.
 * Returns NULL after an error. The result lasts until the next call, and may have a warning. */
const value_t *evaluate_formula(formula_t *formula, const ivald_t *cells, problem_t *problem);

#endif
