/* The commands that take literals. Each prints a result, or sets the problem and returns false. */
#ifndef IVAL_CLI_COMMANDS_COMMANDS_H
#define IVAL_CLI_COMMANDS_COMMANDS_H

#include "cli/input/input.h"
#include "cli/options.h"
#include "cli/output/problem.h"

bool run_literal_command(const input_t *input, const options_t *options, problem_t *problem);

#endif
