/* One literal or expression, and where it came from. */
#ifndef IVAL_CLI_INPUT_INPUT_H
#define IVAL_CLI_INPUT_INPUT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    const char *source;
    uintmax_t number; /* of the line, or of the operand */
    const char *line;
    size_t line_length;
    const char *text; /* the part of the line that counts */
    size_t length;
    bool too_long; /* then the line holds only the beginning */
} input_t;

/* Whether the text, or its first cell, is a spreadsheet's error value such as #N/A or #DIV/0!.
 * This is the scanner error_value.l. */
bool is_error_value(const char *text, size_t length);

#endif
