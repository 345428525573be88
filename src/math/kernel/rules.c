/* Values that lie at or right beside a double, where no estimate could tell the side: those of
 * tiny, large and special arguments. All of this is integer arithmetic. */
#include "math/constants.h"
#include "math/kernel/settle.h"

/* ---- Tiny arguments ---- */

/* Near 0, a function is its leading term times 1 + d, where d has the given sign for x > 0.
 *
 * Below the limit |d| < 2^-54, which is less than the gap to either neighbour of a double. If d is
 * an even term it is about x^2 / 2 or less, or 5 x^2 for cosPi. An odd one is about x log 10 for
 * exp10, x / 2 for expm1 and logp1, and 1.13 x for erfc. */
typedef struct {
    double limit;
    enum { ONE, ITSELF, RECIPROCAL } leading;
    enum { EVEN_TERM, ODD_TERM } parity;
    int sign;
} near_zero_t;

static const near_zero_t near_zero[FUNCTION_COUNT] = {
    [F_SIN] = {0x1p-27, ITSELF, EVEN_TERM, -1},     [F_TAN] = {0x1p-27, ITSELF, EVEN_TERM, 1},
    [F_ASIN] = {0x1p-27, ITSELF, EVEN_TERM, 1},     [F_ATAN] = {0x1p-27, ITSELF, EVEN_TERM, -1},
    [F_SINH] = {0x1p-27, ITSELF, EVEN_TERM, 1},     [F_TANH] = {0x1p-27, ITSELF, EVEN_TERM, -1},
    [F_ASINH] = {0x1p-27, ITSELF, EVEN_TERM, -1},   [F_ATANH] = {0x1p-27, ITSELF, EVEN_TERM, 1},
    [F_EXPM1] = {0x1p-54, ITSELF, ODD_TERM, 1},     [F_LOGP1] = {0x1p-54, ITSELF, ODD_TERM, -1},
    [F_COS] = {0x1p-27, ONE, EVEN_TERM, -1},        [F_SEC] = {0x1p-27, ONE, EVEN_TERM, 1},
    [F_COSH] = {0x1p-27, ONE, EVEN_TERM, 1},        [F_SECH] = {0x1p-27, ONE, EVEN_TERM, -1},
    [F_EXP] = {0x1p-56, ONE, ODD_TERM, 1},          [F_EXP2] = {0x1p-56, ONE, ODD_TERM, 1},
    [F_EXP10] = {0x1p-56, ONE, ODD_TERM, 1},        [F_CSC] = {0x1p-27, RECIPROCAL, EVEN_TERM, 1},
    [F_COT] = {0x1p-27, RECIPROCAL, EVEN_TERM, -1}, [F_CSCH] = {0x1p-27, RECIPROCAL, EVEN_TERM, -1},
    [F_COTH] = {0x1p-27, RECIPROCAL, EVEN_TERM, 1}, [F_COS_PI] = {0x1p-29, ONE, EVEN_TERM, -1},
    [F_ERFC] = {0x1p-56, ONE, ODD_TERM, -1},
};

/* a / b times 1 + d, where d has the given sign and |d| < 2^-54. A quotient of doubles that is no
 * double is at least 2^-106 of itself away from one, so it needs |d| to be `negligible` beside
 * that. One that is exact moves a little, as the true value does. */
static ival_t beside_quotient(double a, double b, int sign, bool negligible)
{
    unrounded_t quotient = divide(unpack(a), unpack(b));
    if (quotient.inexact)
        return negligible ? enclose(quotient) : DECLINED;
    quotient.significand -= sign < 0;
    quotient.inexact = true;
    return enclose(quotient);
}

static ival_t tiny_value(const near_zero_t *rule, double x)
{
    if (is_zero(x))
        return point(rule->leading == RECIPROCAL ? copysign(INF, x) : rule->leading == ONE);
    const int sign_of_x = 1 - 2 * (int)(to_bits(x) >> 63);
    const int sign = rule->parity == ODD_TERM ? rule->sign * sign_of_x : rule->sign;
    if (rule->leading == RECIPROCAL)
        return beside_quotient(1, x, sign, fabs(x) < 0x1p-54);
    return rule->leading == ONE ? beside(1, sign) : beside(x, sign * sign_of_x);
}

