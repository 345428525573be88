/* eval --table. */
#ifndef IVAL_CLI_COMMANDS_EVALUATE_TABLE_H
#define IVAL_CLI_COMMANDS_EVALUATE_TABLE_H

#include "cli/table/state.h"

/* Evaluates the expression for each row. Returns false, after saying why, if the expression is
 * faulty, and so would be for any other table. */
bool evaluate_table(table_t *table, const input_t *expression);

#endif
