/* What the commands share on a table: the walk over its rows, their cells, and the messages.
 * The offset of each problem here is in the row. */
#ifndef IVAL_CLI_COMMANDS_WALK_H
#define IVAL_CLI_COMMANDS_WALK_H

#include "cli/input/table.h"
#include "cli/output/problem.h"

typedef struct {
    const char *source;
    uintmax_t row_count; /* of data, the present one included */
    table_t table;
    char scratch[2 * IVAL_MAX_TEXT + sizeof "[, ]"]; /* for the text of two cells */
} walk_t;

/* Returns a walk to free, at the header if there is one; or NULL, after saying why. */
walk_t *start_walk(reader_t *reader, const char *source, const options_t *options,
                   columns_t columns);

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
