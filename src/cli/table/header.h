/* Finding the header of a table. */
#ifndef IVAL_CLI_TABLE_HEADER_H
#define IVAL_CLI_TABLE_HEADER_H

#include "cli/table/lookahead.h"

typedef struct {
    cell_t name;      /* its text is NULL for a column that is given by number */
    size_t index;     /* from 0; the header gives that of a named one */
    bool is_optional; /* the header need not have it */
    bool is_absent;   /* and does not */
} column_t;

typedef struct {
    column_t *each;
    size_t count;
} columns_t;

typedef enum {
    HEADER_FOUND,
    HEADER_NOT_NEEDED,
    HEADER_MISSING,
    HEADER_REPEATS,
    HEADER_MISQUOTED
} header_status_t;

/* What stood in the way. */
typedef struct {
    const column_t *column; /* which is missing, repeated, or after a stray quote */
    size_t repeat;          /* the index of its second heading */
    uintmax_t line;         /* of the row that is most like a header, or 0 if all are empty */
    uintmax_t quote_line;   /* of the first quote that is not closed, or 0 */
    char headings[1024];    /* of that row, as a list for a message */
    bool is_binary;         /* the first row has a NUL */
} header_fault_t;

/* Drops rows until one has every name that is required, with one of the separators, and leaves
 * that as *row. If no name is required, it tries the first row that is not empty, and no other. */
header_status_t find_header(rows_t *rows, row_t *row, const char *separators, columns_t columns,
                            header_fault_t *fault);

#endif
