/* Directed arithmetic on lanes: what the formulas need, and each way of rounding defines. */
#ifndef IVAL_CORE_BACKEND_DIRECTED_H
#define IVAL_CORE_BACKEND_DIRECTED_H

/* Always a constant, once the calls are inlined. */
typedef enum { DOWN, UP } direction_t;

PRIMITIVE lanes_t negate(lanes_t x);

PRIMITIVE lanes_t directed_add(lanes_t x, lanes_t y, direction_t direction);
PRIMITIVE lanes_t directed_mul(lanes_t x, lanes_t y, direction_t direction);
PRIMITIVE lanes_t directed_sqrt(lanes_t x, direction_t direction);

/* y is +0 or more. Where it is 0, the quotient is either infinite in that direction or unused. */
PRIMITIVE lanes_t directed_div(lanes_t x, lanes_t y, direction_t direction);

/* Whichever lies further in that direction. */
PRIMITIVE lanes_t outermost(lanes_t x, lanes_t y, direction_t direction);

/* Gives a zero the sign that it has as a bound: -0 below, and +0 above. */
PRIMITIVE lanes_t as_bound(lanes_t x, direction_t direction);

PRIMITIVE lanes_t unless_nan(lanes_t x, lanes_t fallback);

/* x * y + z. A way of rounding that lacks it is never asked for it. */
PRIMITIVE lanes_t directed_fma(lanes_t x, lanes_t y, lanes_t z, direction_t direction);

#endif
