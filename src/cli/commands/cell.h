/* The text of a cell, made ready for a parser. */
#ifndef IVAL_CLI_COMMANDS_CELL_H
#define IVAL_CLI_COMMANDS_CELL_H

#include "cli/output/problem.h"
#include "cli/table/table.h"

typedef struct {
    cell_t cell;   /* the copy */
    size_t offset; /* of the original in the row */
} cell_copy_t;

/* Copies the column's cell to `out`, without its quoting. A missing cell gives an empty copy. */
cell_copy_t copy_cell(char *out, const table_t *table, const column_t *column);

/* The same, with decimal commas made points. Returns false if the cell is missing, empty or
 * ambiguous; the problem's offset is then in the row. */
bool prepare_cell(cell_copy_t *copy, char *out, const table_t *table, const column_t *column,
                  problem_t *problem);

/* Moves a parser's problem from the copy to the row, and names the option that may mend it. */
void place_problem(problem_t *problem, const cell_copy_t *copy, const options_t *options);

#endif
