/* The stack machine that evaluates. The parser gives it an expression as postfix steps. */
#ifndef IVAL_CLI_EVAL_MACHINE_H
#define IVAL_CLI_EVAL_MACHINE_H

#include "cli/eval/call.h"
#include "cli/eval/variables.h"

typedef enum {
    STEP_VALUE,
    STEP_VARIABLE,
    STEP_COLUMN, /* whoever runs it fills in the value */
    STEP_CALL,
    STEP_SIGN,
    STEP_ASSIGN, /* leaves the value on the stack */
    STEP_FINISH  /* takes a statement's value off the stack */
} step_kind_t;

typedef struct {
    step_kind_t kind;
    extent_t where; /* the operand, name or operator */
    value_t value;
    union {
        struct {
            const value_t *variable;
            size_t assignment; /* in a recording, the index of the step that gave its value */
        };
        struct {
            size_t column;
            bool is_constant; /* `value` holds, unless a heading takes the name */
        };
        struct {
            const eval_operation_t *operation;
            size_t count;
            extent_t whole; /* with the arguments */
        };
    };
} step_t;

/* Sees the value of each step that has run, and a call's arguments. It may set the value's `node`,
 * or set the problem and return false. An assignment is seen before it takes effect. */
typedef struct {
    bool (*trace)(void *context, const step_t *step, const argument_t *arguments, value_t *value,
                  problem_t *problem);
    void *context;
} tracer_t;

/* The members after the first three are zero at first. */
typedef struct {
    const char *text;
    variables_t *variables;
    tracer_t tracer; /* may be all zero */
    value_t result;  /* of the last statement */
    argument_t *stack;
    size_t height, capacity;
    ivald_t *terms; /* of a sum or a dot product */
    size_t term_capacity;
} machine_t;

/* A step that fails sets the problem, and empties the stack. */
bool run_step(machine_t *machine, const step_t *step, problem_t *problem);

void clear_machine(machine_t *machine);

#endif
