#include "math/functions.h"
#include "math/half_turns.h"
#include "math/turning.h"

#define CALLS(f, ...)                                                                              \
    static ival_t bare_##f(const ival_t *x, long n)                                                \
    {                                                                                              \
        (void)n;                                                                                   \
        return ival_##f(__VA_ARGS__);                                                              \
    }                                                                                              \
    static ivald_t decorated_##f(const ivald_t *x, long n)                                         \
    {                                                                                              \
        (void)n;                                                                                   \
        return ivald_##f(__VA_ARGS__);                                                             \
    }

#define ARRAY_CALL(f, ...)                                                                         \
    static void array_##f(ival_t *out, const ival_t *x, const ival_t *y, long n, size_t count)     \
    {                                                                                              \
        (void)y, (void)n;                                                                          \
        ival_##f##_n(out, __VA_ARGS__, count);                                                     \
    }

#define UNARY_CALLS(f) CALLS(f, x[0]) ARRAY_CALL(f, x)
#define POWER_CALLS(f) CALLS(f, x[0], n) ARRAY_CALL(f, x, n)
#define BINARY_CALLS(f) CALLS(f, x[0], x[1]) ARRAY_CALL(f, x, y)

UNARY_CALLS(exp)
UNARY_CALLS(exp2)
UNARY_CALLS(exp10)
UNARY_CALLS(expm1)
UNARY_CALLS(log)
UNARY_CALLS(log2)
UNARY_CALLS(log10)
UNARY_CALLS(logp1)
UNARY_CALLS(cbrt)
UNARY_CALLS(rsqrt)
UNARY_CALLS(sin)
UNARY_CALLS(cos)
UNARY_CALLS(tan)
UNARY_CALLS(sec)
UNARY_CALLS(csc)
UNARY_CALLS(cot)
UNARY_CALLS(asin)
UNARY_CALLS(acos)
UNARY_CALLS(atan)
UNARY_CALLS(sinh)
UNARY_CALLS(cosh)
UNARY_CALLS(tanh)
UNARY_CALLS(sech)
UNARY_CALLS(csch)
UNARY_CALLS(coth)
UNARY_CALLS(asinh)
UNARY_CALLS(acosh)
UNARY_CALLS(atanh)
UNARY_CALLS(sin_pi)
UNARY_CALLS(cos_pi)
UNARY_CALLS(erf)
UNARY_CALLS(erfc)
UNARY_CALLS(gamma)
UNARY_CALLS(lgamma)
POWER_CALLS(pown)
POWER_CALLS(rootn)
BINARY_CALLS(pow)
BINARY_CALLS(atan2)
BINARY_CALLS(hypot)
CALLS(pown_rev, x[0], x[1], n)
CALLS(sin_rev, x[0], x[1])
CALLS(cos_rev, x[0], x[1])
CALLS(tan_rev, x[0], x[1])
CALLS(cosh_rev, x[0], x[1])
CALLS(pow_rev1, x[0], x[1], x[2])
CALLS(pow_rev2, x[0], x[1], x[2])
CALLS(atan2_rev1, x[0], x[1], x[2])
CALLS(atan2_rev2, x[0], x[1], x[2])

#define NAMED(f) .name = #f, .bare = bare_##f, .decorated = decorated_##f
#define FORWARD(f) NAMED(f), .array = array_##f

