/* What is known of a table while it is read. */
#ifndef IVAL_CLI_TABLE_STATE_H
#define IVAL_CLI_TABLE_STATE_H

#include "cli/options.h"
#include "cli/table/lookahead.h"

typedef struct {
    cell_t name;      /* its text is NULL for a column that is given by number */
    cell_t heading;   /* the name as the header spells it */
    size_t index;     /* from 0; the header gives that of a named one */
    bool is_optional; /* the header need not have it */
    bool is_absent;   /* and does not */
} column_t;

typedef struct {
    column_t *each;
    size_t count;
} columns_t;

/* This takes 11 MiB of addresses, though of memory only what the longest row needs.
 * The first three members are the caller's to set. */
typedef struct {
    reader_t *reader;
    const char *source;
    const options_t *options;

    columns_t columns;
    size_t needed;                      /* the cells up to the last in use */
    size_t header_width, heading_count; /* with and without empty cells at the end; or 0 */
    size_t even_width;      /* unless 0, a row with another number of cells is in doubt */
    char separator;         /* 0 until it is known */
    bool has_comments;      /* a line above the data began with a comment mark */
    bool has_decimal_comma; /* in a row so far, without either option for the decimal mark */
    size_t appended_at;     /* the number of cells before those of --append */
    char appended_with;     /* and their separator */
    uintmax_t row_count;    /* of data, the present one included */
    struct {
        char separator;
        size_t count;
    } above; /* how the last of those was split */
    position_t next;
    row_t row;

    lookahead_t ahead;
    char scratch[2 * (size_t)IVAL_MAX_TEXT + sizeof "[, ]"]; /* for the text of two cells */
} table_t;

/* The cell of the present row; it is empty if the row or the header lacks that column. */
static inline cell_t cell_in(const table_t *table, const column_t *column)
{
    if (column->is_absent || column->index >= table->row.count)
        return (cell_t){table->row.text + table->row.length, 0};
    return cell_at(&table->row, column->index, table->options->raw);
}

#endif
