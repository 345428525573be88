/* Values that MPFR rounds correctly by itself.
 * One call gives both bounds: the result toward zero, and whether that was exact. */
#include "math/kernel/bridge.h"
#include "math/kernel/settle.h"

#include <ival/math.h>

mpfr_function_t *ival__mpfr_function(function_t f)
{
    static mpfr_function_t *const functions[] = {
        [F_SIN] = mpfr_sin,        [F_COS] = mpfr_cos,     [F_TAN] = mpfr_tan,
        [F_SEC] = mpfr_sec,        [F_CSC] = mpfr_csc,     [F_COT] = mpfr_cot,
        [F_EXP] = mpfr_exp,        [F_EXP2] = mpfr_exp2,   [F_EXP10] = mpfr_exp10,
        [F_EXPM1] = mpfr_expm1,    [F_LOG] = mpfr_log,     [F_LOG2] = mpfr_log2,
        [F_LOG10] = mpfr_log10,    [F_LOGP1] = mpfr_log1p, [F_CBRT] = mpfr_cbrt,
        [F_RSQRT] = mpfr_rec_sqrt, [F_ASIN] = mpfr_asin,   [F_ACOS] = mpfr_acos,
        [F_ATAN] = mpfr_atan,      [F_SINH] = mpfr_sinh,   [F_COSH] = mpfr_cosh,
        [F_TANH] = mpfr_tanh,      [F_SECH] = mpfr_sech,   [F_CSCH] = mpfr_csch,
        [F_COTH] = mpfr_coth,      [F_ASINH] = mpfr_asinh, [F_ACOSH] = mpfr_acosh,
        [F_ATANH] = mpfr_atanh,
    };
    return functions[f];
}

ival_t ival__mpfr_value(function_t f, double x, long n)
{
    if (f == F_ROOTN)
        return signbit(x) && n % 2 != 0 ? negated(ival__rootn_value(-x, n))
                                        : ival__rootn_value(x, n);
    slot_t operand;
    slot_t result;
    const caller_state_t state = enter_mpfr();
    mpfr_srcptr in = to_mpfr(&operand, x);
    mpfr_ptr out = blank(&result, DBL_MANT_DIG);
    const int ternary = f == F_POWN ? mpfr_pow_si(out, in, n, MPFR_RNDZ)
                                    : ival__mpfr_function(f)(out, in, MPFR_RNDZ);
    leave_mpfr(state);
    return enclose_mpfr(&result, ternary);
}

ival_t ival__mpfr_binary_value(binary_t f, double a, double b)
{
    static int (*const functions[])(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t) = {
        [F_POW] = mpfr_pow, [F_ATAN2] = mpfr_atan2, [F_HYPOT] = mpfr_hypot};
    slot_t operands[2];
    slot_t result;
    const caller_state_t state = enter_mpfr();
    const int ternary = functions[f](blank(&result, DBL_MANT_DIG), to_mpfr(&operands[0], a),
                                     to_mpfr(&operands[1], b), MPFR_RNDZ);
    leave_mpfr(state);
    return enclose_mpfr(&result, ternary);
}

void ival_free_cache(void)
{
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
}
