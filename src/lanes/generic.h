/* Two lanes, on any CPU with a fused multiply-add. The compiler picks the instructions. */
#ifndef IVAL_LANES_GENERIC_H
#define IVAL_LANES_GENERIC_H

#define LANES 2
#define TARGET
#include "lanes/lanes.h"

PRIMITIVE lanes_t splat(double x)
{
    return (lanes_t){x, x};
}

PRIMITIVE lanes_t fused(lanes_t x, lanes_t y, lanes_t z)
{
    return (lanes_t){__builtin_fma(x[0], y[0], z[0]), __builtin_fma(x[1], y[1], z[1])};
}

PRIMITIVE lanes_t square_root(lanes_t x)
{
    return (lanes_t){__builtin_sqrt(x[0]), __builtin_sqrt(x[1])};
}

PRIMITIVE lanes_t minimum(lanes_t x, lanes_t y)
{
    return choose(x < y, x, y);
}

PRIMITIVE lanes_t maximum(lanes_t x, lanes_t y)
{
    return choose(x > y, x, y);
}

PRIMITIVE lanes_t choose(mask_t mask, lanes_t yes, lanes_t no)
{
    return (lanes_t)((mask & (mask_t)yes) | (~mask & (mask_t)no));
}

PRIMITIVE bool any(mask_t mask)
{
    return (mask[0] | mask[1]) < 0;
}

PRIMITIVE bool all(mask_t mask)
{
    return (mask[0] & mask[1]) != 0;
}

PRIMITIVE lanes_t swap_pairs(lanes_t x)
{
    return (lanes_t){x[1], x[0]};
}

PRIMITIVE void look_up(lanes_t *first, lanes_t *second, const double *table, bits_t index)
{
    *first = (lanes_t){table[index[0]], table[index[1]]};
    *second = (lanes_t){table[index[0] + 1], table[index[1] + 1]};
}

#endif
