#include "cli/system/system.h"

#include <fcntl.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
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
