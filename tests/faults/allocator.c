/* The allocator of ival-failing, which is the program and the parser built with malloc, free and
 * tsearch renamed to these. Allocation number IVAL_FAIL_AT fails, and leaks are reported.
 * The program has GMP allocate through it too. */
#undef malloc
#undef free
#undef tsearch

#include <search.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { EXIT_LEAK = 99 };

void *failing_malloc(size_t size);
void failing_free(void *block);
void *failing_tsearch(const void *key, void **tree, int (*compare)(const void *, const void *));

static long countdown;
static long live_blocks;

static bool must_fail(void)
{
    if (--countdown == 0)
        fputs("failing now\n", stderr);
    return countdown == 0;
}

void *failing_malloc(size_t size)
{
    if (must_fail())
        return NULL;
    live_blocks++;
    return malloc(size);
}

void failing_free(void *block)
{
    live_blocks -= block != NULL;
    free(block);
}

void *failing_tsearch(const void *key, void **tree, int (*compare)(const void *, const void *))
{
    return must_fail() ? NULL : tsearch(key, tree, compare);
}

static void report_leaks(void)
{
    if (live_blocks != 0) {
        fprintf(stderr, "leaked %ld blocks\n", live_blocks);
        fflush(stderr);
        _exit(EXIT_LEAK);
    }
}

__attribute__((constructor)) static void start(void)
{
    const char *const setting = getenv("IVAL_FAIL_AT");
    countdown = setting != NULL ? strtol(setting, NULL, 10) : 0;
    atexit(report_leaks);
}
