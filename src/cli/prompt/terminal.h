/* Waiting for a key or a signal. */
#ifndef IVAL_CLI_PROMPT_TERMINAL_H
#define IVAL_CLI_PROMPT_TERMINAL_H

#include <signal.h>

#define PROMPT "> "

/* What may come in place of a byte or a line. After KEY_FAILED, errno says why. */
enum { KEY_ENDED = -1, KEY_FAILED = -2, KEY_INTERRUPT = -3, KEY_REDRAW = -4 };

/* Signal handlers set these, and whoever has answered one clears it. */
extern volatile sig_atomic_t got_interrupt, needs_redraw;

/* Takes one byte and no more, since what follows `quit` is the shell's. */
int read_key(int terminal);

#endif
