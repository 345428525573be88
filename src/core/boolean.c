/* Boolean functions (9.5), and those that the set-based flavor adds.
 * Empty is stored as {+inf, -inf}, which makes most formulas hold for it as they stand. */
#include "base/interval.h"

bool ival_is_empty(ival_t x)
{
    return is_empty(x);
}

bool ival_is_entire(ival_t x)
{
    return x.lo == -INF && x.hi == INF;
}

bool ival_is_common_interval(ival_t x)
{
    return !is_empty(x) && is_bounded(x);
}

bool ival_is_singleton(ival_t x)
{
    return is_point(x);
}

bool ival_is_member(double m, ival_t x)
{
    return isfinite(m) && holds(x, m);
}

/* The standard's strict order, in which an infinity is less than itself. */
static bool below_or_same_infinity(double a, double b)
{
    return below(a, b) || (isinf(a) && same(a, b));
}

bool ival_equal(ival_t a, ival_t b)
{
    return same(a.lo, b.lo) && same(a.hi, b.hi);
}

bool ival_subset(ival_t a, ival_t b)
{
    return at_most(b.lo, a.lo) && at_most(a.hi, b.hi);
}

bool ival_interior(ival_t a, ival_t b)
{
    return below_or_same_infinity(b.lo, a.lo) && below_or_same_infinity(a.hi, b.hi);
}

bool ival_less(ival_t a, ival_t b)
{
    return at_most(a.lo, b.lo) && at_most(a.hi, b.hi);
}

bool ival_strict_less(ival_t a, ival_t b)
{
    return below_or_same_infinity(a.lo, b.lo) && below_or_same_infinity(a.hi, b.hi);
}

bool ival_precedes(ival_t a, ival_t b)
{
    return at_most(a.hi, b.lo);
}

bool ival_strict_precedes(ival_t a, ival_t b)
{
    return below_or_same_infinity(a.hi, b.lo);
}

bool ival_disjoint(ival_t a, ival_t b)
{
    return ival_strict_precedes(a, b) || ival_strict_precedes(b, a);
}

/* ---- Decorated ---- */

bool ivald_is_nai(ivald_t x)
{
    return x.dec == IVAL_ILL;
}

static bool comparable(ivald_t a, ivald_t b)
{
    return !ivald_is_nai(a) && !ivald_is_nai(b);
}

bool ivald_is_empty(ivald_t x)
{
    return !ivald_is_nai(x) && ival_is_empty(x.bare);
}

bool ivald_is_entire(ivald_t x)
{
    return !ivald_is_nai(x) && ival_is_entire(x.bare);
}

bool ivald_is_common_interval(ivald_t x)
{
    return !ivald_is_nai(x) && ival_is_common_interval(x.bare);
}

bool ivald_is_singleton(ivald_t x)
{
    return !ivald_is_nai(x) && ival_is_singleton(x.bare);
}

bool ivald_is_member(double m, ivald_t x)
{
    return !ivald_is_nai(x) && ival_is_member(m, x.bare);
}

bool ivald_equal(ivald_t a, ivald_t b)
{
    return comparable(a, b) && ival_equal(a.bare, b.bare);
}

bool ivald_subset(ivald_t a, ivald_t b)
{
    return comparable(a, b) && ival_subset(a.bare, b.bare);
}

bool ivald_interior(ivald_t a, ivald_t b)
{
    return comparable(a, b) && ival_interior(a.bare, b.bare);
}

bool ivald_less(ivald_t a, ivald_t b)
{
    return comparable(a, b) && ival_less(a.bare, b.bare);
}

bool ivald_strict_less(ivald_t a, ivald_t b)
{
    return comparable(a, b) && ival_strict_less(a.bare, b.bare);
}

bool ivald_precedes(ivald_t a, ivald_t b)
{
    return comparable(a, b) && ival_precedes(a.bare, b.bare);
}

bool ivald_strict_precedes(ivald_t a, ivald_t b)
{
    return comparable(a, b) && ival_strict_precedes(a.bare, b.bare);
}

bool ivald_disjoint(ivald_t a, ivald_t b)
{
    return comparable(a, b) && ival_disjoint(a.bare, b.bare);
}
