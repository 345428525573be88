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

/* ---- x^y = z. A kernel declines a solution that is a double, as in x^3 = 8. That is likely to be
 * the shortest double in a rough enclosure, and pow can tell whether it is. ---- */

/* The member with the most trailing zero bits, or 0 if that is one. */
static ival_t short_member(ival_t x)
{
    const ival_t sizes = ival_abs(x);
    const uint64_t differing = (uint64_t)(rank(sizes.lo) - 1) ^ (uint64_t)rank(sizes.hi);
    const ival_t size =
        point(from_bits(to_bits(sizes.hi) & ~(UINT64_MAX >> leading_zeros(differing) >> 1)));
    return below(x.lo, 0) ? negated(size) : size;
}

static bool is_power(ival_t x, ival_t y, double z)
{
    return is_bounded(x) && is_bounded(y) && ival_equal(ival_pow(x, y), point(z));
}

static ival_t base_for(double z, double y)
{
    const ival_t x = quick_solution(SOLVE_BASE, z, y);
    if (!is_declined(x))
        return x;
    const ival_t guess = short_member(ival_pow(point(z), ival_recip(point(y))));
    return is_power(guess, point(y), z) ? guess : ival__root_value(z, y);
}

static ival_t exponent_for(double z, double x)
{
    const ival_t y = quick_solution(SOLVE_EXPONENT, z, x);
    if (!is_declined(y))
        return y;
    const ival_t guess = short_member(ival_div(ival_log(point(z)), ival_log(point(x))));
    return is_power(point(x), guess, z) ? guess : ival__log_base_value(z, x);
}

/* In both of these, the base 0 lies off the logarithmic scale: 0^y is 0, for y > 0. */

ival_t ival_pow_rev1(ival_t b, ival_t c, ival_t x)
{
    const product_t equation = {LOG_SCALE, LINEAR_SCALE, LOG_SCALE, base_for};
    const bool zero_solves = holds(x, 0) && holds(c, 0) && below(0, b.hi);
    return ival_convex_hull(solve_product(&equation, b, c, x), zero_solves ? point(0) : EMPTY);
}

ival_t ival_pow_rev2(ival_t a, ival_t c, ival_t x)
{
    const product_t equation = {LINEAR_SCALE, LOG_SCALE, LOG_SCALE, exponent_for};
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
