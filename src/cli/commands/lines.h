/* Inputs that come one to an operand, or one to a line. */
#ifndef IVAL_CLI_COMMANDS_LINES_H
#define IVAL_CLI_COMMANDS_LINES_H

#include "cli/commands/range.h"
#include "cli/input/reader.h"

/* What lasts from one input to the next. */
typedef struct {
    const options_t *options;
    variables_t variables;
    ranging_t *ranging; /* NULL but for range */
} context_t;

void run_operand(input_t operand, context_t *context);
void run_lines(reader_t *reader, const char *source, context_t *context);

/* The prompt. Returns 0, or the errno of a failure. */
int run_typed_lines(int terminal, const char *source, context_t *context);

#endif
