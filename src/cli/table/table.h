/* A table as people save it, row by row. The offset of each problem here is in the row. */
#ifndef IVAL_CLI_TABLE_TABLE_H
#define IVAL_CLI_TABLE_TABLE_H

#include "cli/table/state.h"

/* Reads as far as the header, if a column has a name, and finds the columns in it. Their headings
 * are good until the first row is read. Returns false, after saying why, if it cannot. */
bool open_table(table_t *table, columns_t columns);

/* Moves on to the next row of data, and sets the problem if it is faulty as a whole. Returns false
 * at the end of the file, or after an error, which is left in the reader. */
bool next_row(table_t *table, problem_t *problem);

/* A command runs between these two. `text` is what JSON gives as the input.
 * Under --sum a row has no output of its own, and its problem goes to standard error. */
void open_row(const table_t *table, cell_t text);
void close_row(table_t *table, problem_t *problem, bool printed);

static inline cell_t whole_row(const table_t *table)
{
    return (cell_t){table->row.text, table->row.length};
}

#endif
