/* The reverses of sin, cos, tan and atan2. */
#include "core/decorate.h"
#include "core/solve.h"
#include "math/constants.h"
#include "math/kernel.h"

#include <ival/math.h>

/* ---- Periodic functions ---- */

/* From outside c, a function enters it by rising through c.lo or falling through c.hi:
 *
 *            rises through v at       falls through v at
 *     sin    asin v + 2k pi           -asin v + (2k + 1) pi
 *     cos    -acos v + 2k pi          acos v + 2k pi
 *     tan    atan v + k pi            never; from above c it comes back by way of a pole */
static crossings_t entrances(function_t f, ival_t c, bool from_below)
{
    if (f == F_TAN)
        return (crossings_t){F_ATAN, c.lo, 1, 0, 1};
    if (f == F_SIN)
        return from_below ? (crossings_t){F_ASIN, c.lo, 1, 0, 2}
                          : (crossings_t){F_ASIN, c.hi, -1, 1, 2};
    return from_below ? (crossings_t){F_ACOS, c.lo, -1, 0, 2}
                      : (crossings_t){F_ACOS, c.hi, 1, 0, 2};
}

/* The least solution in x, rounded down, or +inf if there is none. c is within f's range. */
static double first_solution(function_t f, ival_t c, ival_t x)
{
    if (x.lo == -INF)
        return -INF;
    /* The bounds of c are doubles, so a tightest enclosure compares with them as the value does. */
    const ival_t at_start = value(f, x.lo, 0);
    if (ival_subset(at_start, c))
        return x.lo;
    const crossings_t crossings = entrances(f, c, below(at_start.lo, c.lo));
    const ival_t entrance = ival__next_crossing(&crossings, x.lo);
    return at_most(entrance.hi, x.hi) ? entrance.lo : INF;
}

/* The last solution is the first in a mirror: cos is even, sin and tan are odd. */
static ival_t periodic_rev(function_t f, ival_t c, ival_t x)
{
    if (f != F_TAN)
        c = ival_intersection(c, (ival_t){-1, 1});
    const double first = is_empty(c) || is_empty(x) ? INF : first_solution(f, c, x);
    if (first == INF)
        return EMPTY;
    return interval(first, -first_solution(f, f == F_COS ? c : negated(c), negated(x)));
}

ival_t ival_sin_rev(ival_t c, ival_t x)
{
    return periodic_rev(F_SIN, c, x);
}

ival_t ival_cos_rev(ival_t c, ival_t x)
{
    return periodic_rev(F_COS, c, x);
}

ival_t ival_tan_rev(ival_t c, ival_t x)
{
    return periodic_rev(F_TAN, c, x);
}

/* ---- atan2: one coordinate is known to lie in an interval, and the other is sought ---- */

typedef enum { AXIS_X, AXIS_Y } axis_t;

static ival_t ordinate_for(double x, double angle)
{
    const ival_t y = quick_solution(SOLVE_TIMES_TAN, x, angle);
    return is_declined(y) ? ival__times_tan(x, angle) : y;
}

static ival_t abscissa_for(double y, double angle)
{
    const ival_t x = quick_solution(SOLVE_TIMES_COT, y, angle);
    return is_declined(x) ? ival__times_cot(y, angle) : x;
}

/* The angles of c inside one open quadrant. `inner` is the one nearest the sought axis, where a
 * known coordinate goes furthest along it: that is the part of a small divisor in solve_parts. */
static part_t angles_in_quadrant(ival_t c, const scale_side_t sides[2], axis_t sought)
{
    const bool right = sides[AXIS_X] == SIDE_ABOVE;
    const bool upper = sides[AXIS_Y] == SIDE_ABOVE;
    const ival_t angles = upper ? c : negated(c);

    /* The doubles just outside the quadrant's angles. */
    const ival_t outside = right ? (ival_t){0, HALF_PI.hi} : (ival_t){HALF_PI.lo, PI.hi};
    const bool exists = below(outside.lo, angles.hi) && below(angles.lo, outside.hi);
    const bool from_start = at_most(angles.lo, outside.lo);
    const bool to_end = at_most(outside.hi, angles.hi);
    const double first = upper ? c.lo : c.hi;
    const double last = upper ? c.hi : c.lo;

    const bool starts_at_sought_axis = right == (sought == AXIS_X);
    return starts_at_sought_axis ? (part_t){exists, first, last, from_start, to_end}
                                 : (part_t){exists, last, first, to_end, from_start};
}

static bool has_half_axis(ival_t c, axis_t axis, scale_side_t side)
{
    if (axis == AXIS_Y)
        return ival_subset(side == SIDE_ABOVE ? HALF_PI : negated(HALF_PI), c);
    return side == SIDE_ABOVE ? holds(c, 0) : ival_subset(PI, c);
}

static ival_t atan2_rev(axis_t sought, ival_t known, ival_t c, ival_t x)
{
    const axis_t other = sought == AXIS_X ? AXIS_Y : AXIS_X;
    const product_t equation = {.t = LINEAR_SCALE,
                                .quotient = sought == AXIS_Y ? ordinate_for : abscissa_for};
    const edge_t zero = limit_at(0);
    ival_t found = EMPTY;
    for (scale_side_t side = SIDE_BELOW; side <= SIDE_ABOVE; side++) {
        const part_t known_part = part_of(known, LINEAR_SCALE, side);
        if (known_part.exists && has_half_axis(c, other, side) && holds(x, 0))
            found = ival_convex_hull(found, point(0));
        if (holds(known, 0) && has_half_axis(c, sought, side))
            found =
                ival_convex_hull(found, side == SIDE_ABOVE ? solutions_in(x, zero, limit_at(INF))
                                                           : solutions_in(x, limit_at(-INF), zero));

        scale_side_t sides[2];
        sides[other] = side;
        for (sides[sought] = SIDE_BELOW; sides[sought] <= SIDE_ABOVE; sides[sought]++) {
            const part_t angles = angles_in_quadrant(c, sides, sought);
            found = ival_convex_hull(found,
                                     solve_parts(&equation, angles, known_part, sides[sought], x));
        }
    }
    return found;
}

ival_t ival_atan2_rev1(ival_t b, ival_t c, ival_t x)
{
    return atan2_rev(AXIS_Y, b, c, x);
}

ival_t ival_atan2_rev2(ival_t a, ival_t c, ival_t x)
{
    return atan2_rev(AXIS_X, a, c, x);
}

/* ---- Decorated ---- */

ivald_t ivald_sin_rev(ivald_t c, ivald_t x)
{
    return decorate(ival_sin_rev(c.bare, x.bare), IVAL_TRV, weaker(c.dec, x.dec));
}

ivald_t ivald_cos_rev(ivald_t c, ivald_t x)
{
    return decorate(ival_cos_rev(c.bare, x.bare), IVAL_TRV, weaker(c.dec, x.dec));
}

ivald_t ivald_tan_rev(ivald_t c, ivald_t x)
{
    return decorate(ival_tan_rev(c.bare, x.bare), IVAL_TRV, weaker(c.dec, x.dec));
}

ivald_t ivald_atan2_rev1(ivald_t b, ivald_t c, ivald_t x)
{
    return decorate(ival_atan2_rev1(b.bare, c.bare, x.bare), IVAL_TRV,
                    weaker(weaker(b.dec, c.dec), x.dec));
}

ivald_t ivald_atan2_rev2(ivald_t a, ivald_t c, ivald_t x)
{
    return decorate(ival_atan2_rev2(a.bare, c.bare, x.bare), IVAL_TRV,
                    weaker(weaker(a.dec, c.dec), x.dec));
}
