/* Reducing an angle to steps of pi/256, and what is left. proofs/angle.gappa has the proofs. */
#ifndef IVAL_MATH_KERNEL_ANGLE_H
#define IVAL_MATH_KERNEL_ANGLE_H

#include "math/kernel/rounding.h"
#include "math/kernel/tables.h"
#include "math/shapes.h"

enum { QUARTER_TURN = 128, HALF_TURN = 256, FULL_TURN = 512, TWO_TURNS = 1024 }; /* in steps */

/* x = steps * pi/256 + high + low, but for pairs of turns. `high` has the sign of what is left. */
typedef struct {
    bits_t steps;
    lanes_t high, low;
    mask_t on_axis;     /* where x is exactly a multiple of the right angle */
    bool has_all_turns; /* whether every lane's steps are off by the same number of turns */
} angle_t;

/* ---- Radians up to SINE_LIMIT ---- */

/* `first` is exact: unless k is 0, both its terms are multiples of 2^-60, and it is below 2^-7.
 * k has 27 bits at most, so its product with the middle part is exact too. `first` is a multiple
 * of that product's last place.
 *
 * An x that is very near to a multiple of the step would need a fourth part. */
PRIMITIVE bool reduce_radians(angle_t *angle, lanes_t x)
{
    const step_count_t k = nearest_integer(x, SINE_PER_STEP);
    const lanes_t first = fused(k.value, splat(-SINE_STEP_HIGH), x);
    const estimate_t r = ordered_sum(first, k.value * -SINE_STEP_MIDDLE);
    const lanes_t low = fused(k.value, splat(-SINE_STEP_LOW), r.low);
    *angle = (angle_t){k.bits, r.high, low, NO_LANES, true};
    return all(magnitude(r.high) > magnitude(x) * SINE_LEAST_SHARE);
}

/* ---- Any radians from 2^-54, by Payne and Hanek's method ---- */

/* The fractional part of |x| / (4 pi), in three words, highest first. With |x| = m 2^e, the bits of
 * 2^e / (4 pi) before the point add only an integer. Those after the first 192 places would add
 * less than m 2^-192 < 2^-139. */
static inline void pairs_of_turns(uint64_t fraction[3], double x)
{
    const unrounded_t parts = unpack(x);
    const unsigned start = (unsigned)(parts.exponent + 128);
    const uint64_t *const words = ival__turns_table + start / 64;
    uint64_t window[3];
#pragma GCC unroll 3
    for (int i = 0; i < 3; i++)
        window[i] = wide_shift_left((wide_t){words[i], words[i + 1]}, (int)(start % 64)).high;
    const wide_t bottom = wide_mul(parts.significand, window[2]);
    const wide_t top = wide_add(wide_mul(parts.significand, window[1]),
                                (wide_t){parts.significand * window[0], bottom.high});
    fraction[0] = top.high;
    fraction[1] = top.low;
    fraction[2] = bottom.low;
}

/* The first ten bits, rounded, are the steps. The next 160 are the rest of a step, in three exact
 * parts, of which only the first can be negative. Unless that is 0 it is larger than the second. */
TARGET __attribute__((noinline, unused)) static bool reduce_any_radians(angle_t *angle, lanes_t x)
{
    bits_t steps = {0};
    lanes_t parts[3] = {{0}};
#pragma GCC unroll 8
    for (int lane = 0; lane < LANES; lane++) {
        uint64_t fraction[3];
        pairs_of_turns(fraction, x[lane]);
        const uint64_t half_step = UINT64_C(1) << 53;
        const uint64_t rounded = fraction[0] + half_step;
        steps[lane] = rounded >> 54;
        parts[0][lane] = (double)((int64_t)(rounded % (2 * half_step)) - (int64_t)half_step);
        parts[1][lane] = (double)(int64_t)(fraction[1] >> 11);
        parts[2][lane] = (double)(int64_t)(fraction[1] % 2048 << 42 | fraction[2] >> 22);
    }
    estimate_t rest = ordered_sum(parts[0] * 0x1p-54, parts[1] * 0x1p-107);
    rest.low = fused(parts[2], splat(0x1p-160), rest.low);
    const estimate_t r =
        flipped(product_of(rest, constant(PI_HIGH / HALF_TURN, PI_LOW / HALF_TURN)), sign_of(x));
    const bits_t negative = (bits_t)(x < 0);
    *angle = (angle_t){(steps ^ negative) - negative, r.high, r.low, NO_LANES, false};
    return all(magnitude(rest.high) >= SINE_LEAST_FRACTION);
}

/* ---- Half turns ---- */

/* A multiple of 1/256 is one of x's last place. The difference is nearly always exact, but not for
 * an x just above -2^-9. */
PRIMITIVE bool reduce_half_turns(angle_t *angle, lanes_t x)
{
    const bool is_small = all_within(magnitude(x), 0x1p-300, SINE_LIMIT);
    if (__builtin_expect(!is_small, false)) {
        if (!all_zero_or_within(x, 0x1p-300, 0x1p53))
            return false;
        /* The sum is rounded to a multiple of 4, and both differences are exact. */
        x = choose(magnitude(x) > SINE_LIMIT, x - (opaque(x + 0x1.8p54) - 0x1.8p54), x);
    }
    const step_count_t k = nearest_integer(x, HALF_TURN);
    const estimate_t rest = ordered_sum(k.value * (-1.0 / HALF_TURN), x);
    const estimate_t r = product_of(rest, constant(PI_HIGH, PI_LOW));
    const mask_t on_axis = (rest.high == 0) & (mask_t)(k.bits % QUARTER_TURN == 0);
    *angle = (angle_t){k.bits, r.high, r.low, on_axis, is_small};
    return true;
}

/* ---- Either. Returns false if an angle is beyond what they take. ---- */

PRIMITIVE bool reduce_angle(angle_t *angle, lanes_t x, angle_unit_t unit)
{
    if (unit == HALF_TURNS)
        return reduce_half_turns(angle, x);
    if (__builtin_expect(all_within(magnitude(x), 0x1p-54, SINE_LIMIT), true))
        return reduce_radians(angle, x);

    /* Only this copy need be in memory. */
    angle_t large;
    if (!all_within(magnitude(x), 0x1p-54, DBL_MAX) || !reduce_any_radians(&large, x))
        return false;
    *angle = (angle_t){large.steps, large.high, large.low, NO_LANES, false};
    return true;
}

#endif
