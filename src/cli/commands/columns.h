/* --column, and --lower with --upper. */
#ifndef IVAL_CLI_COMMANDS_COLUMNS_H
#define IVAL_CLI_COMMANDS_COLUMNS_H

#include "cli/commands/walk.h"

void run_on_columns(walk_t *walk);

#endif
