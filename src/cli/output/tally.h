/* Gives each input its line of output and its messages, counts them, and keeps the exit status. */
#ifndef IVAL_CLI_OUTPUT_TALLY_H
#define IVAL_CLI_OUTPUT_TALLY_H

#include "cli/input/input.h"
#include "cli/options.h"
#include "cli/output/problem.h"

/* The options must outlast the tally. */
void start_tally(const options_t *options);

/* At a prompt, a failed input prints no "[nai]", and a warning is given every time. */
void set_prompting(bool prompting);

/* A command runs between these two. `place` is the line in whose text the problem lies, if
 * there is one. Without the first, an input is counted and has no output of its own. */
void begin_input(const input_t *input);
void end_input(const input_t *place, const problem_t *problem, bool printed);

/* Standard error gets the first warning of each cause in a file. The second function is for one
 * about the input that is open, or next to be, whose JSON has room for one. */
void print_warning(const input_t *place, const problem_t *warning);
void add_warning(const input_t *place, const problem_t *warning);

/* After each file, and with NULL after each operand. */
void end_source(const char *file);

/* For a fault of no one input, which makes the status 2. The first is for one that has had its
 * message. The subject may be NULL. */
void fail_silently(void);
void fail_with_errno(const char *subject, int error);

/* Saves the results so far, and ends the program. */
_Noreturn void exit_without_memory(void);

/* Prints the closing count, and flushes the output. */
status_t finish_tally(void);

#endif