const function_t functions[] = {
    {FORWARD(exp), .arity = 1, .reference = {.unary = mpfr_exp}},
    {FORWARD(exp2), .arity = 1, .reference = {.unary = mpfr_exp2}},
    {FORWARD(exp10), .arity = 1, .reference = {.unary = mpfr_exp10}},
    {FORWARD(expm1), .arity = 1, .reference = {.unary = mpfr_expm1}},
    {FORWARD(log), .arity = 1, .reference = {.unary = mpfr_log}},
    {FORWARD(log2), .arity = 1, .reference = {.unary = mpfr_log2}},
    {FORWARD(log10), .arity = 1, .reference = {.unary = mpfr_log10}},
    {FORWARD(logp1), .arity = 1, .reference = {.unary = mpfr_log1p}},
    {FORWARD(cbrt), .arity = 1, .reference = {.unary = mpfr_cbrt}},
    {FORWARD(rsqrt), .arity = 1, .reference = {.unary = mpfr_rec_sqrt}},
    {FORWARD(sin), .arity = 1, .reference = {.unary = mpfr_sin, .periodic = true}},
    {FORWARD(cos), .arity = 1, .reference = {.unary = mpfr_cos, .periodic = true}},
    {FORWARD(tan), .arity = 1, .reference = {.unary = mpfr_tan, .periodic = true}},
    {FORWARD(sec), .arity = 1, .reference = {.unary = mpfr_sec, .periodic = true}},
    {FORWARD(csc), .arity = 1, .reference = {.unary = mpfr_csc, .periodic = true}},
    {FORWARD(cot), .arity = 1, .reference = {.unary = mpfr_cot, .periodic = true}},
    {FORWARD(asin), .arity = 1, .reference = {.unary = mpfr_asin}},
    {FORWARD(acos), .arity = 1, .reference = {.unary = mpfr_acos}},
    {FORWARD(atan), .arity = 1, .reference = {.unary = mpfr_atan}},
    {FORWARD(sinh), .arity = 1, .reference = {.unary = mpfr_sinh}},
    {FORWARD(cosh), .arity = 1, .reference = {.unary = mpfr_cosh}},
    {FORWARD(tanh), .arity = 1, .reference = {.unary = mpfr_tanh}},
    {FORWARD(sech), .arity = 1, .reference = {.unary = mpfr_sech}},
    {FORWARD(csch), .arity = 1, .reference = {.unary = mpfr_csch}},
    {FORWARD(coth), .arity = 1, .reference = {.unary = mpfr_coth}},
    {FORWARD(asinh), .arity = 1, .reference = {.unary = mpfr_asinh}},
    {FORWARD(acosh), .arity = 1, .reference = {.unary = mpfr_acosh}},
    {FORWARD(atanh), .arity = 1, .reference = {.unary = mpfr_atanh}},
    {FORWARD(sin_pi), .arity = 1,
     .reference = {.unary = reference_sin_pi, .range = half_turn_range}},
    {FORWARD(cos_pi), .arity = 1,
     .reference = {.unary = reference_cos_pi, .range = half_turn_range}},
    {FORWARD(erf), .arity = 1, .reference = {.unary = mpfr_erf}},
    {FORWARD(erfc), .arity = 1, .reference = {.unary = mpfr_erfc}},
    {FORWARD(gamma), .arity = 1, .reference = {.unary = mpfr_gamma, .range = gamma_range}},
    {FORWARD(lgamma), .arity = 1, .reference = {.unary = mpfr_lngamma, .range = lgamma_range}},
    {FORWARD(pown), .arity = 1, .reference = {.power = mpfr_pow_si}},
    {FORWARD(rootn), .arity = 1, .reference = {.power = reference_rootn}},
    {FORWARD(pow), .arity = 2, .reference = {.binary = reference_pow}},
    {FORWARD(atan2), .arity = 2, .reference = {.binary = mpfr_atan2}},
    {FORWARD(hypot), .arity = 2, .reference = {.binary = mpfr_hypot}},
    {NAMED(pown_rev), .arity = 2, .reference = {.power = mpfr_pow_si}},
    {NAMED(sin_rev), .arity = 2, .reference = {.unary = mpfr_sin, .periodic = true}},
    {NAMED(cos_rev), .arity = 2, .reference = {.unary = mpfr_cos, .periodic = true}},
    {NAMED(tan_rev), .arity = 2, .reference = {.unary = mpfr_tan, .periodic = true}},
    {NAMED(cosh_rev), .arity = 2, .reference = {.unary = mpfr_cosh}},
    {NAMED(pow_rev1), .arity = 3, .reference = {.binary = reference_pow}},
    {NAMED(pow_rev2), .arity = 3, .reference = {.binary = reference_pow}},
    {NAMED(atan2_rev1), .arity = 3, .reference = {.binary = mpfr_atan2}},
    {NAMED(atan2_rev2), .arity = 3, .reference = {.binary = mpfr_atan2}},
};

size_t unary_count(void)
{
    return (size_t)(function_named("pown") - functions);
}

const function_t *function_named(const char *name)
{
    size_t i = 0;
    while (strcmp(functions[i].name, name) != 0)
        check(++i < COUNT(functions));
    return &functions[i];
}

reference_t reference_with(const function_t *f, long n)
{
    reference_t reference = f->reference;
    reference.n = n;
    return reference;
}

ivald_t expected_result(const function_t *f, ival_t a, ival_t b, long n)
{
    const reference_t reference = reference_with(f, n);
    bool defined;
    const ival_t range = reference_range(&reference, a, b, &defined);
    const bool all_common = oracle_decoration(a) == IVAL_COM && oracle_decoration(b) == IVAL_COM &&
                            oracle_decoration(range) == IVAL_COM;
    ival_dec_t dec = all_common ? IVAL_COM : IVAL_DAC;
    if (reference.binary == mpfr_atan2 && has(a, 0) && b.hi < 0)
        dec = a.lo < 0 ? IVAL_DEF : IVAL_DAC;
    return (ivald_t){range, defined ? dec : IVAL_TRV};
}
