/* The reverses of pown, pow and cosh. */
#include "core/decorate.h"
#include "core/solve.h"
#include "math/kernel.h"

#include <ival/math.h>

static edge_t root_edge(double c, long p)
{
    return (edge_t){value(F_ROOTN, point(c).hi, p), .is_limit = c == INF};
}

/* The solutions t >= 0. */
static ival_t nonnegative_roots(ival_t c, ival_t x, long p)
{
    const ival_t powers = ival_intersection(c, NONNEGATIVE);
    if (is_empty(powers) || below(x.hi, 0) || (p < 0 && is_zero(powers.hi)))
        return EMPTY;
    const edge_t from_lo = root_edge(powers.lo, p);
    const edge_t from_hi = is_point(powers) ? from_lo : root_edge(powers.hi, p);
    return p > 0 ? solutions_in(x, from_lo, from_hi) : solutions_in(x, from_hi, from_lo);
}

ival_t ival_pown_rev(ival_t c, ival_t x, long p)
{
    if (p == 0)
        return holds(c, 1) ? ival_pos(x) : EMPTY;
    const ival_t mirrored = nonnegative_roots(p % 2 == 0 ? c : negated(c), negated(x), p);
    return ival_convex_hull(nonnegative_roots(c, x, p), negated(mirrored));
}

ival_t ival_cosh_rev(ival_t c, ival_t x)
{
    const ival_t values = ival_intersection(c, (ival_t){1, INF});
    if (is_empty(values))
        return EMPTY;
    return even_solutions_in(x, edge_at(value(F_ACOSH, values.lo, 0)),
                             edge_at(value(F_ACOSH, values.hi, 0)));
}

/* In both of these, the base 0 lies off the logarithmic scale: 0^y is 0, for y > 0. */

ival_t ival_pow_rev1(ival_t b, ival_t c, ival_t x)
{
    const product_t equation = {LOG_SCALE, LINEAR_SCALE, LOG_SCALE, ival__root_value};
    const bool zero_solves = holds(x, 0) && holds(c, 0) && below(0, b.hi);
    return ival_convex_hull(solve_product(&equation, b, c, x), zero_solves ? point(0) : EMPTY);
}

ival_t ival_pow_rev2(ival_t a, ival_t c, ival_t x)
{
    const product_t equation = {LINEAR_SCALE, LOG_SCALE, LOG_SCALE, ival__log_base_value};
    const ival_t of_zero =
        holds(a, 0) && holds(c, 0) ? solutions_in(x, limit_at(0), limit_at(INF)) : EMPTY;
    return ival_convex_hull(solve_product(&equation, a, c, x), of_zero);
}

/* ---- Decorated ---- */

ivald_t ivald_pown_rev(ivald_t c, ivald_t x, long p)
{
    return decorate(ival_pown_rev(c.bare, x.bare, p), IVAL_TRV, weaker(c.dec, x.dec));
}

ivald_t ivald_cosh_rev(ivald_t c, ivald_t x)
{
    return decorate(ival_cosh_rev(c.bare, x.bare), IVAL_TRV, weaker(c.dec, x.dec));
}

ivald_t ivald_pow_rev1(ivald_t b, ivald_t c, ivald_t x)
{
    return decorate(ival_pow_rev1(b.bare, c.bare, x.bare), IVAL_TRV,
                    weaker(weaker(b.dec, c.dec), x.dec));
}

ivald_t ivald_pow_rev2(ivald_t a, ivald_t c, ivald_t x)
{
    return decorate(ival_pow_rev2(a.bare, c.bare, x.bare), IVAL_TRV,
                    weaker(weaker(a.dec, c.dec), x.dec));
}
