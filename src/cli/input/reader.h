/* Lines from a file as people save it, in constant memory. */
#ifndef IVAL_CLI_INPUT_READER_H
#define IVAL_CLI_INPUT_READER_H

#include "cli/input/input.h"
#include "cli/system/system.h"

#include <ival.h>

#define UTF8_MARK "\xef\xbb\xbf"

typedef enum { LINE_END_NONE, LINE_END_LF, LINE_END_CR, LINE_END_CRLF } line_end_t;

/* Like read(2). */
typedef ssize_t read_function_t(void *context, void *buffer, size_t size);

typedef struct {
    read_function_t *read;
    void *context;
    int error; /* the errno of a failed read, or 0 */
    bool ended;
    bool is_copied; /* the file is written back, so that it pays to wait for the LF after a CR */
    bool has_mark;  /* that of UTF-8 */
    line_end_t line_end; /* of the last line */
    enum { ENCODING_UNKNOWN, ENCODING_BYTES, ENCODING_UTF16_LE, ENCODING_UTF16_BE } encoding;
    uintmax_t line_count;
    size_t next, available;
    unsigned char block[65536];
    size_t length;
    bool too_long;
    char line[IVAL_MAX_TEXT];
} reader_t;

void reader_init(reader_t *reader, read_function_t *read, void *context);

/* Sets all of *input but its source, which is good until the next call. UTF-16 arrives as UTF-8.
 * Returns false at the end of the file, or after an error. */
bool read_line(reader_t *reader, input_t *input);

/* Takes padding, empty cells at the end and a spreadsheet's quotes off the text.
 * Returns false if the line is blank or a comment. */
bool trim_input(input_t *input);

#endif
