/* Holding an estimate against MPFR. This includes the kernels themselves, on two lanes. */
#ifndef IVAL_TESTS_KERNEL_MEASURE_H
#define IVAL_TESTS_KERNEL_MEASURE_H

#include "lanes/native.h"

#include "math/kernel/functions.h"

/* The tests have their own. */
#undef EMPTY
#undef ENTIRE
#undef INF
#include "support/test.h"

#include <mpfr.h>

enum { PRECISION = 200 };

/* The first lane of a result_t. */
typedef struct {
    double high, low, error, scale;
} sample_t;

typedef struct {
    long count;
    double largest_claim, largest_error;
} tally_t;

PRIMITIVE sample_t sample_of(result_t y)
{
    return (sample_t){y.estimate.high[0], y.estimate.low[0], y.estimate.error[0], y.scale[0]};
}

/* Fails unless the sample is as near to the exact value as it claims. */
static inline void measure(tally_t *tally, sample_t y, mpfr_srcptr exact)
{
    MPFR_DECL_INIT(difference, PRECISION);
    mpfr_set_d(difference, y.high, MPFR_RNDN);
    mpfr_add_d(difference, difference, y.low, MPFR_RNDN);
    mpfr_mul_d(difference, difference, y.scale, MPFR_RNDN);
    mpfr_sub(difference, difference, exact, MPFR_RNDN);
    if (!mpfr_zero_p(difference))
        mpfr_div(difference, difference, exact, MPFR_RNDN);
    const double error = fabs(mpfr_get_d(difference, MPFR_RNDA));
    check(error <= y.error);

    /* What rounding_of() takes for granted. */
    check(y.error < LARGEST_ERROR && fabs(y.low) <= fabs(y.high));
    *tally = (tally_t){tally->count + 1, fmax(tally->largest_claim, y.error),
                       fmax(tally->largest_error, error)};
}

static inline void report(const char *name, tally_t tally)
{
    print_message("%-8s %8ld samples, claimed 2^%.1f, seen 2^%.1f\n", name, tally.count,
                  log2(tally.largest_claim), log2(tally.largest_error));
    check(tally.count >= rounds(1000) / 2);
}

static inline double uniform(double least, double greatest)
{
    return least + (greatest - least) * ldexp((double)(random_bits() >> 11), -53);
}

static inline double either_sign(double x)
{
    return random_sign() * x;
}

static inline bool can_run_kernels(void)
{
#ifdef HAVE_X86_BACKENDS
    if (!__builtin_cpu_supports("avx2") || !__builtin_cpu_supports("fma")) {
        puts("[  SKIPPED ] this CPU lacks AVX2 or FMA");
        return false;
    }
#endif
    return true;
}

#endif
