#include "cli/prompt/terminal.h"

#include <errno.h>
#include <stdbool.h>
#include <stddef.h>
#include <sys/select.h>
#include <unistd.h>

static volatile sig_atomic_t caught;

static void catch_signal(int number)
{
    caught = number;
}

void hold_signal(held_signal_t *held, int number)
{
    /* The handler keeps the others blocked, so that one wait takes one signal. */
    struct sigaction action = {.sa_handler = catch_signal};
    sigfillset(&action.sa_mask);
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, number);
    held->number = number;
    sigprocmask(SIG_BLOCK, &only, &held->mask);
    sigaction(number, &action, &held->action);
}

void release_signal(const held_signal_t *held)
{
    sigaction(held->number, &held->action, NULL);
    sigprocmask(SIG_SETMASK, &held->mask, NULL);
}

void pass_on_signal(const held_signal_t *held)
{
    struct sigaction ours;
    sigset_t only;
    sigemptyset(&only);
    sigaddset(&only, held->number);
    sigaction(held->number, &held->action, &ours);
    raise(held->number);
    sigprocmask(SIG_UNBLOCK, &only, NULL);
    sigprocmask(SIG_BLOCK, &only, NULL);
    sigaction(held->number, &ours, NULL);
}

/* Lets the held signals in while it waits. Input that is ready would win over a signal that came
 * before it, and so a second look, without the terminal, is for the signals alone. */
static bool await_input(int terminal)
{
    sigset_t none;
    sigemptyset(&none);
    fd_set readable;
    FD_ZERO(&readable);
    FD_SET(terminal, &readable);
    return pselect(terminal + 1, &readable, NULL, NULL, NULL, &none) > 0 &&
           pselect(0, NULL, NULL, NULL, &(struct timespec){0, 0}, &none) == 0;
}

reading_t read_byte(int terminal, char *byte, int *signal_number)
{
    for (caught = 0; caught == 0;) {
        const ssize_t count = await_input(terminal) ? read(terminal, byte, 1) : -1;
        if (count >= 0)
            return count > 0 ? READ_DONE : READ_ENDED;
        if (errno != EINTR && errno != EAGAIN)
            return READ_FAILED;
    }
    *signal_number = caught;
    return READ_SIGNALLED;
}