/* ---- Large arguments ---- */

/* From a magnitude on, the value is between its limit at infinity and the next double on one side.
 * A rule that starts at 0 stands for none. */
typedef struct {
    double from, limit;
    int side;
} far_out_t;

/* For positive arguments, and for negative ones. */
static const far_out_t far_out[FUNCTION_COUNT][2] = {
    [F_EXP] = {{710, INF, -1}, {745, 0, 1}},
    [F_EXP2] = {{1024, INF, -1}, {1075, 0, 1}},
    [F_EXP10] = {{309, INF, -1}, {324, 0, 1}},
    [F_EXPM1] = {{710, INF, -1}, {40, -1, 1}},
    [F_SINH] = {{711, INF, -1}, {711, -INF, 1}},
    [F_COSH] = {{711, INF, -1}, {711, INF, -1}},
    [F_CSCH] = {{746, 0, 1}, {746, 0, -1}},
    [F_SECH] = {{746, 0, 1}, {746, 0, 1}},
    [F_TANH] = {{20, 1, -1}, {20, -1, 1}},
    [F_COTH] = {{20, 1, 1}, {20, -1, -1}},
    [F_ERF] = {{6, 1, -1}, {6, -1, 1}},
    [F_ERFC] = {{28, 0, 1}, {6, 2, -1}},
    [F_GAMMA] = {{172, INF, -1}},
    [F_LGAMMA] = {{0x1p1015, INF, -1}},
    [F_LOG] = {{INF, INF, 0}},
    [F_LOG2] = {{INF, INF, 0}},
    [F_LOG10] = {{INF, INF, 0}},
    [F_LOGP1] = {{INF, INF, 0}},
    [F_ACOSH] = {{INF, INF, 0}},
    [F_ASINH] = {{INF, INF, 0}, {INF, -INF, 0}},
};

/* ---- Special arguments ---- */

/* base^k is a double for any k if the base is 2, and for k from 0 to 22 if it is 10. */
static ival_t whole_logarithm(function_t f, double x)
{
    if (is_zero(x))
        return point(-INF);
    const unrounded_t parts = odd_part(x);
    uint64_t expected = 1;
    if (f == F_LOG10 && parts.exponent <= 22)
        for (int k = 0; k < parts.exponent; k++)
            expected *= 5;
    const bool in_range = f == F_LOG2 || parts.exponent == 0 || (f == F_LOG10 && expected > 1);
    return in_range && parts.significand == expected ? point(parts.exponent) : DECLINED;
}

/* Within 2^-27 of a turning point, the value differs from 1 or -1 by about 2^-55 at most. Only in
 * half turns can x be right at a turning point or a zero. */
static ival_t near_landmark(function_t f, double x)
{
    const periodic_t shape = periodic_shapes[f];
    int64_t right_angles;
    bool exactly = false;
    if (!(shape.unit == RADIANS ? ival__near_right_angles(&right_angles, x)
                                : ival__near_halves(&right_angles, &exactly, x)))
        return DECLINED;
    const landmark_t landmark = landmark_at(shape, right_angles);
    if (landmark != PLUS_ONE && landmark != MINUS_ONE)
        return exactly ? point(0) : DECLINED;
    const int side = rises_from(shape, right_angles) ? 1 : -1;
    return beside(landmark == PLUS_ONE ? 1 : -1, exactly ? 0 : side);
}

/* |gamma x| = pi / (|sin(pi x)| gamma(1 - x)). Below -200 a double that is no pole is at least
 * 2^-45 from one, so that is less than 2^45 / 200!, or 2^-1200. */
static ival_t vanishing_gamma(double x)
{
    if (x >= GAMMA_VANISHES)
        return DECLINED;
    return beside(0, ival__half_turn_quadrant(x) & 2 ? -1 : 1);
}

static ival_t signed_power(double x, long p, uint64_t q, bool odd)
{
    const ival_t y = ival__rational_power_by_rule(fabs(x), p, q);
    return odd && signbit(x) ? negated(y) : y;
}

