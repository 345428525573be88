#include "exact/shallow.h"

#include <string.h>

/* The longer factor is cut into pieces of the shorter one's length, the last filled up with zeros.
 */
static void multiply_in_pieces(mpz_ptr out, mpz_srcptr longer, mpz_srcptr shorter)
{
    const mp_size_t length = (mp_size_t)mpz_size(longer);
    const mp_size_t step = (mp_size_t)mpz_size(shorter);
    const mp_size_t padded = (length + step - 1) / step * step;
    mpz_t room;
    mpz_init(room);
    mp_limb_t *const pieces = mpz_limbs_write(room, padded + 2 * step);
    mp_limb_t *const part = pieces + padded;
    mpn_zero(pieces, padded);
    mpn_copyi(pieces, mpz_limbs_read(longer), length);

    mp_limb_t *const product = mpz_limbs_write(out, padded + step);
    mpn_zero(product, step);
    for (mp_size_t at = 0; at < padded; at += step) {
        mpn_mul_n(part, pieces + at, mpz_limbs_read(shorter), step);
        mpn_add(product + at, part, 2 * step, product + at, step); /* a product cannot carry out */
    }
    mpz_limbs_finish(out, (padded + step) * mpz_sgn(longer) * mpz_sgn(shorter));
    mpz_clear(room);
}

void ival__multiply(mpz_ptr out, mpz_srcptr a, mpz_srcptr b)
{
    if (is_shallow(a) || is_shallow(b)) {
        mpz_mul(out, a, b);
        return;
    }
    const bool a_is_longer = mpz_size(a) > mpz_size(b);
    mpz_t product;
    mpz_init(product);
    multiply_in_pieces(product, a_is_longer ? a : b, a_is_longer ? b : a);
    mpz_swap(out, product);
    mpz_clear(product);
}

/* *rest, which is not negative, goes in as the dividend and comes out as the remainder.
 * Each two levels halve the length of the quotient. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static void reduce(mpz_ptr quotient, mpz_ptr rest, mpz_srcptr divisor)
{
    const long length = (long)mpz_size(rest) - (long)mpz_size(divisor);
    if (is_shallow(divisor) || length <= 1) {
        mpz_tdiv_qr(quotient, rest, rest, divisor);
        return;
    }
    mpz_t top;
    mpz_t other;
    mpz_inits(top, other, NULL);
    const long spare = (long)mpz_size(divisor) - length - 2;
    if (spare > 0) {
        /* Cutting the divisor can only raise the quotient, and with two limbs to spare by at
         * most 1. */
        mpz_tdiv_q_2exp(top, rest, (mp_bitcnt_t)spare * GMP_NUMB_BITS);
        mpz_tdiv_q_2exp(other, divisor, (mp_bitcnt_t)spare * GMP_NUMB_BITS);
        reduce(quotient, top, other);
        ival__multiply(top, quotient, divisor);
        for (mpz_sub(rest, rest, top); mpz_sgn(rest) < 0; mpz_add(rest, rest, divisor))
            mpz_sub_ui(quotient, quotient, 1);
    } else {
        /* Long division, with two vast digits. */
        const mp_bitcnt_t bits = (mp_bitcnt_t)(length / 2) * GMP_NUMB_BITS;
        mpz_tdiv_q_2exp(top, rest, bits);
        mpz_tdiv_r_2exp(rest, rest, bits);
        reduce(other, top, divisor);
        mpz_mul_2exp(top, top, bits);
        mpz_add(rest, rest, top);
        reduce(quotient, rest, divisor);
        mpz_mul_2exp(other, other, bits);
        mpz_add(quotient, quotient, other);
    }
    mpz_clears(top, other, NULL);
}

void ival__divide(mpz_ptr quotient, mpz_ptr remainder, mpz_srcptr a, mpz_srcptr b)
{
    const bool negative = mpz_sgn(a) < 0;
    mpz_abs(remainder, a);
    reduce(quotient, remainder, b);
    if (negative) {
        mpz_neg(quotient, quotient);
        mpz_neg(remainder, remainder);
    }
}

void ival__multiply_by_fives(mpz_ptr z, unsigned long count)
{
    if (count == 0)
        return;
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, 5, count);
    ival__multiply(z, z, power);
    mpz_clear(power);
}

/* Not inlined, so that its buffer is on the stack only once. */
__attribute__((noinline)) static void store_few_digits(char *out, size_t count, mpz_srcptr z)
{
    char text[SHALLOW_LIMBS * GMP_NUMB_BITS / 3 + 3];
    const char *const digits = mpz_get_str(text, 10, z) + (mpz_sgn(z) < 0);
    const size_t length = strlen(digits);
    memset(out, '0', count - length);
    memcpy(out + count - length, digits, length); /* NOLINT(bugprone-not-null-terminated-result) */
}

/* NOLINTNEXTLINE(misc-no-recursion): each level halves the count. */
void ival__store_digits(char *out, size_t count, mpz_srcptr z)
{
    if (is_shallow(z)) {
        store_few_digits(out, count, z);
        return;
    }
    const size_t low_count = count / 2;
    mpz_t high;
    mpz_t low;
    mpz_t power;
    mpz_inits(high, low, power, NULL);
    mpz_ui_pow_ui(power, 10, low_count);
    ival__divide(high, low, z, power);
    ival__store_digits(out, count - low_count, high);
    ival__store_digits(out + count - low_count, low_count, low);
    mpz_clears(high, low, power, NULL);
}

int ival__compare_rationals(mpq_srcptr a, mpq_srcptr b)
{
    if (mpq_sgn(a) != mpq_sgn(b) || is_shallow_rational(a) || is_shallow_rational(b))
        return mpq_cmp(a, b);
    /* The length of a product is the sum of its factors' lengths, or one less. */
    const size_t left_size = mpz_size(mpq_numref(a)) + mpz_size(mpq_denref(b));
    const size_t right_size = mpz_size(mpq_numref(b)) + mpz_size(mpq_denref(a));
    if (left_size > right_size + 1 || right_size > left_size + 1)
        return left_size > right_size ? mpq_sgn(a) : -mpq_sgn(a);
    mpz_t left;
    mpz_t right;
    mpz_inits(left, right, NULL);
    ival__multiply(left, mpq_numref(a), mpq_denref(b));
    ival__multiply(right, mpq_numref(b), mpq_denref(a));
    const int order = mpz_cmp(left, right);
    mpz_clears(left, right, NULL);
    return order;
}
