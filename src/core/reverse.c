/* Reverse operations that need no elementary function. */
#include "core/decorate.h"
#include "core/solve.h"

ival_t ival_abs_rev(ival_t c, ival_t x)
{
    const ival_t magnitudes = ival_intersection(c, NONNEGATIVE);
    return ival_convex_hull(ival_intersection(magnitudes, x),
                            ival_intersection(negated(magnitudes), x));
}

/* ---- The quick way: round the solutions outward, then cut them down to x ----
 * That is tightest unless the two only touch. Then solve.h must find whether the point is a
 * solution. Reading subnormals as 0 cannot make a strict comparison true, so at worst it sends a
 * call there. */

/* Two tightest enclosures, in rising order. Where one is enough, it is both. */
typedef struct {
    ival_t first, last;
} pieces_t;

static inline bool surely_meet(ival_t a, ival_t b)
{
    return isless(a.lo, b.hi) & isless(b.lo, a.hi);
}

static inline bool surely_apart(ival_t a, ival_t b)
{
    return isless(a.hi, b.lo) | isless(b.hi, a.lo);
}

__attribute__((always_inline)) static inline bool cut_down(ival_t *result, pieces_t t, ival_t x)
{
    const bool meets_first = surely_meet(t.first, x);
    const bool meets_last = surely_meet(t.last, x);
    if (!(meets_first || surely_apart(t.first, x)) || !(meets_last || surely_apart(t.last, x)))
        return false;
    *result = meets_first || meets_last
                  ? interval(greater(x.lo, meets_first ? t.first.lo : t.last.lo),
                             lesser(x.hi, meets_last ? t.last.hi : t.first.hi))
                  : EMPTY;
    return true;
}

/* ---- Squares ---- */

static edge_t square_root_edge(double c)
{
    return c == INF ? limit_at(INF) : edge_at(ival_sqrt(point(c)));
}

__attribute__((noinline)) static ival_t solve_square(ival_t c, ival_t x)
{
    const ival_t squares = ival_intersection(c, NONNEGATIVE);
    if (is_empty(squares))
        return EMPTY;
    return even_solutions_in(x, square_root_edge(squares.lo), square_root_edge(squares.hi));
}

ival_t ival_sqr_rev(ival_t c, ival_t x)
{
    const ival_t roots = ival_sqrt(c);
    ival_t result;
    return cut_down(&result, (pieces_t){negated(roots), roots}, x) ? result : solve_square(c, x);
}

/* ---- Products ---- */

static ival_t quotient(double c, double b)
{
    return ival_div(point(c), point(b));
}

__attribute__((noinline)) static ival_t solve_linear(ival_t b, ival_t c, ival_t x)
{
    const product_t equation = {LINEAR_SCALE, LINEAR_SCALE, LINEAR_SCALE, quotient};
    return solve_product(&equation, b, c, x);
}

static inline bool splits(ival_t b, ival_t c)
{
    return below(b.lo, 0) && below(0, b.hi) && !holds(c, 0);
}

/* Where 0 is in both, any t solves t * b = c. The first test is only a short cut. */
__attribute__((always_inline)) static inline pieces_t quotients(ival_t b, ival_t c)
{
    if (!surely_apart(b, (ival_t){0, 0})) {
        if (holds(c, 0) && holds(b, 0))
            return (pieces_t){ENTIRE, ENTIRE};
        if (splits(b, c)) {
            const ival_t over_negative = ival_div(c, (ival_t){b.lo, 0});
            const ival_t over_positive = ival_div(c, (ival_t){0, b.hi});
            return below(0, c.lo) ? (pieces_t){over_negative, over_positive}
                                  : (pieces_t){over_positive, over_negative};
        }
    }
    const ival_t whole = ival_div(c, b);
    return (pieces_t){whole, whole};
}

ival_t ival_mul_rev(ival_t b, ival_t c, ival_t x)
{
    ival_t result;
    return cut_down(&result, quotients(b, c), x) ? result : solve_linear(b, c, x);
}

void ival_mul_rev_to_pair(ival_t out[2], ival_t b, ival_t c)
{
    const pieces_t t = quotients(b, c);
    out[0] = t.first;
    out[1] = splits(b, c) ? t.last : EMPTY;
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
