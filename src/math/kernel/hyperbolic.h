/* The hyperbolic functions and their inverses, from exp and log.
 * Below, exp |x| = E / w, where E is from about 1 to 2 and w is a power of two. */
#ifndef IVAL_MATH_KERNEL_HYPERBOLIC_H
#define IVAL_MATH_KERNEL_HYPERBOLIC_H

#include "math/kernel/exp.h"
#include "math/kernel/log.h"

/* cosh x = (E^2 + w^2) / (2 w E), and sech is its reciprocal. */
PRIMITIVE bool cosh_or_sech(result_t *y, lanes_t x, bool reciprocal)
{
    if (!all_within(magnitude(x), 0x1p-27, EXP_LIMIT))
        return false;
    const exponential_t growth = exponential(magnitude(x));
    const estimate_t e = normalized(growth.result.estimate);
    const estimate_t both = sum_of(product_of(e, e), exactly(growth.one * growth.one), 1);
    *y = reciprocal ? scaled(quotient_of(e, both), growth.inverse * 2)
                    : scaled(quotient_of(both, e), growth.result.scale * 0.5);
    return true;
}

/* sinh |x| = (E - w) (E + w) / (2 w E), and csch is its reciprocal. */
PRIMITIVE bool sinh_or_csch(result_t *y, lanes_t x, bool reciprocal)
{
    if (!all_within(magnitude(x), reciprocal ? 0x1p-54 : 0x1p-27, EXP_LIMIT))
        return false;
    const exponential_t growth = exponential(magnitude(x));
    const estimate_t e = normalized(growth.result.estimate);
    const estimate_t both = product_of(less_one(growth), sum_of(e, exactly(growth.one), 1));
    *y = reciprocal ? with_sign_of(x, quotient_of(e, both), growth.inverse * 2)
                    : with_sign_of(x, quotient_of(both, e), growth.result.scale * 0.5);
    return true;
}

/* tanh |x| = (E - w) / (E + w), with E and w for 2 |x|, and coth is its reciprocal. */
PRIMITIVE bool tanh_or_coth(result_t *y, lanes_t x, bool reciprocal)
{
    if (!all_within(magnitude(x), reciprocal ? 0x1p-54 : 0x1p-27, 20))
        return false;
    const exponential_t growth = exponential(magnitude(x) * 2);
    const estimate_t less = less_one(growth);
    const estimate_t more = sum_of(normalized(growth.result.estimate), exactly(growth.one), 1);
    *y = with_sign_of(x, reciprocal ? quotient_of(more, less) : quotient_of(less, more), splat(1));
    return true;
}

PRIMITIVE bool cosh_of(result_t *y, lanes_t x)
{
    return cosh_or_sech(y, x, false);
}

PRIMITIVE bool sech_of(result_t *y, lanes_t x)
{
    return cosh_or_sech(y, x, true);
}

PRIMITIVE bool sinh_of(result_t *y, lanes_t x)
{
    return sinh_or_csch(y, x, false);
}

PRIMITIVE bool csch_of(result_t *y, lanes_t x)
{
    return sinh_or_csch(y, x, true);
}

PRIMITIVE bool tanh_of(result_t *y, lanes_t x)
{
    return tanh_or_coth(y, x, false);
}

PRIMITIVE bool coth_of(result_t *y, lanes_t x)
{
    return tanh_or_coth(y, x, true);
}

/* asinh a = log(1 + a + a^2 / (1 + sqrt(1 + a^2))) */
PRIMITIVE bool asinh_of(result_t *y, lanes_t x)
{
    const lanes_t a = magnitude(x);
    if (!all_within(a, 0x1p-27, 0x1p200))
        return false;
    const estimate_t one = exactly(splat(1));
    const estimate_t square = exact_product(a, a);
    const estimate_t divisor = sum_of(one, root_of(sum_of(one, square, 1)), 1);
    const estimate_t excess = sum_of(exactly(a), quotient_of(square, divisor), 1);
    *y = with_sign_of(x, logarithm_of_one_plus(excess), splat(1));
    return true;
}

/* acosh x = log(1 + (x - 1) + sqrt((x - 1) (x + 1))) */
PRIMITIVE bool acosh_of(result_t *y, lanes_t x)
{
    if (!all_within(x, 0x1.0000000000001p0, 0x1p200))
        return false;
    const estimate_t less = ordered_sum(x, splat(-1));
    const estimate_t root = root_of(product_of(less, ordered_sum(x, splat(1))));
    *y = unscaled(logarithm_of_one_plus(sum_of(less, root, 1)));
    return true;
}

/* atanh a = log(1 + 2 a / (1 - a)) / 2 */
PRIMITIVE bool atanh_of(result_t *y, lanes_t x)
{
    const lanes_t a = magnitude(x);
    if (!all_within(a, 0x1p-27, 0x1.fffffffffffffp-1))
        return false;
    const estimate_t excess = quotient_of(exactly(a * 2), ordered_sum(splat(1), -a));
    *y = with_sign_of(x, logarithm_of_one_plus(excess), splat(0.5));
    return true;
}

#endif
