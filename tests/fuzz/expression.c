/* The expression parser, and through it every operation, and the search for a range. */
#include "fuzz/fuzz.h"
#include "range/ask.h"

#include <fenv.h>

/* Runs what was recorded, unless it needs a table. */
static bool replay(machine_t *machine, const recording_t *recording, problem_t *problem)
{
    for (size_t i = 0; i < recording->step_count; i++) {
        const step_t *const step = &recording->steps[i];
        if (step->kind == STEP_COLUMN && !step->is_constant) {
            problem->cause = "no-table";
            return false;
        }
        if (!run_step(machine, step, problem))
            return false;
    }
    return true;
}

/* NaI unless the text has an interval for its value. */
static ivald_t value_of(const uint8_t *data, size_t size, int direction, bool recorded)
{
    variables_t variables = {0};
    problem_t problem = {0};
    recording_t recording = {0};
    machine_t machine = {.text = (const char *)data, .variables = &variables};
    fesetround(direction);
    const bool done = parse_expression(&machine, size, recorded ? &recording : NULL, &problem) &&
                      replay(&machine, &recording, &problem);
    fesetround(FE_TONEAREST);
    require(done ? machine.height == 0 : problem.cause != NULL);
    require(problem.offset + problem.length <= size);
    const ivald_t x = done && is_interval(&machine.result) ? machine.result.x : ivald_nai();
    clear_machine(&machine);
    clear_recording(&recording);
    clear_variables(&variables);
    return x;
}

/* The formula at some corners and centres, if it is defined there, has its value in the range. */
static void require_values(tape_t *tape, ivald_t range)
{
    box_t *const box = whole_box(tape);
    require(box != NULL);
    for (size_t pattern = 0; pattern < 27; pattern++) {
        for (size_t i = 0, rest = pattern; i < tape->unknown_count; i++) {
            const double places[] = {-HUGE_VAL, HUGE_VAL,
                                     middle_of(&tape->unknowns[i], WHOLE_SPAN)};
            box->span[i] = (box_span_t){places[rest % 3], places[rest % 3]};
            rest = i % 3 == 2 ? pattern : rest / 3;
        }
        const ivald_t value = evaluate_box(tape, box->span);
        if (ival_is_empty(value.bare))
            require(range.dec <= IVAL_TRV);
        else if (value.dec >= IVAL_DEF && range.dec >= IVAL_DEF)
            require(!ival_disjoint(value.bare, range.bare));
    }
    free(box);
}

static void require_range(const uint8_t *data, size_t size, ivald_t evaluated)
{
    asking_t asking;
    if (ask(&asking, (const char *)data, size, 1 + size % 64)) {
        const ivald_t range = hull_of_range(&asking.range);
        require(ivald_is_nai(evaluated) ? ivald_is_nai(range) : ivald_subset(range, evaluated));
        require(range.dec >= asking.formula.evaluated.dec);
        for (end_side_t side = LOWER; side <= UPPER; side++) {
            const extreme_t *const extreme = &asking.range.extreme[side];
            require(!is_beyond(side, &extreme->attained, &extreme->bound));
        }
        if (!ival_is_empty(evaluated.bare))
            require_values(&asking.searcher.tape, range);
    }
    clear_asking(&asking);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const ivald_t x = value_of(data, size, FE_TONEAREST, false);
    require_printable(x, (int)(size % 24));

    /* Neither the rounding mode nor a recording, as for a table, changes the value. */
    require(identical(x, value_of(data, size, FE_DOWNWARD, true)));

    /* A literal means in an expression what it means alone. */
    const ivald_t literal = ivald_from_textn((const char *)data, size, NULL);
    require(ivald_is_nai(literal) || identical(x, literal));

    require_range(data, size, x);
    return 0;
}
