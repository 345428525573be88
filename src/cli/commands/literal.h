/* The commands that take one text: check, exact, round, show and convert. */
#ifndef IVAL_CLI_COMMANDS_LITERAL_H
#define IVAL_CLI_COMMANDS_LITERAL_H

#include "cli/options.h"
#include "cli/output/problem.h"

/* Prints a result, or sets the problem and returns false. */
bool run_on_text(const char *text, size_t length, const options_t *options, problem_t *problem);

/* The literal that another notation stands for, which is good until the next call; or NULL. */
const char *convert_text(const char *text, size_t length, problem_t *problem);

/* Sets the problem and returns true if the text is a spreadsheet's error value. */
bool refuse_error_value(const char *text, size_t length, problem_t *problem);

#endif
