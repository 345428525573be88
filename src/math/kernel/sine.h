/* The sine kernel, and the trigonometric functions. proofs/sine.gappa has the proof. */
#ifndef IVAL_MATH_KERNEL_SINE_H
#define IVAL_MATH_KERNEL_SINE_H

#include "math/kernel/angle.h"
#include "math/kernel/rounding.h"

/* An entry of the table. */
typedef struct {
    lanes_t high, low;
} step_sine_t;

PRIMITIVE step_sine_t sine_of_steps(bits_t steps)
{
    step_sine_t y;
    look_up(&y.high, &y.low, ival__sine_table, steps % FULL_TURN * 2);
    return y;
}

/* The sine of an angle. With s and c the sine and cosine of its steps,
 * sin = s + r (c - s r/2) + r^3 (c (-1/6 + ...) + s r (1/24 + ...)), and the low part of r is
 * multiplied by the slope.
 *
 * Both fused sums subtract exactly. Sterbenz's lemma covers them, except beside a zero of the sine,
 * where the second can cancel a hair more than half of s. There s, the sum and their difference
 * are all multiples of 2^-60, and the difference is below 2^-7. */
PRIMITIVE estimate_t sine_beyond(step_sine_t sin_steps, step_sine_t cos_steps, angle_t angle)
{
    const lanes_t s = sin_steps.high, s_low = sin_steps.low;
    const lanes_t c = cos_steps.high, c_low = cos_steps.low;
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

PRIMITIVE estimate_t sine(angle_t angle)
{
    return sine_beyond(sine_of_steps(angle.steps), sine_of_steps(angle.steps + QUARTER_TURN),
                       angle);
}

/* The sine a quarter turn on. It takes the same two entries, which a tangent then loads once. */
PRIMITIVE estimate_t cosine(angle_t angle)
{
    const step_sine_t s = sine_of_steps(angle.steps);
    return sine_beyond(sine_of_steps(angle.steps + QUARTER_TURN), (step_sine_t){-s.high, -s.low},
                       angle);
}

/* Of two sines. Their errors add, which would send twice as many arguments to MPFR; but an error is
 * large only beside a zero. */
PRIMITIVE estimate_t ratio_of(estimate_t dividend, estimate_t divisor)
{
    estimate_t a = normalized(dividend);
    estimate_t b = normalized(divisor);
    const mask_t both_far = minimum(magnitude(a.high), magnitude(b.high)) >= SINE_FAR;
    a.error = b.error = choose(both_far, splat(SINE_FAR_ERROR + 0x1p-103), a.error);
    return quotient_of(a, b);
}

/* ---- The functions ---- */

PRIMITIVE result_t sin_at(angle_t angle)
{
    return (result_t){sine(angle), splat(1), angle.on_axis};
}

PRIMITIVE result_t cos_at(angle_t angle)
{
    return (result_t){cosine(angle), splat(1), angle.on_axis};
}

/* The rest are for radians, in which no angle that is taken lies on an axis. */

PRIMITIVE result_t csc_at(angle_t angle)
{
    return unscaled(quotient_of(exactly(splat(1)), normalized(sine(angle))));
}

PRIMITIVE result_t sec_at(angle_t angle)
{
    return unscaled(quotient_of(exactly(splat(1)), normalized(cosine(angle))));
}

PRIMITIVE result_t tan_at(angle_t angle)
{
    return unscaled(ratio_of(sine(angle), cosine(angle)));
}

PRIMITIVE result_t cot_at(angle_t angle)
{
    return unscaled(ratio_of(cosine(angle), sine(angle)));
}

#endif
