/* The variables of ival eval. They last from one input to the next. */
#ifndef IVAL_CLI_EVAL_VARIABLES_H
#define IVAL_CLI_EVAL_VARIABLES_H

#include "cli/eval/name.h"
#include "cli/eval/value.h"

/* The name comes first, so that a name alone serves as a key. */
typedef struct variable {
    name_t name;
    value_t value;
    struct variable *older;
    char text[];
} variable_t;

/* All zero at first. */
typedef struct {
    void *tree; /* of tsearch */
    variable_t *newest;
} variables_t;

/* NULL if there is none of that name. The value stays in its place until the variables go. */
const value_t *find_variable(const variables_t *variables, name_t name);

/* Returns false if memory runs out. */
bool set_variable(variables_t *variables, name_t name, const value_t *value);

void clear_variables(variables_t *variables);

#endif
