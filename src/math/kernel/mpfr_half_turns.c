/* sin(pi x) and cos(pi x), correctly rounded, from what MPFR 4.0 has. */
#include "math/kernel/bridge.h"

/* Holds the sum of a double below 4 and 1/2 exactly. */
enum { EXACT_BITS = 1100 };

/* For 0 < |x| < 1/2, where the value is irrational, so that some precision is enough. There the
 * sine does not magnify the relative error of its argument, and three roundings come to less than
 * 2^(2 - precision) of the result. */
static int sine_in_first_quadrant(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t direction)
{
    mpfr_t y;
    mpfr_init2(y, MPFR_PREC_MIN);
    mpfr_prec_t precision = mpfr_get_prec(out) + 40;
    do {
        mpfr_set_prec(y, precision);
        mpfr_const_pi(y, MPFR_RNDN);
        mpfr_mul(y, y, x, MPFR_RNDN);
        mpfr_sin(y, y, MPFR_RNDN);
        precision *= 2;
    } while (
        !mpfr_can_round(y, mpfr_get_prec(y) - 3, MPFR_RNDN, MPFR_RNDZ, mpfr_get_prec(out) + 1));
    const int ternary = mpfr_set(out, y, direction);
    mpfr_clear(y);
    return ternary;
}

/* sin(pi (x + lead)). With n the nearest integer, that is (-1)^n sin(pi (x + lead - n)). */
static int shifted_sine(mpfr_ptr out, mpfr_srcptr x, unsigned long lead_in_halves,
                        mpfr_rnd_t direction)
{
    MPFR_DECL_INIT(rest, EXACT_BITS);
    MPFR_DECL_INIT(small, DBL_MANT_DIG);
    mpfr_set_ui(small, 2, MPFR_RNDN);
    mpfr_fmod(rest, x, small, MPFR_RNDN);
    mpfr_set_ui_2exp(small, lead_in_halves, -1, MPFR_RNDN);
    mpfr_add(rest, rest, small, MPFR_RNDN);
    const long nearest = mpfr_get_si(rest, MPFR_RNDN);
    mpfr_sub_si(rest, rest, nearest, MPFR_RNDN);
    if (nearest % 2 != 0)
        mpfr_neg(rest, rest, MPFR_RNDN);

    /* At 0 and at either half, the value is twice the argument. */
    mpfr_set_ui_2exp(small, 1, -1, MPFR_RNDN);
    if (mpfr_zero_p(rest) || mpfr_cmpabs(rest, small) == 0)
        return mpfr_mul_2ui(out, rest, 1, direction);
    return sine_in_first_quadrant(out, rest, direction);
}

int ival__mpfr_sin_pi(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t direction)
{
    return shifted_sine(out, x, 0, direction);
}

int ival__mpfr_cos_pi(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t direction)
{
    return shifted_sine(out, x, 1, direction);
}
