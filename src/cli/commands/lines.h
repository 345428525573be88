/* Inputs that come one to an operand, or one to a line. */
#ifndef IVAL_CLI_COMMANDS_LINES_H
#define IVAL_CLI_COMMANDS_LINES_H

#include "cli/eval/variables.h"
#include "cli/input/reader.h"
#include "cli/options.h"

void run_operand(input_t operand, const options_t *options, variables_t *variables);

void run_lines(reader_t *reader, const char *source, const options_t *options,
               variables_t *variables);

/* eval's prompt. Returns 0, or the errno of a failure. */
int run_typed_lines(int terminal, const char *source, const options_t *options,
                    variables_t *variables);

#endif
