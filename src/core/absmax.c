/* Absmax functions. */
#include "core/backend/backend.h"
#include "core/decorate.h"

ival_t ival_abs(ival_t x)
{
    if (is_empty(x))
        return EMPTY;
    return interval(greater(0, greater(x.lo, -x.hi)), greater(-x.lo, x.hi));
}

ival_t ival_min(ival_t a, ival_t b)
{
    if (is_empty(a) || is_empty(b))
        return EMPTY;
    return interval(lesser(a.lo, b.lo), lesser(a.hi, b.hi));
}

ival_t ival_max(ival_t a, ival_t b)
{
    return negated(ival_min(negated(a), negated(b)));
}

void ival_abs_n(ival_t *out, const ival_t *x, size_t n)
{
    backend()->each(OP_ABS, out, x, x, x, n);
}

void ival_min_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n)
{
    backend()->each(OP_MIN, out, a, b, a, n);
}

void ival_max_n(ival_t *out, const ival_t *a, const ival_t *b, size_t n)
{
    backend()->each(OP_MAX, out, a, b, a, n);
}

ivald_t ivald_abs(ivald_t x)
{
    return decorate(ival_abs(x.bare), IVAL_COM, x.dec);
}

ivald_t ivald_min(ivald_t a, ivald_t b)
{
    return decorate(ival_min(a.bare, b.bare), IVAL_COM, weaker(a.dec, b.dec));
}

ivald_t ivald_max(ivald_t a, ivald_t b)
{
    return decorate(ival_max(a.bare, b.bare), IVAL_COM, weaker(a.dec, b.dec));
}
