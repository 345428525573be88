#include "cli/prompt/terminal.h"

#include "cli/system/system.h"

#include <errno.h>

#ifndef _WIN32
#include <sys/select.h>
#endif

volatile sig_atomic_t got_interrupt, needs_redraw;

/* A plain read would sleep through a signal that came just before it. */
static bool await_key(int terminal)
{
    bool is_ready = true;
#ifndef _WIN32
    sigset_t all, usual;
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(terminal, &readable);
    sigfillset(&all);
    sigprocmask(SIG_BLOCK, &all, &usual);
    if (!got_interrupt && !needs_redraw)
        is_ready = pselect(terminal + 1, &readable, NULL, NULL, NULL, &usual) > 0 || errno != EINTR;
    sigprocmask(SIG_SETMASK, &usual, NULL);
#endif
    (void)terminal;
    return is_ready && !got_interrupt && !needs_redraw;
}

int read_key(int terminal)
{
    while (!got_interrupt && !needs_redraw) {
        if (!await_key(terminal))
            continue;
        unsigned char byte;
        const ssize_t count = read_bytes(terminal, &byte, 1);
        if (count >= 0)
            return count > 0 ? byte : KEY_ENDED;
        if (errno != EINTR && errno != EAGAIN)
            return KEY_FAILED;
    }
    return got_interrupt ? KEY_INTERRUPT : KEY_REDRAW;
}
