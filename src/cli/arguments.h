/* Reading the command line, and explaining it. */
#ifndef IVAL_CLI_ARGUMENTS_H
#define IVAL_CLI_ARGUMENTS_H

#include "cli/options.h"

/* Says what is wrong, and returns false, on a usage error. */
bool parse_options(options_t *options, int argc, char *const *argv);

void print_help(void);

#endif
