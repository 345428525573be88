/* A table whose columns are those that formulas use. */
#ifndef IVAL_CLI_COMMANDS_FORMULA_TABLE_H
#define IVAL_CLI_COMMANDS_FORMULA_TABLE_H

#include "cli/eval/formula.h"
#include "cli/table/table.h"

/* `cells` is NULL at first. It gets the row's value for each of the formula's columns, or NULL for
 * an optional one that the header lacks. */
typedef struct {
    const input_t *expression;
    formula_t *formula;
    ival_literal_t **cells;
} table_formula_t;

/* Shows a problem of an expression, if there is one. Unless `is_usable`, the status becomes 2.
 * Returns `is_usable`. */
bool review_expression(const input_t *expression, const problem_t *problem, bool is_usable);

/* Returns false, after saying why, if the table cannot be read. It must be closed either way. */
bool open_formula_table(table_t *table, table_formula_t *formulas, size_t count);
void close_formula_table(table_t *table, const table_formula_t *formulas);

/* Reads the cells of the present row, for all the formulas. */
bool read_cells(const table_t *table, const table_formula_t *formulas, problem_t *problem);

#endif
