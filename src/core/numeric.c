/* Numeric functions (9.4). */
#include "base/interval.h"
#include "core/backend/rounded.h"

double ival_inf(ival_t x)
{
    return interval(x.lo, x.hi).lo;
}

double ival_sup(ival_t x)
{
    return interval(x.lo, x.hi).hi;
}

static double positive_if_zero(double x)
{
    return point(x).hi;
}

double ival_mid(ival_t x)
{
    if (is_empty(x))
        return NOT_A_NUMBER;
    if (x.lo == -INF)
        return x.hi == INF ? 0.0 : -DBL_MAX;
    if (x.hi == INF)
        return DBL_MAX;
    /* Halving before the one rounding avoids both overflow and a second rounding. */
    unrounded_t half_sum = unrounded_sum(x.lo, x.hi);
    half_sum.exponent--;
    return positive_if_zero(round_to_double(half_sum, IVAL_ROUND_NEAREST));
}

static double distance_up(double from, double to)
{
    return positive_if_zero(rounded_add(to, -from, IVAL_ROUND_UP));
}

void ival_mid_rad(double *mid, double *rad, ival_t x)
{
    const double m = ival_mid(x);
    *mid = m;
    *rad = is_empty(x) ? NOT_A_NUMBER : greater(distance_up(x.lo, m), distance_up(m, x.hi));
}

double ival_rad(ival_t x)
{
    double mid;
    double rad;
    ival_mid_rad(&mid, &rad, x);
    return rad;
}

double ival_wid(ival_t x)
{
    return is_empty(x) ? NOT_A_NUMBER : distance_up(x.lo, x.hi);
}

double ival_mag(ival_t x)
{
    return is_empty(x) ? NOT_A_NUMBER : ival_abs(x).hi;
}

double ival_mig(ival_t x)
{
    return is_empty(x) ? NOT_A_NUMBER : positive_if_zero(ival_abs(x).lo);
}

/* ---- Decorated. NaI holds Empty, which gives NaN everywhere but in inf and sup. ---- */

double ivald_inf(ivald_t x)
{
    return x.dec == IVAL_ILL ? NOT_A_NUMBER : ival_inf(x.bare);
}

double ivald_sup(ivald_t x)
{
    return x.dec == IVAL_ILL ? NOT_A_NUMBER : ival_sup(x.bare);
}

double ivald_mid(ivald_t x)
{
    return ival_mid(x.bare);
}

double ivald_wid(ivald_t x)
{
    return ival_wid(x.bare);
}

double ivald_rad(ivald_t x)
{
    return ival_rad(x.bare);
}

double ivald_mag(ivald_t x)
{
    return ival_mag(x.bare);
}

double ivald_mig(ivald_t x)
{
    return ival_mig(x.bare);
}

void ivald_mid_rad(double *mid, double *rad, ivald_t x)
{
    ival_mid_rad(mid, rad, x.bare);
}
