/* The range of a function over whole intervals, each in two neighbouring lanes. These do not
 * branch on a single lane, and so serve arrays too. Each returns false unless it is certain of
 * every bound. */
#ifndef IVAL_MATH_KERNEL_RANGES_H
#define IVAL_MATH_KERNEL_RANGES_H

#include "math/kernel/functions.h"

PRIMITIVE bool round_outward(lanes_t *range, result_t y)
{
    const rounding_t rounding = rounding_of(y);
    *range = rounded(rounding, upper_lanes());
    return all(rounding.certain);
}

/* False of Empty, and it may be false of a subnormal bound. */
PRIMITIVE bool all_keep_one_sign(lanes_t x)
{
    return all(flip(swap_pairs(x), sign_of(x)) > 0);
}

/* Negates the intervals that have both lanes in the mask. */
PRIMITIVE lanes_t negated_where(lanes_t x, mask_t mask)
{
    return choose(mask, -swap_pairs(x), x);
}

/* ---- Monotonic functions ---- */

/* Turns each interval into the arguments of its least and its greatest value. It takes those that
 * are strictly inside one piece, and so not Empty. */
PRIMITIVE bool find_extremes(lanes_t *x, monotonic_t shape)
{
    const bool has_two_pieces = shape.symmetry != ONE_PIECE;
    const lanes_t folded = has_two_pieces ? magnitude(*x) : *x;
    if (!all((folded > splat(shape.domain.lo)) & (folded < splat(shape.domain.hi))) ||
        (has_two_pieces && !all_keep_one_sign(*x)))
        return false;
    if (shape.symmetry == EVEN)
        *x = negated_where(*x, *x < 0);
    if (shape.slope == FALLING)
        *x = swap_pairs(*x);
    return true;
}

/* ---- Periodic functions ---- */

/* The hull of the values at both bounds, taken as (-lo, hi) so that one maximum serves both. */
PRIMITIVE lanes_t hull_of_values(rounding_t y)
{
    const bits_t lower_lanes = upper_lanes() ^ SIGN_BIT;
    const lanes_t own = rounded(y, upper_lanes());
    const lanes_t other = swap_pairs(rounded(y, lower_lanes));
    return flip(maximum(flip(own, lower_lanes), flip(other, lower_lanes)), lower_lanes);
}

/* The floor of each bound in steps, but for whole turns that both bounds of an interval have in
 * common. An angle that is right on a step may get the one before, which changes no range. */
PRIMITIVE bits_t whole_steps(angle_t angle, lanes_t x, angle_unit_t unit)
{
    const bits_t steps = angle.steps - ((bits_t)angle.high >> 63);
    if (__builtin_expect(angle.has_all_turns, true))
        return steps;

    /* The steps are right but for pairs of turns. Either the bounds are less than 3/2 turns apart,
     * which tells how many lie between, or they are more than one, and any more may be added. */
    const bits_t start = (bits_t)firsts((lanes_t)steps, (lanes_t)steps);
    const bits_t onward = (steps - start + QUARTER_TURN) % TWO_TURNS - QUARTER_TURN;
    const lanes_t half_width = x * 0.5 - firsts(x, x) * 0.5;
    const mask_t wide = half_width > splat(unit == RADIANS ? 3.5 : 1.25);
    return start + TWO_TURNS + onward + ((bits_t)wide & TWO_TURNS);
}

/* Whether a multiple of the period lies between the bounds, once those are `lead` steps on. The
 * two lanes of an interval may ask with different leads. */
PRIMITIVE mask_t passes(bits_t steps, bits_t lead, uint64_t period)
{
    const bits_t other = (bits_t)swap_pairs((lanes_t)steps);
    return (mask_t)((steps + lead) / period != (other + lead) / period);
}

/* The range, from the values at the bounds. The lower lane looks for a turning point that is a
 * minimum, and the upper one for a maximum. */
