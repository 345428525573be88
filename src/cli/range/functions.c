#include "cli/range/functions.h"

#include "cli/range/number.h"

#include <limits.h>
#include <math.h>

#ifdef HAVE_MPFR
#include "cli/eval/power.h"

#include <ival/math.h>
#endif

/* A continuous function's difference quotients lie in the hull of its derivative, wherever that
 * exists. So a formula here may ignore single points, as division does: the derivative of sqrt on
 * [0, 1] is [0.5, inf]. */
#define DERIVATIVE(name, formula)                                                                  \
    static ival_t d_##name(__attribute__((unused)) const site_t *at)                               \
    {                                                                                              \
        return formula;                                                                            \
    }

static const ival_t ZERO = {0, 0};
static const ival_t ONE = {1, 1};
static const ival_t TWO = {2, 2};

/* The slope of a kink where a passes b: `below` while a is less, and 1 while it is greater. */
static ival_t kink(ival_t a, ival_t b, double below)
{
    if (a.lo >= b.hi)
        return ONE;
    return (ival_t){below, a.hi <= b.lo ? below : 1};
}

/* Where both operands are one and the same number, neither changes, and any slope will do. */
DERIVATIVE(min_x, kink(at->y, at->x, 0))
DERIVATIVE(min_y, kink(at->x, at->y, 0))
DERIVATIVE(max_x, kink(at->x, at->y, 0))
DERIVATIVE(max_y, kink(at->y, at->x, 0))
DERIVATIVE(abs, kink(at->x, ZERO, -1))
DERIVATIVE(step, ((ival_t){0, at->value.lo < at->value.hi ? HUGE_VAL : 0})) /* none falls */
DERIVATIVE(plus, ONE)
DERIVATIVE(minus, ((ival_t){-1, -1}))
DERIVATIVE(mul_x, at->y)
DERIVATIVE(mul_y, at->x)
DERIVATIVE(div_x, ival_recip(at->y))
DERIVATIVE(div_y, ival_neg(ival_div(at->value, at->y)))
DERIVATIVE(recip, ival_neg(ival_sqr(at->value)))
DERIVATIVE(sqr, ival_mul(TWO, at->x))
DERIVATIVE(sqrt, ival_recip(ival_mul(TWO, at->value)))

static ivald_t radius(ivald_t r)
{
    return r.bare.lo >= 0 ? r : ivald_intersection(r, ivald_from_nums(0, HUGE_VAL, NULL));
}

#ifdef HAVE_MPFR

static ivald_t general_power(ivald_t x, ivald_t y)
{
    const value_t written = interval_value(y);
    return real_power(x, y, &written);
}

/* x^(n - 1) */
static ival_t power_below(ival_t x, long n)
{
    return n > LONG_MIN ? ival_pown(x, n - 1) : ival_entire();
}

static ival_t one_plus_square(ival_t x)
{
    return ival_add(ONE, ival_sqr(x));
}

static ival_t one_minus_square(ival_t x)
{
    return ival_sub(ONE, ival_sqr(x));
}

static ival_t over_squares(ival_t numerator, const site_t *at)
{
    return ival_div(numerator, ival_add(ival_sqr(at->x), ival_sqr(at->y)));
}

/* The derivative of lgamma, which rises between its poles. psi(x) = psi(x + 1) - 1/x, and for z > 0
 *
 *     psi(z) = log z - 1/(2 z) - 1/(12 z^2) + 1/(120 z^4) - t/(252 z^6),  with 0 < t < 1. */
static ival_t digamma(ival_t x)
{
    if (x.lo < -200)
        return ival_entire();
    ival_t steps = ZERO;
    for (; x.lo < 24; x = ival_add(x, ONE))
        steps = ival_add(steps, ival_recip(x));
    const ival_t w = ival_recip(ival_sqr(x));
    ival_t series = ival_div(ival_mul((ival_t){-1, 0}, w), point(252));
    series = ival_mul(w, ival_add(series, ival_recip(point(120))));
    series = ival_mul(w, ival_sub(series, ival_recip(point(12))));
    series = ival_sub(series, ival_div(point(0.5), x));
    return ival_sub(ival_add(ival_log(x), series), steps);
}

static ival_t times_pi(ival_t x)
{
    return ival_mul(ival_pi(), x);
}

