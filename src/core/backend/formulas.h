/* The interval formulas, written once for all lanes and all ways of rounding.
 * `bounded` is a constant that promises finite bounds. */
#ifndef IVAL_CORE_BACKEND_FORMULAS_H
#define IVAL_CORE_BACKEND_FORMULAS_H

#include "core/backend/backend.h"
#include "core/backend/directed.h"

typedef struct {
    lanes_t lo, hi;
} bounds_t;

/* x in every lane. */
PRIMITIVE bounds_t spread(ival_t x)
{
    return (bounds_t){splat(x.lo), splat(x.hi)};
}

PRIMITIVE ival_t first_of(bounds_t x)
{
    return (ival_t){first_lane(x.lo), first_lane(x.hi)};
}

PRIMITIVE bounds_t bounds_where(test_t test, bounds_t yes, bounds_t no)
{
    return (bounds_t){where(test, yes.lo, no.lo), where(test, yes.hi, no.hi)};
}

/* The one branch, and a rare one. */
PRIMITIVE bounds_t empty_where(test_t test, bounds_t x)
{
    if (__builtin_expect(anywhere(test), false))
        return bounds_where(test, (bounds_t){splat(INF), splat(-INF)}, x);
    return x;
}

PRIMITIVE bounds_t negate_bounds(bounds_t x)
{
    return (bounds_t){negate(x.hi), negate(x.lo)};
}

PRIMITIVE bounds_t add_bounds(bounds_t a, bounds_t b)
{
    return (bounds_t){directed_add(a.lo, b.lo, DOWN), directed_add(a.hi, b.hi, UP)};
}

/* The extremes of a product lie at the bounds of a. For each such bound t:
 *
 *               least      greatest
 *     t <  0    t * b.hi   t * b.lo
 *     t >= 0    t * b.lo   t * b.hi
 *
 * This gives the factors for the least and the greatest. */
PRIMITIVE bounds_t factors_for(lanes_t t, bounds_t b)
{
    return bounds_where(less(t, splat(0)), (bounds_t){b.hi, b.lo}, b);
}

PRIMITIVE bounds_t hull(bounds_t x, bounds_t y)
{
    return (bounds_t){outermost(x.lo, y.lo, DOWN), outermost(x.hi, y.hi, UP)};
}

/* Only unbounded operands give a NaN: from 0 * inf, which counts as 0, or from inf - inf, where the
 * addend's infinity is the bound. Either way the result is the addend. */
PRIMITIVE bounds_t hull_of_products(bounds_t x, bounds_t y, bounds_t addend, bool bounded)
{
    if (!bounded) {
        x = (bounds_t){unless_nan(x.lo, addend.lo), unless_nan(x.hi, addend.hi)};
        y = (bounds_t){unless_nan(y.lo, addend.lo), unless_nan(y.hi, addend.hi)};
    }
    return hull(x, y);
}

PRIMITIVE bounds_t mul_bounds(bounds_t a, bounds_t b, bool bounded)
{
    const bounds_t for_lo = factors_for(a.lo, b);
    const bounds_t for_hi = factors_for(a.hi, b);
    return hull_of_products(
        (bounds_t){directed_mul(a.lo, for_lo.lo, DOWN), directed_mul(a.lo, for_lo.hi, UP)},
        (bounds_t){directed_mul(a.hi, for_hi.lo, DOWN), directed_mul(a.hi, for_hi.hi, UP)},
        (bounds_t){splat(0), splat(0)}, bounded);
}

PRIMITIVE bounds_t fma_bounds(bounds_t a, bounds_t b, bounds_t c, bool bounded)
{
    const bounds_t for_lo = factors_for(a.lo, b);
    const bounds_t for_hi = factors_for(a.hi, b);
    return hull_of_products((bounds_t){directed_fma(a.lo, for_lo.lo, c.lo, DOWN),
                                       directed_fma(a.lo, for_lo.hi, c.hi, UP)},
                            (bounds_t){directed_fma(a.hi, for_hi.lo, c.lo, DOWN),
                                       directed_fma(a.hi, for_hi.hi, c.hi, UP)},
                            c, bounded);
}

/* A zero lower bound is +0. */
PRIMITIVE bounds_t magnitudes(bounds_t x)
{
    return (bounds_t){maximum(maximum(x.lo, negate(x.hi)), splat(0)), maximum(negate(x.lo), x.hi)};
}

