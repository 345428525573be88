#include "cli/commands/formula_table.h"

#include "cli/output/messages.h"
#include "cli/output/tally.h"
#include "cli/table/values.h"

#include <errno.h>
#include <stdlib.h>

bool review_expression(const input_t *expression, const problem_t *problem, bool is_usable)
{
    if (is_usable && problem->cause != NULL)
        print_warning(expression, problem);
    if (!is_usable) {
        print_problem(expression, problem);
        fail_silently();
    }
    return is_usable;
}

static column_t column_of_formula(const formula_column_t *column)
{
    if (column->number > 0)
        return (column_t){.index = column->number - 1};
    return (column_t){.name = {column->name.text, column->name.length},
                      .is_optional = column->is_optional};
}

static bool bind_headings(const table_formula_t *bound, const column_t *columns)
{
    for (size_t i = 0; i < bound->formula->recording.column_count; i++) {
        if (columns[i].name.text == NULL || columns[i].is_absent)
            continue;
        const cell_t heading = columns[i].heading;
        problem_t problem = {.cause = NULL};
        const bool is_clear =
            bind_heading(bound->formula, i, heading.text, heading.length, &problem);
        if (!review_expression(bound->expression, &problem, is_clear))
            return false;
    }
    return true;
}

bool open_formula_table(table_t *table, table_formula_t *formulas, size_t count)
{
    size_t total = 0;
    for (size_t i = 0; i < count; i++)
        total += formulas[i].formula->recording.column_count;
    columns_t *const columns = &table->columns;
    *columns = (columns_t){malloc((total + 1) * sizeof(column_t)), 0};
    ival_literal_t **const cells = formulas->cells = malloc((total + 1) * sizeof(ival_literal_t *));
    if (columns->each == NULL || cells == NULL) {
        fail_with_errno(table->source, ENOMEM);
        return false;
    }
    for (table_formula_t *each = formulas; each < formulas + count; each++) {
        each->cells = cells + columns->count;
        for (size_t i = 0; i < each->formula->recording.column_count; i++) {
            each->cells[i] = NULL;
            columns->each[columns->count++] =
                column_of_formula(&each->formula->recording.columns[i].identity);
        }
    }
    bool is_usable = open_table(table, *columns);
    for (size_t i = 0; i < count && is_usable; i++)
        is_usable = bind_headings(&formulas[i], columns->each + (formulas[i].cells - cells));
    return is_usable;
}

void close_formula_table(table_t *table, const table_formula_t *formulas)
{
    for (size_t i = 0; i < table->columns.count; i++)
        ival_literal_free(formulas->cells[i]);
    free(formulas->cells);
    free(table->columns.each);
}

bool read_cells(const table_t *table, const table_formula_t *formulas, problem_t *problem)
{
    for (size_t i = 0; i < table->columns.count; i++) {
        if (table->columns.each[i].is_absent)
            continue;
        ival_literal_free(formulas->cells[i]);
        formulas->cells[i] = read_cell(table, &table->columns.each[i], problem);
        if (formulas->cells[i] == NULL)
            return false;
    }
    return true;
}