DERIVATIVE(pown, ival_mul(ival_from_int(at->n), power_below(at->x, at->n)))
DERIVATIVE(rootn, ival_recip(ival_mul(ival_from_int(at->n), power_below(at->value, at->n))))
DERIVATIVE(pow_x,
           ival_mul(at->y,
                    general_power(ivald_new_dec(at->x), ivald_new_dec(ival_sub(at->y, ONE))).bare))
DERIVATIVE(pow_y, ival_mul(at->value, ival_log(at->x)))
DERIVATIVE(cbrt, ival_recip(ival_mul(point(3), ival_sqr(at->value))))
DERIVATIVE(rsqrt, ival_div(at->value, ival_mul(point(-2), at->x)))
DERIVATIVE(hypot_x, ival_intersection(ival_div(at->x, at->value), ((ival_t){-1, 1})))
DERIVATIVE(hypot_y, d_hypot_x(&(site_t){at->y, at->x, at->value, 0}))
DERIVATIVE(exp, at->value)
DERIVATIVE(exp2, ival_mul(at->value, ival_log(TWO)))
DERIVATIVE(exp10, ival_mul(at->value, ival_log(point(10))))
DERIVATIVE(expm1, ival_add(at->value, ONE))
DERIVATIVE(log, ival_recip(at->x))
DERIVATIVE(log2, ival_recip(ival_mul(at->x, ival_log(TWO))))
DERIVATIVE(log10, ival_recip(ival_mul(at->x, ival_log(point(10)))))
DERIVATIVE(logp1, ival_recip(ival_add(ONE, at->x)))
DERIVATIVE(sin, ival_cos(at->x))
DERIVATIVE(cos, ival_neg(ival_sin(at->x)))
DERIVATIVE(tan, one_plus_square(at->value))
DERIVATIVE(sec, ival_mul(at->value, ival_tan(at->x)))
DERIVATIVE(csc, ival_neg(ival_mul(at->value, ival_cot(at->x))))
DERIVATIVE(cot, ival_neg(one_plus_square(at->value)))
DERIVATIVE(asin, ival_rsqrt(one_minus_square(at->x)))
DERIVATIVE(acos, ival_neg(d_asin(at)))
DERIVATIVE(atan, ival_recip(one_plus_square(at->x)))
DERIVATIVE(atan2_ordinate, over_squares(at->y, at))
DERIVATIVE(atan2_abscissa, over_squares(ival_neg(at->x), at))
DERIVATIVE(sinh, ival_cosh(at->x))
DERIVATIVE(cosh, ival_sinh(at->x))
DERIVATIVE(tanh, one_minus_square(at->value))
DERIVATIVE(sech, ival_neg(ival_mul(at->value, ival_tanh(at->x))))
DERIVATIVE(csch, ival_neg(ival_mul(at->value, ival_coth(at->x))))
DERIVATIVE(coth, one_minus_square(at->value))
DERIVATIVE(asinh, ival_rsqrt(one_plus_square(at->x)))
DERIVATIVE(acosh, ival_rsqrt(ival_sub(ival_sqr(at->x), ONE)))
DERIVATIVE(atanh, ival_recip(one_minus_square(at->x)))
DERIVATIVE(sin_pi, times_pi(ival_cos_pi(at->x)))
DERIVATIVE(cos_pi, ival_neg(times_pi(ival_sin_pi(at->x))))
DERIVATIVE(erf, ival_mul(ival_rsqrt(times_pi(point(0.25))), ival_exp(ival_neg(ival_sqr(at->x)))))
DERIVATIVE(erfc, ival_neg(d_erf(at)))
DERIVATIVE(gamma, ival_mul(at->value, digamma(at->x)))
DERIVATIVE(lgamma, digamma(at->x))

#endif

/* clang-format off */
#define UNARY(name, ...)       {ivald_##name, NULL, NULL, {d_##name}, .cost = __VA_ARGS__}
#define STEP(name)             {ivald_##name, NULL, NULL, {d_step}, 2, rational_##name, .is_step = true}
#define BINARY(f, dx, dy, ...) {NULL, f, NULL, {d_##dx, d_##dy}, .cost = __VA_ARGS__}
#define INDEXED(name, ...)     {NULL, NULL, ivald_##name, {d_##name}, .cost = __VA_ARGS__}

