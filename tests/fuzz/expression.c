/* The expression parser, and through it every operation. */
#include "cli/eval/parse.h"
#include "fuzz/fuzz.h"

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

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const ivald_t x = value_of(data, size, FE_TONEAREST, false);
    require_printable(x, (int)(size % 24));

    /* Neither the rounding mode nor a recording, as for a table, changes the value. */
    require(identical(x, value_of(data, size, FE_DOWNWARD, true)));

    /* A literal means in an expression what it means alone. */
    const ivald_t literal = ivald_from_textn((const char *)data, size, NULL);
    require(ivald_is_nai(literal) || identical(x, literal));
    return 0;
}
