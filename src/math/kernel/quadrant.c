/* Which multiples of pi/2 a double lies between, without a general range reduction. */
#include "math/kernel.h"

/* 2/pi * 2^128, truncated. */
static const wide_t TWO_OVER_PI = {0xa2f9836e4e441529U, 0xfc2757d1f534ddc0U};

/* The truncated constant makes |x| * 2/pi too small by less than 2^56 * 2^-128 = 2^-72. For a
 * double from 1 to 2^56 that product is never within 2^-62 of an integer, so its floor is right.
 * The test finds the closest cases of each binade by continued fractions, and checks that bound. */
int64_t ival__quadrant(double x)
{
    int64_t whole = 0;
    if (fabs(x) >= 1) {
        const unrounded_t parts = unpack(x);
        const wide_t bottom = wide_mul(parts.significand, TWO_OVER_PI.low);
        const wide_t top =
            wide_add(wide_mul(parts.significand, TWO_OVER_PI.high), (wide_t){0, bottom.high});
        whole = (int64_t)wide_shift_right(top, 64 - parts.exponent).low;
    }
    return below(x, 0) ? -whole - 1 : whole;
}
