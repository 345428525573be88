/* A first attempt at exp, log and atan: power series in 128-bit fixed point.
 *
 * A "fraction" has 128 bits after the point, and a "real" 117. Every step truncates by less than
 * 2^-115, no step magnifies an error by more than 2, and there are fewer than 128 of them; up to
 * 2^11 times LN2 adds 2^-106. So rounding costs less than 2^-104, and each series is cut where its
 * tail is below 2^-92. A result is used only if all within 2^-90 of it lies between the same two
 * doubles. That leaves to MPFR the exact cases, results near 0, and one in 2^35 of the rest. */
#include "math/kernel/series.h"

enum { POINT = 117, ERROR_EXPONENT = -90 };

/* Reals, truncated. */
static const wide_t ONE = {UINT64_C(1) << (POINT - 64), 0};
static const wide_t LN2 = {0x00162e42fefa39efU, 0x35793c7673007e5eU};
static const wide_t QUARTER_PI = {0x001921fb54442d18U, 0x469898cc51701b83U};

/* x times a fraction, in the format of x; short by less than 3 in the last place. */
static inline wide_t times(wide_t fraction, wide_t x)
{
    const wide_t cross = wide_add((wide_t){0, wide_mul(fraction.high, x.low).high},
                                  (wide_t){0, wide_mul(fraction.low, x.high).high});
    return wide_add(wide_mul(fraction.high, x.high), cross);
}

static wide_t times_ln2(uint64_t count)
{
    return wide_add(wide_mul(LN2.low, count), (wide_t){LN2.high * count, 0});
}

/* The fraction a / b, for a < b. */
static wide_t ratio(uint64_t a, uint64_t b)
{
    uint64_t rest;
    const uint64_t high = wide_div((wide_t){a, 0}, b, &rest);
    return (wide_t){high, wide_div((wide_t){rest, 0}, b, &rest)};
}

/* The fraction (2^128 - 1) / n, for a small n, in a form that an unrolled loop folds. */
static inline wide_t reciprocal(uint64_t n)
{
    const uint64_t high = UINT64_MAX / n;
    const uint64_t rest = UINT64_MAX % n;
    return (wide_t){high, (rest + 1) * high + rest * (rest + 2) / n};
}

static wide_t add_or_sub(wide_t a, bool subtract, wide_t b)
{
    return subtract ? wide_sub(a, b) : wide_add(a, b);
}

/* Encloses +-real * 2^scale, if the error allows. */
static bool settle(ival_t *out, wide_t real, int scale, bool negative)
{
    const wide_t error = {0, UINT64_C(1) << (POINT + ERROR_EXPONENT)};
    if (real.high == 0)
        return false;
    const int dropped = 128 - leading_zeros(real.high) - DBL_MANT_DIG;
    const uint64_t least = wide_shift_right(wide_sub(real, error), dropped).low;
    const uint64_t greatest = wide_shift_right(wide_add(real, error), dropped).low;
    *out = enclose((unrounded_t){least, scale + dropped - POINT, negative, true});
    return least == greatest;
}

/* Whether 2^least <= |x| < 2^limit. */
static bool is_between_powers(unrounded_t x, int least, int limit)
{
    return x.exponent >= least - FRACTION_BITS && x.exponent < limit - FRACTION_BITS;
}

/* x = k ln 2 + r with 0 <= r <= ln 2, and e^r = 1 + r (1 + r/2 (1 + r/3 (...))).
 * The tail after r^24 / 24! is below 2^-95. */
static bool try_exp(ival_t *out, double x)
{
    const unrounded_t parts = unpack(x);
    if (!is_between_powers(parts, -40, 10))
        return false;
    const wide_t magnitude =
        wide_shift_left((wide_t){0, parts.significand}, POINT + parts.exponent);
    uint64_t k = magnitude.high / (LN2.high + 1);
    k += !wide_less(magnitude, times_ln2(k + 1));
    k += parts.negative;
    const wide_t rest =
        parts.negative ? wide_sub(times_ln2(k), magnitude) : wide_sub(magnitude, times_ln2(k));
    const wide_t r = wide_shift_left(rest, 128 - POINT);

    wide_t sum = ONE;
#pragma GCC unroll 24
    for (uint64_t n = 24; n > 0; n--)
        sum = wide_add(ONE, times(times(r, reciprocal(n)), sum));
    return settle(out, sum, parts.negative ? -(int)k : (int)k, false);
}

/* The real s + s^3/3 + s^5/5 + ..., which is atanh s; or with alternating signs, atan s. */
__attribute__((always_inline)) static inline wide_t odd_series(wide_t s, uint64_t terms,
                                                               bool alternating)
{
    const wide_t square = times(s, s);
    wide_t sum = {0, 0};
#pragma GCC unroll 38
    for (uint64_t n = terms; n > 0; n--)
        sum = add_or_sub(wide_shift_right(reciprocal(2 * n - 1), 128 - POINT), alternating,
                         times(square, sum));
    return times(s, sum);
}

/* The fraction |m - 1| / (m + 1), where m = significand / one. */
static wide_t distance_from_one(uint64_t significand, uint64_t one)
{
    return ratio(significand < one ? one - significand : significand - one, significand + one);
}

/* x = m 2^k with 3/4 <= m < 3/2, and log m = 2 atanh((m - 1) / (m + 1)).
 * That argument is at most 1/5, so the tail after 19 terms is below 2^-94. */
static bool try_log(ival_t *out, double x)
{
    if (x < DBL_MIN || x > DBL_MAX)
        return false;
    const unrounded_t parts = unpack(x);
    const bool below_one = parts.significand >= HIDDEN_BIT + HIDDEN_BIT / 2;
    const int k = parts.exponent + FRACTION_BITS + below_one;
    const wide_t s = distance_from_one(parts.significand, HIDDEN_BIT << below_one);
    const wide_t log_m = wide_shift_left(odd_series(s, 19, false), 1);

    const bool negative = x < 1;
    const wide_t whole = times_ln2((uint64_t)(negative ? -k : k));
    return settle(out, add_or_sub(whole, negative != below_one, log_m), 0, negative);
}

/*     |x| < 3/8    atan |x|
 *     |x| < 5/2    pi/4 + atan((|x| - 1) / (|x| + 1))
 *     otherwise    pi/2 - atan(1 / |x|)
 *
 * Each argument is at most 5/11, so the tail after 38 terms is below 2^-93. */
static bool try_atan(ival_t *out, double x)
{
    const double magnitude = fabs(x);
    const unrounded_t parts = unpack(x);
    if (!is_between_powers(parts, -40, 100))
        return false;
    wide_t start = {0, 0};
    wide_t s;
    if (magnitude < 0.375) {
        s = wide_shift_left((wide_t){0, parts.significand}, 128 + parts.exponent);
    } else if (magnitude < 2.5) {
        start = QUARTER_PI;
        s = distance_from_one(parts.significand,
                              wide_shift_left((wide_t){0, 1}, -parts.exponent).low);
    } else {
        start = wide_shift_left(QUARTER_PI, 1);
        s = wide_shift_right(ratio(HIDDEN_BIT / 2, parts.significand),
                             parts.exponent + FRACTION_BITS - 1);
    }
    const bool subtract = (magnitude >= 0.375 && magnitude < 1) || magnitude >= 2.5;
    return settle(out, add_or_sub(start, subtract, odd_series(s, 38, true)), 0, parts.negative);
}

bool ival__try_series(ival_t *out, function_t f, double x)
{
    return (f == F_EXP && try_exp(out, x)) || (f == F_LOG && try_log(out, x)) ||
           (f == F_ATAN && try_atan(out, x));
}
