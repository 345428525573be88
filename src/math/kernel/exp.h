/* The exponential kernel, and the exponential functions. proofs/exp.gappa has the proof. */
#ifndef IVAL_MATH_KERNEL_EXP_H
#define IVAL_MATH_KERNEL_EXP_H

#include "math/kernel/rounding.h"
#include "math/kernel/series.h"
#include "math/kernel/tables.h"

typedef struct {
    result_t result;   /* exp x, with an estimate from about 1 to 2 */
    lanes_t inverse;   /* of its scale */
    lanes_t one;       /* 1 at that scale, as a term beside the estimate */
    mask_t unreduced;  /* where k is 0 */
    estimate_t excess; /* exp r - 1; its error is relative to that only where k is 0 */
} exponential_t;

/* x = k log(2)/256 + r, and k = 256 e + j.
 * exp x = 2^e 2^(j/256) (1 + (exp r - 1)).
 *
 * Needs |x_high| <= EXP_LIMIT and |x_low| <= 2^-40. `high` is exact: unless k is 0, both its terms
 * are multiples of 2^-62, and it is below 2^-9. */
PRIMITIVE exponential_t exponential_in_parts(lanes_t x_high, lanes_t x_low)
{
    const step_count_t k = nearest_integer(x_high, EXP_PER_STEP);
    const lanes_t high = fused(k.value, splat(-EXP_STEP_HIGH), x_high);
    const lanes_t low = fused(k.value, splat(-EXP_STEP_LOW), x_low);
    const lanes_t r = high + low;
    const lanes_t tail =
        fused(r * r, fused(r, splat(EXP_6), splat(EXP_5)), fused(r, splat(EXP_4), splat(EXP_3)));
    const estimate_t excess = series(high, low, 0.5, tail, EXP_SERIES_ERROR);

    lanes_t t, t_low;
    look_up(&t, &t_low, ival__exp_table, (k.bits & 255) * 2);
    const estimate_t head = fused_sum(t, excess.high, t);
    const lanes_t rest = fused(t, excess.low, head.low + fused(t_low, excess.high, t_low));

    const bits_t e = k.bits >> 8 << FRACTION_BITS;
    const lanes_t inverse = (lanes_t)(to_bits(1) - e);
    /* Where the maximum acts, it changes a sum by far less than OPERATION_ERROR has room for. */
    return (exponential_t){
        scaled((estimate_t){head.high, rest, splat(EXP_ERROR)}, (lanes_t)(to_bits(1) + e)), inverse,
        maximum(inverse, splat(0x1p-200)), k.value == 0, excess};
}

PRIMITIVE exponential_t exponential(lanes_t x)
{
    return exponential_in_parts(x, splat(-0.0));
}

/* An absolute error in x is a relative one in exp x. */
PRIMITIVE result_t exponential_of_estimate(estimate_t x)
{
    result_t y = exponential_in_parts(x.high, x.low).result;
    y.estimate.error += fused(magnitude(x.high), x.error, splat(OPERATION_ERROR));
    return y;
}

/* (exp x - 1) / scale, for an x that has no low part. Unless k is 0, |x| exceeds 1/739, which
 * limits the cancellation. */
PRIMITIVE estimate_t less_one(exponential_t y)
{
    const estimate_t reduced =
        sum_of(normalized(y.result.estimate), exactly(-y.one), EXPM1_CANCELLATION);
    return choose_estimate(y.unreduced, normalized(y.excess), reduced);
}

/* ---- The functions. Each returns false if an argument is beyond what it takes. ---- */

PRIMITIVE bool exp_of(result_t *y, lanes_t x)
{
    if (!all_within(magnitude(x), 0x1p-56, EXP_LIMIT))
        return false;
    *y = exponential(x).result;
    return true;
}

/* The product's low part is at most 2 u of 708. */
PRIMITIVE result_t exponential_of_multiple(lanes_t x, estimate_t log_of_base)
{
    return exponential_of_estimate(product_of(exactly(x), log_of_base));
}

/* For a whole x, the reduction takes 256 x steps, and so the scale alone is the value. */
PRIMITIVE bool exp2_of(result_t *y, lanes_t x)
{
    if (!all_zero_or_within(x, 0x1p-56, EXP2_LIMIT))
        return false;
    *y = exponential_of_multiple(x, constant(LN2_HIGH, LN2_LOW));
    y->exact = nearest_integer(x, 1).value == x;
    y->estimate.high = choose(y->exact, splat(1), y->estimate.high);
    y->estimate.low = choose(y->exact, splat(0), y->estimate.low);
    return true;
}

PRIMITIVE bool exp10_of(result_t *y, lanes_t x)
{
    if (!all_within(magnitude(x), 0x1p-56, EXP10_LIMIT))
        return false;
    *y = exponential_of_multiple(x, constant(LN10_HIGH, LN10_LOW));
    return true;
}

PRIMITIVE bool expm1_of(result_t *y, lanes_t x)
{
    if (!all_within(x, -40, EXP_LIMIT) || any(magnitude(x) < 0x1p-54))
        return false;
    const exponential_t e = exponential(x);
    *y = scaled(less_one(e), e.result.scale);
    return true;
}

#endif
