/* The arctangent kernel, and the inverse trigonometric functions. proofs/atan.gappa has the proof.
 */
#ifndef IVAL_MATH_KERNEL_ATAN_H
#define IVAL_MATH_KERNEL_ATAN_H

#include "math/kernel/rounding.h"
#include "math/kernel/tables.h"

/* For a <= b, the t with atan(a / b) = atan c + atan t, where c is the multiple of 1/256 nearest
 * to a / b: t = (a - c b) / (b + c a).
 *
 * `difference` is exact. If c is not 0, then c b <= 2 a. So where a < b/256, it is a multiple of
 * a's last place and no larger than a. Elsewhere it is a multiple of 1/256 of b's last place, and
 * below b/256. In the divisor, c a <= b, which keeps the sum within twice b.
 *
 * The low parts may outweigh `difference`. But they come to less than 2^-44 a, so it is a multiple
 * of their last place, as ordered_sum needs. */
PRIMITIVE estimate_t remaining_tangent(estimate_t a, estimate_t b, lanes_t c)
{
    const lanes_t difference = fused(-c, b.high, a.high);
    estimate_t divisor = fused_sum(c, a.high, b.high);
    divisor.low += fused(c, a.low, b.low);
    return quotient_of(ordered_sum(difference, fused(-c, b.low, a.low)), divisor);
}

/* The angle of the point (x, y), or of (-x, y) where `leftward`. Each is 0, though not both, or
 * from 2^-400 to 2^400, and has a low part of at most SPREAD / 4. Their relative errors pass into
 * the angle no larger than they were.
 *
 *                 flat                  steep
 *     rightward   atan(y / x)           pi/2 - atan(x / y)
 *     leftward    pi - atan(y / x)      pi/2 + atan(x / y)
 *
 * `whole` is exact: a multiple of 2^-50, below 4. */
PRIMITIVE estimate_t angle_of(estimate_t y, estimate_t x, mask_t leftward)
{
    const mask_t steep = y.high > x.high;
    const estimate_t a = choose_estimate(steep, x, y);
    const estimate_t b = choose_estimate(steep, y, x);
    const step_count_t k = nearest_integer(a.high / b.high, 256);
    const bits_t sign = (bits_t)(steep ^ leftward) & SIGN_BIT;
    const estimate_t t = flipped(remaining_tangent(a, b, k.value * 0x1p-8), sign);

    lanes_t table, table_low;
    look_up(&table, &table_low, ival__atan_table, (k.bits & 511) * 2);
    const lanes_t right_angles = choose(steep, splat(1), choose(leftward, splat(2), splat(0)));
    const lanes_t whole = fused(right_angles, splat(ATAN_RIGHT_ANGLE_HIGH), flip(table, sign));
    const lanes_t whole_low =
        fused(right_angles, splat(ATAN_RIGHT_ANGLE_LOW), flip(table_low, sign));

    /* atan t = t.high + t.low + t.high^2 (t.high (-1/3 + ...) - t.low) */
    const lanes_t square = t.high * t.high;
    const lanes_t odd = fused(square, fused(square, splat(ATAN_7), splat(ATAN_5)), splat(ATAN_3));
    const estimate_t head = ordered_sum(whole, t.high);
    const lanes_t rest = fused(square, fused(t.high, odd, -t.low), head.low + whole_low + t.low);
    return (estimate_t){head.high, rest, x.error + y.error + ATAN_ERROR};
}

/* ---- The functions ---- */

#define RIGHTWARD NO_LANES

/* Beyond 2^100 the angle changes by less than 2^-100, for which its error has room. */
PRIMITIVE bool atan_of(result_t *y, lanes_t x)
{
    if (!all_zero_or_within(x, 0x1p-27, INF))
        return false;
    const lanes_t a = minimum(magnitude(x), splat(0x1p100));
    *y = with_sign_of(x, angle_of(exactly(a), exactly(splat(1)), RIGHTWARD), splat(1));
    return true;
}

/* sqrt((1 - a) (1 + a)) */
PRIMITIVE estimate_t other_leg(lanes_t a)
{
    return root_of(product_of(ordered_sum(splat(1), -a), ordered_sum(splat(1), a)));
}

PRIMITIVE bool asin_of(result_t *y, lanes_t x)
{
    if (!all_zero_or_within(x, 0x1p-27, 1))
        return false;
    const lanes_t a = magnitude(x);
    *y = with_sign_of(x, angle_of(exactly(a), other_leg(a), RIGHTWARD), splat(1));
    return true;
}

PRIMITIVE bool acos_of(result_t *y, lanes_t x)
{
    if (!all_zero_or_within(x, 0x1p-60, 1))
        return false;
    const lanes_t a = magnitude(x);
    *y = unscaled(angle_of(other_leg(a), exactly(a), x < 0));
    return true;
}

/* For y > 0. */
PRIMITIVE bool atan2_of(result_t *angle, lanes_t y, lanes_t x)
{
    const lanes_t a = magnitude(x);
    if (!all_comparable(y, a))
        return false;
    *angle = unscaled(angle_of(exactly(y), exactly(a), x < 0));
    return true;
}

#endif
