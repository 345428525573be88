/* Between doubles and MPFR. Its own conversions use floating-point instructions, which
 * flush-to-zero would spoil; these move bits, and keep their limbs on the stack. */
#ifndef IVAL_MATH_KERNEL_BRIDGE_H
#define IVAL_MATH_KERNEL_BRIDGE_H

#include "math/kernel.h"

#include <mpfr.h>

enum { LIMBS = 64 / GMP_NUMB_BITS };

/* Room for an MPFR number of up to 64 bits. */
typedef struct {
    mpfr_t header;
    mp_limb_t limbs[LIMBS];
} slot_t;

typedef int mpfr_function_t(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

mpfr_function_t *ival__mpfr_function(function_t f);

/* MPFR has these only since 4.2. The operand is a finite double. */
mpfr_function_t ival__mpfr_sin_pi, ival__mpfr_cos_pi;

/* rootn, for x >= 0 and n != 0. */
ival_t ival__rootn_value(double x, long n);

/* The precision is from 33 to 64 bits. */
static inline mpfr_ptr blank(slot_t *slot, mpfr_prec_t precision)
{
    (mpfr_custom_init)(slot->limbs, precision);
    (mpfr_custom_init_set)(slot->header, MPFR_ZERO_KIND, 0, precision, slot->limbs);
    return slot->header;
}

static inline mpfr_srcptr to_mpfr(slot_t *slot, double x)
{
    int kind = isinf(x) ? MPFR_INF_KIND : MPFR_ZERO_KIND;
    mpfr_exp_t exponent = 0;
    (mpfr_custom_init)(slot->limbs, DBL_MANT_DIG);
    if (!isinf(x) && !is_zero(x)) {
        const unrounded_t parts = normalize(unpack(x));
        for (int i = 0; i < LIMBS; i++)
            slot->limbs[i] = (mp_limb_t)(parts.significand >> (i * GMP_NUMB_BITS));
        kind = MPFR_REGULAR_KIND;
        exponent = parts.exponent + 64;
    }
    (mpfr_custom_init_set)(slot->header, signbit(x) ? -kind : kind, exponent, DBL_MANT_DIG,
                           slot->limbs);
    return slot->header;
}

/* The value that MPFR rounded toward zero into the slot, with that ternary result.
 * Infinity is treated as an overflow. */
static inline unrounded_t from_mpfr(const slot_t *slot, int ternary)
{
    const bool negative = mpfr_signbit(slot->header);
    if (mpfr_zero_p(slot->header))
        return ternary == 0 ? (unrounded_t){0} : underflowing(negative);
    if (!mpfr_regular_p(slot->header) || mpfr_get_exp(slot->header) > 2L * MAX_EXPONENT)
        return overflowing(negative);
    if (mpfr_get_exp(slot->header) < 2L * MIN_EXPONENT)
        return underflowing(negative);
    uint64_t significand = 0;
    for (int i = 0; i < LIMBS; i++)
        significand |= (uint64_t)slot->limbs[i] << (i * GMP_NUMB_BITS);
    const int spare = 64 - (int)mpfr_get_prec(slot->header);
    return (unrounded_t){significand >> spare, (int)mpfr_get_exp(slot->header) - 64 + spare,
                         negative, ternary != 0};
}

static inline ival_t enclose_mpfr(const slot_t *slot, int ternary)
{
    if (mpfr_inf_p(slot->header))
        return point(mpfr_signbit(slot->header) ? -INF : INF);
    return enclose(from_mpfr(slot, ternary));
}

/* What MPFR keeps for the calling thread. */
typedef struct {
    mpfr_flags_t flags;
    mpfr_exp_t emin, emax;
} caller_state_t;

static inline bool is_default_range(caller_state_t state)
{
    return state.emin == MPFR_EMIN_DEFAULT && state.emax == MPFR_EMAX_DEFAULT;
}

/* The default exponent range is far wider than that of doubles, so nothing is rounded twice. */
static inline caller_state_t enter_mpfr(void)
{
    const caller_state_t state = {mpfr_flags_save(), mpfr_get_emin(), mpfr_get_emax()};
    if (!is_default_range(state)) {
        mpfr_set_emin(MPFR_EMIN_DEFAULT);
        mpfr_set_emax(MPFR_EMAX_DEFAULT);
    }
    return state;
}

static inline void leave_mpfr(caller_state_t state)
{
    if (!is_default_range(state)) {
        mpfr_set_emin(state.emin);
        mpfr_set_emax(state.emax);
    }
    mpfr_flags_restore(state.flags, MPFR_FLAGS_ALL);
}

#endif
