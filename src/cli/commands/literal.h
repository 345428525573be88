/* The commands that take one text: check, exact, round, show and convert. */
#ifndef IVAL_CLI_COMMANDS_LITERAL_H
#define IVAL_CLI_COMMANDS_LITERAL_H

#include "cli/options.h"
#include "cli/output/problem.h"

/* Prints a result, or sets the problem and returns false. `marks` is for convert alone. */
bool run_on_text(const char *text, size_t length, unsigned marks, const options_t *options,
                 problem_t *problem);

#endif
