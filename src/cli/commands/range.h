/* ival range. */
#ifndef IVAL_CLI_COMMANDS_RANGE_H
#define IVAL_CLI_COMMANDS_RANGE_H

#include "cli/eval/variables.h"
#include "cli/table/state.h"

typedef struct ranging ranging_t;

/* Returns NULL, after saying why, if nothing can be run. */
ranging_t *start_ranging(const options_t *options);

/* Prints the range of the last statement, and returns whether it did. Under --within there may be
 * an error even so. The variables must be the same ones at each call. */
bool run_range(ranging_t *ranging, const input_t *input, variables_t *variables,
               problem_t *problem);

/* Returns false, after saying why, if an expression is faulty, and so would be for any table. */
bool range_table(ranging_t *ranging, table_t *table, const input_t *expression);

/* Prints the --sum, and frees. Accepts NULL. */
void finish_ranging(ranging_t *ranging);

#endif
