#include "cli/eval/formula.h"

#include "cli/eval/parse.h"

#include <math.h>
#include <stdlib.h>

static extent_t place_of_column(const formula_t *formula, const formula_column_t *column)
{
    const size_t begin = (size_t)(column->name.text - formula->machine.text);
    return extent_at(begin, column->name.length);
}

/* A formula that uses no other column, such as 2 * e, can only mean its constant as one. */
static bool require_a_column(formula_t *formula, size_t length, problem_t *problem)
{
    const recording_t *const recording = &formula->recording;
    used_column_t *candidate = NULL;
    bool has_several = false;
    for (size_t i = 0; i < recording->step_count; i++) {
        const step_t *const step = &recording->steps[i];
        if (step->kind != STEP_COLUMN)
            continue;
        if (!step->is_constant)
            return true;
        has_several |= candidate != NULL && candidate != &recording->columns[step->column];
        candidate = &recording->columns[step->column];
    }
    if (candidate == NULL) {
        if (advise(problem, (extent_t){0, length}, "no-column",
                   "the expression uses no column, so every row has the same result"))
            add_note(problem, "write a column whose heading is no name by its number, as in '$2'");
        return true;
    }
    candidate->identity.is_optional = false;
    if (!has_several)
        return true;
    refuse(problem, place_of_column(formula, &candidate->identity), "ambiguous-name",
           "each name here is also a constant, so it is unclear which are columns");
    add_note(problem, "write a constant as in 'pi()', or a column by its number, as in '$1'");
    return false;
}

formula_t *compile_limits(const char *text, size_t length, problem_t *problem)
{
    formula_t *const formula = malloc(sizeof *formula);
    if (formula == NULL) {
        out_of_memory(problem);
        return NULL;
    }
    *formula = (formula_t){.machine = {.text = text, .variables = &formula->variables}};
    if (parse_expression(&formula->machine, length, &formula->recording, problem))
        return formula;
    free_formula(formula);
    return NULL;
}

formula_t *compile_formula(const char *text, size_t length, problem_t *problem)
{
    formula_t *const formula = compile_limits(text, length, problem);
    if (formula == NULL || require_a_column(formula, length, problem))
        return formula;
    free_formula(formula);
    return NULL;
}

void free_formula(formula_t *formula)
{
    if (formula == NULL)
        return;
    clear_recording(&formula->recording);
    clear_variables(&formula->variables);
    clear_machine(&formula->machine);
    free(formula);
}

/* A heading hides a constant as a variable would: only if it is spelt the same. Where the case
 * differs, as with a modulus E and the number e, either may be meant. */
static bool bind_constant(name_t name, extent_t where, name_t heading, problem_t *problem)
{
    const bool is_same = same_name(name, heading);
    const bool is_callable = find_operation(name) != NULL && !same_name(name, name_of("inf"));
    if (!is_same) {
        refuse(problem, where, "ambiguous-name", "'%.*s' may be the constant or the column '%.*s'",
               shown(name), name.text, shown(heading), heading.text);
        if (is_callable)
            add_note(problem, "write '%.*s()' for the constant, or '%.*s' for the column",
                     shown(name), name.text, shown(heading), heading.text);
        else
            add_note(problem, "write '%.*s' for the column", shown(heading), heading.text);
    } else if (advise(problem, where, "hidden-constant", "'%.*s' is the column, not the constant",
                      shown(name), name.text) &&
               is_callable) {
        add_note(problem, "write '%.*s()' for the constant", shown(name), name.text);
    }
    return is_same;
}

bool bind_heading(formula_t *formula, size_t index, const char *heading, size_t length,
                  problem_t *problem)
{
    const recording_t *const recording = &formula->recording;
    used_column_t *const column = &recording->columns[index];
    const name_t first = column->identity.name;
    const name_t spelling = {heading, length};
    if (column->in_literal.end > 0) {
        refuse(problem, column->in_literal, "ambiguous-name",
               "this word may be part of the literal or the column '%.*s'", shown(spelling),
               heading);
        add_note(problem, "write the column by its number, as in '$1', or leave the word out, "
                          "as in '[0,]'");
        return false;
    }
    column->is_read = true;
    for (size_t i = 0; i < recording->step_count; i++) {
        const step_t *const step = &recording->steps[i];
        if (step->kind != STEP_COLUMN || step->column != index)
            continue;
        const name_t name = name_at(formula->machine.text, step->where);
        if (step->is_constant && !bind_constant(name, step->where, spelling, problem))
            return false;
        if (!same_name(name, first))
            advise(problem, step->where, "same-column", "'%.*s' and '%.*s' are the same column",
                   shown(first), first.text, shown(name), name.text);
    }
    return true;
}

bool note_repeated_column(const formula_t *formula, problem_t *problem)
{
    extent_t where;
    if (!find_repetition(&where, &formula->recording))
        return out_of_memory(problem);
    const name_t name = name_at(formula->machine.text, where);
    if (name.length > 0 &&
        advise(problem, where, "repeated-column",
               "'%.*s' is used twice, so the result may be wider than the formula's range",
               shown(name), name.text))
        add_note(problem, "'ival range' finds the range itself");
    return true;
}

/* A cell as narrow as the hull of a number may stand where a number must. */
static value_t cell_value(ivald_t x)
{
    const bool is_narrow = x.dec == IVAL_COM && x.bare.hi <= nextafter(x.bare.lo, HUGE_VAL);
    return (value_t){.type = is_narrow ? VALUE_PLAIN : VALUE_INTERVAL, .x = x};
}

const value_t *evaluate_formula(formula_t *formula, const ivald_t *cells, problem_t *problem)
{
    const recording_t *const recording = &formula->recording;
    for (size_t i = 0; i < recording->step_count; i++) {
        step_t *const step = &recording->steps[i];
        if (step->kind == STEP_COLUMN && recording->columns[step->column].is_read)
            step->value = cell_value(cells[step->column]);
        if (!run_step(&formula->machine, step, problem))
            return NULL;
    }
    return &formula->machine.result;
}
