/* Arithmetic on long integers that needs little stack. GMP keeps each temporary block of up to
 * 32 KiB there, and at some lengths its products and quotients nest five of them. These give it
 * only short operands, or products of equal lengths, which take two. */
#ifndef IVAL_EXACT_SHALLOW_H
#define IVAL_EXACT_SHALLOW_H

#include <gmp.h>
#include <stdbool.h>

/* Up to this length, every operation of GMP is shallow. */
enum { SHALLOW_LIMBS = 256 };

/* out may be an operand. */
void ival__multiply(mpz_ptr out, mpz_srcptr a, mpz_srcptr b);

/* As mpz_tdiv_qr, for a positive divisor. A result may be a, but not b. */
void ival__divide(mpz_ptr quotient, mpz_ptr remainder, mpz_srcptr a, mpz_srcptr b);

/* z *= 5^count. */
void ival__multiply_by_fives(mpz_ptr z, unsigned long count);

/* Stores |z| as `count` decimal digits, which must be enough, with leading zeros and no NUL. */
void ival__store_digits(char *out, size_t count, mpz_srcptr z);

/* As mpq_cmp. */
int ival__compare_rationals(mpq_srcptr a, mpq_srcptr b);

static inline bool is_shallow(mpz_srcptr z)
{
    return mpz_size(z) <= SHALLOW_LIMBS;
}

static inline bool is_shallow_rational(mpq_srcptr q)
{
    return is_shallow(mpq_numref(q)) && is_shallow(mpq_denref(q));
}

#endif
