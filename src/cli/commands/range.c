#include "cli/commands/range.h"

#include "cli/commands/formula_table.h"
#include "cli/commands/range_result.h"
#include "cli/output/progress.h"
#include "cli/output/tally.h"
#include "cli/prompt/prompt.h"
#include "cli/range/trace.h"

#include <errno.h>
#include <stdlib.h>

struct ranging {
    const options_t *options;
    tracing_t lines;
    searcher_t searcher;
    range_t range, limits, sum;
    input_t within;
    input_t summed;      /* the expression; it has no text until a table has been read */
    size_t sound_tables; /* read to the end without a fault */
};

static bool watch(uintmax_t boxes)
{
    progress_show("searching, %ju boxes", boxes);
    return !is_interrupted();
}

static bool search_formula(range_t *range, ranging_t *ranging, tracing_t *tracing, traced_t formula,
                           const range_t *limits, problem_t *problem)
{
    const question_t question = {&tracing->graph,         formula.root, formula.evaluated, limits,
                                 ranging->options->steps, watch};
    const bool found = find_range(range, &ranging->searcher, &question);
    if (ranging->searcher.was_watched)
        progress_erase();
    return found || out_of_memory(problem);
}

/* The limits are a range too, which gives [lo, hi] and nominal ± 0.1 their exact ends. */
static bool find_limits(ranging_t *ranging, tracing_t *tracing, traced_t formula, extent_t where,
                        problem_t *problem)
{
    if (!search_formula(&ranging->limits, ranging, tracing, formula, NULL, problem))
        return false;
    if (ranging->limits.dec < IVAL_DEF)
        return refuse(problem, where, "undefined-limits",
                      "the limits are empty, or may be undefined");
    /* One unknown runs between the limits. Any other moves them, as in [shaft, 20]. */
    if (ranging->searcher.tape.unknown_count <= 1)
        return true;
    refuse(problem, where, "uncertain-limits", "the limits themselves have a tolerance");
    add_note(problem, "put it into the formula, as in 'bore - shaft' within '[0,]'");
    return false;
}

static bool find_fixed_limits(ranging_t *ranging)
{
    const input_t *const within = &ranging->within;
    tracing_t tracing;
    variables_t variables = {NULL, NULL};
    problem_t problem = {.cause = NULL};
    traced_t formula;
    init_tracing(&tracing);
    const bool found =
        trace_text(&formula, &tracing, &variables, within->text, within->length, &problem) &&
        find_limits(ranging, &tracing, formula, (extent_t){0, within->length}, &problem);
    if (!found && ranging->options->sum &&
        (strcmp(problem.cause, "unknown-variable") == 0 || strcmp(problem.cause, "no-table") == 0))
        refuse(&problem, extent_at(problem.offset, problem.length), problem.cause,
               "the limits of a sum belong to no row, and cannot use a column");
    clear_variables(&variables);
    clear_tracing(&tracing);
    return review_expression(within, &problem, found);
}

static bool has_limits_for_each_row(const options_t *options)
{
    return options->within != NULL && options->formula != NULL && !options->sum;
}

ranging_t *start_ranging(const options_t *options)
{
    ranging_t *const ranging = malloc(sizeof *ranging);
    if (ranging == NULL) {
        fail_with_errno(NULL, ENOMEM);
        return NULL;
    }
    *ranging = (ranging_t){.options = options};
    init_tracing(&ranging->lines);
    init_range(&ranging->range);
    init_range(&ranging->limits);
    init_range(&ranging->sum);
    if (options->within == NULL)
        return ranging;
    ranging->within = argument_input("<within>", 1, options->within);
    if (has_limits_for_each_row(options) || find_fixed_limits(ranging))
        return ranging;
    finish_ranging(ranging);
    return NULL;
}

static finding_t finding_of(ranging_t *ranging, const range_t *range, searcher_t *searcher)
{
    const options_t *const options = ranging->options;
    return (finding_t){options, range, options->within != NULL ? &ranging->limits : NULL, searcher};
}

bool run_range(ranging_t *ranging, const input_t *input, variables_t *variables, problem_t *problem)
{
    const finding_t finding = finding_of(ranging, &ranging->range, &ranging->searcher);
    traced_t formula;
    if (!trace_text(&formula, &ranging->lines, variables, input->text, input->length, problem) ||
        !search_formula(&ranging->range, ranging, &ranging->lines, formula, finding.limits,
                        problem))
        return false;
    print_finding(&finding);
    review_finding(&finding, problem);
    return true;
}

/* ---- Tables ---- */

enum { FORMULA, LIMITS };

typedef struct {
    table_formula_t formulas[2];
    tracing_t tracings[2];
    size_t count;
} row_formulas_t;

