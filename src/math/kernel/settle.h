/* What stands behind the kernels: rules for values at or right beside a double, and MPFR. */
#ifndef IVAL_MATH_KERNEL_SETTLE_H
#define IVAL_MATH_KERNEL_SETTLE_H

#include "math/kernel.h"

/* ---- Rules. Each gives the tightest enclosure, or DECLINED if it does not apply. ---- */

ival_t ival__by_rule(function_t f, double x, long n);
ival_t ival__binary_by_rule(binary_t f, double a, double b);

/* x^(p/q) for q > 0, and x^y; in both x >= 0. */
ival_t ival__rational_power_by_rule(double x, long p, uint64_t q);
ival_t ival__power_by_rule(double x, double y);

ival_t ival__hypot_by_rule(double a, double b);

/* Whether x is within 2^-27 of `count` times pi/2, for a count other than 0. It may say no. */
bool ival__near_right_angles(int64_t *count, double x);

/* The same in half turns: whether x is within 2^-29 of `count` halves, and whether it is `exactly`
 * that. The count is right but for a multiple of 4. */
bool ival__near_halves(int64_t *count, bool *exactly, double x);

/* Below this, gamma is nearer to 0 than any other double is, at any double that is no pole. */
#define GAMMA_VANISHES (-200.0)

/* The tightest interval around a value that lies between x and the next double on that side, which
 * is -1 or 1. Side 0 gives x itself. */
static inline ival_t beside(double x, int side)
{
    const double other = from_rank(rank(x) + side);
    return side < 0 ? interval(other, x) : interval(x, other);
}

/* x = odd * 2^exponent, for a finite x other than 0. */
static inline unrounded_t odd_part(double x)
{
    unrounded_t parts = unpack(x);
    const int zeros = __builtin_ctzll(parts.significand);
    parts.significand >>= zeros;
    parts.exponent += zeros;
    return parts;
}

/* ---- MPFR ---- */

ival_t ival__mpfr_value(function_t f, double x, long n);
ival_t ival__mpfr_binary_value(binary_t f, double a, double b);
ival_t ival__mpfr_next_crossing(const crossings_t *crossings, double start);

#endif
