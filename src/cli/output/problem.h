/* What is wrong with an input, ready to be shown. */
#ifndef IVAL_CLI_OUTPUT_PROBLEM_H
#define IVAL_CLI_OUTPUT_PROBLEM_H

#include <ival/exact.h>

enum { SUGGESTION_SIZE = 256 };

typedef struct {
    const char *cause; /* NULL if nothing is wrong */
    ival_signal_t signal;
    size_t offset, length; /* in the input's text */
    char message[128];
    char suggestion[SUGGESTION_SIZE]; /* the literal that was meant, or "" */
    char half_ulp[SUGGESTION_SIZE];   /* another reading of a plain number, or "" */
} problem_t;

void set_problem(problem_t *problem, ival_error_t error);

/* ival_literal_parse on `length` bytes at `offset` in the text, with suggestions if it fails. */
ival_literal_t *parse_literal(problem_t *problem, const char *text, size_t offset, size_t length,
                              ival_kind_t kind, ival_flavor_t flavor);

#endif
