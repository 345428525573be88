/* Constants, constructors from numbers (9.8), and operations on decorations (9.6). */
#include "base/error.h"
#include "core/decorate.h"

ival_t ival_empty(void)
{
    return EMPTY;
}

ival_t ival_entire(void)
{
    return ENTIRE;
}

ivald_t ivald_empty(void)
{
    return ivald_new_dec(EMPTY);
}

ivald_t ivald_entire(void)
{
    return ivald_new_dec(ENTIRE);
}

ivald_t ivald_nai(void)
{
    return NAI;
}

static ival_cause_t judge_bounds(double lo, double hi)
{
    if (isnan(lo) || isnan(hi))
        return IVAL_CAUSE_NAN_BOUND;
    if (lo == INF)
        return IVAL_CAUSE_LOWER_PLUS_INFINITY;
    if (hi == -INF)
        return IVAL_CAUSE_UPPER_MINUS_INFINITY;
    return below(hi, lo) ? IVAL_CAUSE_REVERSED_BOUNDS : IVAL_CAUSE_NONE;
}

ival_t ival_from_nums(double lo, double hi, ival_error_t *err)
{
    return report(err, judge_bounds(lo, hi)) ? interval(lo, hi) : EMPTY;
}

/* The result of a constructor that gives Empty just where it fails. */
static ivald_t constructed(ival_t x)
{
    return is_empty(x) ? NAI : ivald_new_dec(x);
}

ivald_t ivald_from_nums(double lo, double hi, ival_error_t *err)
{
    return constructed(ival_from_nums(lo, hi, err));
}

ival_t ival_from_double(double x, ival_error_t *err)
{
    return ival_from_nums(x, x, err);
}

ivald_t ivald_from_double(double x, ival_error_t *err)
{
    return ivald_from_nums(x, x, err);
}

ival_t ival_from_int(long long n)
{
    const uint64_t magnitude = n < 0 ? -(uint64_t)n : (uint64_t)n;
    /* A conversion that is exact is so in every mode, but for the sign of a zero. */
    if (magnitude <= UINT64_C(1) << DBL_MANT_DIG)
        return point((double)n);
    return enclose((unrounded_t){.significand = magnitude, .negative = n < 0});
}

ivald_t ivald_from_int(long long n)
{
    return (ivald_t){ival_from_int(n), IVAL_COM};
}

static ival_cause_t judge_mid_rad(double mid, double rad)
{
    if (isnan(rad))
        return IVAL_CAUSE_NAN_BOUND;
    return below(rad, 0) ? IVAL_CAUSE_NEGATIVE_RADIUS : judge_bounds(mid, mid);
}

ival_t ival_from_mid_rad(double mid, double rad, ival_error_t *err)
{
    return report(err, judge_mid_rad(mid, rad)) ? ival_add(point(mid), (ival_t){-rad, rad}) : EMPTY;
}

ivald_t ivald_from_mid_rad(double mid, double rad, ival_error_t *err)
{
    return constructed(ival_from_mid_rad(mid, rad, err));
}

ivald_t ivald_new_dec(ival_t x)
{
    return ivald_set_dec(x, IVAL_COM, NULL);
}

ivald_t ivald_set_dec(ival_t x, ival_dec_t dec, ival_error_t *err)
{
    switch (dec) {
    case IVAL_COM:
    case IVAL_DAC:
    case IVAL_DEF:
    case IVAL_TRV:
        report(err, IVAL_CAUSE_NONE);
        return decorate(interval(x.lo, x.hi), dec, IVAL_COM);
    default:
        report(err, dec == IVAL_ILL ? IVAL_CAUSE_ILL_DECORATION : IVAL_CAUSE_INVALID_ARGUMENT);
        return NAI;
    }
}

ival_t ivald_interval_part(ivald_t x, ival_error_t *err)
{
    const bool valid = report(err, x.dec == IVAL_ILL ? IVAL_CAUSE_NAI_OPERAND : IVAL_CAUSE_NONE);
    return valid ? interval(x.bare.lo, x.bare.hi) : EMPTY;
}

ival_dec_t ivald_decoration_part(ivald_t x)
{
    return x.dec;
}

const char *ival_dec_name(ival_dec_t dec)
{
    switch (dec) {
    case IVAL_COM:
        return "com";
    case IVAL_DAC:
        return "dac";
    case IVAL_DEF:
        return "def";
    case IVAL_TRV:
        return "trv";
    case IVAL_ILL:
        return "ill";
    }
    return "unknown";
}
