/* mid, wid and rad in hardware, for ordinary operands. */
#ifndef IVAL_CORE_BACKEND_MEASURES_H
#define IVAL_CORE_BACKEND_MEASURES_H

#include "core/backend/formulas.h"
#include "core/backend/ordinary.h"

/* Each sum lies three quarters of the way to the next double, and only one mode takes both there.
 * Two additions are quicker than a read of the control register. */
PRIMITIVE bool rounds_to_nearest(void)
{
    static const volatile lanes_t ones = {1, -1};
    return all(ones + (lanes_t){0x3p-54, -0x3p-54} == (lanes_t){1 + 0x1p-52, -1 - 0x1p-52});
}

PRIMITIVE double measure(measure_t kind, ival_t x)
{
    if (!is_ordinary(x) || (kind != MEASURE_WID && !rounds_to_nearest()))
        return ival__portable.measure[kind](x);
    const bounds_t bounds = spread(x);
    if (kind == MEASURE_WID)
        return distance(bounds.lo, bounds.hi)[0];
    /* Halving is exact here, and adding 0 makes a zero positive. */
    const double mid = (x.lo + x.hi) * 0.5 + 0.0;
    if (kind == MEASURE_MID)
        return mid;
    return maximum(distance(bounds.lo, splat(mid)), distance(splat(mid), bounds.hi))[0];
}

#endif
