/* A line that was typed at the prompt. */
#ifndef IVAL_CLI_PROMPT_TYPED_LINE_H
#define IVAL_CLI_PROMPT_TYPED_LINE_H

#include <ival.h>

#define PROMPT "> "

typedef struct {
    size_t length;
    bool too_long; /* then the text is only the beginning */
    char text[IVAL_MAX_TEXT];
} typed_line_t;

static inline void append_typed(typed_line_t *line, char byte)
{
    if (line->length < sizeof line->text)
        line->text[line->length++] = byte;
    else
        line->too_long = true;
}

#endif
