/* Reverse operations that need no elementary function. */
#include "core/decorate.h"
#include "core/solve.h"

ival_t ival_abs_rev(ival_t c, ival_t x)
{
    const ival_t magnitudes = ival_intersection(c, NONNEGATIVE);
    return ival_convex_hull(ival_intersection(magnitudes, x),
                            ival_intersection(negated(magnitudes), x));
}

static edge_t square_root(double c)
{
    return c == INF ? limit_at(INF) : edge_at(ival_sqrt(point(c)));
}

ival_t ival_sqr_rev(ival_t c, ival_t x)
{
    const ival_t squares = ival_intersection(c, NONNEGATIVE);
    if (is_empty(squares))
        return EMPTY;
    return even_solutions_in(x, square_root(squares.lo), square_root(squares.hi));
}

static ival_t quotient(double c, double b)
{
    return ival_div(point(c), point(b));
}

ival_t ival_mul_rev(ival_t b, ival_t c, ival_t x)
{
    const product_t equation = {LINEAR_SCALE, LINEAR_SCALE, LINEAR_SCALE, quotient};
    return solve_product(&equation, b, c, x);
}

void ival_mul_rev_to_pair(ival_t out[2], ival_t b, ival_t c)
{
    out[1] = EMPTY;
    if (holds(b, 0) && holds(c, 0)) {
        out[0] = ENTIRE;
    } else if (below(b.lo, 0) && below(0, b.hi)) {
        const ival_t over_negative = ival_div(c, (ival_t){b.lo, 0});
        const ival_t over_positive = ival_div(c, (ival_t){0, b.hi});
        const bool positive = below(0, c.lo);
        out[0] = positive ? over_negative : over_positive;
        out[1] = positive ? over_positive : over_negative;
    } else {
        out[0] = ival_div(c, b);
    }
}

/* ---- Decorated ---- */

ivald_t ivald_abs_rev(ivald_t c, ivald_t x)
{
    return decorate(ival_abs_rev(c.bare, x.bare), IVAL_TRV, weaker(c.dec, x.dec));
}

ivald_t ivald_sqr_rev(ivald_t c, ivald_t x)
{
    return decorate(ival_sqr_rev(c.bare, x.bare), IVAL_TRV, weaker(c.dec, x.dec));
}

ivald_t ivald_mul_rev(ivald_t b, ivald_t c, ivald_t x)
{
    return decorate(ival_mul_rev(b.bare, c.bare, x.bare), IVAL_TRV,
                    weaker(weaker(b.dec, c.dec), x.dec));
}

void ivald_mul_rev_to_pair(ivald_t out[2], ivald_t b, ivald_t c)
{
    ival_t pair[2];
    ival_mul_rev_to_pair(pair, b.bare, c.bare);
    out[0] = decorate(pair[0], com_if(!holds(b.bare, 0)), weaker(b.dec, c.dec));
    out[1] = decorate(pair[1], IVAL_TRV, weaker(b.dec, c.dec));
}
