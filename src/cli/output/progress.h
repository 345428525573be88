/* A line on the terminal that says how far a long run has come. */
#ifndef IVAL_CLI_OUTPUT_PROGRESS_H
#define IVAL_CLI_OUTPUT_PROGRESS_H

#include "cli/system/system.h"

/* Begins a piece of work, and leaves the screen alone for a moment. */
void progress_start(void);

/* Does nothing if it is too soon for the next line, or standard error is no terminal. */
PRINTF_LIKE(1, 2) void progress_show(const char *format, ...);

/* To be called before anything else goes to the terminal. */
void progress_erase(void);

#endif
