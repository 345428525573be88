/* Doubles taken apart, compared and put together with integer instructions, on which the
 * rounding mode, flush-to-zero and denormals-are-zero have no effect.
 *
 * Elsewhere C's operators touch a double only where those modes cannot matter: negation, fabs,
 * and comparison with a normal number or an infinity. */
#ifndef IVAL_BASE_BINARY64_H
#define IVAL_BASE_BINARY64_H

#include "base/wide.h"

#include <float.h>
#include <ival.h>
#include <math.h>
#include <string.h>

#if defined __FAST_MATH__ || defined __NO_SIGNED_ZEROS__ || __FINITE_MATH_ONLY__
#error "ival needs infinities and signed zeros: build it without -ffast-math or its parts"
#endif
_Static_assert(DBL_MANT_DIG == 53 && DBL_MAX_EXP == 1024, "double must be binary64");

#define INF ((double)INFINITY)
#define NOT_A_NUMBER ((double)NAN)
#define SIGN_BIT (UINT64_C(1) << 63)
#define HIDDEN_BIT (UINT64_C(1) << FRACTION_BITS)

enum { FRACTION_BITS = 52, MIN_EXPONENT = -1022, MAX_EXPONENT = 1023 };

static inline uint64_t to_bits(double x)
{
    uint64_t bits;
    memcpy(&bits, &x, sizeof bits);
#ifdef __clang__
    /* Otherwise it turns tests of these bits back into comparisons of doubles. */
    if (!__builtin_constant_p(bits))
        __asm__("" : "+r"(bits));
#endif
    return bits;
}

static inline double from_bits(uint64_t bits)
{
    double x;
    memcpy(&x, &bits, sizeof x);
    return x;
}

/* ---- Order. No operand may be NaN. ---- */

/* Numbers the doubles in order, with both zeros at 0. */
static inline int64_t rank(double x)
{
    const int64_t magnitude = (int64_t)(to_bits(x) & ~SIGN_BIT);
    const int64_t flip = -(int64_t)(to_bits(x) >> 63);
    return (magnitude ^ flip) - flip;
}

static inline double from_rank(int64_t position)
{
    return from_bits(position < 0 ? SIGN_BIT | (uint64_t)-position : (uint64_t)position);
}

static inline bool is_zero(double x)
{
    return to_bits(x) << 1 == 0;
}

static inline bool same(double a, double b)
{
    return rank(a) == rank(b);
}

static inline bool below(double a, double b)
{
    return rank(a) < rank(b);
}

static inline bool at_most(double a, double b)
{
    return rank(a) <= rank(b);
}

static inline double lesser(double a, double b)
{
    return below(b, a) ? b : a;
}

static inline double greater(double a, double b)
{
    return below(a, b) ? b : a;
}

/* ---- Rounding ---- */

/* The real number +-(significand + d) * 2^exponent, where 0 < d < 1 if `inexact`, else d = 0.
 * An inexact one must carry the bits that decide its rounding: 53, or 54 to round to nearest. */
typedef struct {
    uint64_t significand;
    int exponent;
    bool negative;
    bool inexact;
} unrounded_t;

/* Infinity comes out as 2^1024. */
static inline unrounded_t unpack(double x)
{
    const int field = (int)((to_bits(x) & ~SIGN_BIT) >> FRACTION_BITS);
    const uint64_t fraction = to_bits(x) & (HIDDEN_BIT - 1);
    return (unrounded_t){
        .significand = field == 0 ? fraction : fraction | HIDDEN_BIT,
        .exponent = (field == 0 ? MIN_EXPONENT : field - MAX_EXPONENT) - FRACTION_BITS,
        .negative = to_bits(x) >> 63,
    };
}

/* The same value with bit 63 set. v must not be 0. */
static inline unrounded_t normalize(unrounded_t v)
{
    const int shift = leading_zeros(v.significand);
    v.significand <<= shift;
    v.exponent -= shift;
    return v;
}

/* Stand-ins for any value beyond the range of doubles, at either end. */
static inline unrounded_t overflowing(bool negative)
{
    return (unrounded_t){1, 2 * MAX_EXPONENT, negative, false};
}

static inline unrounded_t underflowing(bool negative)
{
    return (unrounded_t){1, 2 * MIN_EXPONENT, negative, false};
}

/* The quotient of two exact values, neither 0. */
static inline unrounded_t divide(unrounded_t a, unrounded_t b)
{
    a = normalize(a);
    b = normalize(b);
    uint64_t remainder;
    const wide_t dividend = wide_shift_left((wide_t){0, a.significand}, 63);
    const uint64_t quotient = wide_div(dividend, b.significand, &remainder);
    return (unrounded_t){quotient, a.exponent - b.exponent - 63, a.negative != b.negative,
                         remainder != 0};
}

/* The bits of |v| rounded toward zero. What was cut off goes to *rest, in 2^-64 ulps: close
 * enough to compare rightly with 0 and with one half. */
static inline uint64_t truncate_magnitude(unrounded_t v, uint64_t *rest)
{
    if (v.significand == 0) {
        *rest = 0;
        return 0;
    }
    v = normalize(v);
    const int leading = v.exponent + 63;
    if (leading > MAX_EXPONENT) {
        *rest = UINT64_MAX;
        return to_bits(DBL_MAX);
    }
    if (leading >= MIN_EXPONENT) {
        *rest = v.significand << DBL_MANT_DIG | v.inexact;
        /* The hidden bit carries into the exponent field. */
        return ((uint64_t)(leading - MIN_EXPONENT) << FRACTION_BITS) +
               (v.significand >> (64 - DBL_MANT_DIG));
    }
    const int dropped = 64 - DBL_MANT_DIG + MIN_EXPONENT - leading;
    const wide_t split = wide_shift_right((wide_t){v.significand, 0}, dropped < 66 ? dropped : 66);
    *rest = split.low | v.inexact;
    return split.high;
}

static inline double round_to_double(unrounded_t v, ival_rounding_t direction)
{
    uint64_t rest;
    const uint64_t bits = truncate_magnitude(v, &rest);
    const bool outward = v.negative ? direction == IVAL_ROUND_DOWN : direction == IVAL_ROUND_UP;
    const bool step =
        direction == IVAL_ROUND_NEAREST ? (rest | (bits & 1)) > SIGN_BIT : (rest != 0) & outward;
    /* The next bit pattern is the next magnitude, up to infinity. */
    return from_bits((bits + step) | SIGN_BIT * v.negative);
}

#endif
