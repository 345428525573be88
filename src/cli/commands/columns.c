#include "cli/commands/columns.h"

#include "cli/commands/literal.h"
#include "cli/table/table.h"
#include "cli/table/values.h"

enum { LOWER, UPPER };

/* JSON shows the cell without the doubling of its quotes. */
static cell_t undoubled(table_t *table, cell_t cell)
{
    if (!table->options->json || cell.text == table->row.text ||
        cell.text[-1] == table->row.separator)
        return cell;
    size_t length = 0;
    for (size_t i = 0; i < cell.length; i++) {
        table->scratch[length++] = cell.text[i];
        i += cell.text[i] == '"' && i + 1 < cell.length && cell.text[i + 1] == '"';
    }
    return (cell_t){table->scratch, length};
}

static bool run_on_cell(table_t *table, problem_t *problem)
{
    const options_t *const options = table->options;
    open_row(table, undoubled(table, cell_in(table, table->columns.each)));
    cell_t cell;
    if (!find_value(&cell, table, table->columns.each, problem))
        return false;
    cell_t text = cell;
    if (options->command != COMMAND_CONVERT && !mend_marks(&text, table, cell, problem))
        return false;
    const bool printed = run_on_text(text.text, text.length, options->marks, options, problem);
    if (problem->cause != NULL)
        place_problem(problem, table, cell);
    return printed;
}

typedef struct {
    cell_t cell;
    cell_t text; /* in the interval that is built from the two */
} bound_cell_t;

/* Returns false, with the problem set, if the bound is not a number. */
static bool check_bound(const table_t *table, bound_cell_t bound, problem_t *problem)
{
    problem_t found;
    ival_literal_t *const number = parse_literal(&found, bound.text.text, 0, bound.text.length,
                                                 IVAL_KIND_NUMBER, table->options->flavor);
    ival_literal_free(number);
    if (number == NULL) {
        *problem = found;
        place_problem(problem, table, bound.cell);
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
static void place_in_bounds(problem_t *problem, const table_t *table, const bound_cell_t bounds[2])
{
    if (!problem->is_warning && !is_caused_by(problem, IVAL_CAUSE_REVERSED_BOUNDS) &&
        !is_caused_by(problem, IVAL_CAUSE_NO_MEMORY) &&
        (!check_bound(table, bounds[LOWER], problem) ||
         !check_bound(table, bounds[UPPER], problem)))
        return;
    const cell_t cell = bounds[table->scratch + problem->offset >= bounds[UPPER].text.text].cell;
    problem->offset = extent_in(&table->row, cell).begin;
    problem->length = cell.length;
    problem->suggestion[0] = '\0';
}

/* Builds "[lower, upper]" in the scratch space. */
static bool run_on_bounds(table_t *table, problem_t *problem)
{
    open_row(table, whole_row(table));
    bound_cell_t bounds[2];
    char *end = table->scratch;
    *end++ = '[';
    for (int i = LOWER; i <= UPPER; i++) {
        bound_cell_t *const bound = &bounds[i];
        if (!find_value(&bound->cell, table, &table->columns.each[i], problem) ||
            !mend_marks(&bound->text, table, bound->cell, problem))
            return false;
        bound->text.text = memcpy(end, bound->text.text, bound->text.length);
        if (needs_check(bound->text, table->options) && !check_bound(table, *bound, problem))
            return false;
        end += bound->text.length;
        *end++ = i == LOWER ? ',' : ']';
        if (i == LOWER)
            *end++ = ' ';
    }
    const bool printed =
        run_on_text(table->scratch, (size_t)(end - table->scratch), 0, table->options, problem);
    if (problem->cause != NULL)
        place_in_bounds(problem, table, bounds);
    return printed;
}

static column_t column_of_option(column_option_t option)
{
    if (option.number > 0)
        return (column_t){.index = option.number - 1};
    return (column_t){.name = without_padding((cell_t){option.text, strlen(option.text)})};
}

void run_on_columns(table_t *table)
{
    const options_t *const options = table->options;
    column_t columns[2];
    for (size_t i = 0; i < options->column_count; i++)
        columns[i] = column_of_option(options->columns[i]);
    if (!open_table(table, (columns_t){columns, options->column_count}))
        return;
    problem_t problem;
    while (next_row(table, &problem)) {
        bool printed = false;
        if (problem.cause != NULL)
            open_row(table, whole_row(table));
        else
            printed = (options->column_count == 1 ? run_on_cell : run_on_bounds)(table, &problem);
        close_row(table, &problem, printed);
    }
}
