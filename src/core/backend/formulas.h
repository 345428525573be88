/* The interval formulas, written once for all back ends, without branches.
 *
 * The file that includes this one defines PRIMITIVE, the attributes of an inlined function;
 * lanes_t, one or more doubles; mask_t, a truth value for each; and on those:
 *
 *   splat negate minimum maximum             less less_equal either choose
 *   add_down mul_down div_down sqrt_down fma_down, and the same with _up
 *   as_lower as_upper                        which make a zero -0 and +0
 *
 * In mul and fma 0 * inf is 0, and in fma an infinite addend wins. */

typedef struct {
    lanes_t lo, hi;
} bounds_t;

PRIMITIVE bounds_t choose_bounds(mask_t mask, bounds_t yes, bounds_t no)
{
    return (bounds_t){choose(mask, yes.lo, no.lo), choose(mask, yes.hi, no.hi)};
}

PRIMITIVE bounds_t empty_where(mask_t mask, bounds_t x)
{
    return choose_bounds(mask, (bounds_t){splat(INF), splat(-INF)}, x);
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

PRIMITIVE bounds_t mul_bounds(bounds_t a, bounds_t b)
{
    const bounds_t for_lo = factors_for(a.lo, b);
    const bounds_t for_hi = factors_for(a.hi, b);
    return (bounds_t){minimum(mul_down(a.lo, for_lo.lo), mul_down(a.hi, for_hi.lo)),
                      maximum(mul_up(a.lo, for_lo.hi), mul_up(a.hi, for_hi.hi))};
}

PRIMITIVE bounds_t fma_bounds(bounds_t a, bounds_t b, bounds_t c)
{
    const bounds_t for_lo = factors_for(a.lo, b);
    const bounds_t for_hi = factors_for(a.hi, b);
    return (bounds_t){minimum(fma_down(a.lo, for_lo.lo, c.lo), fma_down(a.hi, for_hi.lo, c.lo)),
                      maximum(fma_up(a.lo, for_lo.hi, c.hi), fma_up(a.hi, for_hi.hi, c.hi))};
}

/* Where b <= 0, both operands change sign first. Then b.hi > 0, unless b is [0, 0]:
 *
 *     a.lo <  0    lo = a.lo / b.lo        a.hi >  0    hi = a.hi / b.lo
 *     a.lo >= 0    lo = a.lo / b.hi        a.hi <= 0    hi = a.hi / b.hi
 *
 * A b.lo of +0 gives the infinite bounds, and neither 0 / 0 nor inf / inf comes up.
 * With 0 strictly inside b the result is Entire, unless a is [0, 0]. The table gives just that
 * for the dividend [-|a|, |a|] and a b.lo of +0. */
PRIMITIVE bounds_t div_bounds(bounds_t a, bounds_t b)
{
    const lanes_t zero = splat(0);
    const mask_t flip = less_equal(b.hi, zero);
    a = choose_bounds(flip, negate_bounds(a), a);
    b = choose_bounds(flip, negate_bounds(b), b);

    const lanes_t reach = maximum(negate(a.lo), a.hi);
    a = choose_bounds(less(b.lo, zero), (bounds_t){negate(reach), reach}, a);
    b.lo = choose(less(zero, b.lo), b.lo, zero);

    const bounds_t quotient = {div_down(a.lo, choose(less(a.lo, zero), b.lo, b.hi)),
                               div_up(a.hi, choose(less(zero, a.hi), b.lo, b.hi))};
    return empty_where(less_equal(b.hi, zero), quotient);
}

PRIMITIVE bounds_t sqr_bounds(bounds_t x)
{
    const lanes_t least = maximum(maximum(x.lo, negate(x.hi)), splat(0));
    const lanes_t greatest = maximum(negate(x.lo), x.hi);
    return (bounds_t){mul_down(least, least), mul_up(greatest, greatest)};
}

PRIMITIVE bounds_t sqrt_bounds(bounds_t x)
{
    const bounds_t root = {sqrt_down(maximum(x.lo, splat(0))), sqrt_up(x.hi)};
    return empty_where(less(x.hi, splat(0)), root);
}

PRIMITIVE bounds_t formula(operation_t op, bounds_t a, bounds_t b, bounds_t c)
{
    switch (op) {
    case OP_ADD:
        return add_bounds(a, b);
    case OP_SUB:
        return add_bounds(a, negate_bounds(b));
    case OP_MUL:
        return mul_bounds(a, b);
    case OP_DIV:
        return div_bounds(a, b);
    case OP_SQR:
        return sqr_bounds(a);
    case OP_SQRT:
        return sqrt_bounds(a);
    default:
        return fma_bounds(a, b, c);
    }
}

PRIMITIVE bounds_t evaluate_nonempty(operation_t op, bounds_t a, bounds_t b, bounds_t c)
{
    const bounds_t result = formula(op, a, b, c);
    return (bounds_t){as_lower(result.lo), as_upper(result.hi)};
}

PRIMITIVE bounds_t evaluate(operation_t op, bounds_t a, bounds_t b, bounds_t c)
{
    mask_t empty = less(a.hi, a.lo);
    if (op != OP_SQR && op != OP_SQRT)
        empty = either(empty, less(b.hi, b.lo));
    if (op == OP_FMA)
        empty = either(empty, less(c.hi, c.lo));
    return empty_where(empty, evaluate_nonempty(op, a, b, c));
}
