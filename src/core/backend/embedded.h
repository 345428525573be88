/* Rounding by AVX-512, where an instruction names its direction and raises no exception.
 * The including file defines INSTRUCTION(name) as the intrinsic of its width. */
#ifndef IVAL_CORE_BACKEND_EMBEDDED_H
#define IVAL_CORE_BACKEND_EMBEDDED_H

#include "core/backend/directed.h"

/* A macro, because the intrinsics take a literal even where nothing is inlined. */
#define DIRECTED(name, direction, ...)                                                             \
    ((direction) == UP                                                                             \
         ? INSTRUCTION(name)(__VA_ARGS__, _MM_FROUND_TO_POS_INF | _MM_FROUND_NO_EXC)               \
         : INSTRUCTION(name)(__VA_ARGS__, _MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC))

PRIMITIVE lanes_t negate(lanes_t x)
{
    return -x;
}

PRIMITIVE lanes_t directed_add(lanes_t x, lanes_t y, direction_t direction)
{
    return DIRECTED(add, direction, x, y);
}

PRIMITIVE lanes_t directed_mul(lanes_t x, lanes_t y, direction_t direction)
{
    return DIRECTED(mul, direction, x, y);
}

PRIMITIVE lanes_t directed_div(lanes_t x, lanes_t y, direction_t direction)
{
    return DIRECTED(div, direction, x, y);
}

PRIMITIVE lanes_t directed_fma(lanes_t x, lanes_t y, lanes_t z, direction_t direction)
{
    return DIRECTED(fmadd, direction, x, y, z);
}

PRIMITIVE lanes_t outermost(lanes_t x, lanes_t y, direction_t direction)
{
    return direction == UP ? maximum(x, y) : minimum(x, y);
}

/* Zeros of unlike signs add up to -0 when rounding down, and otherwise to +0. */
PRIMITIVE lanes_t as_bound(lanes_t x, direction_t direction)
{
    return directed_add(x, splat(direction == UP ? 0.0 : -0.0), direction);
}

#endif
