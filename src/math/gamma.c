/* gamma and lgamma. The poles are at 0, -1, -2 and so on. On the branch between two of them, and on
 * that above 0, gamma keeps one sign, and its magnitude falls to a least value and rises again. */
#include "core/decorate.h"
#include "math/kernel.h"

#include <ival/math.h>

static bool is_pole(double x)
{
    return at_most(x, 0) && same(ival_floor(point(x)).lo, x);
}

/* |gamma| or lgamma. */
static ival_t height(function_t f, double x)
{
    if (is_pole(x) || x == INF)
        return (ival_t){DBL_MAX, INF};
    const ival_t y = value(f, x, 0);
    return f == F_GAMMA ? ival_abs(y) : y;
}

/* The range of that height. x has no pole inside, and is not just a pole. The least value lies
 * between `whole` and the next integer. */
static ival_t heights(function_t f, ival_t x, double whole)
{
    if (is_point(x))
        return height(f, x.lo);
    const ival_t ends = ival_convex_hull(height(f, x.lo), height(f, x.hi));
    const bool turns =
        (is_pole(x.lo) || !ival__gamma_grows(x.lo)) && (is_pole(x.hi) || ival__gamma_grows(x.hi));
    return turns ? interval(ival__least_gamma(f, whole), ends.hi) : ends;
}

ival_t ival_lgamma(ival_t x)
{
    if (is_empty(x) || at_most(x.hi, 0))
        return EMPTY;
    return heights(F_LGAMMA, interval(greater(x.lo, 0), x.hi), 1);
}

ival_t ival_gamma(ival_t x)
{
    if (is_empty(x) || (is_point(x) && is_pole(x.lo)))
        return EMPTY;
    if (at_most(0, x.lo))
        return heights(F_GAMMA, x, 1);

    /* The sign changes at each pole. Below -2^53, there is one between any two doubles. */
    if (x.lo < -0x1p53)
        return ENTIRE;
    const int64_t whole = (int64_t)ival_floor(x).lo;
    if (below((double)(whole + 1), x.hi))
        return ENTIRE;
    const ival_t y = heights(F_GAMMA, x, (double)whole);
    return whole % 2 == 0 ? y : negated(y);
}

ivald_t ivald_lgamma(ivald_t x)
{
    return decorate(ival_lgamma(x.bare), com_if(below(0, x.bare.lo)), x.dec);
}

ivald_t ivald_gamma(ivald_t x)
{
    const bool has_pole = at_most(ival_ceil(x.bare).lo, lesser(x.bare.hi, 0));
    return decorate(ival_gamma(x.bare), com_if(!has_pole), x.dec);
}
