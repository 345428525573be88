/* The pieces of --json output. */
#ifndef IVAL_CLI_OUTPUT_JSON_H
#define IVAL_CLI_OUTPUT_JSON_H

#include "cli/input/input.h"
#include "cli/output/problem.h"

/* Bytes that are not UTF-8 become U+FFFD. */
void json_string(const char *text, size_t length);

static inline const char *json_bool(bool value)
{
    return value ? "true" : "false";
}

/* A member after the first of its object. */
void json_member(const char *name, const char *text);

/* An input's object is opened with its place and text, and closed with its problem, if any.
 * A row of a table may have that on a later line; otherwise `other_line` is 0. */
void json_open(const input_t *input);
void json_close(const problem_t *problem, size_t column, uintmax_t other_line);

#endif