/* a / b is a / |b| if b has positive members, and -a / |b| if it has negative ones. If it has both,
 * the hull of a and -a is the dividend. With d = |b|, which has d.hi > 0 unless b is [0, 0]:
 *
 *     a.lo <  0    lo = a.lo / d.lo        a.hi >  0    hi = a.hi / d.lo
 *     a.lo >= 0    lo = a.lo / d.hi        a.hi <= 0    hi = a.hi / d.hi
 *
 * A d.lo of +0 gives the infinite bounds, and neither 0 / 0 nor inf / inf comes up. */
PRIMITIVE bounds_t div_bounds(bounds_t a, bounds_t b)
{
    const lanes_t zero = splat(0);
    const bounds_t d = magnitudes(b);
    a = hull(bounds_where(less(zero, b.hi), a, negate_bounds(a)),
             bounds_where(less(b.lo, zero), negate_bounds(a), a));
    const bounds_t quotient = {directed_div(a.lo, where(less(a.lo, zero), d.lo, d.hi), DOWN),
                               directed_div(a.hi, where(less(zero, a.hi), d.lo, d.hi), UP)};
    return empty_where(less_equal(d.hi, zero), quotient);
}

PRIMITIVE bounds_t sqr_bounds(bounds_t x)
{
    const bounds_t d = magnitudes(x);
    return (bounds_t){directed_mul(d.lo, d.lo, DOWN), directed_mul(d.hi, d.hi, UP)};
}

PRIMITIVE bounds_t sqrt_bounds(bounds_t x)
{
    const bounds_t root = {directed_sqrt(maximum(x.lo, splat(0)), DOWN), directed_sqrt(x.hi, UP)};
    return empty_where(less(x.hi, splat(0)), root);
}

/* Operands that miss each other are too common for a branch. */
PRIMITIVE bounds_t intersect_bounds(bounds_t a, bounds_t b)
{
    const bounds_t common = {outermost(a.lo, b.lo, UP), outermost(a.hi, b.hi, DOWN)};
    return bounds_where(less(common.hi, common.lo), (bounds_t){splat(INF), splat(-INF)}, common);
}

/* The least or the greatest of two members. */
PRIMITIVE bounds_t extreme_bounds(bounds_t a, bounds_t b, direction_t direction)
{
    return (bounds_t){outermost(a.lo, b.lo, direction), outermost(a.hi, b.hi, direction)};
}

PRIMITIVE bounds_t formula(operation_t op, bounds_t a, bounds_t b, bounds_t c, bool bounded)
{
    switch (op) {
    case OP_ADD:
        return add_bounds(a, b);
    case OP_SUB:
        return add_bounds(a, negate_bounds(b));
    case OP_MUL:
        return mul_bounds(a, b, bounded);
    case OP_DIV:
        return div_bounds(a, b);
    case OP_SQR:
        return sqr_bounds(a);
    case OP_SQRT:
        return sqrt_bounds(a);
    case OP_FMA:
        return fma_bounds(a, b, c, bounded);
    case OP_NEG:
        return negate_bounds(a);
    case OP_RECIP:
        return div_bounds((bounds_t){splat(1), splat(1)}, a);
    case OP_ABS:
        return magnitudes(a);
    case OP_MIN:
        return extreme_bounds(a, b, DOWN);
    case OP_MAX:
        return extreme_bounds(a, b, UP);
    case OP_INTERSECTION:
        return intersect_bounds(a, b);
    case OP_HULL:
        return hull(a, b);
    }
    __builtin_unreachable();
}

PRIMITIVE bounds_t evaluate_nonempty(operation_t op, bounds_t a, bounds_t b, bounds_t c,
                                     bool bounded)
{
    const bounds_t result = formula(op, a, b, c, bounded);
    return (bounds_t){as_bound(result.lo, DOWN), as_bound(result.hi, UP)};
}

/* Three of the formulas are right for Empty as it is stored. */
PRIMITIVE bounds_t evaluate(operation_t op, bounds_t a, bounds_t b, bounds_t c)
{
    const bounds_t result = evaluate_nonempty(op, a, b, c, false);
    if (op == OP_NEG || op == OP_INTERSECTION || op == OP_HULL)
        return result;
    test_t empty = less(a.hi, a.lo);
    if (op != OP_SQR && op != OP_SQRT && op != OP_RECIP && op != OP_ABS)
        empty |= less(b.hi, b.lo);
    if (op == OP_FMA)
        empty |= less(c.hi, c.lo);
    return empty_where(empty, result);
}

/* to - from, rounded up, for to >= from. */
PRIMITIVE lanes_t distance(lanes_t from, lanes_t to)
{
    return as_bound(directed_add(to, negate(from), UP), UP);
}

#endif
