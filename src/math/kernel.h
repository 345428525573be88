/* The seam between interval logic and numerics: this function at this double.
 *
 * Every answer is tightest. At an infinite argument or a pole it is the limit, which may be
 * infinite; the sign of a zero argument says from which side. A fast kernel tries first. What it
 * declines is settled by a rule, or else by MPFR, which only the files under kernel/ know of. */
#ifndef IVAL_MATH_KERNEL_H
#define IVAL_MATH_KERNEL_H

#include "math/kernel/dispatch.h"

/* These fill in the bounds of y that are NaN. */
ival_t ival__settle(function_t f, ival_t y, double least, double greatest, long n);
ival_t ival__settle_binary(binary_t f, ival_t y, corner_t least, corner_t greatest);

/* The value at `least` rounded down, and that at `greatest` rounded up. */
static inline ival_t bounds(function_t f, double least, double greatest, long n)
{
    const ival_t y = kernels()->bounds[f](least, greatest, n);
    return is_declined(y) ? ival__settle(f, y, least, greatest, n) : y;
}

/* No operand is negative, but for the second of pow and of atan2. */
static inline ival_t binary_bounds(binary_t f, corner_t least, corner_t greatest)
{
    const ival_t y = kernels()->binary_bounds(f, least, greatest);
    return is_declined(y) ? ival__settle_binary(f, y, least, greatest) : y;
}

static inline ival_t value(function_t f, double x, long n)
{
    return bounds(f, x, x, n);
}

/* The floor of x / (pi/2), for |x| < 2^56. */
int64_t ival__quadrant(double x);

/* The floor of x / (1/2), likewise. */
int64_t ival__half_turn_quadrant(double x);

/* Whether |gamma| grows at x, which is no pole. */
bool ival__gamma_grows(double x);

/* The least of |gamma| or of lgamma between an integer and the next, rounded down. The integer is 1
 * or negative. */
double ival__least_gamma(function_t f, double whole);

/* ---- For the reverse functions. Operands are finite, and neither 0 nor a base of 1. ---- */

/* The tightest enclosure, unless it is_declined(), as one that is a double always is. */
static inline ival_t quick_solution(solution_t which, double a, double b)
{
    return kernels()->solution(which, a, b);
}

ival_t ival__root_value(double z, double y);     /* the x > 0 with x^y = z */
ival_t ival__log_base_value(double z, double x); /* the y with x^y = z */
ival_t ival__times_tan(double x, double angle);
ival_t ival__times_cot(double y, double angle);

/* The first crossing beyond `start`, which is finite. */
ival_t ival__next_crossing(const crossings_t *crossings, double start);

#endif
