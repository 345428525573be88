#include "exact/lowest.h"

#include "exact/shallow.h"

#include <stdlib.h>

enum { WORD_FIVES = 13 }; /* 5^13 fits 32 bits */

static unsigned long lesser(unsigned long a, unsigned long b)
{
    return a < b ? a : b;
}

/* How many fives divide z, which is not 0, if that is at most `most`; otherwise `most`.
 * This is a binary search. If 5^half divides the number, the quotient has the other fives, and if
 * not, the remainder has them all. So the numbers shrink, and the first division is half the cost.
 */
static unsigned long count_fives(mpz_srcptr z, unsigned long most)
{
    unsigned long count = 0;
    mpz_t rest;
    mpz_t remainder;
    mpz_t power;
    mpz_init_set(rest, z);
    mpz_inits(remainder, power, NULL);
    most = lesser(most, mpz_sizeinbase(z, 5));
    /* Most numbers have few fives, which a remainder of one word shows. */
    for (unsigned long step = lesser(most, WORD_FIVES); step > 0; step = (most + 1) / 2) {
        mpz_ui_pow_ui(power, 5, step);
        ival__divide(rest, remainder, rest, power);
        if (mpz_sgn(remainder) == 0) {
            count += step;
            most -= step;
        } else {
            mpz_swap(rest, remainder);
            most = step - 1;
        }
    }
    mpz_clears(rest, remainder, power, NULL);
    return count;
}

/* Multiplies up / down by 5^count, cancelling what it can. */
static void scale_by_fives(mpz_t up, mpz_t down, unsigned long count)
{
    const unsigned long shared = mpz_divisible_ui_p(down, 5) ? count_fives(down, count) : 0;
    if (shared != 0) {
        mpz_t power;
        mpz_t remainder;
        mpz_inits(power, remainder, NULL);
        mpz_ui_pow_ui(power, 5, shared);
        ival__divide(down, remainder, down, power);
        mpz_clears(power, remainder, NULL);
    }
    ival__multiply_by_fives(up, count - shared);
}

void ival__scale_rational(mpq_ptr q, long twos, long fives)
{
    if (mpq_sgn(q) == 0)
        return;
    if (fives < 0)
        scale_by_fives(mpq_denref(q), mpq_numref(q), (unsigned long)-fives);
    else
        scale_by_fives(mpq_numref(q), mpq_denref(q), (unsigned long)fives);
    (twos < 0 ? mpq_div_2exp : mpq_mul_2exp)(q, q, (mp_bitcnt_t)labs(twos));
}

/* Whether z, which is positive, is 2^twos * 5^fives. Its length leaves two counts of fives. */
static bool factor(long *twos, long *fives, mpz_srcptr z)
{
    mpz_t odd;
    mpz_t power;
    mpz_inits(odd, power, NULL);
    *twos = (long)mpz_scan1(z, 0);
    mpz_tdiv_q_2exp(odd, z, (mp_bitcnt_t)*twos);
    const size_t digits = mpz_sizeinbase(odd, 5); /* or one too many */
    *fives = digits < 2 ? 0 : (long)digits - 2;
    mpz_ui_pow_ui(power, 5, (unsigned long)*fives);
    if (mpz_cmp(power, odd) < 0) {
        mpz_mul_ui(power, power, 5);
        ++*fives;
    }
    const bool factored = mpz_cmp(power, odd) == 0;
    mpz_clears(odd, power, NULL);
    return factored;
}

void ival__add_rationals(mpq_ptr out, mpq_srcptr a, mpq_srcptr b, int sign)
{
    long twos[2];
    long fives[2];
    if (is_shallow_rational(a) || is_shallow_rational(b) ||
        !factor(&twos[0], &fives[0], mpq_denref(a)) ||
        !factor(&twos[1], &fives[1], mpq_denref(b))) {
        (sign < 0 ? mpq_sub : mpq_add)(out, a, b);
        return;
    }
    const long most_twos = twos[0] > twos[1] ? twos[0] : twos[1];
    const long most_fives = fives[0] > fives[1] ? fives[0] : fives[1];
    mpz_t terms[2];
    for (int i = 0; i < 2; i++) {
        mpz_init_set(terms[i], mpq_numref(i == 0 ? a : b));
        ival__multiply_by_fives(terms[i], (unsigned long)(most_fives - fives[i]));
        mpz_mul_2exp(terms[i], terms[i], (mp_bitcnt_t)(most_twos - twos[i]));
    }
    (sign < 0 ? mpz_sub : mpz_add)(mpq_numref(out), terms[0], terms[1]);
    mpz_set_ui(mpq_denref(out), 1);
    ival__scale_rational(out, -most_twos, -most_fives);
    mpz_clears(terms[0], terms[1], NULL);
}
