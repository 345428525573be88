#include "cli/prompt/terminal.h"

#include "cli/system/system.h"

#include <errno.h>

volatile sig_atomic_t got_interrupt, needs_redraw;

static bool has_signal(void)
{
    return got_interrupt || needs_redraw;
}

int read_key(int terminal)
{
    while (await_input(terminal, has_signal)) {
        unsigned char byte;
        const ssize_t count = read_bytes(terminal, &byte, 1);
        if (count >= 0)
            return count > 0 ? byte : KEY_ENDED;
        if (errno != EINTR && errno != EAGAIN)
            return KEY_FAILED;
    }
    return got_interrupt ? KEY_INTERRUPT : KEY_REDRAW;
}
