/* --column, and --lower with --upper. */
#ifndef IVAL_CLI_COMMANDS_COLUMNS_H
#define IVAL_CLI_COMMANDS_COLUMNS_H

#include "cli/table/state.h"

void run_on_columns(table_t *table);

#endif
