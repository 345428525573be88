/* Exact arithmetic on the numbers of a notation. Powers are kept beside the fraction, so that the
 * cost depends on how far apart two exponents are, and not on their size. */
#ifndef IVAL_NOTATION_SCALED_H
#define IVAL_NOTATION_SCALED_H

#include "notation/notation.h"

#include <gmp.h>

/* fraction * 2^twos * 5^fives. For a decimal numeral, the fraction is its digits, and both
 * exponents are the place of the last one. */
typedef struct {
    mpq_t fraction;
    mpz_t twos, fives;
    long places; /* how many digits stood after the point */
} scaled_t;

void ival__scaled_init(scaled_t *x); /* to 0 */
void ival__scaled_clear(scaled_t *x);
void ival__scaled_set(scaled_t *out, const scaled_t *x);

/* These two return false if memory runs out. The numeral is finite, or absent for 0. */
bool ival__scaled_read(scaled_t *out, const char *text, const numeral_t *numeral);
bool ival__scaled_apply_power(scaled_t *x, const char *text, span_t power);

/* x *= 10^shift. */
void ival__scaled_shift(scaled_t *x, long shift);

/* Moves up to that many trailing zeros from the fraction to the exponents. */
void ival__scaled_drop_zeros(scaled_t *x, int most);

/* x *= |factor|. */
void ival__scaled_multiply(scaled_t *x, const scaled_t *factor);

/* These return false, at no cost, if they would multiply out an exponent past the limit. */

/* Changes x's exponents to these, and the fraction to make up for it. */
bool ival__scaled_rescale(scaled_t *x, mpz_srcptr twos, mpz_srcptr fives);

/* x += y. Either may be rescaled. */
bool ival__scaled_add(scaled_t *x, scaled_t *y);

/* Sets *difference to a - b. */
bool ival__exponent_gap(long *difference, mpz_srcptr a, mpz_srcptr b);

static inline bool scaled_is_zero(const scaled_t *x)
{
    return mpq_sgn(x->fraction) == 0;
}

/* Of the fraction alone. */
static inline bool scaled_is_whole(const scaled_t *x)
{
    return mpz_cmp_ui(mpq_denref(x->fraction), 1) == 0;
}

static inline mpz_srcptr lesser_exponent(mpz_srcptr a, mpz_srcptr b)
{
    return mpz_cmp(a, b) <= 0 ? a : b;
}

#endif
