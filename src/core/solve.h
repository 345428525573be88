/* What the reverse operations of both libraries share: cutting a set of solutions down to x. */
#ifndef IVAL_CORE_SOLVE_H
#define IVAL_CORE_SOLVE_H

#include "base/interval.h"

/* One end of a connected set of solutions. */
typedef struct {
    ival_t near;   /* the tightest enclosure of the end; a point if it is a double or infinite */
    bool is_limit; /* solutions approach the end but do not reach it */
} edge_t;

static inline edge_t edge_at(ival_t enclosure)
{
    return (edge_t){enclosure, false};
}

static inline edge_t limit_at(double x)
{
    return (edge_t){{x, x}, true};
}

static inline bool is_solution(edge_t edge)
{
    return is_point(edge.near) && !edge.is_limit && isfinite(edge.near.lo);
}

/* The hull of the solutions from `first` to `last` that lie in x. Rounding and then intersecting
 * is tight unless the two only touch, at a bound that is no solution. */
static inline ival_t solutions_in(ival_t x, edge_t first, edge_t last)
{
    if ((same(x.hi, first.near.lo) && !is_solution(first)) ||
        (same(x.lo, last.near.hi) && !is_solution(last)))
        return EMPTY;
    return ival_intersection(x, (ival_t){first.near.lo, last.near.hi});
}

/* The same for the mirror image of the solutions. */
static inline ival_t mirrored_solutions_in(ival_t x, edge_t first, edge_t last)
{
    return negated(solutions_in(negated(x), first, last));
}

static inline ival_t even_solutions_in(ival_t x, edge_t first, edge_t last)
{
    return ival_convex_hull(solutions_in(x, first, last), mirrored_solutions_in(x, first, last));
}

/* ---- Equations of the form t * b = c ----
 * In x^y = z this is y * log x = log z, so a variable may stand on a logarithmic scale. */

typedef enum { SIDE_BELOW, SIDE_ABOVE } scale_side_t;

typedef struct {
    double origin;
    double end[2]; /* by side */
} scale_t;

#define LINEAR_SCALE ((scale_t){0, {-INF, INF}})
#define LOG_SCALE ((scale_t){1, {0, INF}})

typedef struct {
    scale_t t, b, c;
    ival_t (*quotient)(double c, double b); /* encloses t; neither is an origin or an end */
} product_t;

/* The part of an interval strictly on one side of the origin. */
typedef struct {
    bool exists;
    double inner, outer;
    bool reaches_origin, reaches_end; /* as limits */
} part_t;

static inline part_t part_of(ival_t x, scale_t scale, scale_side_t side)
{
    const double end = scale.end[side];
    const double lo = greater(x.lo, lesser(scale.origin, end));
    const double hi = lesser(x.hi, greater(scale.origin, end));
    const double inner = side == SIDE_ABOVE ? lo : hi;
    const double outer = side == SIDE_ABOVE ? hi : lo;
    return (part_t){at_most(lo, hi) && !same(outer, scale.origin) && !same(inner, end), inner,
                    outer, same(inner, scale.origin), same(outer, end)};
}

/* On its side of the origin, t is innermost for the innermost c over the outermost b, and
 * outermost the other way round. */
static inline ival_t solve_parts(const product_t *equation, part_t b, part_t c, scale_side_t side,
                                 ival_t x)
{
    if (!b.exists || !c.exists || !part_of(x, equation->t, side).exists)
        return EMPTY;
    const edge_t inner = c.reaches_origin || b.reaches_end
                             ? limit_at(equation->t.origin)
                             : edge_at(equation->quotient(c.inner, b.outer));
    const edge_t outer = c.reaches_end || b.reaches_origin
                             ? limit_at(equation->t.end[side])
                             : edge_at(equation->quotient(c.outer, b.inner));
    return side == SIDE_ABOVE ? solutions_in(x, inner, outer) : solutions_in(x, outer, inner);
}

/* The hull of the t in x, strictly between the ends of their scale, that solve the equation. */
static inline ival_t solve_product(const product_t *equation, ival_t b, ival_t c, ival_t x)
{
    const scale_t t = equation->t;
    const bool c_has_origin = holds(c, equation->c.origin);
    if (c_has_origin && holds(b, equation->b.origin))
        return solutions_in(x, limit_at(t.end[SIDE_BELOW]), limit_at(t.end[SIDE_ABOVE]));

    ival_t found = EMPTY;
    for (scale_side_t b_side = SIDE_BELOW; b_side <= SIDE_ABOVE; b_side++) {
        const part_t b_part = part_of(b, equation->b, b_side);
        if (b_part.exists && c_has_origin && holds(x, t.origin))
            found = ival_convex_hull(found, point(t.origin));
        for (scale_side_t c_side = SIDE_BELOW; c_side <= SIDE_ABOVE; c_side++) {
            const part_t c_part = part_of(c, equation->c, c_side);
            const scale_side_t side = b_side == c_side ? SIDE_ABOVE : SIDE_BELOW;
            found = ival_convex_hull(found, solve_parts(equation, b_part, c_part, side, x));
        }
    }
    return found;
}

#endif
