/* Rounding with no change of mode: round as the caller does, find the sign of the error, and step
 * to the next double if that is needed.
 *
 * In every mode a result is one of the two doubles around the true value. The operands must be such
 * that nothing here overflows or is subnormal, as ordinary ones are. Then a fused multiply-add
 * gives the error with its true sign, and a result is 0 only if it is exact. No rounded result is
 * negated on the way, since the compiler might compute that anew and get the other double. */
#ifndef IVAL_CORE_BACKEND_CORRECTED_H
#define IVAL_CORE_BACKEND_CORRECTED_H

#include "core/backend/directed.h"
#include "core/backend/ordinary.h"

PRIMITIVE lanes_t negate(lanes_t x)
{
    return -x;
}

/* Whether x lies further than y in that direction. */
PRIMITIVE mask_t beyond(lanes_t x, lanes_t y, direction_t direction)
{
    return direction == UP ? y < x : x < y;
}

/* The next bit pattern is the next magnitude. A true comparison is -1, so the step is 1 where x
 * faces that direction, and -1 where it faces the other. */
PRIMITIVE lanes_t step_where(mask_t short_of_truth, lanes_t x, direction_t direction)
{
    const bits_t step = (bits_t)(beyond(splat(0), x, direction) - beyond(x, splat(0), direction));
    return choose(short_of_truth, (lanes_t)((bits_t)x + step), x);
}

/* `excess` has the sign of x less the true value. */
PRIMITIVE lanes_t corrected(lanes_t x, lanes_t excess, direction_t direction)
{
    return step_where(beyond(splat(0), excess, direction), x, direction);
}

/* The sum less the operand of greater magnitude is exact, and so its test tells the truth. The
 * other test may miss a step, but asks for no wrong one: rounding never crosses a double. */
PRIMITIVE lanes_t directed_add(lanes_t x, lanes_t y, direction_t direction)
{
    const lanes_t sum = x + y;
    return step_where(beyond(y, sum - x, direction) | beyond(x, sum - y, direction), sum,
                      direction);
}

PRIMITIVE lanes_t directed_mul(lanes_t x, lanes_t y, direction_t direction)
{
    const lanes_t product = x * y;
    return corrected(product, fused(-x, y, product), direction);
}

/* The least ordinary divisor stands in for 0, which might trap. */
PRIMITIVE lanes_t directed_div(lanes_t x, lanes_t y, direction_t direction)
{
    const lanes_t divisor = maximum(y, splat(from_bits(POWER_BITS(-ORDINARY_LIMIT))));
    const lanes_t quotient = x / divisor;
    return choose(y > 0, corrected(quotient, fused(quotient, divisor, -x), direction),
                  splat(direction == UP ? INF : -INF));
}

/* A negative x is kept from the instruction too. Its root is unused. */
PRIMITIVE lanes_t directed_sqrt(lanes_t x, direction_t direction)
{
    const lanes_t root = square_root(magnitude(x));
    return corrected(root, fused(root, root, -x), direction);
}

/* No test for it is this simple. */
PRIMITIVE lanes_t directed_fma(lanes_t x, lanes_t y, lanes_t z, direction_t direction)
{
    (void)x, (void)y, (void)z, (void)direction;
    __builtin_trap();
}

PRIMITIVE lanes_t outermost(lanes_t x, lanes_t y, direction_t direction)
{
    return direction == UP ? maximum(x, y) : minimum(x, y);
}

PRIMITIVE lanes_t as_bound(lanes_t x, direction_t direction)
{
    return choose(x == 0, splat(direction == UP ? 0.0 : -0.0), x);
}

/* Ordinary operands give none. */
PRIMITIVE lanes_t unless_nan(lanes_t x, lanes_t fallback)
{
    (void)fallback;
    return x;
}

#endif
