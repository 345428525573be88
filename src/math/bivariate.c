/* Functions of two intervals: pow, atan2 and hypot. */
#include "core/decorate.h"
#include "math/constants.h"
#include "math/kernel.h"

#include <ival/math.h>

ival_t ival_hypot(ival_t x, ival_t y)
{
    if (is_empty(x) || is_empty(y))
        return EMPTY;
    const ival_t a = ival_abs(x);
    const ival_t b = ival_abs(y);
    return binary_bounds(F_HYPOT, (corner_t){a.lo, b.lo}, (corner_t){a.hi, b.hi});
}

/* Where y keeps one sign, the extremes of x^y lie at
 *
 *                 x least   x greatest                 y least   y greatest
 *     y >= 0      x.lo      x.hi           x >= 1      y.lo      y.hi
 *     y <= 0      x.hi      x.lo           x <  1      y.hi      y.lo
 *
 * At 0^0, 0^-1 or inf^0 the kernel gives the limit along an edge of the box. */
static ival_t pow_one_sign(ival_t x, ival_t y)
{
    const bool rising = at_most(0, y.lo);
    const double least = rising ? x.lo : x.hi;
    const double greatest = rising ? x.hi : x.lo;
    return binary_bounds(F_POW, (corner_t){least, least >= 1 ? y.lo : y.hi},
                         (corner_t){greatest, greatest >= 1 ? y.hi : y.lo});
}

ival_t ival_pow(ival_t x, ival_t y)
{
    if (!(x.lo > 0))
        x = ival_intersection(x, NONNEGATIVE);
    if (is_empty(x) || is_empty(y))
        return EMPTY;
    if (is_zero(x.hi))
        return below(0, y.hi) ? point(0) : EMPTY;
    if (at_most(0, y.lo) || at_most(y.hi, 0))
        return pow_one_sign(x, y);
    return ival_convex_hull(pow_one_sign(x, (ival_t){y.lo, 0}), pow_one_sign(x, (ival_t){0, y.hi}));
}

/* For y >= 0 the angle falls as x grows. It grows with y to the right of the y axis, and falls
 * with y to the left. On that axis, y.hi keeps away from the origin. */
static ival_t upper_angles(ival_t y, ival_t x)
{
    if (is_zero(y.hi))
        return ival_convex_hull(below(0, x.hi) ? point(0) : EMPTY, below(x.lo, 0) ? PI : EMPTY);
    return binary_bounds(F_ATAN2, (corner_t){below(0, x.hi) ? y.lo : y.hi, x.hi},
                         (corner_t){below(x.lo, 0) ? y.lo : y.hi, x.lo});
}

/* The lower half plane mirrors the upper. It lacks the angle -pi, but comes arbitrarily near. */
ival_t ival_atan2(ival_t y, ival_t x)
{
    if (is_empty(y) || is_empty(x))
        return EMPTY;
    ival_t angles = EMPTY;
    if (at_most(0, y.hi))
        angles = upper_angles(ival_intersection(y, NONNEGATIVE), x);
    if (below(y.lo, 0))
        angles = ival_convex_hull(
            angles, negated(upper_angles(ival_intersection(negated(y), NONNEGATIVE), x)));
    return angles;
}

/* ---- Decorated ---- */

ivald_t ivald_hypot(ivald_t x, ivald_t y)
{
    return decorate(ival_hypot(x.bare, y.bare), IVAL_COM, weaker(x.dec, y.dec));
}

ivald_t ivald_pow(ivald_t x, ivald_t y)
{
    const bool defined = below(0, x.bare.lo) || (is_zero(x.bare.lo) && below(0, y.bare.lo));
    return decorate(ival_pow(x.bare, y.bare), com_if(defined), weaker(x.dec, y.dec));
}

/* atan2 is undefined at the origin, and jumps just below the negative x axis. */
static ival_dec_t atan2_decoration(ival_t y, ival_t x)
{
    if (!holds(y, 0) || below(0, x.lo))
        return IVAL_COM;
    if (holds(x, 0))
        return IVAL_TRV;
    return is_zero(y.lo) ? IVAL_DAC : IVAL_DEF;
}

ivald_t ivald_atan2(ivald_t y, ivald_t x)
{
    return decorate(ival_atan2(y.bare, x.bare), atan2_decoration(y.bare, x.bare),
                    weaker(y.dec, x.dec));
}
