/* sin(pi x) and cos(pi x) from MPFR. */
#ifndef IVAL_TESTS_MATH_HALF_TURNS_H
#define IVAL_TESTS_MATH_HALF_TURNS_H

#include <mpfr.h>

#if MPFR_VERSION >= MPFR_VERSION_NUM(4, 2, 0)
#define reference_sin_pi mpfr_sinpi
#define reference_cos_pi mpfr_cospi
#else
/* The precision tells cos(pi 2^-1074) from 1. At a multiple of 1/2 the value is an integer. */
static inline int in_half_turns(int (*f)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t), mpfr_ptr out,
                                mpfr_srcptr x, mpfr_rnd_t direction)
{
    MPFR_DECL_INIT(y, 2400);
    MPFR_DECL_INIT(halves, 2400);
    mpfr_mul_2ui(halves, x, 1, MPFR_RNDN);
    mpfr_const_pi(y, MPFR_RNDN);
    mpfr_mul(y, y, x, MPFR_RNDN);
    f(y, y, MPFR_RNDN);
    if (mpfr_integer_p(halves))
        mpfr_round(y, y);
    return mpfr_set(out, y, direction);
}

static inline int reference_sin_pi(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t direction)
{
    return in_half_turns(mpfr_sin, out, x, direction);
}

static inline int reference_cos_pi(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t direction)
{
    return in_half_turns(mpfr_cos, out, x, direction);
}
#endif

#endif
