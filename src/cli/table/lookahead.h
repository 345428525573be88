/* Rows from lines, in constant memory. A row stays until it is dropped, so that it can be split
 * again with another separator. */
#ifndef IVAL_CLI_TABLE_LOOKAHEAD_H
#define IVAL_CLI_TABLE_LOOKAHEAD_H

#include "cli/input/reader.h"
#include "cli/table/cells.h"

typedef struct {
    reader_t *reader;
    uintmax_t line;    /* the number of the line at `begin` */
    size_t begin, end; /* of the lines in hand, each with a newline */
    /* A row at the limit, and the line that takes it past. */
    char text[2 * (IVAL_MAX_TEXT + 2)];
    uint32_t ends[IVAL_MAX_TEXT + 1];
} rows_t;

void rows_init(rows_t *rows, reader_t *reader);

/* The row is good until the next peek. If it has a quote that is never closed, it ends with that
 * quote's line, so that the rows below are not lost. Returns false at the end of the file, or
 * after an error, which is left in the reader. */
bool peek_row(rows_t *rows, row_t *row, char separator);

void drop_row(rows_t *rows, const row_t *row);

#endif
