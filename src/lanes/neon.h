/* Two lanes, on aarch64. */
#ifndef IVAL_LANES_NEON_H
#define IVAL_LANES_NEON_H

#include <arm_neon.h>

#define LANES 2
#define TARGET
#include "lanes/lanes.h"

PRIMITIVE lanes_t splat(double x)
{
    return vdupq_n_f64(x);
}

PRIMITIVE lanes_t fused(lanes_t x, lanes_t y, lanes_t z)
{
    return vfmaq_f64(z, x, y);
}

PRIMITIVE lanes_t square_root(lanes_t x)
{
    return vsqrtq_f64(x);
}

PRIMITIVE lanes_t minimum(lanes_t x, lanes_t y)
{
    return vminq_f64(x, y);
}

PRIMITIVE lanes_t maximum(lanes_t x, lanes_t y)
{
    return vmaxnmq_f64(x, y);
}

PRIMITIVE lanes_t choose(mask_t mask, lanes_t yes, lanes_t no)
{
    return vbslq_f64((uint64x2_t)mask, yes, no);
}

PRIMITIVE bool any(mask_t mask)
{
    return (mask[0] | mask[1]) < 0;
}

PRIMITIVE bool all(mask_t mask)
{
    return vminvq_u32((uint32x4_t)mask) != 0;
}

PRIMITIVE lanes_t swap_pairs(lanes_t x)
{
    return vextq_f64(x, x, 1);
}

PRIMITIVE void look_up(lanes_t *first, lanes_t *second, const double *table, bits_t index)
{
    const lanes_t a = vld1q_f64(table + index[0]);
    const lanes_t b = vld1q_f64(table + index[1]);
    *first = vzip1q_f64(a, b);
    *second = vzip2q_f64(a, b);
}

#endif
