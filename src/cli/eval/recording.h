/* The steps of an expression, kept to be run for each row of a table, and the columns in them. */
#ifndef IVAL_CLI_EVAL_RECORDING_H
#define IVAL_CLI_EVAL_RECORDING_H

#include "cli/eval/machine.h"

/* A column that an expression uses: `$3`, or a name that is read before it is assigned. */
typedef struct {
    size_t number;    /* from 1, or 0 for a name */
    name_t name;      /* in the expression; for a number it is "$3" */
    bool is_optional; /* a constant such as `e`, unless the header has that name */
} formula_column_t;

typedef struct {
    formula_column_t identity;
    extent_t in_literal; /* where a literal has the name as a word, as in [0, inf]; or empty */
    bool is_read;
} used_column_t;

/* All zero at first. */
typedef struct {
    step_t *steps;
    size_t step_count, step_capacity;
    used_column_t *columns;
    size_t column_count, column_capacity;
} recording_t;

/* Returns false if memory runs out. */
bool record_step(recording_t *recording, const step_t *step);

/* Finds the column, or adds it. It stays optional only if every use is. NULL if memory runs out. */
used_column_t *use_column(recording_t *recording, formula_column_t identity);

/* Where a column is written that reaches the result in two ways. Empty if there is none, or if the
 * steps are no real function. Returns false if memory runs out. */
bool find_repetition(extent_t *found, const recording_t *recording);

void clear_recording(recording_t *recording);

#endif
