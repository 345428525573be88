/* Decimal commas in cells, and the points and commas that may group thousands instead. */
#ifndef IVAL_CLI_COMMANDS_COMMAS_H
#define IVAL_CLI_COMMANDS_COMMAS_H

#include "cli/input/table.h"
#include "cli/output/problem.h"

/* Rewrites a cell that is not empty for --decimal-comma. Its length stays the same, and with it the
 * offsets. Returns false, with the problem set, if it has two readings. */
bool take_decimal_commas(char *text, size_t length, problem_t *problem);

/* For a cell that was refused without --decimal-comma: says so if a comma is to blame. */
void explain_comma(problem_t *problem, cell_t cell);

/* For a row that was read without fault: sets a warning if it has both 2.500 and 3,5. */
void warn_of_thousands(const table_t *table, problem_t *problem);

#endif
