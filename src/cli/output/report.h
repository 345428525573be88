/* Gives each input its line of output and its diagnostics, and keeps the exit status. */
#ifndef IVAL_CLI_OUTPUT_REPORT_H
#define IVAL_CLI_OUTPUT_REPORT_H

#include "cli/input/input.h"
#include "cli/options.h"
#include "cli/output/problem.h"

/* The options must outlast the report. */
void report_start(const options_t *options);

/* At a prompt, a failed input prints no "[nai]". */
void report_prompting(bool prompting);

/* A command runs between these two. `place` is the line in whose text the problem lies, if
 * there is one. */
void report_open(const input_t *input);
void report_close(const input_t *place, const problem_t *problem, bool printed);

/* A fault of no one input, for which the status is 2. `error` is an errno. */
void report_trouble(const char *subject, const char *problem);
void report_error(const char *subject, int error);

/* The same for trouble that has had its message. */
void report_failure(void);

/* Saves the results so far, and ends the program. */
_Noreturn void report_no_memory_and_exit(void);

/* Flushes the output. */
status_t report_finish(void);

#endif
