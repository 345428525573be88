/* Which right angles a double lies between, without a general range reduction. */
#include "math/kernel/settle.h"

/* 2/pi * 2^128, truncated. */
static const wide_t TWO_OVER_PI = {0xa2f9836e4e441529U, 0xfc2757d1f534ddc0U};

/* |x| * 2/pi, with 64 binary places, for |x| from 1 to 2^56. */
static wide_t quadrants(double x)
{
    const unrounded_t parts = unpack(x);
    const wide_t bottom = wide_mul(parts.significand, TWO_OVER_PI.low);
    const wide_t top =
        wide_add(wide_mul(parts.significand, TWO_OVER_PI.high), (wide_t){0, bottom.high});
    if (parts.exponent <= 0)
        return wide_shift_right(top, -parts.exponent);
    return wide_add(wide_shift_left(top, parts.exponent),
                    (wide_t){0, bottom.low >> (64 - parts.exponent)});
}

/* The truncated constant makes |x| * 2/pi too small by less than 2^56 * 2^-128 = 2^-72. For a
 * double from 1 to 2^56 that product is never within 2^-62 of an integer, so its floor is right.
 * The test finds the closest cases of each binade by continued fractions, and checks that bound. */
int64_t ival__quadrant(double x)
{
    const int64_t whole = fabs(x) >= 1 ? (int64_t)quadrants(x).high : 0;
    return below(x, 0) ? -whole - 1 : whole;
}

bool ival__near_right_angles(int64_t *count, double x)
{
    if (!(fabs(x) >= 1 && fabs(x) < 0x1p56))
        return false;
    const uint64_t margin = UINT64_C(1) << (64 - 28);
    const wide_t shifted = wide_add(quadrants(x), (wide_t){0, margin});
    *count = signbit(x) ? -(int64_t)shifted.high : (int64_t)shifted.high;
    return shifted.low < 2 * margin;
}

/* ---- In half turns, where a right angle is 1/2 ---- */

/* 2 |x| with 64 binary places, for |x| below 2^62. The last place is set if any are cut off. */
static wide_t halves(double x)
{
    const unrounded_t parts = unpack(x);
    const int shift = parts.exponent + 1 + 64;
    if (shift >= 0)
        return wide_shift_left((wide_t){0, parts.significand}, shift);
    const uint64_t kept = shift > -64 ? parts.significand >> -shift : 0;
    const bool all_kept = (shift > -64 ? kept << -shift : 0) == parts.significand;
    return (wide_t){0, kept | !all_kept};
}

int64_t ival__half_turn_quadrant(double x)
{
    const wide_t count = halves(x);
    return signbit(x) ? -(int64_t)count.high - (count.low != 0) : (int64_t)count.high;
}

bool ival__near_halves(int64_t *count, bool *exactly, double x)
{
    const uint64_t margin = UINT64_C(1) << (64 - 28);
    /* From 2^53 on, every double is even. */
    const wide_t shifted = wide_add(halves(fabs(x) < 0x1p53 ? x : 0), (wide_t){0, margin});
    *count = signbit(x) ? -(int64_t)shifted.high : (int64_t)shifted.high;
    *exactly = shifted.low == margin;
    return shifted.low < 2 * margin;
}
