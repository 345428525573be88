/* The exact value of a number literal, with its power kept beside it, not multiplied out. */
#ifndef IVAL_EXACT_NUMBER_H
#define IVAL_EXACT_NUMBER_H

#include "exact/integer.h"

#include <ival/exact.h>

/* numerator / denominator * radix^exponent, not in lowest terms.
 * Either the denominator is 1 or the exponent is 0. */
typedef struct {
    ivalq_category_t category;
    ival_form_t form; /* as it was written */
    int radix;        /* 2 or 10 */
    int64_t places;   /* what the point took off the written exponent */
    integer_t numerator, denominator, exponent;
} number_t;

typedef enum { ORDER_LESS = -1, ORDER_EQUAL = 0, ORDER_GREATER = 1, ORDER_UNKNOWN = 2 } order_t;

/* These set x, fresh from its init function, from the start of text that the scanner has matched.
 * They return where the number ends, or NULL if memory runs out. Eight bytes past the match must
 * be readable. */
const char *ival__number_read(number_t *x, const char *text, const char *end);
const char *ival__integer_read(integer_t *x, const char *text);

/* ORDER_UNKNOWN needs mixed radices, a vast exponent and nearly equal magnitudes. */
order_t ival__number_compare(const number_t *a, const number_t *b);

/* Multiplies the fraction by radix^exponent, without reducing it. */
void ival__scale_fraction(mpz_t numerator, mpz_t denominator, int radix, long exponent);

/* x as a fraction, not reduced. x must be finite and its exponent of a practical size. */
void ival__number_expand(mpz_t numerator, mpz_t denominator, const number_t *x);

/* Returns false, and leaves out alone, past IVAL_MAX_EXPONENT. */
bool ival__number_value(ivalq_number_t *out, const number_t *x);

/* To 0. */
static inline void number_init(number_t *x)
{
    x->category = IVALQ_FINITE;
    x->form = IVAL_FORM_INTEGER;
    x->radix = 10;
    x->places = 0;
    integer_init(&x->numerator, 0);
    integer_init(&x->denominator, 1);
    integer_init(&x->exponent, 0);
}

static inline void number_clear(number_t *x)
{
    integer_clear(&x->numerator);
    integer_clear(&x->denominator);
    integer_clear(&x->exponent);
}

static inline bool number_is_small(const number_t *x)
{
    return !(x->numerator.is_big || x->denominator.is_big || x->exponent.is_big);
}

#endif
