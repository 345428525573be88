/* --column, and --lower with --upper. */
#ifndef IVAL_CLI_COMMANDS_COLUMNS_H
#define IVAL_CLI_COMMANDS_COLUMNS_H

#include "cli/input/reader.h"
#include "cli/options.h"

void run_on_columns(reader_t *reader, const char *source, const options_t *options);

#endif
