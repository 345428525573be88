/* What the commands share on a table: the walk over its rows, their cells, and the messages.
 * The offset of each problem here is in the row. */
#ifndef IVAL_CLI_COMMANDS_WALK_H
#define IVAL_CLI_COMMANDS_WALK_H

#include "cli/output/problem.h"
#include "cli/table/table.h"

/* This takes 8 MiB of addresses, though of memory only what the longest row needs.
 * The first three members are the caller's to set. */
typedef struct {
    reader_t *reader;
    const char *source;
    const options_t *options;
    uintmax_t row_count;    /* of data, the present one included */
    bool has_decimal_comma; /* in any of those rows, without the option */
    table_t table;
    char scratch[2 * (size_t)IVAL_MAX_TEXT + sizeof "[, ]"]; /* for the text of two cells */
} walk_t;

/* Goes to the header, if there is one. Returns false, after saying why, if it cannot. */
bool start_walk(walk_t *walk, columns_t columns);

/* Moves on to the next row of data, and sets the problem if it is faulty as a whole. */
bool walk_on(walk_t *walk, problem_t *problem);

/* A command runs between these two. `text` is what JSON gives as the input. */
void open_row(const walk_t *walk, cell_t text);
void close_row(const walk_t *walk, problem_t *problem, bool printed);

static inline cell_t whole_row(const walk_t *walk)
{
    return (cell_t){walk->table.row.text, walk->table.row.length};
}

#endif
