/* The last step of the series of exp and log. proofs/series.inc has the proof. */
#ifndef IVAL_MATH_KERNEL_SERIES_H
#define IVAL_MATH_KERNEL_SERIES_H

#include "math/kernel/estimate.h"

/* r + c r^2 + r^3 tail for r = high + low, where c is 1/2 or -1/2 and |high| < 2^-8. Only the last
 * term is left to plain doubles. The caller states the error. */
PRIMITIVE estimate_t series(lanes_t high, lanes_t low, double c, lanes_t tail, double error)
{
    const lanes_t r = high + low;
    const estimate_t head = fused_sum(high * c, high, high);
    const lanes_t from_low = fused(low, high * (2 * c), low);
    return (estimate_t){head.high, fused(r * r * r, tail, head.low + from_low), splat(error)};
}

#endif
