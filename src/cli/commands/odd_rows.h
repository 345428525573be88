/* Rows that are read like any other, though they may not have been meant so. */
#ifndef IVAL_CLI_COMMANDS_ODD_ROWS_H
#define IVAL_CLI_COMMANDS_ODD_ROWS_H

#include "cli/output/problem.h"
#include "cli/table/table.h"

/* For a sum below the data: sets a warning, or adds a note to the row's error. */
void warn_of_total(const row_t *row, problem_t *problem);

/* For a first row that was refused: adds a note if it looks like a header, or like units. */
void explain_first_row(const table_t *table, problem_t *problem);

/* For a first row that was read. R writes the name of each row before it, and no heading above. */
void warn_of_row_names(const table_t *table, problem_t *problem);

#endif
