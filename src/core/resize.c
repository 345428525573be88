/* Widening and halving an interval, as solvers do. */
#include "core/backend/backend.h"
#include "core/decorate.h"

static bool is_amount(double x)
{
    return !isnan(x) && at_most(0, x);
}

/* hi + relative * (hi - lo) + absolute, rounded up once. All four are finite. */
static double inflated_sup(ival_t x, double relative, double absolute)
{
    const double terms[] = {x.hi, x.hi, -x.lo, absolute};
    const double weights[] = {1, relative, relative, 1};
    return ival_dot(terms, weights, 4, IVAL_ROUND_UP);
}

ival_t ival_inflate(ival_t x, double relative, double absolute)
{
    if (is_empty(x) || !is_amount(relative) || !is_amount(absolute))
        return EMPTY;
    if (is_zero(relative) || is_point(x))
        return ival_add(x, (ival_t){-absolute, absolute});
    const ival_t proved = backend()->try_inflate(x, relative, absolute);
    if (!is_empty(proved))
        return proved;
    if (!is_bounded(x) || isinf(relative) || isinf(absolute))
        return ENTIRE;
    return interval(-inflated_sup(negated(x), relative, absolute),
                    inflated_sup(x, relative, absolute));
}

ivald_t ivald_inflate(ivald_t x, double relative, double absolute)
{
    if (!is_amount(relative) || !is_amount(absolute))
        return NAI;
    return decorate(ival_inflate(x.bare, relative, absolute), IVAL_COM, x.dec);
}

void ival_bisect(ival_t out[2], ival_t x)
{
    if (is_empty(x)) {
        out[0] = out[1] = EMPTY;
        return;
    }
    const double mid = ival_mid(x);
    out[0] = interval(x.lo, mid);
    out[1] = interval(mid, x.hi);
}

void ivald_bisect(ivald_t out[2], ivald_t x)
{
    ival_t halves[2];
    ival_bisect(halves, x.bare);
    out[0] = decorate(halves[0], IVAL_COM, x.dec);
    out[1] = decorate(halves[1], IVAL_COM, x.dec);
}
