/* Every function's estimate. Include this after the header of an instruction set. */
#ifndef IVAL_MATH_KERNEL_FUNCTIONS_H
#define IVAL_MATH_KERNEL_FUNCTIONS_H

#include "math/kernel/atan.h"
#include "math/kernel/hyperbolic.h"
#include "math/kernel/power.h"
#include "math/kernel/sine.h"

/* Returns false if an argument is beyond what the kernel takes. */
PRIMITIVE bool estimate_unary(result_t *y, function_t f, lanes_t x, long n)
{
    switch (f) {
    case F_EXP:
        return exp_of(y, x);
    case F_EXP2:
        return exp2_of(y, x);
    case F_EXP10:
        return exp10_of(y, x);
    case F_EXPM1:
        return expm1_of(y, x);
    case F_LOG:
        return log_of(y, x);
    case F_LOG2:
        return log2_of(y, x);
    case F_LOG10:
        return log10_of(y, x);
    case F_LOGP1:
        return logp1_of(y, x);
    case F_CBRT:
        return rootn_of(y, x, 3);
    case F_RSQRT:
        return rsqrt_of(y, x);
    case F_ASIN:
        return asin_of(y, x);
    case F_ACOS:
        return acos_of(y, x);
    case F_ATAN:
        return atan_of(y, x);
    case F_SINH:
    case F_CSCH:
        return sinh_of(y, x, f == F_CSCH);
    case F_COSH:
    case F_SECH:
        return cosh_of(y, x, f == F_SECH);
    case F_TANH:
    case F_COTH:
        return tanh_of(y, x, f == F_COTH);
    case F_ASINH:
        return asinh_of(y, x);
    case F_ACOSH:
        return acosh_of(y, x);
    case F_ATANH:
        return atanh_of(y, x);
    case F_POWN:
        return pown_of(y, x, n);
    case F_ROOTN:
        return rootn_of(y, x, n);
    default:
        return trigonometric_of(y, f, x);
    }
}

PRIMITIVE bool estimate_binary(result_t *y, binary_t f, lanes_t a, lanes_t b)
{
    if (f == F_POW)
        return pow_of(y, a, b);
    return f == F_ATAN2 ? atan2_of(y, a, b) : hypot_of(y, a, b);
}

/* sign * inverse(level) + half_turns * pi, for an integer below 2^52. The angle is at most half of
 * the other term, unless that is 0: only acos exceeds pi/2, and its half turns are even. */
PRIMITIVE bool estimate_crossing(result_t *y, const crossings_t *crossings, lanes_t half_turns)
{
    const lanes_t level = splat(crossings->level);
    result_t angle;
    if (!(crossings->inverse == F_ASIN   ? asin_of(&angle, level)
          : crossings->inverse == F_ACOS ? acos_of(&angle, level)
                                         : atan_of(&angle, level)))
        return false;
    const bits_t sign = sign_of(angle.scale) ^ (crossings->sign < 0 ? SIGN_BIT : 0);
    *y = unscaled(sum_of(product_of(exactly(half_turns), constant(PI_HIGH, PI_LOW)),
                         flipped(normalized(angle.estimate), sign), 2));
    return true;
}

#endif
