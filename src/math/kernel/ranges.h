/* The range of a function over whole intervals, each in two neighbouring lanes. These need no
 * branch, and so serve arrays too. Each returns false unless it is certain of every bound. */
#ifndef IVAL_MATH_KERNEL_RANGES_H
#define IVAL_MATH_KERNEL_RANGES_H

#include "math/kernel/functions.h"

PRIMITIVE bool rising_range(lanes_t *range, function_t f, lanes_t x)
{
    result_t y;
    if (!estimate_unary(&y, f, x, 0))
        return false;
    const rounding_t rounding = rounding_of(y);
    *range = rounded(rounding, upper_lanes());
    return all(rounding.certain);
}

/* The hull of the values at both bounds, taken as (-lo, hi) so that one maximum serves both. */
PRIMITIVE lanes_t hull_of_values(rounding_t y)
{
    const bits_t lower_lanes = upper_lanes() ^ SIGN_BIT;
    const lanes_t own = rounded(y, upper_lanes());
    const lanes_t other = swap_pairs(rounded(y, lower_lanes));
    return flip(maximum(flip(own, lower_lanes), flip(other, lower_lanes)), lower_lanes);
}

/* The sine, `lead` steps on. It reaches -1 if the bounds differ in how many troughs lie before
 * them, and 1 if they differ in the peaks. The lower lane counts the one, the upper the other. */
PRIMITIVE bool wave_range(lanes_t *range, lanes_t x, uint64_t lead)
{
    angle_t angle;
    if (!reduce_angle(&angle, x))
        return false;
    const rounding_t rounding = rounding_of(unscaled(sine(angle, lead)));

    /* The reduction leaves no doubt about the sign of the high part. */
    const bits_t whole_steps = angle.steps - ((bits_t)angle.high >> 63);
    const bits_t to_extreme = lead + QUARTER_TURN + (upper_lanes() >> 63) * (FULL_TURN / 2);
    const bits_t own = (whole_steps + to_extreme) / FULL_TURN;
    const bits_t other = ((bits_t)swap_pairs((lanes_t)whole_steps) + to_extreme) / FULL_TURN;
    *range =
        choose((mask_t)(own == other), hull_of_values(rounding), flip(splat(-1), upper_lanes()));
    return all(rounding.certain);
}

/* x^n for a short exponent, and without 0 in x if n is negative. Intervals often have short bounds,
 * such as 0 or 3. A bound of at most 53 / n bits has an exact power, which is the high part. */
PRIMITIVE bool power_range(lanes_t *range, lanes_t x, long n)
{
    const uint64_t count = unsigned_abs(n);
    if (!is_short_exponent(n))
        return false;
    const mask_t usual = has_short_powers(x, count);
    if (n < 0 ? !all(usual & ((x < 0) == (swap_pairs(x) < 0)))
              : !all(usual | (mask_t)((bits_t)x << 1 == 0)))
        return false;

    const bits_t lower_lanes = upper_lanes() ^ SIGN_BIT;
    if (n % 2 == 0) {
        /* The least magnitude is the greatest of lo, -hi and 0; the greatest, of hi and -lo. */
        x = maximum(maximum(x, -swap_pairs(x)), splat(0));
    }
    if (n < 0)
        x = swap_pairs(x);
    const estimate_t y = short_power(x, n);
    const rounding_t rounding = rounding_of(unscaled(y));
    *range = rounded(rounding, upper_lanes());
    if (all(rounding.certain))
        return true;

    const unsigned short_bits = n < 0 ? 1 : DBL_MANT_DIG / (unsigned)count;
    const uint64_t other_bits = (HIDDEN_BIT - 1) >> (short_bits > 0 ? short_bits - 1 : 0);
    const mask_t exact = (mask_t)(((bits_t)x & other_bits) == 0);
    *range = choose(exact, choose(y.high == 0, (lanes_t)lower_lanes, y.high), *range);
    return all(rounding.certain | exact);
}

/* f is exp, log, sin, cos or pown. Empty is beyond what any of them takes. */
PRIMITIVE bool range_of(lanes_t *range, function_t f, lanes_t x, long n)
{
    if (f == F_SIN || f == F_COS)
        return wave_range(range, x, f == F_SIN ? 0 : QUARTER_TURN);
    return f == F_POWN ? power_range(range, x, n) : rising_range(range, f, x);
}

#endif
