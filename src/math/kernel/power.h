/* Powers and roots: by multiplication where that is short, and otherwise from exp and log. */
#ifndef IVAL_MATH_KERNEL_POWER_H
#define IVAL_MATH_KERNEL_POWER_H

#include "math/kernel/dispatch.h"
#include "math/kernel/exp.h"
#include "math/kernel/log.h"

/* Up to here, the low part of a power stays within SPREAD. */
enum { LONGEST_PRODUCT = 64 };

/* A power multiplies the error of the logarithm by its size, so a large one gets its own bound. */
PRIMITIVE estimate_t log_of_base(lanes_t x)
{
    estimate_t y = logarithm(x);
    y.error = choose(magnitude(y.high) >= LOG_FAR, splat(LOG_FAR_ERROR), y.error);
    return normalized(y);
}

/* The low part of `exponent` is at most 5 u of it, and so below 2^-40. */
PRIMITIVE bool exp_if_in_range(result_t *y, estimate_t exponent)
{
    if (any(magnitude(exponent.high) > EXP_LIMIT))
        return false;
    *y = exponential_of_estimate(exponent);
    return true;
}

PRIMITIVE bool pow_of(result_t *y, lanes_t x, lanes_t exponent)
{
    return all_within(x, DBL_MIN, DBL_MAX) && all_within(magnitude(exponent), 0x1p-100, 0x1p100) &&
           exp_if_in_range(y, product_of(log_of_base(x), exactly(exponent)));
}

/* n is not 0, and is odd if x is negative. */
PRIMITIVE bool rootn_of(result_t *y, lanes_t x, long n)
{
    if (!fits_a_double(n) || !all_within(magnitude(x), DBL_MIN, DBL_MAX) ||
        !exp_if_in_range(y, quotient_of(log_of_base(magnitude(x)), exactly(splat((double)n)))))
        return false;
    y->scale = flip(y->scale, sign_of(x));
    return true;
}

PRIMITIVE bool cbrt_of(result_t *y, lanes_t x)
{
    return rootn_of(y, x, 3);
}

/* The powers of x up to the nth stay in range if |x| is within this factor of 1. */
PRIMITIVE double power_limit(uint64_t n)
{
    const uint64_t exponent = UINT64_C(768) >> (64 - leading_zeros(n));
    return from_bits(to_bits(1) + (exponent << FRACTION_BITS));
}

PRIMITIVE mask_t has_short_powers(lanes_t x, uint64_t n)
{
    const double limit = power_limit(n);
    return (magnitude(x) <= splat(limit)) &
           (magnitude(x) >= splat(from_bits(2 * to_bits(1) - to_bits(limit))));
}

/* x^n by squaring, for |n| from 2 to LONGEST_PRODUCT. It is a tree of |n| - 1 products. */
PRIMITIVE estimate_t short_power(lanes_t x, long n)
{
    const uint64_t count = unsigned_abs(n);
    estimate_t y = exact_product(x, x);
    for (uint64_t bit = SIGN_BIT >> (leading_zeros(count) + 1);; y = product_of(y, y)) {
        if (count & bit)
            y = product_of(y, exactly(x));
        bit >>= 1;
        if (bit == 0)
            break;
    }
    if (n < 0)
        y = quotient_of(exactly(splat(1)), y);
    y.error = splat(LONGEST_PRODUCT * OPERATION_ERROR);
    return y;
}

PRIMITIVE bool is_short_exponent(long n)
{
    return unsigned_abs(n) >= 2 && unsigned_abs(n) <= LONGEST_PRODUCT;
}

PRIMITIVE bool long_power_of(result_t *y, lanes_t x, long n)
{
    if (!fits_a_double(n) || !pow_of(y, magnitude(x), splat((double)n)))
        return false;
    if (n % 2 != 0)
        y->scale = flip(y->scale, sign_of(x));
    return true;
}

PRIMITIVE bool pown_of(result_t *y, lanes_t x, long n)
{
    if (!is_short_exponent(n) || !all(has_short_powers(x, unsigned_abs(n))))
        return long_power_of(y, x, n);
    *y = unscaled(short_power(x, n));
    return true;
}

PRIMITIVE bool rsqrt_of(result_t *y, lanes_t x)
{
    if (!all_within(x, 0x1p-800, 0x1p800))
        return false;
    *y = unscaled(quotient_of(root_of(exactly(x)), exactly(x)));
    return true;
}

PRIMITIVE bool hypot_of(result_t *y, lanes_t a, lanes_t b)
{
    if (!all_comparable(a, b))
        return false;
    *y = unscaled(root_of(sum_of(exact_product(a, a), exact_product(b, b), 1)));
    return true;
}

#endif
