/* Multiplying a number's power out. */
#include "exact/lowest.h"
#include "exact/number.h"
#include "exact/shallow.h"

#include <stdlib.h>

void ival__scale_fraction(mpz_t numerator, mpz_t denominator, int radix, long exponent)
{
    mpz_ptr scaled = exponent < 0 ? denominator : numerator;
    const unsigned long count = (unsigned long)labs(exponent);
    if (radix == 10)
        ival__multiply_by_fives(scaled, count);
    mpz_mul_2exp(scaled, scaled, count);
}

void ival__number_expand(mpz_t numerator, mpz_t denominator, const number_t *x)
{
    word_view_t view;
    mpz_set(numerator, integer_view(&view, &x->numerator));
    mpz_set(denominator, integer_view(&view, &x->denominator));
    if (mpz_sgn(numerator) != 0)
        ival__scale_fraction(numerator, denominator, x->radix, (long)x->exponent.small);
}

static bool exceeds_exponent_limit(const number_t *x)
{
    return x->exponent.is_big || x->exponent.small > IVAL_MAX_EXPONENT - x->places ||
           x->exponent.small < -IVAL_MAX_EXPONENT - x->places;
}

bool ival__number_value(ivalq_number_t *out, const number_t *x)
{
    if (x->category != IVALQ_FINITE || integer_sign(&x->numerator) == 0) {
        mpq_set_ui(out->value, 0, 1);
    } else if (exceeds_exponent_limit(x)) {
        return false;
    } else {
        word_view_t view;
        const long exponent = (long)x->exponent.small;
        mpz_set(mpq_numref(out->value), integer_view(&view, &x->numerator));
        mpz_set(mpq_denref(out->value), integer_view(&view, &x->denominator));
        if (x->form == IVAL_FORM_RATIONAL)
            mpq_canonicalize(out->value);
        ival__scale_rational(out->value, exponent, x->radix == 10 ? exponent : 0);
    }
    out->category = x->category;
    return true;
}
