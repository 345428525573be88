/* Arithmetic on pairs of doubles, with a bound on the error. proofs/ has a script for each of the
 * four operations.
 *
 * Any operation may round to either neighbour, so all of this holds in every mode. Callers see to
 * three things:
 *   - An operand's low part is at most SPREAD = 256 u of its high part, where u = 2^-52. That
 *     ratio is u after `normalized` and the sums. A product adds those of its operands and
 *     1.01 u; a quotient adds them and 3 u; a root halves it and adds 2 u.
 *   - An operand's error is below LARGEST_ERROR. Terms of second order then fit in OPERATION_ERROR.
 *   - Operands and results are 0 or lie between 2^-900 and 2^900. Then nothing overflows, and an
 *     underflow, flushed or not, costs under 2^-120 of them, which fits there too.
 * Nearly all errors are constants, which the compiler adds up.
 *
 * A low part holds the error of one particular rounding. So each high part is made opaque where it
 * is rounded, and all that use it, negated or not, get that double. */
#ifndef IVAL_MATH_KERNEL_ESTIMATE_H
#define IVAL_MATH_KERNEL_ESTIMATE_H

#include "math/kernel/coefficients.h"
#include "math/kernel/domains.h"
#include "math/kernel/error_bounds.h"

/* The true value v is within error * |v| of high + low. */
typedef struct {
    lanes_t high, low, error;
} estimate_t;

/* The low part is -0 because a compiler knows that adding that changes nothing. */
PRIMITIVE estimate_t exactly(lanes_t x)
{
    return (estimate_t){x, splat(-0.0), splat(0)};
}

PRIMITIVE estimate_t constant(double high, double low)
{
    return (estimate_t){splat(high), splat(low), splat(CONSTANT_ERROR)};
}

PRIMITIVE bits_t sign_of(lanes_t x)
{
    return (bits_t)x & SIGN_BIT;
}

PRIMITIVE lanes_t flip(lanes_t x, bits_t sign)
{
    return (lanes_t)((bits_t)x ^ sign);
}

PRIMITIVE estimate_t flipped(estimate_t x, bits_t sign)
{
    return (estimate_t){flip(x.high, sign), flip(x.low, sign), x.error};
}

PRIMITIVE estimate_t choose_estimate(mask_t mask, estimate_t yes, estimate_t no)
{
    return (estimate_t){choose(mask, yes.high, no.high), choose(mask, yes.low, no.low),
                        choose(mask, yes.error, no.error)};
}

/* Under denormals-are-zero a subnormal is not within any range that starts above 0 either. */
PRIMITIVE bool all_within(lanes_t x, double least, double greatest)
{
    return all((x >= splat(least)) & (x <= splat(greatest)));
}

/* Of the magnitude. 0 goes by the bits, since denormals-are-zero would take a subnormal for 0. */
PRIMITIVE bool all_zero_or_within(lanes_t x, double least, double greatest)
{
    const lanes_t a = magnitude(x);
    return all(((a >= splat(least)) | (mask_t)((bits_t)a == 0)) & (a <= splat(greatest)));
}

/* Both are positive and in range even when squared, and neither dwarfs the other. */
PRIMITIVE bool all_comparable(lanes_t a, lanes_t b)
{
    return all_within(a, 0x1p-300, 0x1p300) && all((b >= a * 0x1p-100) & (b <= a * 0x1p100));
}

/* ---- Operations on doubles ---- */

/* a + b, where |a| >= |b| or a is a multiple of b's last place.
 *
 * high - a is exact. If |a| >= |b|, either high is within a factor 2 of a (Sterbenz's lemma), or b
 * cancels more than half of a and the sum itself is exact. Otherwise high - a is b, or one last
 * place of b away from it. So low is the error of high, rounded: it is off by u^2 at most. */
PRIMITIVE estimate_t ordered_sum(lanes_t a, lanes_t b)
{
    const lanes_t high = opaque(a + b);
    return (estimate_t){high, b - (high - a), splat(0x1p-104)};
}

