#include "math/functions.h"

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
    static void array_##f(ival_t *out, const ival_t *x, long n, size_t count)                      \
    {                                                                                              \
        (void)n;                                                                                   \
        ival_##f##_n(out, __VA_ARGS__, count);                                                     \
    }

CALLS(exp, x[0])
CALLS(exp2, x[0])
CALLS(exp10, x[0])
CALLS(expm1, x[0])
CALLS(log, x[0])
CALLS(log2, x[0])
CALLS(log10, x[0])
CALLS(logp1, x[0])
CALLS(cbrt, x[0])
CALLS(rsqrt, x[0])
CALLS(sin, x[0])
CALLS(cos, x[0])
CALLS(tan, x[0])
CALLS(sec, x[0])
CALLS(csc, x[0])
CALLS(cot, x[0])
CALLS(asin, x[0])
CALLS(acos, x[0])
CALLS(atan, x[0])
CALLS(sinh, x[0])
CALLS(cosh, x[0])
CALLS(tanh, x[0])
CALLS(sech, x[0])
CALLS(csch, x[0])
CALLS(coth, x[0])
CALLS(asinh, x[0])
CALLS(acosh, x[0])
CALLS(atanh, x[0])
CALLS(pown, x[0], n)
CALLS(rootn, x[0], n)
CALLS(pow, x[0], x[1])
CALLS(atan2, x[0], x[1])
CALLS(hypot, x[0], x[1])
CALLS(pown_rev, x[0], x[1], n)
CALLS(sin_rev, x[0], x[1])
CALLS(cos_rev, x[0], x[1])
CALLS(tan_rev, x[0], x[1])
CALLS(cosh_rev, x[0], x[1])
CALLS(pow_rev1, x[0], x[1], x[2])
CALLS(pow_rev2, x[0], x[1], x[2])
CALLS(atan2_rev1, x[0], x[1], x[2])
CALLS(atan2_rev2, x[0], x[1], x[2])

ARRAY_CALL(exp, x)
ARRAY_CALL(log, x)
ARRAY_CALL(sin, x)
ARRAY_CALL(cos, x)
ARRAY_CALL(pown, x, n)

#define NAMED(f) .name = #f, .bare = bare_##f, .decorated = decorated_##f

const function_t functions[] = {
    {NAMED(exp), .arity = 1, .array = array_exp, .reference = {.unary = mpfr_exp}},
    {NAMED(exp2), .arity = 1, .reference = {.unary = mpfr_exp2}},
    {NAMED(exp10), .arity = 1, .reference = {.unary = mpfr_exp10}},
    {NAMED(expm1), .arity = 1, .reference = {.unary = mpfr_expm1}},
    {NAMED(log), .arity = 1, .array = array_log, .reference = {.unary = mpfr_log}},
    {NAMED(log2), .arity = 1, .reference = {.unary = mpfr_log2}},
    {NAMED(log10), .arity = 1, .reference = {.unary = mpfr_log10}},
    {NAMED(logp1), .arity = 1, .reference = {.unary = mpfr_log1p}},
    {NAMED(cbrt), .arity = 1, .reference = {.unary = mpfr_cbrt}},
    {NAMED(rsqrt), .arity = 1, .reference = {.unary = mpfr_rec_sqrt}},
    {NAMED(sin), .arity = 1, .array = array_sin,
     .reference = {.unary = mpfr_sin, .periodic = true}},
    {NAMED(cos), .arity = 1, .array = array_cos,
     .reference = {.unary = mpfr_cos, .periodic = true}},
    {NAMED(tan), .arity = 1, .reference = {.unary = mpfr_tan, .periodic = true}},
    {NAMED(sec), .arity = 1, .reference = {.unary = mpfr_sec, .periodic = true}},
    {NAMED(csc), .arity = 1, .reference = {.unary = mpfr_csc, .periodic = true}},
    {NAMED(cot), .arity = 1, .reference = {.unary = mpfr_cot, .periodic = true}},
    {NAMED(asin), .arity = 1, .reference = {.unary = mpfr_asin}},
    {NAMED(acos), .arity = 1, .reference = {.unary = mpfr_acos}},
    {NAMED(atan), .arity = 1, .reference = {.unary = mpfr_atan}},
    {NAMED(sinh), .arity = 1, .reference = {.unary = mpfr_sinh}},
    {NAMED(cosh), .arity = 1, .reference = {.unary = mpfr_cosh}},
    {NAMED(tanh), .arity = 1, .reference = {.unary = mpfr_tanh}},
    {NAMED(sech), .arity = 1, .reference = {.unary = mpfr_sech}},
    {NAMED(csch), .arity = 1, .reference = {.unary = mpfr_csch}},
    {NAMED(coth), .arity = 1, .reference = {.unary = mpfr_coth}},
    {NAMED(asinh), .arity = 1, .reference = {.unary = mpfr_asinh}},
    {NAMED(acosh), .arity = 1, .reference = {.unary = mpfr_acosh}},
    {NAMED(atanh), .arity = 1, .reference = {.unary = mpfr_atanh}},
    {NAMED(pown), .arity = 1, .array = array_pown, .reference = {.power = mpfr_pow_si}},
    {NAMED(rootn), .arity = 1, .reference = {.power = reference_rootn}},
    {NAMED(pow), .arity = 2, .reference = {.binary = reference_pow}},
    {NAMED(atan2), .arity = 2, .reference = {.binary = mpfr_atan2}},
    {NAMED(hypot), .arity = 2, .reference = {.binary = mpfr_hypot}},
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
