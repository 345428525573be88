/* Set operations. */
#include "core/decorate.h"

ival_t ival_intersection(ival_t a, ival_t b)
{
    const ival_t common = interval(greater(a.lo, b.lo), lesser(a.hi, b.hi));
    return at_most(common.lo, common.hi) ? common : EMPTY;
}

ival_t ival_convex_hull(ival_t a, ival_t b)
{
    return interval(lesser(a.lo, b.lo), greater(a.hi, b.hi));
}

ivald_t ivald_intersection(ivald_t a, ivald_t b)
{
    return decorate(ival_intersection(a.bare, b.bare), IVAL_TRV, weaker(a.dec, b.dec));
}

ivald_t ivald_convex_hull(ivald_t a, ivald_t b)
{
    return decorate(ival_convex_hull(a.bare, b.bare), IVAL_TRV, weaker(a.dec, b.dec));
}