PRIMITIVE estimate_t unordered_sum(lanes_t a, lanes_t b)
{
    const mask_t in_order = magnitude(a) >= magnitude(b);
    const lanes_t high = opaque(a + b);
    const lanes_t low = choose(in_order, b, a) - (high - choose(in_order, a, b));
    return (estimate_t){high, low, splat(0x1p-104)};
}

/* a * b + c, where the caller knows that c - high is exact. By Sterbenz's lemma it is if c is 0, or
 * if |a * b| <= |c| / 2. Again low is the error of high, rounded. */
PRIMITIVE estimate_t fused_sum(lanes_t a, lanes_t b, lanes_t c)
{
    const lanes_t high = opaque(fused(a, b, c));
    return (estimate_t){high, fused(a, b, c - high), splat(0x1p-104)};
}

/* The error of a rounded product is a double, whichever way it was rounded. */
PRIMITIVE estimate_t exact_product(lanes_t a, lanes_t b)
{
    const lanes_t high = opaque(a * b);
    return (estimate_t){high, fused(a, b, -high), splat(0)};
}

/* ---- Operations on estimates ---- */

/* Takes any low part up to the size of the high part, such as a kernel leaves. */
PRIMITIVE estimate_t normalized(estimate_t x)
{
    const estimate_t y = ordered_sum(x.high, x.low);
    return (estimate_t){y.high, y.low, x.error + 0x1p-103};
}

/* Neither |a| nor |b| may exceed `cancellation` times |a + b|, and that is from 1 to 2^10. */
PRIMITIVE estimate_t sum_of(estimate_t a, estimate_t b, double cancellation)
{
    const estimate_t highs = unordered_sum(a.high, b.high);
    const estimate_t y = ordered_sum(highs.high, highs.low + (a.low + b.low));
    return (estimate_t){y.high, y.low, (a.error + b.error + OPERATION_ERROR) * cancellation};
}

PRIMITIVE estimate_t product_of(estimate_t a, estimate_t b)
{
    const estimate_t highs = exact_product(a.high, b.high);
    return (estimate_t){highs.high, fused(a.low, b.high, fused(a.high, b.low, highs.low)),
                        a.error + b.error + OPERATION_ERROR};
}

/* b must not be 0. */
PRIMITIVE estimate_t quotient_of(estimate_t a, estimate_t b)
{
    const lanes_t inverse = 1 / b.high;
    const lanes_t high = opaque(a.high * inverse);
    const lanes_t rest = fused(-high, b.high, a.high) + fused(-high, b.low, a.low);
    return (estimate_t){high, rest * inverse, a.error + b.error + OPERATION_ERROR};
}

/* x must not be negative. The division need not wait for the root, and is kept from 0. */
PRIMITIVE estimate_t root_of(estimate_t x)
{
    const lanes_t high = opaque(square_root(x.high));
    const lanes_t slope = high * (0.5 / maximum(x.high, splat(0x1p-1000)));
    return (estimate_t){high, (fused(-high, high, x.high) + x.low) * slope,
                        x.error * 0.5 + OPERATION_ERROR};
}

/* ---- Reduction ---- */

/* An integer k, and k plus a multiple of 2^35 for use as an index. */
typedef struct {
    lanes_t value;
    bits_t bits;
} step_count_t;

/* A k with -1/2 < x * factor - k < 1/2 + 2^-14, for a product below 2^34. The sum is rounded to
 * sixteen binary places, in a direction that hardly matters, and then those are cut off. */
PRIMITIVE step_count_t nearest_integer(lanes_t x, double factor)
{
    const bits_t sum = (bits_t)fused(x, splat(factor), splat(INTEGER_SHIFT));
    return (step_count_t){(lanes_t)(sum & ~UINT64_C(0xffff)) - 0x1.8p36, sum >> 16};
}

#endif
