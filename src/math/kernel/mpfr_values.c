/* Values that MPFR rounds correctly by itself.
 * One call gives both bounds: the result toward zero, and whether that was exact. */
#include "math/kernel/bridge.h"
#include "math/kernel/settle.h"

#include <ival/math.h>

mpfr_function_t *ival__mpfr_function(function_t f)
{
    static mpfr_function_t *const functions[FUNCTION_COUNT] = {
#define FUNCTION(f, name, mpfr, ...) [f] = (mpfr),
#define POWER(...)
#include "math/functions.def"
    };
    return functions[f];
}

static ival_t pown_by_mpfr(double x, long n)
{
    slot_t operand;
    slot_t result;
    const caller_state_t state = enter_mpfr();
    const int ternary =
        mpfr_pow_si(blank(&result, DBL_MANT_DIG), to_mpfr(&operand, x), n, MPFR_RNDZ);
    leave_mpfr(state);
    return enclose_mpfr(&result, ternary);
}

static ival_t rootn_by_mpfr(double x, long n)
{
    return signbit(x) && n % 2 != 0 ? negated(ival__rootn_value(-x, n)) : ival__rootn_value(x, n);
}

ival_t ival__mpfr_value(function_t f, double x, long n)
{
    static ival_t (*const powers[FUNCTION_COUNT])(double, long) = {
#define POWER(f, name, mpfr, ...) [f] = (mpfr),
#include "math/functions.def"
    };
    if (powers[f] != NULL)
        return powers[f](x, n);
    slot_t operand;
    slot_t result;
    const caller_state_t state = enter_mpfr();
    const int ternary =
        ival__mpfr_function(f)(blank(&result, DBL_MANT_DIG), to_mpfr(&operand, x), MPFR_RNDZ);
    leave_mpfr(state);
    return enclose_mpfr(&result, ternary);
}

ival_t ival__mpfr_binary_value(binary_t f, double a, double b)
{
    static int (*const functions[])(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t) = {
#define BINARY(f, name, mpfr, ...) [f] = (mpfr),
#include "math/functions.def"
    };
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
