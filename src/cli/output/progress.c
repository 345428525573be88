#include "cli/output/progress.h"

#include <stdarg.h>

enum { INTERVAL_MS = 250 };

/* There is one terminal, so there is one of these. */
static struct {
    bool enabled;
    int width; /* of what is on the screen */
    int64_t due_ms;
} progress;

void progress_start(void)
{
    progress.enabled = is_terminal(STDERR_FILENO);
    progress.due_ms = now_ms() + INTERVAL_MS;
}

void progress_show(const char *format, ...)
{
    if (!progress.enabled || now_ms() < progress.due_ms)
        return;
    progress.due_ms = now_ms() + INTERVAL_MS;
    progress_erase();
    va_list values;
    va_start(values, format);
    progress.width = fprintf(stderr, "ival: ");
    progress.width += vfprintf(stderr, format, values);
    va_end(values);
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
