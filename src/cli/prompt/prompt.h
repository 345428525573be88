/* ival eval at a terminal. */
#ifndef IVAL_CLI_PROMPT_PROMPT_H
#define IVAL_CLI_PROMPT_PROMPT_H

#include "cli/eval/variables.h"
#include "cli/input/input.h"

typedef void line_handler_t(void *context, input_t *input);

/* Hands over each line that is typed, in UTF-8 and untrimmed, until `quit` or the end of input.
 * `help` and `quit` are commands unless they name variables. Returns 0, or the errno of a failure.
 */
int run_prompt(int terminal, const char *source, const variables_t *variables,
               line_handler_t *handle, void *context);

#endif
