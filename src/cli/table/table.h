/* A table as people save it: its separator, its header, and then its rows of data. */
#ifndef IVAL_CLI_TABLE_TABLE_H
#define IVAL_CLI_TABLE_TABLE_H

#include "cli/options.h"
#include "cli/table/header.h"

typedef struct {
    const options_t *options;
    columns_t columns;
    size_t needed;                      /* the cells up to the last in use */
    char separator;                     /* 0 until it is known */
    size_t header_width, heading_count; /* with and without empty cells at the end; or 0 */
    bool holds_row;                     /* which is still to be dropped */
    row_t row;
    rows_t rows;
} table_t;

/* Reads as far as the header, if a column has a name, and leaves that as the table's row. */
header_status_t open_table(table_t *table, reader_t *reader, const options_t *options,
                           columns_t columns, header_fault_t *fault);

/* Moves the table's row on to the next of data. Its fault is one that may affect the columns in
 * use. Returns false at the end of the file, or after an error, which is left in the reader. */
bool next_row(table_t *table);

/* Whether a line that was to hold one input has that many cells, with any usual separator. */
bool has_cells(const char *line, size_t length, size_t count);

#endif
