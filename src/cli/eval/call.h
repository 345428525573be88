/* Calling an operation: checking its arguments, and dispatching on its type. */
#ifndef IVAL_CLI_EVAL_CALL_H
#define IVAL_CLI_EVAL_CALL_H

#include "cli/eval/operations.h"

typedef struct {
    value_t value;
    extent_t where;
} argument_t;

typedef struct {
    const eval_operation_t *operation;
    extent_t where; /* the name or the operator */
    bool is_sign;
    const argument_t *arguments;
    size_t count;
} call_t;

/* What can be told without the arguments' values. */
bool check_call(problem_t *problem, const eval_operation_t *operation, extent_t where,
                size_t count);

/* For a call that has been checked. An operation that repeats its parameters needs `room` for an
 * interval for each argument. */
bool perform_call(problem_t *problem, value_t *out, const call_t *call, ivald_t *room);

#endif
