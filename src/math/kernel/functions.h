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

#endif
