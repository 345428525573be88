/* The entry points for single intervals, on two lanes. */
#ifndef IVAL_MATH_KERNEL_ENTRIES_H
#define IVAL_MATH_KERNEL_ENTRIES_H

#include "math/kernel/ranges.h"

_Static_assert(LANES == 2, "one interval has two bounds");

PRIMITIVE ival_t from_pair(lanes_t x)
{
    return (ival_t){x[0], x[1]};
}

PRIMITIVE ival_t bounds_if_certain(result_t y)
{
    const rounding_t rounding = rounding_of(y);
    return from_pair((lanes_t)((mask_t)rounded(rounding, upper_lanes()) | ~rounding.certain));
}

/* Periodic functions seldom come this way with two arguments, so their ranges serve. */
static ival_t bounds_from_range(ival_t (*range)(ival_t, long), double least, double greatest)
{
    const ival_t first = range((ival_t){least, least}, 0);
    if (to_bits(least) == to_bits(greatest))
        return first;
    return (ival_t){first.lo, range((ival_t){greatest, greatest}, 0).hi};
}

#define BOUNDS(name, call)                                                                         \
    TARGET static ival_t name##_bounds(double least, double greatest, long n)                      \
    {                                                                                              \
        const lanes_t x = {least, greatest};                                                       \
        result_t y;                                                                                \
        (void)n;                                                                                   \
        return (call) ? bounds_if_certain(y) : DECLINED;                                           \
    }

#define MONOTONIC(f, name, mpfr, kernel, ...) BOUNDS(name, kernel(&y, x))
#define IRREGULAR(f, name, mpfr, kernel) BOUNDS(name, kernel(&y, x))
#define POWER(f, name, mpfr, kernel) BOUNDS(name, kernel(&y, x, n))
#define PERIODIC(f, name, ...)                                                                     \
    TARGET __attribute__((noinline)) static ival_t one_##name##_range(ival_t x, long n)            \
    {                                                                                              \
        lanes_t y;                                                                                 \
        (void)n;                                                                                   \
        return name##_range(&y, (lanes_t){x.lo, x.hi}) ? from_pair(y) : DECLINED;                  \
    }                                                                                              \
    static ival_t name##_bounds(double least, double greatest, long n)                             \
    {                                                                                              \
        (void)n;                                                                                   \
        return bounds_from_range(one_##name##_range, least, greatest);                             \
    }
#include "math/functions.def"

TARGET static ival_t one_pown_range(ival_t x, long n)
{
    lanes_t y;
    return is_short_exponent(n) && short_power_range(&y, (lanes_t){x.lo, x.hi}, n) ? from_pair(y)
                                                                                   : DECLINED;
}

TARGET static ival_t binary_bounds(binary_t f, corner_t least, corner_t greatest)
{
    const lanes_t a = {least.first, greatest.first};
    const lanes_t b = {least.second, greatest.second};
    result_t y;
    switch (f) {
#define BINARY(f, name, mpfr, kernel)                                                              \
    case f:                                                                                        \
        return kernel(&y, a, b) ? bounds_if_certain(y) : DECLINED;
#include "math/functions.def"
    case BINARY_COUNT:
        break;
    }
    return DECLINED;
}

TARGET static ival_t crossing(const crossings_t *crossings, double half_turns)
{
    result_t y;
    return estimate_crossing(&y, crossings, splat(half_turns)) ? bounds_if_certain(y) : DECLINED;
}

TARGET static ival_t solution(solution_t which, double a, double b)
{
    result_t y;
    return estimate_solution(&y, which, splat(a), splat(b)) ? bounds_if_certain(y) : DECLINED;
}

const kernels_t ival__two_lane_kernels = {
#define FUNCTION(f, name, ...) .bounds[f] = name##_bounds,
#define PERIODIC(f, name, ...) .bounds[f] = name##_bounds, .range[f] = one_##name##_range,
#include "math/functions.def"
    .range[F_POWN] = one_pown_range,
    .binary_bounds = binary_bounds,
    .crossing = crossing,
    .solution = solution,
};

#endif
