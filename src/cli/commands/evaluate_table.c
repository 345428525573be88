#include "cli/commands/evaluate_table.h"

#include "cli/commands/cell.h"
#include "cli/commands/literal.h"
#include "cli/eval/formula.h"
#include "cli/output/messages.h"
#include "cli/output/tally.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

/* The commonest cell is a finite number, which converts to the point interval of its value. */
static ival_cause_t read_number(ivald_t *value, cell_t cell)
{
    if (cell.text[0] == '[')
        return IVAL_CAUSE_EXPECTED_NUMBER;
    ival_error_t error;
    ival_literal_t *const number =
        ival_literal_parse(cell.text, cell.length, IVAL_KIND_NUMBER, IVAL_FLAVOR_ALL, &error);
    if (number != NULL)
        *value = ival_literal_hull(number);
    ival_literal_free(number);
    return error.cause;
}

static bool read_value(ivald_t *value, cell_t cell, problem_t *problem)
{
    const ival_cause_t cause = read_number(value, cell);
    if (cause == IVAL_CAUSE_NONE)
        return true;
    if (cause == IVAL_CAUSE_NO_MEMORY)
        return out_of_memory(problem);
    const char *const literal = convert_text(cell.text, cell.length, problem);
    if (literal == NULL || problem->cause != NULL)
        return false;
    ival_error_t error;
    *value = ivald_from_text(literal, &error);
    if (error.signal != IVAL_OK)
        set_problem(problem, (ival_error_t){error.signal, error.cause, 0, cell.length});
    return error.signal == IVAL_OK;
}

static bool evaluate_row(walk_t *walk, formula_t *formula, ivald_t *values, problem_t *problem)
{
    const table_t *const table = &walk->table;
    for (size_t i = 0; i < table->columns.count; i++) {
        cell_copy_t copy;
        if (table->columns.each[i].is_absent)
            continue;
        if (!prepare_cell(&copy, walk->scratch, table, &table->columns.each[i], problem))
            return false;
        if (!read_value(&values[i], copy.cell, problem)) {
            place_problem(problem, &copy, table->options);
            return false;
        }
    }
    const bool printed = run_formula(formula, values, table->options, problem);
    /* The expression is the same for every row, so it is the row that is shown. */
    problem->offset = problem->length = 0;
    return printed;
}

/* Shows a problem of the expression, if there is one. Returns `usable`. */
static bool review(const input_t *expression, const problem_t *problem, bool usable)
{
    if (problem->cause != NULL)
        print_problem(expression, problem);
    if (!usable)
        fail_silently();
    return usable;
}

static bool bind_headings(formula_t *formula, const table_t *table, const input_t *expression)
{
    for (size_t i = 0; i < table->columns.count; i++) {
        const column_t *const column = &table->columns.each[i];
        if (column->name.text == NULL || column->is_absent)
            continue;
        const cell_t heading = cell_at(&table->row, column->index, false);
        problem_t problem = {.cause = NULL};
        const bool bound = bind_heading(formula, i, heading.text, heading.length, &problem);
        if (!review(expression, &problem, bound))
            return false;
    }
    return true;
}

static column_t column_of_formula(const formula_column_t *column)
{
    if (column->number > 0)
        return (column_t){.index = column->number - 1};
    return (column_t){.name = {column->name, column->length}, .is_optional = column->is_optional};
}

static void evaluate_rows(walk_t *walk, formula_t *formula, ivald_t *values)
{
    problem_t problem;
    while (walk_on(walk, &problem)) {
        open_row(walk, whole_row(walk));
        const bool printed = problem.cause == NULL && evaluate_row(walk, formula, values, &problem);
        close_row(walk, &problem, printed);
    }
}

/* The expression is compiled for each table, since each binds its names anew. */
bool evaluate_table(walk_t *walk, const input_t *expression)
{
    problem_t problem = {.cause = NULL};
    formula_t *const formula = compile_formula(expression->text, expression->length, &problem);
    if (!review(expression, &problem, formula != NULL))
        return false;

    const size_t count = formula_column_count(formula);
    const columns_t columns = {malloc((count + 1) * sizeof(column_t)), count};
    ivald_t *const values = malloc((count + 1) * sizeof *values);
    if (columns.each == NULL || values == NULL) {
        fail_with_errno(walk->source, ENOMEM);
    } else {
        for (size_t i = 0; i < count; i++)
            columns.each[i] = column_of_formula(formula_column(formula, i));
        if (start_walk(walk, columns) && bind_headings(formula, &walk->table, expression))
            evaluate_rows(walk, formula, values);
    }
    free(values);
    free(columns.each);
    free_formula(formula);
    return true;
}
