/* The entry points for single intervals, on two lanes. KERNELS(each) lists them. */
#ifndef IVAL_MATH_KERNEL_ENTRIES_H
#define IVAL_MATH_KERNEL_ENTRIES_H

#include "math/kernel/ranges.h"

_Static_assert(LANES == 2, "one interval has two bounds");

PRIMITIVE ival_t bounds_if_certain(result_t y)
{
    const rounding_t rounding = rounding_of(y);
    const lanes_t bounds = (lanes_t)((mask_t)rounded(rounding, upper_lanes()) | ~rounding.certain);
    return (ival_t){bounds[0], bounds[1]};
}

PRIMITIVE ival_t unary_bounds(function_t f, double least, double greatest, long n)
{
    result_t y;
    return estimate_unary(&y, f, (lanes_t){least, greatest}, n) ? bounds_if_certain(y) : DECLINED;
}

#define DEFINE_ENTRY(f)                                                                            \
    TARGET static ival_t bounds_##f(double least, double greatest, long n)                         \
    {                                                                                              \
        return unary_bounds(f, least, greatest, n);                                                \
    }
EACH_FUNCTION(DEFINE_ENTRY)

TARGET static ival_t binary_bounds(binary_t f, corner_t least, corner_t greatest)
{
    result_t y;
    return estimate_binary(&y, f, (lanes_t){least.first, greatest.first},
                           (lanes_t){least.second, greatest.second})
               ? bounds_if_certain(y)
               : DECLINED;
}

TARGET static ival_t crossing(const crossings_t *crossings, double half_turns)
{
    result_t y;
    return estimate_crossing(&y, crossings, splat(half_turns)) ? bounds_if_certain(y) : DECLINED;
}

PRIMITIVE ival_t one_range(function_t f, ival_t x, long n)
{
    lanes_t y;
    return range_of(&y, f, (lanes_t){x.lo, x.hi}, n) ? (ival_t){y[0], y[1]} : DECLINED;
}

TARGET static ival_t sin_range(ival_t x)
{
    return one_range(F_SIN, x, 0);
}

TARGET static ival_t cos_range(ival_t x)
{
    return one_range(F_COS, x, 0);
}

TARGET static ival_t pown_range(ival_t x, long n)
{
    return one_range(F_POWN, x, n);
}

#define LIST_ENTRY(f) [f] = bounds_##f,
#define KERNELS(each)                                                                              \
    {                                                                                              \
        {EACH_FUNCTION(LIST_ENTRY)}, binary_bounds, crossing, sin_range, cos_range, pown_range,    \
            each                                                                                   \
    }

#endif
