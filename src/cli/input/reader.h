/* Lines from a file as people save it, in constant memory. */
#ifndef IVAL_CLI_INPUT_READER_H
#define IVAL_CLI_INPUT_READER_H

#include "cli/input/input.h"

#include <ival.h>
#include <sys/types.h>

/* Like read(2). */
typedef ssize_t read_function_t(void *context, void *buffer, size_t size);

typedef struct {
    read_function_t *read;
    void *context;
    int error; /* the errno of a failed read, or 0 */
    bool ended;
    bool after_cr; /* then an LF ends no further line */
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
