/* The allocator of ival-failing, which is the program and libival with their calls of malloc,
 * calloc, free and tsearch sent here by the linker. Allocation number IVAL_FAIL_AT fails, and leaks
 * are reported. The program has GMP allocate through it too. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* With musl, the linker will not let a library's reference to free meet a hidden __wrap_free. */
#pragma GCC visibility push(default)

enum { EXIT_LEAK = 99 };

typedef int comparison_t(const void *, const void *);

/* Declares failing_NAME and real_NAME, under the names that the linker's --wrap gives them. */
#define WRAP(type, name, parameters)                                                               \
    __attribute__((used)) type failing_##name parameters __asm__("__wrap_" #name);                 \
    type real_##name parameters __asm__("__real_" #name)

WRAP(void *, malloc, (size_t size));
WRAP(void *, calloc, (size_t count, size_t size));
WRAP(void, free, (void *block));
WRAP(void *, tsearch, (const void *key, void **tree, comparison_t *compare));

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
    return real_malloc(size);
}

/* Compilers make this of malloc and memset. */
void *failing_calloc(size_t count, size_t size)
{
    if (must_fail())
        return NULL;
    live_blocks++;
    return real_calloc(count, size);
}

void failing_free(void *block)
{
    live_blocks -= block != NULL;
    real_free(block);
}

void *failing_tsearch(const void *key, void **tree, comparison_t *compare)
{
    return must_fail() ? NULL : real_tsearch(key, tree, compare);
}

static void report_leaks(void)
{
    countdown = 0; /* the code that records coverage allocates after this */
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
