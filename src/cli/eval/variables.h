/* The variables of ival eval. They last from one input to the next. */
#ifndef IVAL_CLI_EVAL_VARIABLES_H
#define IVAL_CLI_EVAL_VARIABLES_H

#include "cli/eval/value.h"

typedef struct {
    void *tree; /* of tsearch; NULL at first */
} variables_t;

typedef struct {
    const char *text;
    size_t length;
} name_t;

/* NULL if there is none of that name. */
const value_t *find_variable(const variables_t *variables, name_t name);

/* Returns false if memory runs out. */
bool set_variable(variables_t *variables, name_t name, const value_t *value);

void clear_variables(variables_t *variables);

#endif
