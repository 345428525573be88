/* ival eval. */
#ifndef IVAL_CLI_EVAL_EVAL_H
#define IVAL_CLI_EVAL_EVAL_H

#include "cli/eval/variables.h"
#include "cli/input/input.h"
#include "cli/options.h"
#include "cli/output/problem.h"

/* Prints the value of the last statement, or sets the problem and returns false. */
bool run_eval(const input_t *input, const options_t *options, variables_t *variables,
              problem_t *problem);

#endif
