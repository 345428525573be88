/* Reading and writing literals. */
#include "bench.h"

#include <fenv.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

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

static void convert(const work_t *work)
{
    char literal[IVAL_TEXT_SIZE];
    for (size_t i = 0; i < work->count; i++)
        ival_convert(literal, sizeof literal, work->texts[i], strlen(work->texts[i]), NULL);
}

static void convert_commas(const work_t *work)
{
    char literal[IVAL_TEXT_SIZE];
    for (size_t i = 0; i < work->count; i++)
        ival_convert_with(literal, sizeof literal, work->texts[i], strlen(work->texts[i]),
                          IVAL_CONVERT_DECIMAL_COMMA, NULL);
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

static void print_uncertain(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++)
        ival_to_uncertain(work->texts[i], IVAL_TEXT_SIZE, work->a[i], 17);
}

static void print_brief(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++)
        ival_to_uncertain(work->texts[i], IVAL_TEXT_SIZE, work->a[i], 0);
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

static void bench_decimals(const work_t *work, const char *style, int digits)
{
    char name[32];
    snprintf(name, sizeof name, "%d digits, %s", digits, style);
    for (size_t i = 0; i < work->count; i++)
        snprintf(work->texts[i], IVAL_TEXT_SIZE, "[%.*g, %.*g]", digits, work->a[i].lo, digits,
                 work->a[i].hi);
    compare(name, parse, "two strtod", parse_with_strtod, 0, work);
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

static void bench_notations(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++)
        snprintf(work->texts[i], IVAL_TEXT_SIZE, "%.3f", work->a[i].lo);
    compare("convert, plain number", convert, NULL, NULL, 0, work);
    for (size_t i = 0; i < work->count; i++)
        *strchr(work->texts[i], '.') = ',';
    compare("convert, decimal comma", convert_commas, NULL, NULL, 0, work);
    for (size_t i = 0; i < work->count; i++)
        snprintf(work->texts[i], IVAL_TEXT_SIZE, "%.3f +/- %.2f", work->a[i].lo,
                 random_between(0, 1));
    compare("convert, plus-minus", convert, NULL, NULL, 0, work);
}

/* On intervals from a few ulps wide to as wide as they are large. */
static void bench_uncertain_output(const work_t *work)
{
    work_t narrow = *work;
    narrow.a = work->b;
    for (size_t i = 0; i < work->count; i++) {
        const double lo = work->a[i].lo;
        narrow.a[i] = (ival_t){lo, lo + fabs(lo) * exp2(random_between(-52, 0))};
    }
    compare_cost("uncertain output, brief", print_brief, "ival_to_text", print, 3, &narrow);
    compare_cost("uncertain output, 17 digits", print_uncertain, "ival_to_text", print, 3, &narrow);
}

void bench_text(void)
{
    const work_t work = allocate_work(COUNT);
    for (size_t i = 0; i < COUNT; i++) {
        const double bounds[] = {random_between(-1000, 1000), random_between(-1000, 1000)};
        work.a[i] = (ival_t){fmin(bounds[0], bounds[1]), fmax(bounds[0], bounds[1])};
    }
    print_heading("Text");
    bench_decimals(&work, "below 1000", 6);
    bench_decimals(&work, "below 1000", 17);
    bench_other_forms(&work);
    bench_notations(&work);
    compare("output, 17 digits", print, "two snprintf", print_with_snprintf, 1, &work);
    bench_uncertain_output(&work);

    for (size_t i = 0; i < COUNT; i++) {
        const double scale = pow(10, floor(random_between(-30, 30)));
        work.a[i] = (ival_t){work.a[i].lo * scale, work.a[i].hi * scale};
    }
    bench_decimals(&work, "with exponents", 6);
    bench_decimals(&work, "with exponents", 17);
    free_work(work);
}
