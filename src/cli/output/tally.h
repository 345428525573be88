/* Gives each input its line of output and its diagnostics, and keeps the exit status. */
#ifndef IVAL_CLI_OUTPUT_TALLY_H
#define IVAL_CLI_OUTPUT_TALLY_H

#include "cli/input/input.h"
#include "cli/options.h"
#include "cli/output/problem.h"

/* The options must outlast the report. */
void start_tally(const options_t *options);

/* At a prompt, a failed input prints no "[nai]". */
void set_prompting(bool prompting);

/* A command runs between these two. `place` is the line in whose text the problem lies, if
 * there is one. */
void begin_input(const input_t *input);
void end_input(const input_t *place, const problem_t *problem, bool printed);

/* A fault of no one input, for which the status is 2. `error` is an errno. */
void fail_with_message(const char *subject, const char *problem);
void fail_with_errno(const char *subject, int error);

/* The same for trouble that has had its message. */
void fail_silently(void);

/* Saves the results so far, and ends the program. */
_Noreturn void exit_without_memory(void);

/* Flushes the output. */
status_t finish_tally(void);

#endif
