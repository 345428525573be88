/* Places in an expression, and problems at them. */
#ifndef IVAL_CLI_EVAL_REFUSAL_H
#define IVAL_CLI_EVAL_REFUSAL_H

#include "cli/output/problem.h"

/* The bytes from `begin` up to, but without, `end`. */
typedef struct {
    size_t begin, end;
} extent_t;

/* These two set the problem, and return false. */
__attribute__((format(printf, 4, 5))) bool refuse(problem_t *problem, extent_t where,
                                                  const char *cause, const char *format, ...);
bool refuse_with_cause(problem_t *problem, extent_t where, ival_cause_t cause);

/* A warning gives way to any problem that is set already. Returns whether it was given. */
__attribute__((format(printf, 4, 5))) bool advise(problem_t *problem, extent_t where,
                                                  const char *cause, const char *format, ...);

#endif
