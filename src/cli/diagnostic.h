/* Messages on standard error. */
#ifndef IVAL_CLI_DIAGNOSTIC_H
#define IVAL_CLI_DIAGNOSTIC_H

#include "cli/input.h"
#include "cli/problem.h"

#include <stdio.h>

/* "ival: SUBJECT: PROBLEM". The subject may be NULL. */
void complain(const char *subject, const char *problem);

void print_diagnostic(const input_t *input, const problem_t *problem);

/* Counts characters from 1, in the whole line. */
size_t column_of(const input_t *input, const problem_t *problem);

#endif