static bool compile(row_formulas_t *row, const input_t *expression)
{
    table_formula_t *const bound = &row->formulas[row->count];
    tracing_t *const tracing = &row->tracings[row->count];
    problem_t problem = {.cause = NULL};
    init_tracing(tracing);
    *bound = (table_formula_t){.expression = expression};
    bound->formula = (row->count++ == FORMULA ? compile_formula : compile_limits)(
        expression->text, expression->length, &problem);
    return review_expression(expression, &problem,
                             bound->formula != NULL &&
                                 prepare_rows(tracing, bound->formula, expression->text, &problem));
}

static bool trace_formula(traced_t *out, row_formulas_t *row, size_t which, problem_t *problem)
{
    const table_formula_t *const bound = &row->formulas[which];
    const bool done = trace_row(out, &row->tracings[which], bound->formula, bound->cells, problem);
    /* The expression is the same for every row, so it is the row that is shown. */
    problem->offset = problem->length = 0;
    return done;
}

static bool range_row(ranging_t *ranging, table_t *table, row_formulas_t *row, problem_t *problem)
{
    const options_t *const options = ranging->options;
    finding_t finding = finding_of(ranging, &ranging->range, &ranging->searcher);
    traced_t formula;
    if (!read_cells(table, row->formulas, problem))
        return false;
    if (row->count <= LIMITS)
        finding.limits = NULL;
    else if (!trace_formula(&formula, row, LIMITS, problem) ||
             !find_limits(ranging, &row->tracings[LIMITS], formula, (extent_t){0, 0}, problem))
        return false;
    if (!trace_formula(&formula, row, FORMULA, problem) ||
        !search_formula(&ranging->range, ranging, &row->tracings[FORMULA], formula, finding.limits,
                        problem))
        return false;
    if (options->sum)
        add_range(&ranging->sum, &ranging->range);
    else if (options->append != NULL)
        append_finding(table, &finding);
    else
        print_finding(&finding);
    review_finding(&finding, problem);
    return true;
}

static void find_twins(row_formulas_t *row, const column_t *columns)
{
    for (size_t which = 0; which < row->count; which++) {
        const size_t count = row->formulas[which].formula->recording.column_count;
        for (size_t i = 0; i < count; i++) {
            size_t twin = 0;
            while (twin < i && (columns[twin].is_absent || columns[i].is_absent ||
                                columns[twin].index != columns[i].index))
                twin++;
            row->tracings[which].columns[i].twin = twin;
        }
        columns += count;
    }
}

static void range_rows(ranging_t *ranging, table_t *table, row_formulas_t *row)
{
    problem_t problem;
    bool is_sound = true;
    find_twins(row, table->columns.each);
    while (next_row(table, &problem)) {
        open_row(table, whole_row(table));
        const bool is_done = problem.cause == NULL && range_row(ranging, table, row, &problem);
        close_row(table, &problem, is_done);
        is_sound &= is_done;
    }
    ranging->sound_tables += is_sound && table->reader->error == 0;
}

/* The expressions are compiled for each table, since each binds its names anew. */
bool range_table(ranging_t *ranging, table_t *table, const input_t *expression)
{
    row_formulas_t row = {.count = 0};
    const bool is_usable =
        compile(&row, expression) &&
        (!has_limits_for_each_row(ranging->options) || compile(&row, &ranging->within));
    if (is_usable) {
        ranging->summed = *expression;
        if (open_formula_table(table, row.formulas, row.count))
            range_rows(ranging, table, &row);
        close_formula_table(table, row.formulas);
    }
    for (size_t i = 0; i < row.count; i++) {
        free_formula(row.formulas[i].formula);
        clear_tracing(&row.tracings[i]);
    }
    return is_usable;
}

/* A sum that lacks a row would be a wrong number. The rows have had their own messages. */
static void print_sum(ranging_t *ranging)
{
    const finding_t finding = finding_of(ranging, &ranging->sum, NULL);
    const bool is_whole = ranging->sound_tables == ranging->options->source_count;
    problem_t problem = {.cause = NULL};
    if (!is_whole)
        set_empty_range(&ranging->sum, IVAL_ILL);
    begin_input(&ranging->summed);
    print_finding(&finding);
    if (is_whole && finding.limits != NULL)
        review_finding(&finding, &problem);
    end_input(&ranging->summed, &problem, true);
}

void finish_ranging(ranging_t *ranging)
{
    if (ranging == NULL)
        return;
    if (ranging->options->sum && ranging->summed.text != NULL)
        print_sum(ranging);
    clear_tracing(&ranging->lines);
    clear_searcher(&ranging->searcher);
    clear_range(&ranging->range);
    clear_range(&ranging->limits);
    clear_range(&ranging->sum);
    free(ranging);
}
