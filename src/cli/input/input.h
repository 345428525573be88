/* One literal or expression, and where it came from. */
#ifndef IVAL_CLI_INPUT_INPUT_H
#define IVAL_CLI_INPUT_INPUT_H

#include <ival.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    const char *source;
    uintmax_t number; /* of the line, or of the operand */
    const char *line;
    size_t line_length;
    const char *text; /* the part of the line that counts */
    size_t length;
    bool too_long; /* then the line holds only the beginning */
} input_t;

static inline input_t argument_input(const char *source, uintmax_t number, const char *text)
{
    const size_t length = strlen(text);
    return (input_t){source, number, text, length, text, length, length > IVAL_MAX_TEXT};
}

/* Whether the text, or its first cell, is a spreadsheet's error value such as #N/A or #DIV/0!.
 * This is the scanner error_value.l. */
bool is_error_value(const char *text, size_t length);

#endif
