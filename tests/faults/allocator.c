/* The allocator of ival-failing, which is the program and the parser built with malloc, free and
 * tsearch renamed to these. Allocation number IVAL_FAIL_AT fails, and leaks are reported. */
#undef malloc
#undef free
#undef tsearch

#include <gmp.h>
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

static void *counted_malloc(size_t size)
{
    live_blocks++;
    return malloc(size);
}

void *failing_malloc(size_t size)
{
    return must_fail() ? NULL : counted_malloc(size);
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

static void gmp_free(void *block, size_t size)
{
    (void)size;
    failing_free(block);
}

static void report_leaks(void)
{
    if (live_blocks != 0) {
        fprintf(stderr, "leaked %ld blocks\n", live_blocks);
        fflush(stderr);
        _exit(EXIT_LEAK);
    }
}

/* GMP cannot survive a failure, but its blocks count. */
__attribute__((constructor)) static void start(void)
{
    const char *const setting = getenv("IVAL_FAIL_AT");
    countdown = setting != NULL ? strtol(setting, NULL, 10) : 0;
    mp_set_memory_functions(counted_malloc, NULL, gmp_free);
    atexit(report_leaks);
}
