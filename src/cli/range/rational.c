#include "cli/range/rational.h"

/* They share one type, so most leave a parameter unused. */
#define RATIONAL(name)                                                                             \
    bool rational_##name(mpq_ptr out, mpq_srcptr x, __attribute__((unused)) mpq_srcptr y,          \
                         __attribute__((unused)) long n)

static size_t bits_of(mpq_srcptr x)
{
    return mpz_sizeinbase(mpq_numref(x), 2) + mpz_sizeinbase(mpq_denref(x), 2);
}

/* Limbs are quick to count, but differ in size between machines. */
size_t excess_bits(mpq_srcptr x)
{
    if ((mpz_size(mpq_numref(x)) + mpz_size(mpq_denref(x))) * GMP_NUMB_BITS <= 128)
        return 0;
    return bits_of(x) > 128 ? bits_of(x) : 0;
}

RATIONAL(neg)
{
    mpq_neg(out, x);
    return true;
}

RATIONAL(add)
{
    mpq_add(out, x, y);
    return is_manageable(out);
}

RATIONAL(sub)
{
    mpq_sub(out, x, y);
    return is_manageable(out);
}

RATIONAL(mul)
{
    mpq_mul(out, x, y);
    return is_manageable(out);
}

RATIONAL(div)
{
    if (mpq_sgn(y) == 0)
        return false;
    mpq_div(out, x, y);
    return is_manageable(out);
}

RATIONAL(recip)
{
    return rational_pown(out, x, NULL, -1);
}

RATIONAL(sqr)
{
    return rational_pown(out, x, NULL, 2);
}

RATIONAL(sqrt)
{
    if (!mpz_perfect_square_p(mpq_numref(x)) || !mpz_perfect_square_p(mpq_denref(x)))
        return false;
    mpz_sqrt(mpq_numref(out), mpq_numref(x));
    mpz_sqrt(mpq_denref(out), mpq_denref(x));
    return true;
}

RATIONAL(pown)
{
    const unsigned long count = n < 0 ? -(unsigned long)n : (unsigned long)n;
    if (count > MAX_RATIONAL_BITS / bits_of(x) || (n < 0 && mpq_sgn(x) == 0))
        return false;
    mpz_pow_ui(mpq_numref(out), mpq_numref(x), count);
    mpz_pow_ui(mpq_denref(out), mpq_denref(x), count);
    if (n < 0)
        mpq_inv(out, out);
    return true;
}

RATIONAL(abs)
{
    mpq_abs(out, x);
    return true;
}

RATIONAL(min)
{
    mpq_set(out, mpq_cmp(x, y) < 0 ? x : y);
    return true;
}

RATIONAL(max)
{
    mpq_set(out, mpq_cmp(x, y) > 0 ? x : y);
    return true;
}

RATIONAL(sign)
{
    mpq_set_si(out, mpq_sgn(x), 1);
    return true;
}

static bool to_integer(mpq_ptr out, mpq_srcptr x, void (*divide)(mpz_ptr, mpz_srcptr, mpz_srcptr))
{
    divide(mpq_numref(out), mpq_numref(x), mpq_denref(x));
    mpz_set_ui(mpq_denref(out), 1);
    return true;
}

RATIONAL(ceil)
{
    return to_integer(out, x, mpz_cdiv_q);
}

RATIONAL(floor)
{
    return to_integer(out, x, mpz_fdiv_q);
}

RATIONAL(trunc)
{
    return to_integer(out, x, mpz_tdiv_q);
}

RATIONAL(round_ties_to_away)
{
    mpq_set_si(out, mpq_sgn(x) < 0 ? -1 : 1, 2);
    mpq_add(out, out, x);
    return to_integer(out, out, mpz_tdiv_q);
}

RATIONAL(round_ties_to_even)
{
    rational_round_ties_to_away(out, x, NULL, 0);
    if (mpz_cmp_ui(mpq_denref(x), 2) == 0 && mpz_odd_p(mpq_numref(out)))
        (mpq_sgn(x) < 0 ? mpz_add_ui : mpz_sub_ui)(mpq_numref(out), mpq_numref(out), 1);
    return true;
}

RATIONAL(radius)
{
    mpq_set(out, x);
    return mpq_sgn(x) >= 0;
}
