/* The only passage between exact values and binary64. */
#ifndef IVAL_ROUND_ROUND_H
#define IVAL_ROUND_ROUND_H

#include "base/interval.h"
#include "exact/number.h"

/* A word may have to hold one digit more than was asked for, and twice that: 2 * 10^18 < 2^62. */
enum { MAX_WORD_DIGITS = 17 };

/* The leading bits of a fraction whose denominator is positive. */
unrounded_t ival__divide_integers(mpz_srcptr numerator, mpz_srcptr denominator);

/* x, which must be finite, as a fraction that is not reduced. */
void ival__double_expand(mpz_t numerator, mpz_t denominator, double x);

/* The floor of log10 |x|, for a finite x other than 0. */
int ival__decimal_exponent(double x);

/* A decimal magnitude: d.ddd * 10^exponent. */
typedef struct {
    int exponent;
    size_t count;
    char digits[IVAL_MAX_DIGITS + 3]; /* with the slack that mpz_get_str asks for */
} decimal_t;

/* |x| with at most `digits` digits and no trailing zeros, where x was rounded down or up.
 * x must be finite and not 0. */
void ival__round_to_decimal(decimal_t *out, double x, int digits, ival_rounding_t direction);

/* out = x * factor / 10^exponent, rounded down or up to an integer. */
void ival__round_to_units(mpz_t out, double x, unsigned long factor, int exponent,
                          ival_rounding_t direction);

/* The same with a factor of 2, for a result that is exactly 0 or from 1 to 2^62 in magnitude.
 * It either proves its answer or returns false. */
bool ival__try_round_to_halves(int64_t *out, double x, int exponent, ival_rounding_t direction);

#endif
