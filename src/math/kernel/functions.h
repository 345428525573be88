/* Every function's kernel. Include this after the header of an instruction set. */
#ifndef IVAL_MATH_KERNEL_FUNCTIONS_H
#define IVAL_MATH_KERNEL_FUNCTIONS_H

#include "math/kernel/atan.h"
#include "math/kernel/dispatch.h"
#include "math/kernel/hyperbolic.h"
#include "math/kernel/power.h"
#include "math/kernel/sine.h"

/* A kernel returns false if an argument is beyond what it takes. This one leaves all to MPFR. */
PRIMITIVE bool no_kernel(result_t *y, lanes_t x)
{
    (void)y, (void)x;
    return false;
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

PRIMITIVE bool multiple_of_tangent(result_t *y, lanes_t factor, lanes_t x, bool reciprocal)
{
    angle_t angle;
    if (!all_within(magnitude(factor), 0x1p-800, 0x1p800) ||
        !all_within(magnitude(x), 0x1p-54, SINE_LIMIT) || !reduce_radians(&angle, x))
        return false;
    const estimate_t s = normalized(sine(angle));
    const estimate_t c = normalized(cosine(angle));
    *y = unscaled(product_of(exactly(factor), reciprocal ? quotient_of(c, s) : quotient_of(s, c)));
    return true;
}

PRIMITIVE bool estimate_solution(result_t *y, solution_t which, lanes_t a, lanes_t b)
{
    switch (which) {
    case SOLVE_BASE:
        return all_within(a, DBL_MIN, DBL_MAX) && all_within(magnitude(b), 0x1p-100, 0x1p100) &&
               exp_if_in_range(y, quotient_of(log_of_base(a), exactly(b)));
    case SOLVE_EXPONENT:
        if (!all_within(a, DBL_MIN, DBL_MAX) || !all_within(b, DBL_MIN, DBL_MAX) || any(b == 1))
            return false;
        *y = unscaled(quotient_of(log_of_base(a), log_of_base(b)));
        return true;
    case SOLVE_TIMES_TAN:
    case SOLVE_TIMES_COT:
        return multiple_of_tangent(y, a, b, which == SOLVE_TIMES_COT);
    }
    return false;
}

#endif
