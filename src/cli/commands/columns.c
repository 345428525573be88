#include "cli/commands/columns.h"

#include "cli/commands/cell.h"
#include "cli/commands/literal.h"

#include <string.h>

enum { LOWER, UPPER };

static bool run_on_cell(walk_t *walk, problem_t *problem)
{
    const table_t *const table = &walk->table;
    /* Only JSON shows the text, and then as the file has it. */
    open_row(walk, table->options->json ? copy_cell(walk->scratch, table, table->columns.each).cell
                                        : whole_row(walk));
    cell_copy_t copy;
    if (!prepare_cell(&copy, walk->scratch, table, table->columns.each, problem))
        return false;
    const bool printed = run_on_text(copy.cell.text, copy.cell.length, table->options, problem);
    if (problem->cause != NULL)
        place_problem(problem, &copy, table->options);
    return printed;
}

/* Returns false, with the problem set, if the bound is not a number. */
static bool check_bound(const cell_copy_t *bound, const options_t *options, problem_t *problem)
{
    problem_t found;
    ival_literal_t *const number = parse_literal(&found, bound->cell.text, 0, bound->cell.length,
                                                 IVAL_KIND_NUMBER, options->flavor);
    ival_literal_free(number);
    if (number == NULL) {
        *problem = found;
        place_problem(problem, bound, options);
    }
    return number != NULL;
}

/* Without a comma or padding, a text that passes as a bound between brackets is a number. So a
 * sound row needs parsing only once. */
static bool needs_check(cell_t bound, const options_t *options)
{
    return has_byte(bound, ',') || (options->raw && without_padding(bound).length != bound.length);
}

/* Moves a problem of the whole interval to the bound at fault. */
static void place_in_bounds(problem_t *problem, const cell_copy_t bounds[2], const char *interval,
                            const options_t *options)
{
    const bool is_of_values = is_caused_by(problem, IVAL_CAUSE_REVERSED_BOUNDS);
    if (!is_of_values && !is_caused_by(problem, IVAL_CAUSE_NO_MEMORY) &&
        (!check_bound(&bounds[LOWER], options, problem) ||
         !check_bound(&bounds[UPPER], options, problem)))
        return;
    const cell_copy_t *const bound = &bounds[interval + problem->offset >= bounds[UPPER].cell.text];
    problem->offset = bound->offset;
    problem->length = bound->cell.length;
    problem->suggestion[0] = '\0';
}

/* Builds "[lower, upper]" in the scratch space. */
static bool run_on_bounds(walk_t *walk, problem_t *problem)
{
    const table_t *const table = &walk->table;
    open_row(walk, whole_row(walk));
    cell_copy_t bounds[2];
    char *end = walk->scratch;
    *end++ = '[';
    for (int i = LOWER; i <= UPPER; i++) {
        if (!prepare_cell(&bounds[i], end, table, &table->columns.each[i], problem) ||
            (needs_check(bounds[i].cell, table->options) &&
             !check_bound(&bounds[i], table->options, problem)))
            return false;
        end += bounds[i].cell.length;
        *end++ = i == LOWER ? ',' : ']';
        if (i == LOWER)
            *end++ = ' ';
    }
    const bool printed =
        run_on_text(walk->scratch, (size_t)(end - walk->scratch), table->options, problem);
    if (problem->cause != NULL)
        place_in_bounds(problem, bounds, walk->scratch, table->options);
    return printed;
}

static column_t column_of_option(column_option_t option)
{
    if (option.number > 0)
        return (column_t){.index = option.number - 1};
    return (column_t){.name = without_padding((cell_t){option.text, strlen(option.text)})};
}

void run_on_columns(walk_t *walk)
{
    const options_t *const options = walk->options;
    column_t columns[2];
    for (size_t i = 0; i < options->column_count; i++)
        columns[i] = column_of_option(options->columns[i]);
    if (!start_walk(walk, (columns_t){columns, options->column_count}))
        return;
    problem_t problem;
    while (walk_on(walk, &problem)) {
        bool printed = false;
        if (problem.cause != NULL)
            open_row(walk, whole_row(walk));
        else
            printed = (options->column_count == 1 ? run_on_cell : run_on_bounds)(walk, &problem);
        close_row(walk, &problem, printed);
    }
}
