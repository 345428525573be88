/* ival show: one literal, explained on one screen. */
#ifndef IVAL_CLI_COMMANDS_SHOW_H
#define IVAL_CLI_COMMANDS_SHOW_H

#include "cli/options.h"
#include "cli/output/problem.h"

bool show_literal(const ival_literal_t *literal, const options_t *options, problem_t *problem);

#endif
