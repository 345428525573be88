/* Reading the command line, and explaining it. */
#ifndef IVAL_CLI_ARGUMENTS_H
#define IVAL_CLI_ARGUMENTS_H

#include "cli/options.h"

/* Says what is wrong, and returns NULL, on a usage error. `sources` has room for each argument. */
const options_t *parse_options(char *const *argv, source_t *sources);

void print_help(void);

#endif
