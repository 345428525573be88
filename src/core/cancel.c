/* Cancellative subtraction and addition. */
#include "core/backend/rounded.h"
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
    if (is_empty(b) || is_narrower(a, b))
        return ENTIRE;
    return interval(rounded_add(a.lo, -b.lo, IVAL_ROUND_DOWN),
                    rounded_add(a.hi, -b.hi, IVAL_ROUND_UP));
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
