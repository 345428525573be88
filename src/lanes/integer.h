/* One lane, on any CPU, with integer instructions that no floating-point mode affects. It has only
 * those primitives of lanes.h that need no rounding, and C's operators may not be used on it. */
#ifndef IVAL_LANES_INTEGER_H
#define IVAL_LANES_INTEGER_H

#include "base/binary64.h"

#define TARGET
#define PRIMITIVE __attribute__((always_inline)) static inline

typedef double lanes_t;
typedef bool test_t;

PRIMITIVE lanes_t splat(double x)
{
    return x;
}

PRIMITIVE double first_lane(lanes_t x)
{
    return x;
}

PRIMITIVE test_t less(lanes_t x, lanes_t y)
{
    return below(x, y);
}

PRIMITIVE test_t less_equal(lanes_t x, lanes_t y)
{
    return at_most(x, y);
}

PRIMITIVE lanes_t maximum(lanes_t x, lanes_t y)
{
    return greater(y, x);
}

/* Signs are hard to predict, so this masks where it might have branched. */
PRIMITIVE lanes_t where(test_t test, lanes_t yes, lanes_t no)
{
    return from_bits(to_bits(no) ^ ((to_bits(yes) ^ to_bits(no)) & -(uint64_t)test));
}

PRIMITIVE bool anywhere(test_t test)
{
    return test;
}

#endif
