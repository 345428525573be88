/* Finding the header of a table. */
#ifndef IVAL_CLI_TABLE_HEADER_H
#define IVAL_CLI_TABLE_HEADER_H

#include "cli/table/state.h"

/* Finds the row that has every name that is required, leaves it as the table's row, and sets the
 * columns and widths. If no name is required, it tries the first row that is not empty, and no
 * other. Returns false, after saying why, if the table cannot be read. */
bool find_header(table_t *table);

/* For a comment among the data: warns if it may head another table, as "# y x" below "# x y". */
void check_later_header(const table_t *table);

#endif
