/* The logarithmic kernel, and the logarithms. proofs/log.gappa has the proof. */
#ifndef IVAL_MATH_KERNEL_LOG_H
#define IVAL_MATH_KERNEL_LOG_H

#include "math/kernel/rounding.h"
#include "math/kernel/series.h"
#include "math/kernel/tables.h"

/* log x = whole + log(1 + r). */
typedef struct {
    lanes_t whole, whole_low, r;
    lanes_t c;
    bits_t biased_e;
} log_reduction_t;

/* x = 2^e m, with m from 0.708 to 1.416, and r = c m - 1 for a factor c from the table.
 * log x = e log 2 - log c + log(1 + r).
 *
 * x is normal and positive. r is exact: a multiple of 2^-61, below 2^-8. So is `whole`: a multiple
 * of 2^-42, below 2^10. */
PRIMITIVE log_reduction_t reduce_log(lanes_t x)
{
    const bits_t shifted = (bits_t)x + (to_bits(1) - to_bits(LOG_START));
    const bits_t biased_e = shifted >> FRACTION_BITS;
    const lanes_t e = (lanes_t)(biased_e | to_bits(0x1p52)) - (0x1p52 + MAX_EXPONENT);
    const lanes_t m = (lanes_t)((shifted & (HIDDEN_BIT - 1)) + to_bits(LOG_START));
    const bits_t entry = shifted >> (FRACTION_BITS - 10) & (UINT64_C(255) * 4);
    lanes_t c, log_high, log_low, padding;
    look_up(&c, &log_high, ival__log_table, entry);
    look_up(&log_low, &padding, ival__log_table + 2, entry);
    return (log_reduction_t){fused(e, splat(LOG_LN2_HIGH), log_high),
                             fused(e, splat(LOG_LN2_LOW), log_low), fused(c, m, splat(-1)), c,
                             biased_e};
}

/* `whole` is a multiple of the last place of anything below 1. */
PRIMITIVE estimate_t finish_log(log_reduction_t x, lanes_t high, lanes_t low)
{
    const lanes_t r = high + low;
    const lanes_t square = r * r;
    const lanes_t higher =
        fused(square, fused(r, splat(LOG_8), splat(LOG_7)), fused(r, splat(LOG_6), splat(LOG_5)));
    const lanes_t tail = fused(square, higher, fused(r, splat(LOG_4), splat(LOG_3)));
    const estimate_t part = series(high, low, -0.5, tail, LOG_ERROR);
    const estimate_t head = ordered_sum(x.whole, part.high);
    return (estimate_t){head.high, (head.low + x.whole_low) + part.low, splat(LOG_ERROR)};
}

PRIMITIVE estimate_t logarithm(lanes_t x)
{
    const log_reduction_t reduced = reduce_log(x);
    return finish_log(reduced, reduced.r, splat(-0.0));
}

/* log(1 + x), for an x from 2^-54 to 2^202, or a negative one above -1 that has no low part. In
 * the first case x's relative error passes into the result no larger than it was.
 * Where `whole` is 0, c is 1 and r is x itself, which has more bits than 1 + x. */
PRIMITIVE estimate_t logarithm_of_one_plus(estimate_t x)
{
    const estimate_t sum = unordered_sum(splat(1), x.high);
    const log_reduction_t reduced = reduce_log(sum.high);
    const mask_t unreduced = reduced.whole == 0;
    const lanes_t m_per_x = (lanes_t)(2 * to_bits(1) - (reduced.biased_e << FRACTION_BITS));
    estimate_t y = finish_log(reduced, choose(unreduced, x.high, reduced.r),
                              choose(unreduced, x.low, (sum.low + x.low) * (reduced.c * m_per_x)));
    y.error += x.error;
    return y;
}

/* ---- The functions ---- */

PRIMITIVE bool log_of(result_t *y, lanes_t x)
{
    if (!all_within(x, DBL_MIN, DBL_MAX))
        return false;
    *y = unscaled(logarithm(x));
    return true;
}

PRIMITIVE bool multiple_of_log(result_t *y, lanes_t x, estimate_t factor)
{
    if (!log_of(y, x))
        return false;
    y->estimate = product_of(normalized(y->estimate), factor);
    return true;
}

PRIMITIVE bool log2_of(result_t *y, lanes_t x)
{
    return multiple_of_log(y, x, constant(LOG2_E_HIGH, LOG2_E_LOW));
}

PRIMITIVE bool log10_of(result_t *y, lanes_t x)
{
    return multiple_of_log(y, x, constant(LOG10_E_HIGH, LOG10_E_LOW));
}

PRIMITIVE bool logp1_of(result_t *y, lanes_t x)
{
    if (!all_within(x, -0x1.fffffffffffffp-1, 0x1p200) || any(magnitude(x) < 0x1p-54))
        return false;
    *y = unscaled(logarithm_of_one_plus(exactly(x)));
    return true;
}

#endif