PRIMITIVE bool range_from_ends(lanes_t *range, periodic_t shape, bits_t steps, result_t y)
{
    const rounding_t rounding = rounding_of(y);
    const bits_t lead = (bits_t){0} + (uint64_t)shape.lead * QUARTER_TURN;
    lanes_t hull = hull_of_values(rounding);
    if (shape.course == SINE || shape.course == COSECANT) {
        const bits_t at_plus_one = shape.course == SINE ? upper_lanes() : upper_lanes() ^ SIGN_BIT;
        const bits_t to_turn = lead + QUARTER_TURN + (at_plus_one >> 63) * HALF_TURN;
        hull = choose(passes(steps, to_turn, FULL_TURN), flip(splat(-1), at_plus_one), hull);
    }
    if (shape.course != SINE) {
        const bits_t to_pole = lead + (shape.course == TANGENT ? QUARTER_TURN : 0);
        hull = choose(passes(steps, to_pole, HALF_TURN), flip(splat(-INF), upper_lanes()), hull);
    }
    *range = hull;
    return all(rounding.certain);
}

/* Exact values are rare, so they get a second try. They alone can be 0, which needs its sign. */
PRIMITIVE bool periodic_range(lanes_t *range, periodic_t shape, bits_t steps, result_t y)
{
    if (__builtin_expect(range_from_ends(range, shape, steps, scaled(y.estimate, y.scale)), true))
        return true;
    if (shape.unit == RADIANS || !range_from_ends(range, shape, steps, y))
        return false;
    *range = choose(*range == 0, flip(splat(-0.0), upper_lanes()), *range);
    return true;
}

/* ---- Powers ---- */

/* x^n for a short exponent, and without 0 in x if n is negative. Intervals often have short bounds,
 * such as 0 or 3. A bound of at most 53 / n bits has an exact power, which is the high part. */
PRIMITIVE bool short_power_range(lanes_t *range, lanes_t x, long n)
{
    const uint64_t count = unsigned_abs(n);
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

PRIMITIVE bool pown_range(lanes_t *range, lanes_t x, long n)
{
    result_t y;
    if (is_short_exponent(n))
        return short_power_range(range, x, n);
    return find_extremes(&x, power_shape(F_POWN, n)) && long_power_of(&y, x, n) &&
           round_outward(range, y);
}

PRIMITIVE bool rootn_range(lanes_t *range, lanes_t x, long n)
{
    result_t y;
    return find_extremes(&x, power_shape(F_ROOTN, n)) && rootn_of(&y, x, n) &&
           round_outward(range, y);
}

/* ---- Functions of two intervals. bivariate.c says at which corners their extremes lie. ---- */

PRIMITIVE bool pow_range(lanes_t *range, lanes_t x, lanes_t y)
{
    result_t power;
    const lanes_t base = choose(y < 0, swap_pairs(x), x);
    return all_keep_one_sign(y) && pow_of(&power, base, choose(base >= 1, y, swap_pairs(y))) &&
           round_outward(range, power);
}

PRIMITIVE bool atan2_range(lanes_t *range, lanes_t y, lanes_t x)
{
    result_t angle;
    const lanes_t height = negated_where(y, y < 0);
    const lanes_t across = swap_pairs(x);
    if (!all_keep_one_sign(y) ||
        !atan2_of(&angle, choose(across > 0, height, swap_pairs(height)), across) ||
        !round_outward(range, angle))
        return false;
    *range = negated_where(*range, y < 0);
    return true;
}

PRIMITIVE bool hypot_range(lanes_t *range, lanes_t x, lanes_t y)
{
    result_t length;
    return all_keep_one_sign(x) && all_keep_one_sign(y) &&
           hypot_of(&length, negated_where(x, x < 0), negated_where(y, y < 0)) &&
           round_outward(range, length);
}

/* ---- NAME_range for the rest of functions.def ---- */

#define MONOTONIC(f, name, mpfr, kernel, ...)                                                      \
    PRIMITIVE bool name##_range(lanes_t *range, lanes_t x)                                         \
    {                                                                                              \
        result_t y;                                                                                \
        return find_extremes(&x, monotonic_shapes[f]) && kernel(&y, x) && round_outward(range, y); \
    }
#define PERIODIC(f, name, mpfr, kernel, course, lead, unit)                                        \
    PRIMITIVE bool name##_range(lanes_t *range, lanes_t x)                                         \
    {                                                                                              \
        angle_t angle;                                                                             \
        return reduce_angle(&angle, x, unit) &&                                                    \
               periodic_range(range, periodic_shapes[f], whole_steps(angle, x, unit),              \
                              kernel(angle));                                                      \
    }
#include "math/functions.def"

#endif
