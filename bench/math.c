/* Elementary functions. */
#include "bench.h"

#ifdef HAVE_MPFR
#include <ival/math.h>
#include <math.h>
#include <stdio.h>

#ifdef HAVE_MPFI
#include <mpfi.h>
#endif

enum { COUNT = 1024 };

static const struct {
    const char *name;
    ival_t (*ours)(ival_t);
    double (*libm)(double);
} functions[] = {{"exp", ival_exp, exp},
                 {"log", ival_log, log},
                 {"sin", ival_sin, sin},
                 {"atan", ival_atan, atan}};

/* The function that the passes below evaluate. */
static size_t which;

static void ours(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++)
        work->out[i] = functions[which].ours(work->a[i]);
}

static void libm(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++)
        work->out[i] =
            (ival_t){functions[which].libm(work->a[i].lo), functions[which].libm(work->a[i].hi)};
}

#ifdef HAVE_MPFI
/* MPFI gets its operands ready-made, and keeps its results. */
static mpfi_t operands[COUNT];
static mpfi_t result;

static void mpfi(const work_t *work)
{
    int (*const peer[])(mpfi_ptr, mpfi_srcptr) = {mpfi_exp, mpfi_log, mpfi_sin, mpfi_atan};
    for (size_t i = 0; i < work->count; i++)
        peer[which](result, operands[i]);
}
#endif

static void bench_width(const work_t *work, const char *kind, double width)
{
    for (size_t i = 0; i < COUNT; i++) {
        const double lo = random_between(0.01, 20);
        work->a[i] = (ival_t){lo, lo + random_between(0, width)};
#ifdef HAVE_MPFI
        mpfi_interv_d(operands[i], work->a[i].lo, work->a[i].hi);
#endif
    }
    for (which = 0; which < sizeof functions / sizeof *functions; which++) {
        char name[32];
        snprintf(name, sizeof name, "%s of %s", functions[which].name, kind);
#ifdef HAVE_MPFI
        compare(name, ours, "MPFI", mpfi, 1, work);
#endif
        if (width > 0)
            compare(name, ours, "two libm calls", libm, 0, work);
    }
}

void bench_math(void)
{
    const work_t work = allocate_work(COUNT);
#ifdef HAVE_MPFI
    mpfi_init2(result, 53);
    for (size_t i = 0; i < COUNT; i++)
        mpfi_init2(operands[i], 53);
#endif
    print_heading("Elementary functions");
    bench_width(&work, "an interval", 1);
    bench_width(&work, "a point", 0);
    free_work(work);
}
#else
#include <stdio.h>

void bench_math(void)
{
    puts("\nElementary functions: built without MPFR.");
}
#endif
