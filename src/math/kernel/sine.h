/* The sine kernel, and the trigonometric functions. proofs/sine.gappa has the proof. */
#ifndef IVAL_MATH_KERNEL_SINE_H
#define IVAL_MATH_KERNEL_SINE_H

#include "math/kernel/kernels.h"
#include "math/kernel/rounding.h"
#include "math/kernel/tables.h"

enum { QUARTER_TURN = 128, FULL_TURN = 512 }; /* in steps of pi/256 */

/* x = steps * pi/256 + high + low, with a multiple of FULL_TURN added to `steps`. */
typedef struct {
    bits_t steps;
    lanes_t high, low;
} angle_t;

/* `first` is exact: unless k is 0, both its terms are multiples of 2^-60, and it is below 2^-7.
 * k has 27 bits at most, so its product with the middle part is exact too. `first` is a multiple
 * of that product's last place.
 *
 * An x that is very near to a multiple of the step would need a fourth part. */
PRIMITIVE bool reduce_angle(angle_t *angle, lanes_t x)
{
    if (!all_within(magnitude(x), 0x1p-54, SINE_LIMIT))
        return false;
    const integer_t k = nearest_integer(x, SINE_PER_STEP);
    const lanes_t first = fused(k.value, splat(-SINE_STEP_HIGH), x);
    const estimate_t r = ordered_sum(first, k.value * -SINE_STEP_MIDDLE);
    *angle = (angle_t){k.bits, r.high, fused(k.value, splat(-SINE_STEP_LOW), r.low)};
    return all(magnitude(r.high) > magnitude(x) * SINE_LEAST_SHARE);
}

/* The sine of an angle that is `lead` steps on. With s and c the sine and cosine of its steps,
 * sin = s + r (c - s r/2) + r^3 (c (-1/6 + ...) + s r (1/24 + ...)), and the low part of r is
 * multiplied by the slope.
 *
 * Both fused sums subtract exactly. Sterbenz's lemma covers them, except beside a zero of the sine,
 * where the second can cancel a hair more than half of s. There s, the sum and their difference
 * are all multiples of 2^-60, and the difference is below 2^-7. */
PRIMITIVE estimate_t sine(angle_t angle, uint64_t lead)
{
    lanes_t s, s_low, c, c_low;
    look_up(&s, &s_low, ival__sine_table, (angle.steps + lead) % FULL_TURN * 2);
    look_up(&c, &c_low, ival__sine_table, (angle.steps + (lead + QUARTER_TURN)) % FULL_TURN * 2);
    const lanes_t r = angle.high;
    const lanes_t half = r * -0.5;
    const estimate_t chord = fused_sum(s, half, c);
    const estimate_t head = fused_sum(chord.high, r, s);

    const lanes_t square = r * r;
    const lanes_t odd = fused(square, fused(square, splat(SIN_7), splat(SIN_5)), splat(SIN_3));
    const lanes_t even = fused(square, splat(COS_6), splat(COS_4));
    const lanes_t tail = fused(c, odd, s * r * even);

    const lanes_t slope = fused(r, fused(c, half, -s), c);
    const lanes_t from_lows =
        fused(r, chord.low + fused(s_low, half, c_low), fused(angle.low, slope, s_low));
    return (estimate_t){head.high, fused(square * r, tail, from_lows) + head.low,
                        splat(SINE_ERROR)};
}

/* ---- The functions ---- */

PRIMITIVE bool trigonometric_of(result_t *y, function_t f, lanes_t x)
{
    angle_t angle;
    if (!reduce_angle(&angle, x))
        return false;
    const estimate_t first = sine(angle, f == F_SIN || f == F_CSC || f == F_TAN ? 0 : QUARTER_TURN);
    if (f == F_SIN || f == F_COS)
        *y = unscaled(first);
    else if (f == F_CSC || f == F_SEC)
        *y = unscaled(quotient_of(exactly(splat(1)), normalized(first)));
    else
        *y = unscaled(
            quotient_of(normalized(first), normalized(sine(angle, f == F_TAN ? QUARTER_TURN : 0))));
    return true;
}

#endif