/* Only a power of four has a double for its reciprocal root. */
static ival_t reciprocal_root(double x)
{
    if (is_zero(x) || isinf(x))
        return point(is_zero(x) ? INF : 0);
    const unrounded_t parts = odd_part(x);
    if (parts.significand != 1 || parts.exponent % 2 != 0)
        return DECLINED;
    const double root = from_bits((uint64_t)(MAX_EXPONENT - parts.exponent / 2) << FRACTION_BITS);
    return (ival_t){root, root};
}

static ival_t special_value(function_t f, double x, long n)
{
    switch (f) {
    case F_SIN:
    case F_COS:
    case F_SEC:
    case F_CSC:
    case F_SIN_PI:
    case F_COS_PI:
        return near_landmark(f, x);
    case F_GAMMA:
        return vanishing_gamma(x);
    case F_ACOS: /* pi/2 is more than 2^-54 from either double beside it */
        return fabs(x) <= 0x1p-60 ? HALF_PI : x == 1 ? point(0) : DECLINED;
    case F_ACOSH:
        return x == 1 ? point(0) : DECLINED;
    case F_LOG:
    case F_LOG2:
    case F_LOG10:
        return whole_logarithm(f, x);
    case F_LOGP1:
    case F_ATANH:
        return x == -1 || (x == 1 && f == F_ATANH) ? point(copysign(INF, x)) : DECLINED;
    case F_EXP2:
        return ival__power_by_rule(2, x);
    case F_EXP10:
        return ival__power_by_rule(10, x);
    case F_CBRT:
        return signed_power(x, 1, 3, true);
    case F_RSQRT:
        return reciprocal_root(x);
    case F_POWN:
        return signed_power(x, n, 1, n % 2 != 0);
    case F_ROOTN:
        return signed_power(x, n < 0 ? -1 : 1, unsigned_abs(n), n % 2 != 0);
    case F_EXP:
    case F_EXPM1:
    case F_TAN:
    case F_COT:
    case F_ASIN:
    case F_ATAN:
    case F_SINH:
    case F_COSH:
    case F_TANH:
    case F_SECH:
    case F_CSCH:
    case F_COTH:
    case F_ASINH:
    case F_ERF:
    case F_ERFC:
    case F_LGAMMA:
    case FUNCTION_COUNT:
        break;
    }
    return DECLINED;
}

ival_t ival__by_rule(function_t f, double x, long n)
{
    const double size = fabs(x);
    if (to_bits(size) < to_bits(near_zero[f].limit))
        return tiny_value(&near_zero[f], x);
    const far_out_t *const far = &far_out[f][to_bits(x) >> 63];
    if (!is_zero(far->from) && size >= far->from)
        return beside(far->limit, size == INF ? 0 : far->side);
    return special_value(f, x, n);
}

/* ---- Two arguments ---- */

/* For y >= 0. The angle is y / x times 1 - d, where 0 < d < (y / x)^2 / 3; or, where one operand
 * dwarfs the other, as near to pi/2 or pi as makes no difference. */
static ival_t atan2_by_rule(double y, double x)
{
    if (is_zero(y) || (isinf(x) && !isinf(y)))
        return signbit(x) ? PI : point(0);
    if (isinf(x))
        return DECLINED;
    if (is_zero(x) || isinf(y))
        return HALF_PI;
    const int steepness = normalize(unpack(y)).exponent - normalize(unpack(x)).exponent;
    if (steepness > 60)
        return HALF_PI;
    if (signbit(x))
        return steepness < -60 ? PI : DECLINED;
    return steepness < -27 ? beside_quotient(y, x, -1, steepness < -54) : DECLINED;
}

ival_t ival__binary_by_rule(binary_t f, double a, double b)
{
    switch (f) {
    case F_POW:
        return ival__power_by_rule(a, b);
    case F_ATAN2:
        return atan2_by_rule(a, b);
    case F_HYPOT:
        return ival__hypot_by_rule(a, b);
    case BINARY_COUNT:
        break;
    }
    return DECLINED;
}
