/* The interval formulas, written once for all back ends.
 *
 * The file that includes this one defines PRIMITIVE, the attributes of an inlined function;
 * lanes_t, one or more doubles; mask_t, a truth value for each; and on those:
 *
 *   splat negate minimum maximum             less less_equal either any choose
 *   add_down mul_down div_down sqrt_down fma_down, and the same with _up
 *   as_lower as_upper                        which make a zero -0 and +0
 *   unless_nan(x, fallback)
 *
 * Of two zeros, maximum gives the second. `bounded` is a constant that promises finite bounds. */

typedef struct {
    lanes_t lo, hi;
} bounds_t;

PRIMITIVE bounds_t choose_bounds(mask_t mask, bounds_t yes, bounds_t no)
{
    return (bounds_t){choose(mask, yes.lo, no.lo), choose(mask, yes.hi, no.hi)};
}

/* The one branch, and a rare one. */
PRIMITIVE bounds_t empty_where(mask_t mask, bounds_t x)
{
    if (__builtin_expect(any(mask), false))
        return choose_bounds(mask, (bounds_t){splat(INF), splat(-INF)}, x);
    return x;
}

PRIMITIVE bounds_t negate_bounds(bounds_t x)
{
    return (bounds_t){negate(x.hi), negate(x.lo)};
}

PRIMITIVE bounds_t add_bounds(bounds_t a, bounds_t b)
{
    return (bounds_t){add_down(a.lo, b.lo), add_up(a.hi, b.hi)};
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
    return choose_bounds(less(t, splat(0)), (bounds_t){b.hi, b.lo}, b);
}

PRIMITIVE bounds_t hull(bounds_t x, bounds_t y)
{
    return (bounds_t){minimum(x.lo, y.lo), maximum(x.hi, y.hi)};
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
    return hull_of_products((bounds_t){mul_down(a.lo, for_lo.lo), mul_up(a.lo, for_lo.hi)},
                            (bounds_t){mul_down(a.hi, for_hi.lo), mul_up(a.hi, for_hi.hi)},
                            (bounds_t){splat(0), splat(0)}, bounded);
}

PRIMITIVE bounds_t fma_bounds(bounds_t a, bounds_t b, bounds_t c, bool bounded)
{
    const bounds_t for_lo = factors_for(a.lo, b);
    const bounds_t for_hi = factors_for(a.hi, b);
    return hull_of_products(
        (bounds_t){fma_down(a.lo, for_lo.lo, c.lo), fma_up(a.lo, for_lo.hi, c.hi)},
        (bounds_t){fma_down(a.hi, for_hi.lo, c.lo), fma_up(a.hi, for_hi.hi, c.hi)}, c, bounded);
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
    a = hull(choose_bounds(less(zero, b.hi), a, negate_bounds(a)),
             choose_bounds(less(b.lo, zero), negate_bounds(a), a));
    const bounds_t quotient = {div_down(a.lo, choose(less(a.lo, zero), d.lo, d.hi)),
                               div_up(a.hi, choose(less(zero, a.hi), d.lo, d.hi))};
    return empty_where(less_equal(d.hi, zero), quotient);
}

PRIMITIVE bounds_t sqr_bounds(bounds_t x)
{
    const bounds_t d = magnitudes(x);
    return (bounds_t){mul_down(d.lo, d.lo), mul_up(d.hi, d.hi)};
}

PRIMITIVE bounds_t sqrt_bounds(bounds_t x)
{
    const bounds_t root = {sqrt_down(maximum(x.lo, splat(0))), sqrt_up(x.hi)};
    return empty_where(less(x.hi, splat(0)), root);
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
    default:
        return fma_bounds(a, b, c, bounded);
    }
}

PRIMITIVE bounds_t evaluate_nonempty(operation_t op, bounds_t a, bounds_t b, bounds_t c,
                                     bool bounded)
{
    const bounds_t result = formula(op, a, b, c, bounded);
    return (bounds_t){as_lower(result.lo), as_upper(result.hi)};
}

PRIMITIVE bounds_t evaluate(operation_t op, bounds_t a, bounds_t b, bounds_t c)
{
    mask_t empty = less(a.hi, a.lo);
    if (op != OP_SQR && op != OP_SQRT)
        empty = either(empty, less(b.hi, b.lo));
    if (op == OP_FMA)
        empty = either(empty, less(c.hi, c.lo));
    return empty_where(empty, evaluate_nonempty(op, a, b, c, false));
}
