/* The value of an expression, as output. */
#ifndef IVAL_CLI_EVAL_RESULT_H
#define IVAL_CLI_EVAL_RESULT_H

#include "cli/eval/value.h"
#include "cli/options.h"

/* One line, or JSON members. */
void print_value(const value_t *value, const options_t *options);

#endif
