/* Directed rounding of + * / sqrt and fma in integer arithmetic.
 *
 * No operand is NaN, and the sign of a zero result is left open. As befits bounds, 0 * inf is 0.
 * Other invalid operations give some number, which the caller must discard. */
#ifndef IVAL_CORE_BACKEND_SOFT_FLOAT_H
#define IVAL_CORE_BACKEND_SOFT_FLOAT_H

#include "base/binary64.h"

/* Shifts right, and sets the last bit if any that was set fell off. Sums made with it are odd
 * when inexact, and within one unit of the truth, so they round alike at any coarser place. */
static inline uint64_t shift_sticky(uint64_t x, int count)
{
    const int limited = count < 63 ? count : 63;
    const uint64_t kept = x >> limited;
    return kept | (kept << limited != x);
}

/* x and y are finite. With nine guard bits, bits fall off only if the exponents are so far apart
 * that at most one leading bit cancels. */
static inline unrounded_t unrounded_sum(double x, double y)
{
    const uint64_t swap = to_bits(x) << 1 < to_bits(y) << 1 ? to_bits(x) ^ to_bits(y) : 0;
    const unrounded_t large = unpack(from_bits(to_bits(x) ^ swap));
    const unrounded_t small = unpack(from_bits(to_bits(y) ^ swap));
    const uint64_t addend = shift_sticky(small.significand << 9, large.exponent - small.exponent);
    const uint64_t flip = -(uint64_t)(large.negative != small.negative);
    return (unrounded_t){(large.significand << 9) + ((addend ^ flip) - flip), large.exponent - 9,
                         large.negative, false};
}

static inline double rounded_add(double x, double y, ival_rounding_t direction)
{
    if (isinf(x) || isinf(y))
        return isinf(x) ? x : y;
    return round_to_double(unrounded_sum(x, y), direction);
}

static inline double with_sign_of_product(double magnitude, double x, double y)
{
    return from_bits(to_bits(magnitude) | ((to_bits(x) ^ to_bits(y)) & SIGN_BIT));
}

static inline double rounded_mul(double x, double y, ival_rounding_t direction)
{
    if (is_zero(x) || is_zero(y))
        return 0;
    if (isinf(x) || isinf(y))
        return with_sign_of_product(INF, x, y);
    const unrounded_t a = normalize(unpack(x));
    const unrounded_t b = normalize(unpack(y));
    const wide_t product = wide_mul(a.significand, b.significand);
    return round_to_double((unrounded_t){product.high, a.exponent + b.exponent + 64,
                                         a.negative != b.negative, product.low != 0},
                           direction);
}

static inline double rounded_div(double x, double y, ival_rounding_t direction)
{
    if (is_zero(x) || isinf(y))
        return 0;
    if (isinf(x) || is_zero(y))
        return with_sign_of_product(INF, x, y);
    return round_to_double(divide(unpack(x), unpack(y)), direction);
}

double ival__rounded_sqrt(double x, ival_rounding_t direction);

/* An infinite z is the result. */
double ival__rounded_fma(double x, double y, double z, ival_rounding_t direction);

#endif
