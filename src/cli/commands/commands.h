/* The commands that take literals. Each prints a result, or sets the problem and returns false. */
#ifndef IVAL_CLI_COMMANDS_COMMANDS_H
#define IVAL_CLI_COMMANDS_COMMANDS_H

#include "cli/input/input.h"
#include "cli/options.h"
#include "cli/output/problem.h"

bool run_literal_command(const input_t *input, const options_t *options, problem_t *problem);

bool show_literal(const ival_literal_t *literal, const options_t *options, problem_t *problem);

static inline bool is_number_literal(const ival_literal_t *literal)
{
    return ival_literal_kind(literal) == IVAL_KIND_INTEGER ||
           ival_literal_kind(literal) == IVAL_KIND_NUMBER;
}

static inline bool out_of_memory(problem_t *problem)
{
    set_problem(problem, (ival_error_t){IVAL_UNDEFINED_OPERATION, IVAL_CAUSE_NO_MEMORY, 0, 0});
    return false;
}

#endif
