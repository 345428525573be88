/* The order in which a declined bound is settled: a rule, a kernel of its own, and then MPFR.
 * The kernel gets a second try because it takes both bounds or neither. */
#include "math/kernel/settle.h"

static ival_t settled_value(function_t f, double x, long n)
{
    ival_t y = ival__by_rule(f, x, n);
    if (isnan(y.lo))
        y = kernels()->bounds[f](x, x, n);
    return is_declined(y) ? ival__mpfr_value(f, x, n) : y;
}

ival_t ival__settle(function_t f, ival_t y, double least, double greatest, long n)
{
    if (to_bits(least) == to_bits(greatest))
        return settled_value(f, least, n);
    return (ival_t){isnan(y.lo) ? settled_value(f, least, n).lo : y.lo,
                    isnan(y.hi) ? settled_value(f, greatest, n).hi : y.hi};
}

/* Zeros are passed as +0: the base of a power, and the branch cut, are approached from above. */
static ival_t settled_binary_value(binary_t f, corner_t at)
{
    at = (corner_t){point(at.first).hi, point(at.second).hi};
    ival_t y = ival__binary_by_rule(f, at.first, at.second);
    if (isnan(y.lo))
        y = kernels()->binary_bounds(f, at, at);
    return is_declined(y) ? ival__mpfr_binary_value(f, at.first, at.second) : y;
}

ival_t ival__settle_binary(binary_t f, ival_t y, corner_t least, corner_t greatest)
{
    if (same(least.first, greatest.first) && same(least.second, greatest.second))
        return settled_binary_value(f, least);
    return (ival_t){isnan(y.lo) ? settled_binary_value(f, least).lo : y.lo,
                    isnan(y.hi) ? settled_binary_value(f, greatest).hi : y.hi};
}

/* An angle is at most pi/2, or for acos pi. So with fewer half turns than these, a crossing is not
 * beyond the start. */
static int64_t fewest_half_turns(const crossings_t *crossings, double start)
{
    const int64_t quadrant = ival__quadrant(start);
    const int64_t passed = (quadrant - (quadrant & 1)) / 2;
    return passed + ((uint64_t)passed % crossings->period != crossings->offset);
}

ival_t ival__next_crossing(const crossings_t *crossings, double start)
{
    if (fabs(start) > 0x1p48)
        return ival__mpfr_next_crossing(crossings, start);
    for (int64_t half_turns = fewest_half_turns(crossings, start);;
         half_turns += crossings->period) {
        ival_t found;
        if (half_turns == 0) {
            found = value(crossings->inverse, crossings->level, 0);
            found = crossings->sign < 0 ? negated(found) : found;
        } else {
            found = kernels()->crossing(crossings, (double)half_turns);
        }
        if (is_declined(found))
            return ival__mpfr_next_crossing(crossings, start);
        if (below(start, found.hi))
            return found;
    }
}
