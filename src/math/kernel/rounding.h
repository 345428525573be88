/* From an estimate to the doubles on either side of the true value. */
#ifndef IVAL_MATH_KERNEL_ROUNDING_H
#define IVAL_MATH_KERNEL_ROUNDING_H

#include "math/kernel/estimate.h"

/* A function's value: the estimate times a power of two of either sign. That product is normal, so
 * it can wait until after rounding. The low part may be as large as the high part. */
typedef struct {
    estimate_t estimate;
    lanes_t scale;
    mask_t exact; /* where the low part is 0, and the high part is known to have no error */
} result_t;

#define NO_LANES ((mask_t)(bits_t){0})

PRIMITIVE result_t scaled(estimate_t x, lanes_t scale)
{
    return (result_t){x, scale, NO_LANES};
}

PRIMITIVE result_t unscaled(estimate_t x)
{
    return scaled(x, splat(1));
}

/* The value at x of an odd function, from that at |x|. */
PRIMITIVE result_t with_sign_of(lanes_t x, estimate_t y, lanes_t scale)
{
    return scaled(y, flip(scale, sign_of(x)));
}

/* A double beside the value, and a number whose sign says on which side the value lies. */
typedef struct {
    lanes_t near, rest, scale;
    mask_t exact;   /* where it is `near` itself */
    mask_t certain; /* of that, or that it lies strictly between `near` and the next double */
} rounding_t;

/* `gap` is the distance to the nearer of the two neighbours. A result that is a double, 0 too, is
 * certain only if the kernel says that it is exact. proofs/rounding.gappa has the proof. */
PRIMITIVE rounding_t rounding_of(result_t y)
{
    const estimate_t sum = ordered_sum(y.estimate.high, y.estimate.low);
    const lanes_t doubt = magnitude(sum.high) * (y.estimate.error + ROUNDING_ERROR);
    const lanes_t binade = (lanes_t)(((bits_t)sum.high - 1) & to_bits(INF));
    const lanes_t gap_less_doubt = fused(binade, splat(0x1p-52), -doubt);
    const lanes_t distance = magnitude(sum.low);
    return (rounding_t){sum.high, sum.low, y.scale, y.exact,
                        y.exact | ((distance > doubt) & (distance < gap_less_doubt))};
}

/* 0 in the lanes of lower bounds, and the sign bit in those of upper bounds. */
PRIMITIVE bits_t upper_lanes(void)
{
    bits_t signs = {0};
#pragma GCC unroll 4
    for (int lane = 1; lane < LANES; lane += 2)
        signs[lane] = SIGN_BIT;
    return signs;
}

/* Rounds up where `upward` has the sign bit, and down elsewhere. One step back, if the rest points
 * inward, gives the lesser magnitude; one step on from there gives the greater. The scale
 * goes into the sign and the exponent. */
PRIMITIVE lanes_t rounded(rounding_t y, bits_t upward)
{
    const bits_t near = (bits_t)y.near;
    const bits_t inward = (near ^ (bits_t)y.rest) >> 63;
    const bits_t outward = (near ^ ((bits_t)y.scale ^ upward)) >> 63;
    return (lanes_t)(near + ((bits_t)y.scale - to_bits(1)) +
                     ((outward - inward) & ~(bits_t)y.exact));
}

#endif
