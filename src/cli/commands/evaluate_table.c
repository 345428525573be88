#include "cli/commands/evaluate_table.h"

#include "cli/commands/formula_table.h"
#include "cli/eval/result.h"
#include "cli/output/format.h"
#include "cli/output/tally.h"
#include "cli/table/write_back.h"

#include <errno.h>
#include <stdlib.h>

static bool append_value(table_t *table, const value_t *value, problem_t *problem)
{
    if (!is_interval(value) && value->type != VALUE_DOUBLE)
        return refuse(problem, (extent_t){0, 0}, "argument-type",
                      "--append needs an interval or a number");
    const ival_t x = is_interval(value) ? value->x.bare : (ival_t){value->number, value->number};
    if (is_interval(value) && value->x.dec <= IVAL_TRV)
        warn_of_lost_decoration(problem);
    formatted_t out[2];
    if (x.lo <= x.hi)
        append_cells(table, format_number(&out[0], x.lo, IVAL_ROUND_DOWN, table->options),
                     format_number(&out[1], x.hi, IVAL_ROUND_UP, table->options), "");
    else
        append_cells(table, "", "", "");
    return true;
}

static bool evaluate_row(table_t *table, const table_formula_t *bound, ivald_t *hulls,
                         problem_t *problem)
{
    if (!read_cells(table, bound, problem))
        return false;
    for (size_t i = 0; i < table->columns.count; i++)
        if (bound->cells[i] != NULL)
            hulls[i] = ival_literal_hull(bound->cells[i]);
    const value_t *const value = evaluate_formula(bound->formula, hulls, problem);
    /* The expression is the same for every row, so it is the row that is shown. */
    problem->offset = problem->length = 0;
    if (value == NULL)
        return false;
    if (table->options->append != NULL)
        return append_value(table, value, problem);
    print_value(value, table->options);
    return true;
}

static void evaluate_rows(table_t *table, const table_formula_t *bound)
{
    problem_t problem = {.cause = NULL};
    if (!review_expression(bound->expression, &problem,
                           note_repeated_column(bound->formula, &problem)))
        return;
    ivald_t *const hulls = malloc((table->columns.count + 1) * sizeof *hulls);
    if (hulls == NULL) {
        fail_with_errno(table->source, ENOMEM);
        return;
    }
    while (next_row(table, &problem)) {
        open_row(table, whole_row(table));
        close_row(table, &problem,
                  problem.cause == NULL && evaluate_row(table, bound, hulls, &problem));
    }
    free(hulls);
}

/* The expression is compiled for each table, since each binds its names anew. */
bool evaluate_table(table_t *table, const input_t *expression)
{
    problem_t problem = {.cause = NULL};
    table_formula_t bound = {expression,
                             compile_formula(expression->text, expression->length, &problem), NULL};
    if (!review_expression(expression, &problem, bound.formula != NULL))
        return false;
    if (open_formula_table(table, &bound, 1))
        evaluate_rows(table, &bound);
    close_formula_table(table, &bound);
    free_formula(bound.formula);
    return true;
}
