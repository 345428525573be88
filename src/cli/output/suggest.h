/* Guessing the literal that was meant. */
#ifndef IVAL_CLI_OUTPUT_SUGGEST_H
#define IVAL_CLI_OUTPUT_SUGGEST_H

#include "cli/output/problem.h"

/* Fills in the problem's suggestions, with valid literals of that kind and flavor only. */
void suggest(problem_t *problem, const char *text, size_t length, ival_kind_t kind,
             ival_flavor_t flavor);

#endif
