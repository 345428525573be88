#include "cli/system/system.h"

#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/stat.h>
#include <time.h>
#include <wchar.h>

char **start_system(char **argv)
{
    setlocale(LC_CTYPE, ""); /* for the widths of characters, and for line editing */
    return argv;
}

int open_bytes(const char *path)
{
    return open(path, O_RDONLY);
}

ssize_t read_bytes(int descriptor, void *buffer, size_t size)
{
    return read(descriptor, buffer, size);
}

bool await_input(int terminal, bool (*is_called_off)(void))
{
    sigset_t all, usual;
    sigfillset(&all);
    for (bool is_ready = false; !is_ready && !is_called_off();) {
        fd_set readable;
        FD_ZERO(&readable);
        FD_SET(terminal, &readable);
        sigprocmask(SIG_BLOCK, &all, &usual);
        is_ready =
            !is_called_off() &&
            (pselect(terminal + 1, &readable, NULL, NULL, NULL, &usual) > 0 || errno != EINTR);
        sigprocmask(SIG_SETMASK, &usual, NULL);
    }
    return !is_called_off();
}

bool names_file(const char *path)
{
    struct stat file;
    return stat(path, &file) == 0 && !S_ISDIR(file.st_mode);
}

uintmax_t size_of_file(int descriptor)
{
    struct stat file;
    return fstat(descriptor, &file) == 0 && S_ISREG(file.st_mode) ? (uintmax_t)file.st_size : 0;
}

bool is_terminal(int descriptor)
{
    return isatty(descriptor);
}

bool takes_escape_sequences(int descriptor)
{
    const char *const kind = getenv("TERM");
    return isatty(descriptor) && (kind == NULL || strcmp(kind, "dumb") != 0);
}

int character_width(uint32_t code)
{
    const int width = wcwidth((wchar_t)code);
    return width < 0 ? 1 : width;
}

int64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}
