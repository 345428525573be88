/* A column that an expression uses: `$3`, or a name that is read before it is assigned. */
#ifndef IVAL_CLI_EVAL_COLUMN_H
#define IVAL_CLI_EVAL_COLUMN_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    size_t number;    /* from 1, or 0 for a name */
    const char *name; /* in the expression, so without a NUL; for a number it is "$3" */
    size_t length;
    bool is_optional; /* a constant such as `e`, unless the header has that name */
} formula_column_t;

#endif
