/* The fast stage of ival_inflate, on any CPU with a fused multiply-add. It has (-lo, hi) in two
 * lanes, and for each such bound t wants t + relative * (hi - lo) + absolute, rounded up once.
 *
 * The bounds and `relative` are 0 or from 2^-300 to 2^300, so all that is made of them is a
 * multiple of 2^-704. With `absolute` 0 or from 2^-800 to 2^300, nothing overflows or is subnormal.
 * The caller's rounding mode may be any. */
#ifndef IVAL_CORE_BACKEND_INFLATION_H
#define IVAL_CORE_BACKEND_INFLATION_H

#include "base/interval.h"
#include "core/backend/corrected.h"

/* No double lies strictly between v and v + TINY_AMOUNT, if v is a multiple of 2^-704 other than 0.
 * So this can stand in for a smaller `absolute`, such as DBL_MIN, unless it is itself the result.
 */
#define TINY_AMOUNT 0x1p-800

/* x + y less their rounded sum, itself rounded once: the inner difference is exact. */
PRIMITIVE lanes_t shortfall(lanes_t sum, lanes_t x, lanes_t y)
{
    const mask_t x_is_smaller = magnitude(x) < magnitude(y);
    return choose(x_is_smaller, x, y) - (sum - choose(x_is_smaller, y, x));
}

/* avx512 borrows this from avx2. */
TARGET ival_t ival__try_inflate(ival_t x, double relative, double absolute)
{
    static const magnitudes_t moderate = RANGE(300);
    if (any((mask_t)(outside(&moderate, pair_of(x)) | outside(&moderate, splat(relative)))) ||
        absolute > 0x1p300)
        return EMPTY;
    const lanes_t r = splat(relative);
    const lanes_t a = splat(is_zero(absolute) ? 0 : greater(absolute, TINY_AMOUNT));
    const lanes_t t = {-x.lo, x.hi};

    const lanes_t width = t + swap_pairs(t);
    const lanes_t product = r * width;
    const lanes_t margin = product + a;
    const lanes_t sum = t + margin;

    /* What each of those four steps lost. */
    const lanes_t of_width = r * shortfall(width, t, swap_pairs(t));
    const lanes_t product_excess = fused(-r, width, product);
    const lanes_t of_margin = shortfall(margin, product, a);
    const lanes_t of_sum = shortfall(sum, t, margin);

    /* No term is rounded more than five times on its way into rest +- doubt, each time by less than
     * 2^-52 of the magnitudes' sum. The doubt is 16 times that, and is 0 if all steps were exact.
     */
    const lanes_t rest = (of_width - product_excess) + (of_margin + of_sum);
    const lanes_t doubt = ((magnitude(of_width) + magnitude(product_excess)) +
                           (magnitude(of_margin) + magnitude(of_sum))) *
                          0x1p-48;
    const lanes_t least = directed_add(sum, rest - doubt, UP);
    const lanes_t greatest = directed_add(sum, rest + doubt, UP);
    if (any((least != greatest) | (greatest == TINY_AMOUNT)))
        return EMPTY;
    const lanes_t result = as_bound(greatest, UP);
    return (ival_t){-result[0], result[1]};
}

#endif
