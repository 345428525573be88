/* Cancellative subtraction and addition. */
#include "core/backend/backend.h"
#include "core/decorate.h"

/* The rounded widths may be equal, or overflow, where the exact ones differ. */
static bool is_narrower(ival_t a, ival_t b)
{
    const double terms[] = {a.hi, -a.lo, -b.hi, b.lo};
    return below(ival_sum(terms, 4, IVAL_ROUND_DOWN), 0);
}

/* The z with b + z = a. Where there is none, the standard asks for Entire. */
ival_t ival_cancel_minus(ival_t a, ival_t b)
{
    if (!is_bounded(a) || !is_bounded(b))
        return ENTIRE;
    if (is_empty(a))
        return EMPTY;
    if (is_empty(b))
        return ENTIRE;
    /* Each is a double or the gap between two, so unless they share a gap they show their order. */
    const ival_t lo = backend()->sub((ival_t){a.lo, a.lo}, (ival_t){b.lo, b.lo});
    const ival_t hi = backend()->sub((ival_t){a.hi, a.hi}, (ival_t){b.hi, b.hi});
    const bool share_a_gap = same(lo.lo, hi.lo) && !is_point(lo) && !is_point(hi);
    if (share_a_gap ? is_narrower(a, b) : below(hi.lo, lo.hi))
        return ENTIRE;
    return (ival_t){lo.lo, hi.hi};
}

ival_t ival_cancel_plus(ival_t a, ival_t b)
{
    return ival_cancel_minus(a, negated(b));
}

ivald_t ivald_cancel_minus(ivald_t a, ivald_t b)
{
    return decorate(ival_cancel_minus(a.bare, b.bare), IVAL_TRV, weaker(a.dec, b.dec));
}

ivald_t ivald_cancel_plus(ivald_t a, ivald_t b)
{
    return decorate(ival_cancel_plus(a.bare, b.bare), IVAL_TRV, weaker(a.dec, b.dec));
}
