/* Set operations. */
#include "core/backend/backend.h"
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

void ival_intersection_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n)
{
    backend()->each(OP_INTERSECTION, out, a, b, a, n);
}

void ival_convex_hull_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n)
{
    backend()->each(OP_HULL, out, a, b, a, n);
}

ivald_t ivald_intersection(ivald_t a, ivald_t b)
{
    return decorate(ival_intersection(a.bare, b.bare), IVAL_TRV, weaker(a.dec, b.dec));
}

ivald_t ivald_convex_hull(ivald_t a, ivald_t b)
{
    return decorate(ival_convex_hull(a.bare, b.bare), IVAL_TRV, weaker(a.dec, b.dec));
}
