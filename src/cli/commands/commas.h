/* Decimal commas in cells, and the points and commas that may group thousands instead. */
#ifndef IVAL_CLI_COMMANDS_COMMAS_H
#define IVAL_CLI_COMMANDS_COMMAS_H

#include "cli/output/problem.h"
#include "cli/table/table.h"

/* Rewrites a cell that is not empty for --decimal-comma. Its length stays the same, and with it the
 * offsets. Returns false, with the problem set, if it has two readings. */
bool take_decimal_commas(char *text, size_t length, problem_t *problem);

/* For a cell that was refused without --decimal-comma: says so if a comma is to blame. */
void explain_comma(problem_t *problem, cell_t cell);

/* Whether a row that commas do not separate has a number such as 3,5, without --decimal-comma. */
bool shows_decimal_comma(const table_t *table);

/* For a row of such a table that was read without fault: sets a warning if 2.500 is in use. */
void warn_of_thousands(const table_t *table, problem_t *problem);

#endif
