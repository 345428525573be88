/* The way into expression.y. */
#ifndef IVAL_CLI_EVAL_PARSE_H
#define IVAL_CLI_EVAL_PARSE_H

#include "cli/eval/recording.h"

/* Parses `length` bytes of the machine's text. Without a recording, each step runs as soon as it
 * is known, so that statements before an error take effect and a long text takes no memory. */
bool parse_expression(machine_t *machine, size_t length, recording_t *recording,
                      problem_t *problem);

#endif
