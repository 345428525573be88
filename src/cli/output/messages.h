/* Messages on standard error. */
#ifndef IVAL_CLI_OUTPUT_MESSAGES_H
#define IVAL_CLI_OUTPUT_MESSAGES_H

#include "cli/input/input.h"
#include "cli/output/problem.h"

#include <stdio.h>

/* "ival: SUBJECT: TEXT". The subject may be NULL. */
PRINTF_LIKE(2, 3) void print_message(const char *subject, const char *format, ...);

void print_problem(const input_t *input, const problem_t *problem);

/* Counts characters from 1, in the whole line. */
size_t column_of(const input_t *input, const problem_t *problem);

#endif