enum { KERNEL = 12, POWER = 40, SLOW = 20000 };

static const real_function_t functions[] = {
    [FUNCTION_ADD] = BINARY(ivald_add, plus, plus, 1, rational_add, LINEAR),
    [FUNCTION_SUB] = BINARY(ivald_sub, plus, minus, 1, rational_sub, LINEAR),
    [FUNCTION_MUL] = BINARY(ivald_mul, mul_x, mul_y, 1, rational_mul, LINEAR_IN_EITHER),
    [FUNCTION_SQR] = UNARY(sqr, 1, rational_sqr),
    [FUNCTION_RADIUS] = {radius, NULL, NULL, {d_plus}, .cost = 1, rational_radius},
#ifdef HAVE_MPFR
    [FUNCTION_POWN] = INDEXED(pown, KERNEL, rational_pown),
    [FUNCTION_POWER] = BINARY(general_power, pow_x, pow_y, POWER),
#endif
    BINARY(ivald_div, div_x, div_y, 2, rational_div, LINEAR_IN_FIRST),
    {ivald_neg, NULL, NULL, {d_minus}, .cost = 1, rational_neg, LINEAR},
    BINARY(ivald_min, min_x, min_y, 1, rational_min),
    BINARY(ivald_max, max_x, max_y, 1, rational_max),
    UNARY(recip, 2, rational_recip),
    UNARY(sqrt, 2, rational_sqrt),
    UNARY(abs, 1, rational_abs),
    STEP(sign), STEP(ceil), STEP(floor), STEP(trunc),
    STEP(round_ties_to_even), STEP(round_ties_to_away),
#ifdef HAVE_MPFR
    BINARY(ivald_pow, pow_x, pow_y, POWER),
    BINARY(ivald_hypot, hypot_x, hypot_y, KERNEL),
    BINARY(ivald_atan2, atan2_ordinate, atan2_abscissa, POWER),
    INDEXED(rootn, POWER),
    UNARY(cbrt, KERNEL),  UNARY(rsqrt, KERNEL),
    UNARY(exp, KERNEL),   UNARY(exp2, KERNEL),  UNARY(exp10, KERNEL), UNARY(expm1, KERNEL),
    UNARY(log, KERNEL),   UNARY(log2, KERNEL),  UNARY(log10, KERNEL), UNARY(logp1, KERNEL),
    UNARY(sin, KERNEL),   UNARY(cos, KERNEL),   UNARY(tan, KERNEL),
    UNARY(sec, KERNEL),   UNARY(csc, KERNEL),   UNARY(cot, KERNEL),
    UNARY(asin, KERNEL),  UNARY(acos, KERNEL),  UNARY(atan, KERNEL),
    UNARY(sinh, KERNEL),  UNARY(cosh, KERNEL),  UNARY(tanh, KERNEL),
    UNARY(sech, KERNEL),  UNARY(csch, KERNEL),  UNARY(coth, KERNEL),
    UNARY(asinh, KERNEL), UNARY(acosh, KERNEL), UNARY(atanh, KERNEL),
    UNARY(sin_pi, KERNEL), UNARY(cos_pi, KERNEL),
    UNARY(erf, 2000),     UNARY(erfc, SLOW),    UNARY(gamma, SLOW),   UNARY(lgamma, SLOW),
#endif
};
/* clang-format on */

const real_function_t *function_at(size_t index)
{
    return index < sizeof functions / sizeof *functions ? &functions[index] : NULL;
}

const real_function_t *function_named(function_name_t name)
{
    return &functions[name];
}

const real_function_t *function_of(const eval_operation_t *operation)
{
    const real_function_t *f = NULL;
    for (size_t i = 0; (f = function_at(i)) != NULL; i++)
        if ((operation->call == CALL_UNARY && operation->unary == f->unary) ||
            (operation->call == CALL_BINARY && operation->binary == f->binary) ||
            (operation->call == CALL_POWER && operation->power == f->indexed))
            break;
    return f;
}

/* A derivative exists nowhere only if the operand is one point, as in sqrt([0, 0]). */
ival_t slope(const real_function_t *f, size_t operand, const site_t *at)
{
    const ival_t derivative = f->derivative[operand](at);
    return derivative.lo > derivative.hi ? ival_entire() : derivative;
}
