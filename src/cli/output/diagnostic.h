/* Messages on standard error. */
#ifndef IVAL_CLI_OUTPUT_DIAGNOSTIC_H
#define IVAL_CLI_OUTPUT_DIAGNOSTIC_H

#include "cli/input/input.h"
#include "cli/output/problem.h"

#include <stdio.h>

/* "ival: SUBJECT: PROBLEM". The subject may be NULL. */
void complain(const char *subject, const char *problem);

void print_diagnostic(const input_t *input, const problem_t *problem);

/* Counts characters from 1, in the whole line. */
size_t column_of(const input_t *input, const problem_t *problem);

#endif
