/* The expression parser, and through it every operation. */
#include "cli/eval/evaluation.h"
#include "fuzz/fuzz.h"

#include <fenv.h>

/* NaI unless the text has an interval for its value. */
static ivald_t value_of(const uint8_t *data, size_t size, int direction)
{
    variables_t variables = {NULL};
    problem_t problem = {0};
    evaluation_t evaluation = {
        .text = (const char *)data, .length = size, .variables = &variables, .problem = &problem};
    fesetround(direction);
    const bool done = evaluate(&evaluation);
    fesetround(FE_TONEAREST);
    clear_variables(&variables);
    require(done ? evaluation.depth == 0 : problem.cause != NULL);
    require(problem.offset + problem.length <= size);
    return done && evaluation.result.type <= VALUE_PLAIN ? evaluation.result.x : ivald_nai();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    const ivald_t x = value_of(data, size, FE_TONEAREST);
    require_printable(x, (int)(size % 24));
    require(identical(x, value_of(data, size, FE_DOWNWARD)));

    /* A literal means in an expression what it means alone. */
    const ivald_t literal = ivald_from_textn((const char *)data, size, NULL);
    require(ivald_is_nai(literal) || identical(x, literal));
    return 0;
}
