/* Runs the command over its operands, files and tables. */
#ifndef IVAL_CLI_COMMANDS_COMMANDS_H
#define IVAL_CLI_COMMANDS_COMMANDS_H

#include "cli/options.h"

/* The exit status is left with output/tally.h. */
void run_command(const options_t *options);

#endif
