/* Numeric functions (9.4). */
#include "base/interval.h"
#include "core/backend/backend.h"

double ival_inf(ival_t x)
{
    return interval(x.lo, x.hi).lo;
}

double ival_sup(ival_t x)
{
    return interval(x.lo, x.hi).hi;
}

double ival_mid(ival_t x)
{
    return backend()->measure[MEASURE_MID](x);
}

double ival_wid(ival_t x)
{
    return backend()->measure[MEASURE_WID](x);
}

double ival_rad(ival_t x)
{
    return backend()->measure[MEASURE_RAD](x);
}

void ival_mid_rad(double *mid, double *rad, ival_t x)
{
    *mid = ival_mid(x);
    *rad = ival_rad(x);
}

double ival_mag(ival_t x)
{
    return is_empty(x) ? NOT_A_NUMBER : ival_abs(x).hi;
}

double ival_mig(ival_t x)
{
    return is_empty(x) ? NOT_A_NUMBER : fabs(ival_abs(x).lo);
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
