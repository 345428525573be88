/* Notes on what an unknown name may have meant. Each adds one to the problem, if it has any. */
#ifndef IVAL_CLI_EVAL_NEAR_NAMES_H
#define IVAL_CLI_EVAL_NEAR_NAMES_H

#include "cli/eval/variables.h"

void note_near_function(problem_t *problem, name_t name, const variables_t *variables);
void note_near_variable(problem_t *problem, name_t name, const variables_t *variables);

#endif
