/* Rounding while control.h has switched the mode to upward.
 * Rounding down is rounding up between two negations, most of which cancel. */
#ifndef IVAL_CORE_BACKEND_SWITCHED_H
#define IVAL_CORE_BACKEND_SWITCHED_H

#include "core/backend/directed.h"

/* The compiler takes the mode to be nearest, and so would turn -(-x * y) into x * y. It cannot,
 * since it does not learn which bit is flipped here. No other negation may be used. */
PRIMITIVE lanes_t negate(lanes_t x)
{
    uint64_t sign = SIGN_BIT;
    __asm__("" : "+r"(sign));
    return (lanes_t)((bits_t)x ^ sign);
}

PRIMITIVE lanes_t facing(lanes_t x, direction_t direction)
{
    return direction == UP ? x : negate(x);
}

PRIMITIVE lanes_t directed_add(lanes_t x, lanes_t y, direction_t direction)
{
    return facing(facing(x, direction) + facing(y, direction), direction);
}

PRIMITIVE lanes_t directed_mul(lanes_t x, lanes_t y, direction_t direction)
{
    return facing(facing(x, direction) * y, direction);
}

PRIMITIVE lanes_t directed_div(lanes_t x, lanes_t y, direction_t direction)
{
    return facing(facing(x, direction) / y, direction);
}

PRIMITIVE lanes_t directed_fma(lanes_t x, lanes_t y, lanes_t z, direction_t direction)
{
    return facing(fused(facing(x, direction), y, facing(z, direction)), direction);
}

/* The root was rounded just where its square exceeds x. There the mask is -1: one double down. */
PRIMITIVE lanes_t directed_sqrt(lanes_t x, direction_t direction)
{
    const lanes_t root = square_root(x);
    return direction == UP ? root : (lanes_t)((bits_t)root + (bits_t)(x < root * root));
}

PRIMITIVE lanes_t outermost(lanes_t x, lanes_t y, direction_t direction)
{
    return facing(maximum(facing(x, direction), facing(y, direction)), direction);
}

PRIMITIVE lanes_t as_bound(lanes_t x, direction_t direction)
{
    return facing(facing(x, direction) + 0.0, direction);
}

PRIMITIVE lanes_t unless_nan(lanes_t x, lanes_t fallback)
{
    return choose(x == x, x, fallback); // NOLINT(misc-redundant-expression)
}

#endif
