/* Reading and writing literals. */
#include "bench.h"

#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#ifdef HAVE_MPFI
#include <mpfi.h>
#include <mpfi_io.h>
#endif

/* Too many for the branch predictor to learn. */
enum { COUNT = 16384 };

static void parse(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++)
        work->out[i] = ival_from_text(work->texts[i], NULL);
}

static void parse_with_strtod(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        char *comma;
        fesetround(FE_DOWNWARD);
        work->out[i].lo = strtod(work->texts[i] + 1, &comma);
        fesetround(FE_UPWARD);
        work->out[i].hi = strtod(comma + 1, NULL);
        fesetround(FE_TONEAREST);
    }
}

#ifdef HAVE_MPFI
static void parse_with_mpfi(const work_t *work)
{
    mpfi_t x;
    mpfi_init2(x, 53);
    for (size_t i = 0; i < work->count; i++)
        mpfi_set_str(x, work->texts[i], 10);
    mpfi_clear(x);
}
#endif

static void print(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++)
        ival_to_text(work->texts[i], IVAL_TEXT_SIZE, work->a[i], 17);
}

static void print_with_snprintf(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        fesetround(FE_DOWNWARD);
        const int length = snprintf(work->texts[i], IVAL_TEXT_SIZE / 2, "[%.17g, ", work->a[i].lo);
        fesetround(FE_UPWARD);
        snprintf(work->texts[i] + length, IVAL_TEXT_SIZE / 2, "%.17g]", work->a[i].hi);
        fesetround(FE_TONEAREST);
    }
}

static void bench_decimals(const work_t *work, const char *style, int digits, double target)
{
    char name[32];
    snprintf(name, sizeof name, "%d digits, %s", digits, style);
    for (size_t i = 0; i < work->count; i++)
        snprintf(work->texts[i], IVAL_TEXT_SIZE, "[%.*g, %.*g]", digits, work->a[i].lo, digits,
                 work->a[i].hi);
    compare(name, parse, "two strtod", parse_with_strtod, target, work);
#ifdef HAVE_MPFI
    compare(name, parse, "mpfi_set_str", parse_with_mpfi, 0, work);
#endif
    if (peers.fast_float != NULL)
        compare(name, parse, "fast_float (nearest)", peers.fast_float, 0, work);
}

static void bench_other_forms(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++)
        snprintf(work->texts[i], IVAL_TEXT_SIZE, "[%a, %a]", work->a[i].lo, work->a[i].hi);
    compare("hexadecimal", parse, "two strtod", parse_with_strtod, 0, work);
    for (size_t i = 0; i < work->count; i++)
        snprintf(work->texts[i], IVAL_TEXT_SIZE, "%.3f?%.0f", work->a[i].lo, random_between(1, 99));
    compare("uncertain", parse, NULL, NULL, 0, work);
    for (size_t i = 0; i < work->count; i++)
        snprintf(work->texts[i], IVAL_TEXT_SIZE, "[%.0f/997, %.0f/991]", floor(work->a[i].lo * 997),
                 ceil(work->a[i].hi * 991));
    compare("rational", parse, NULL, NULL, 0, work);
    for (size_t i = 0; i < work->count; i++)
        snprintf(work->texts[i], IVAL_TEXT_SIZE, "[1e999999999]");
    compare("[1e999999999]", parse, NULL, NULL, 0, work);
}

void bench_text(void)
{
    const work_t work = allocate_work(COUNT);
    for (size_t i = 0; i < COUNT; i++) {
        const double bounds[] = {random_between(-1000, 1000), random_between(-1000, 1000)};
        work.a[i] = (ival_t){fmin(bounds[0], bounds[1]), fmax(bounds[0], bounds[1])};
    }
    print_heading("Text");
    bench_decimals(&work, "below 1000", 6, 1.25);
    bench_decimals(&work, "below 1000", 17, 1);
    bench_other_forms(&work);
    compare("output, 17 digits", print, "two snprintf", print_with_snprintf, 1, &work);

    for (size_t i = 0; i < COUNT; i++) {
        const double scale = pow(10, floor(random_between(-30, 30)));
        work.a[i] = (ival_t){work.a[i].lo * scale, work.a[i].hi * scale};
    }
    bench_decimals(&work, "with exponents", 6, 1.25);
    bench_decimals(&work, "with exponents", 17, 1);
    free_work(work);
}
