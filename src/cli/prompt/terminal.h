/* Bytes from a terminal, and the signals that come while one is awaited. */
#ifndef IVAL_CLI_PROMPT_TERMINAL_H
#define IVAL_CLI_PROMPT_TERMINAL_H

#include <signal.h>

/* What reading a byte or a line comes to. After READ_FAILED, errno says why. */
typedef enum { READ_DONE, READ_ENDED, READ_FAILED, READ_SIGNALLED } reading_t;

typedef struct {
    int number;
    struct sigaction action;
    sigset_t mask;
} held_signal_t;

/* A held signal arrives in `read_byte` alone, so that none is missed just before the wait.
 * Signals are released in the reverse order. */
void hold_signal(held_signal_t *held, int number);
void release_signal(const held_signal_t *held);

/* Gives a held signal the effect that it had before, which may be to stop or end the program. */
void pass_on_signal(const held_signal_t *held);

/* Sets *byte, or after READ_SIGNALLED *signal_number. */
reading_t read_byte(int terminal, char *byte, int *signal_number);

#endif
