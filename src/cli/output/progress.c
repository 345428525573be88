#include "cli/output/progress.h"

#include <stdbool.h>
#include <stdio.h>
#include <sys/stat.h>
#include <time.h>
#include <unistd.h>

enum { INTERVAL_MS = 250 };

/* There is one terminal, so there is one of these. */
static struct {
    bool enabled;
    int width; /* of what is on the screen */
    uintmax_t done, total;
    int64_t due_ms;
} progress;

static int64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (int64_t)now.tv_sec * 1000 + now.tv_nsec / 1000000;
}

void progress_start(int descriptor)
{
    struct stat file;
    const bool has_size = fstat(descriptor, &file) == 0 && S_ISREG(file.st_mode);
    progress.enabled = isatty(STDERR_FILENO) && !isatty(descriptor);
    progress.done = 0;
    progress.total = has_size ? (uintmax_t)file.st_size : 0;
    progress.due_ms = now_ms() + INTERVAL_MS;
}

void progress_advance(size_t bytes, uintmax_t lines)
{
    progress.done += bytes;
    if (!progress.enabled || bytes == 0 || now_ms() < progress.due_ms)
        return;
    progress.due_ms = now_ms() + INTERVAL_MS;
    progress_erase();
    progress.width = fprintf(stderr, "ival: %ju lines", lines);
    if (progress.done <= progress.total)
        progress.width += fprintf(stderr, ", %ju%%", 100 * progress.done / progress.total);
    fflush(stderr);
}

void progress_erase(void)
{
    if (progress.width > 0) {
        fprintf(stderr, "\r%*s\r", progress.width, "");
        fflush(stderr);
    }
    progress.width = 0;
}
