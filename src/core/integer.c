/* Integer functions. Each is a rising step function. */
#include "core/decorate.h"

typedef enum { SIGN, CEIL, FLOOR, TRUNC, ROUND_TIES_TO_EVEN, ROUND_TIES_TO_AWAY } step_function_t;

/* A magnitude below 2^52 in fixed point: the whole part high, the fraction low.
 * A tiny one stays above zero and below one half, which is all that matters of it. */
static wide_t split(unrounded_t x)
{
    if (x.exponent < -64)
        return (wide_t){0, x.significand != 0};
    return wide_shift_right((wide_t){x.significand, 0}, -x.exponent);
}

static bool rounds_outward(step_function_t f, wide_t magnitude, bool negative)
{
    const uint64_t half = UINT64_C(1) << 63;
    switch (f) {
    case CEIL:
    case FLOOR:
        return magnitude.low != 0 && negative == (f == FLOOR);
    case ROUND_TIES_TO_EVEN:
        return (magnitude.low | (magnitude.high & 1)) > half;
    case ROUND_TIES_TO_AWAY:
        return magnitude.low >= half;
    case SIGN:
    case TRUNC:
        break;
    }
    return false;
}

static double value_at(step_function_t f, double x)
{
    if (f == SIGN)
        return below(0, x) - below(x, 0);
    if (fabs(x) >= 0x1p52)
        return x;
    const unrounded_t parts = unpack(x);
    const wide_t magnitude = split(parts);
    const int64_t whole = (int64_t)magnitude.high + rounds_outward(f, magnitude, parts.negative);
    return (double)(parts.negative ? -whole : whole);
}

static bool jumps_at(step_function_t f, double x)
{
    const uint64_t fraction = fabs(x) >= 0x1p52 ? 0 : split(unpack(x)).low;
    switch (f) {
    case SIGN:
        return is_zero(x);
    case CEIL:
    case FLOOR:
        return fraction == 0;
    case TRUNC:
        return fraction == 0 && !is_zero(x);
    case ROUND_TIES_TO_EVEN:
    case ROUND_TIES_TO_AWAY:
        break;
    }
    return fraction == UINT64_C(1) << 63;
}

static ival_t range(step_function_t f, ival_t x)
{
    return is_empty(x) ? EMPTY : interval(value_at(f, x.lo), value_at(f, x.hi));
}

/* Where the function is constant on x, it can jump only at a bound. */
static ivald_t decorated_range(step_function_t f, ivald_t x)
{
    const ival_t y = range(f, x.bare);
    const bool jumps = jumps_at(f, x.bare.lo) || jumps_at(f, x.bare.hi);
    const ival_dec_t if_constant = jumps ? IVAL_DAC : IVAL_COM;
    return decorate(y, is_point(y) ? if_constant : IVAL_DEF, x.dec);
}

ival_t ival_sign(ival_t x)
{
    return range(SIGN, x);
}

ival_t ival_ceil(ival_t x)
{
    return range(CEIL, x);
}

ival_t ival_floor(ival_t x)
{
    return range(FLOOR, x);
}

ival_t ival_trunc(ival_t x)
{
    return range(TRUNC, x);
}

ival_t ival_round_ties_to_even(ival_t x)
{
    return range(ROUND_TIES_TO_EVEN, x);
}

ival_t ival_round_ties_to_away(ival_t x)
{
    return range(ROUND_TIES_TO_AWAY, x);
}

ivald_t ivald_sign(ivald_t x)
{
    return decorated_range(SIGN, x);
}

ivald_t ivald_ceil(ivald_t x)
{
    return decorated_range(CEIL, x);
}

ivald_t ivald_floor(ivald_t x)
{
    return decorated_range(FLOOR, x);
}

ivald_t ivald_trunc(ivald_t x)
{
    return decorated_range(TRUNC, x);
}

ivald_t ivald_round_ties_to_even(ivald_t x)
{
    return decorated_range(ROUND_TIES_TO_EVEN, x);
}

ivald_t ivald_round_ties_to_away(ivald_t x)
{
    return decorated_range(ROUND_TIES_TO_AWAY, x);
}
