/* Single operations with no change of mode. An interval is held as (-lo, hi), so that both bounds
 * round up in one register. */
#ifndef IVAL_CORE_BACKEND_PAIRED_H
#define IVAL_CORE_BACKEND_PAIRED_H

#include "base/interval.h"
#include "core/backend/corrected.h"
#include "core/backend/formulas.h"
#include "core/backend/ordinary.h"

_Static_assert(LANES == 2, "one interval must fill the lanes");

/* The including file defines this, for fma and for extreme operands, which are not Empty. */
PRIMITIVE ival_t one_otherwise(operation_t op, ival_t a, ival_t b, ival_t c);

PRIMITIVE ival_t from_pair(lanes_t x)
{
    return (ival_t){x[0], x[1]};
}

PRIMITIVE lanes_t with_first_negated(lanes_t x)
{
    return (lanes_t)((bits_t)x ^ (bits_t){SIGN_BIT, 0});
}

/* The interval -x in the first lane and x in the second: lo is (-x.hi, x.lo), and hi (-x.lo, x.hi).
 */
PRIMITIVE bounds_t mirrored(ival_t x)
{
    const lanes_t upper = with_first_negated(pair_of(x));
    return (bounds_t){negate(swap_pairs(upper)), upper};
}

/* -(a + b) is -a + -b, and -(a * b) is -a * b. So with the right operands mirrored, the formula's
 * upper bound is (-lo, hi). Its lower bound is never computed. Empty comes out right too: its
 * upper bound is -inf in both lanes. */
PRIMITIVE ival_t one_paired(operation_t op, ival_t a, ival_t b)
{
    if (op == OP_SQR || op == OP_SQRT)
        return first_of(evaluate_nonempty(op, spread(a), spread(a), spread(a), true));
    const bounds_t second = op == OP_ADD || op == OP_SUB ? mirrored(b) : spread(b);
    return from_pair(
        with_first_negated(evaluate_nonempty(op, mirrored(a), second, second, true).hi));
}

/* ---- Unbounded operands ----
 * Where the other bounds are 0 or from 2^-120 to 2^120, the number 2^500 can stand in for infinity.
 * The formulas choose the same bounds. Nothing overflows, though it is not ordinary: products reach
 * 2^1000, and quotients 2^948. A result that does not depend on the stand-in is 0 or from 2^-240 to
 * 2^240. One that does is 2^250 or more where the truth is infinite, and 2^-380 or less where it
 * is 0. */

#define STAND_IN 0x1p500
#define WATERSHED 0x1p245

PRIMITIVE bool allows_stand_in(ival_t x)
{
    static const magnitudes_t moderate = RANGE(120);
    return !any((mask_t)outside(&moderate, pair_of(x)) & (magnitude(pair_of(x)) != INF));
}

PRIMITIVE ival_t with_stand_in(ival_t x)
{
    return from_pair(maximum(minimum(pair_of(x), splat(STAND_IN)), splat(-STAND_IN)));
}

PRIMITIVE ival_t without_stand_in(ival_t x)
{
    const lanes_t bounds = pair_of(x);
    const lanes_t finite = choose(magnitude(bounds) < 1 / WATERSHED, (lanes_t){-0.0, 0.0}, bounds);
    return from_pair(choose(magnitude(bounds) > WATERSHED,
                            (lanes_t)(((bits_t)bounds & SIGN_BIT) | to_bits(INF)), finite));
}

PRIMITIVE ival_t one(operation_t op, ival_t a, ival_t b, ival_t c)
{
    if (op != OP_FMA && __builtin_expect(are_ordinary(op, a, b, c), true))
        return one_paired(op, a, b);
    if (is_empty(a) || is_empty(b) || is_empty(c))
        return EMPTY;
    if (op != OP_FMA && allows_stand_in(a) && allows_stand_in(b))
        return without_stand_in(one_paired(op, with_stand_in(a), with_stand_in(b)));
    return one_otherwise(op, a, b, c);
}

#endif
