/* ival eval and ival range at a terminal. */
#ifndef IVAL_CLI_PROMPT_PROMPT_H
#define IVAL_CLI_PROMPT_PROMPT_H

#include "cli/input/input.h"

typedef struct {
    void (*run_line)(void *context, input_t *line); /* in UTF-8, and untrimmed */
    bool (*is_variable)(void *context, const char *name, size_t length); /* it hides a command */
    void (*list_functions)(void);                                        /* ends the help */
    void *context;
} dialogue_t;

/* Runs until `quit` or the end of input. Returns 0, or the errno of a failure. */
int run_dialogue(int terminal, const char *source, const dialogue_t *dialogue);

/* Whether Ctrl-C has been typed since the line that is running. False away from the prompt. */
bool is_interrupted(void);

#endif
