/* The seam between interval logic and numerics: this function at this double.
 *
 * A kernel gives both roundings at once, as the tightest interval around the value. At an infinite
 * argument or a pole it gives the limit, which may be {inf, inf}; the sign of a zero argument says
 * from which side. Only the files under kernel/ know of MPFR. */
#ifndef IVAL_MATH_KERNEL_H
#define IVAL_MATH_KERNEL_H

#include "base/interval.h"

typedef enum {
    F_SIN,
    F_COS,
    F_TAN,
    F_SEC,
    F_CSC,
    F_COT,
    F_EXP,
    F_EXP2,
    F_EXP10,
    F_EXPM1,
    F_LOG,
    F_LOG2,
    F_LOG10,
    F_LOGP1,
    F_CBRT,
    F_RSQRT,
    F_ASIN,
    F_ACOS,
    F_ATAN,
    F_SINH,
    F_COSH,
    F_TANH,
    F_SECH,
    F_CSCH,
    F_COTH,
    F_ASINH,
    F_ACOSH,
    F_ATANH,
    F_POWN,
    F_ROOTN,
} function_t;

/* n is the integer operand of pown and rootn. rootn takes no negative x. */
ival_t ival__value(function_t f, double x, long n);

ival_t ival__pow_value(double x, double y);
ival_t ival__atan2_value(double y, double x);
ival_t ival__hypot_value(double x, double y);

/* The floor of x / (pi/2), for |x| < 2^56. */
int64_t ival__quadrant(double x);

/* ---- For the reverse functions. Operands are finite, and neither 0 nor a base of 1. ---- */

ival_t ival__root_value(double z, double y);     /* the x > 0 with x^y = z */
ival_t ival__log_base_value(double z, double x); /* the y with x^y = z */
ival_t ival__times_tan(double x, double angle);
ival_t ival__times_cot(double y, double angle);

/* The points sign * inverse(level) + (offset + k * period) * pi, for all integers k. */
typedef struct {
    function_t inverse; /* asin, acos or atan */
    double level;
    int sign;
    unsigned offset, period; /* offset < period <= 2 */
} crossings_t;

/* The first of them beyond `start`, which is finite. */
ival_t ival__next_crossing(const crossings_t *crossings, double start);

#endif
