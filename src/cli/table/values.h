/* The values in a row's cells. Decimal marks are left to ival_convert_with.
 * A function that fails sets the problem, with its offset in the row. */
#ifndef IVAL_CLI_TABLE_VALUES_H
#define IVAL_CLI_TABLE_VALUES_H

#include "cli/table/state.h"

/* Fails if the cell is missing, empty or a spreadsheet's error value. */
bool find_value(cell_t *cell, const table_t *table, const column_t *column, problem_t *problem);

/* The cell as a literal's parser needs it, which is good until the next conversion. That is without
 * the marks that the options allow, if it has no other fault. */
bool mend_marks(cell_t *text, const table_t *table, cell_t cell, problem_t *problem);

/* The value of a cell in any notation, as a number or an interval for the caller to free. A
 * doubtful reading gets its warning at once. */
ival_literal_t *read_cell(const table_t *table, const column_t *column, problem_t *problem);

/* Moves a parser's problem from the cell to the row, and names the option that may mend it. */
void place_problem(problem_t *problem, const table_t *table, cell_t cell);

#endif
