/* Between plain rationals and binary64. */
#include "round/round.h"

unrounded_t ival__divide_integers(mpz_srcptr numerator, mpz_srcptr denominator)
{
    if (mpz_sgn(numerator) == 0)
        return (unrounded_t){0};
    const bool negative = mpz_sgn(numerator) < 0;

    /* The quotient lies strictly between 2^(scale - 1) and 2^(scale + 1). */
    const int64_t scale =
        (int64_t)mpz_sizeinbase(numerator, 2) - (int64_t)mpz_sizeinbase(denominator, 2);
    if (scale > MAX_EXPONENT + 1)
        return overflowing(negative);
    if (scale < MIN_EXPONENT - 64)
        return underflowing(negative);

    /* Scaled to give 63 or 64 bits. */
    const int exponent = (int)scale - 63;
    mpz_t quotient;
    mpz_t rest;
    mpz_inits(quotient, rest, NULL);
    if (exponent < 0) {
        mpz_mul_2exp(rest, numerator, (mp_bitcnt_t)-exponent);
        mpz_tdiv_qr(quotient, rest, rest, denominator);
    } else {
        mpz_mul_2exp(rest, denominator, (mp_bitcnt_t)exponent);
        mpz_tdiv_qr(quotient, rest, numerator, rest);
    }
    const unrounded_t result = {ival__low_word(quotient), exponent, negative, mpz_sgn(rest) != 0};
    mpz_clears(quotient, rest, NULL);
    return result;
}

ival_t ival_mpq_hull(mpq_srcptr q)
{
    return enclose(ival__divide_integers(mpq_numref(q), mpq_denref(q)));
}

double ival_mpq_down(mpq_srcptr q)
{
    return ival_mpq_hull(q).lo;
}

double ival_mpq_up(mpq_srcptr q)
{
    return ival_mpq_hull(q).hi;
}

ival_t ivalq_hull(const ivalq_t *x)
{
    if (ivalq_is_empty(x))
        return EMPTY;
    return (ival_t){x->lo.category == IVALQ_FINITE ? ival_mpq_down(x->lo.value) : -INF,
                    x->hi.category == IVALQ_FINITE ? ival_mpq_up(x->hi.value) : INF};
}

void ival__double_expand(mpz_t numerator, mpz_t denominator, double x)
{
    const unrounded_t parts = unpack(x);
    word_view_t view;
    mpz_set(numerator, ival__view_word(&view, parts.significand, parts.negative));
    mpz_set_ui(denominator, 1);
    ival__scale_fraction(numerator, denominator, 2, parts.exponent);
}

static void set_double(ivalq_number_t *out, double x)
{
    const bool finite = isfinite(x);
    const ivalq_category_t infinity = signbit(x) ? IVALQ_MINUS_INFINITY : IVALQ_PLUS_INFINITY;
    out->category = finite ? IVALQ_FINITE : infinity;
    ival__double_expand(mpq_numref(out->value), mpq_denref(out->value), finite ? x : 0.0);
    mpq_canonicalize(out->value);
}

void ivalq_set_ival(ivalq_t *out, ival_t x)
{
    set_double(&out->lo, x.lo);
    set_double(&out->hi, x.hi);
}
