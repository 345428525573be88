/* A line on the terminal that says how far a long run has come. */
#ifndef IVAL_CLI_OUTPUT_PROGRESS_H
#define IVAL_CLI_OUTPUT_PROGRESS_H

#include <stddef.h>
#include <stdint.h>

void progress_start(int descriptor);
void progress_advance(size_t bytes, uintmax_t lines);

/* To be called before anything else goes to the terminal. */
void progress_erase(void);

#endif
