/* The separator of a table, where the header does not show it. */
#ifndef IVAL_CLI_TABLE_SEPARATOR_H
#define IVAL_CLI_TABLE_SEPARATOR_H

#include "cli/table/state.h"

#define USUAL_SEPARATORS ",;\t"

/* Excel takes its separator from a first line such as "sep=;". */
void take_declared_separator(table_t *table);

/* Makes the next row the table's, and learns the separator from it if it can. Sets the problem if
 * two separators fit. Returns false as peek_row does. */
bool split_next_row(table_t *table, problem_t *problem);

/* Whether each cell in use might be a value, and is not rather two cells. */
bool gives_values(const table_t *table);

/* Whether a line that was to hold one input has that many cells, with any usual separator. */
bool has_cells(const char *line, size_t length, size_t count);

#endif
