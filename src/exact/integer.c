#include "exact/integer.h"

#include <stdlib.h>

_Static_assert(GMP_NAIL_BITS == 0 && 64 % GMP_NUMB_BITS == 0, "limbs must have 32 or 64 bits");

enum { LIMBS_PER_WORD = 64 / GMP_NUMB_BITS };

mpz_srcptr ival__view_word(word_view_t *view, uint64_t magnitude, bool negative)
{
    for (int i = 0; i < LIMBS_PER_WORD; i++)
        view->limbs[i] = (mp_limb_t)(magnitude >> (i * GMP_NUMB_BITS));
    return mpz_roinit_n(view->header, view->limbs, negative ? -LIMBS_PER_WORD : LIMBS_PER_WORD);
}

uint64_t ival__low_word(mpz_srcptr z)
{
    uint64_t word = 0;
    for (int i = 0; i < LIMBS_PER_WORD; i++)
        word |= (uint64_t)mpz_getlimbn(z, i) << (i * GMP_NUMB_BITS);
    return word;
}

/* Moves z into x, which holds no allocation. */
static void adopt(integer_t *x, mpz_t z)
{
    x->is_big = mpz_sizeinbase(z, 2) > 63;
    if (x->is_big) {
        mpz_init(x->big);
        mpz_swap(x->big, z);
    } else {
        x->small = mpz_sgn(z) * (int64_t)ival__low_word(z);
    }
    mpz_clear(z);
}

bool ival__integer_set_digits(integer_t *x, const char *digits, size_t length, int base)
{
    char *const plain = malloc(length + 1);
    if (plain == NULL)
        return false;
    size_t count = 0;
    for (size_t i = 0; i < length; i++)
        if (digits[i] != '.')
            plain[count++] = digits[i];
    plain[count] = '\0';

    mpz_t z;
    mpz_init_set_str(z, plain, base);
    free(plain);
    adopt(x, z);
    return true;
}

void ival__integer_add_mul(integer_t *x, const integer_t *y, int64_t factor)
{
    int64_t product;
    int64_t sum;
    if (!x->is_big && !y->is_big && !__builtin_mul_overflow(y->small, factor, &product) &&
        !__builtin_add_overflow(x->small, product, &sum) && sum != INT64_MIN) {
        x->small = sum;
        return;
    }
    word_view_t views[3];
    mpz_t z;
    mpz_init_set(z, integer_view(&views[0], x));
    mpz_addmul(z, integer_view(&views[1], y),
               ival__view_word(&views[2], word_magnitude(factor), factor < 0));
    integer_clear(x);
    adopt(x, z);
}
