#ifndef IVAL_CLI_INPUT_ERROR_VALUE_H
#define IVAL_CLI_INPUT_ERROR_VALUE_H

#include <stdbool.h>
#include <stddef.h>

/* Whether the text, or its first cell, is a spreadsheet's error value such as #N/A or #DIV/0!. */
bool is_error_value(const char *text, size_t length);

#endif
