/* An integer of any size that needs no allocation while it fits in a word. */
#ifndef IVAL_EXACT_INTEGER_H
#define IVAL_EXACT_INTEGER_H

#include <gmp.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct {
    bool is_big;   /* exactly when the magnitude exceeds INT64_MAX */
    int64_t small; /* the value, unless is_big */
    mpz_t big;     /* initialised only if is_big */
} integer_t;

/* Stack room for reading a word as an mpz_t. */
typedef struct {
    mpz_t header;
    mp_limb_t limbs[64 / GMP_NUMB_BITS];
} word_view_t;

mpz_srcptr ival__view_word(word_view_t *view, uint64_t magnitude, bool negative);

/* The low 64 bits of |z|. */
uint64_t ival__low_word(mpz_srcptr z);

/* Sets x, which must hold no allocation, from digits with at most one point among them.
 * Returns false if memory runs out. */
bool ival__integer_set_digits(integer_t *x, const char *digits, size_t length, int base);

/* x += factor * y. */
void ival__integer_add_mul(integer_t *x, const integer_t *y, int64_t factor);

static inline void integer_init(integer_t *x, int64_t value)
{
    x->is_big = false;
    x->small = value;
}

static inline void integer_clear(integer_t *x)
{
    if (x->is_big)
        mpz_clear(x->big);
}

static inline uint64_t word_magnitude(int64_t x)
{
    return (uint64_t)(x < 0 ? -x : x);
}

static inline mpz_srcptr integer_view(word_view_t *view, const integer_t *x)
{
    return x->is_big ? x->big : ival__view_word(view, word_magnitude(x->small), x->small < 0);
}

static inline int integer_sign(const integer_t *x)
{
    return x->is_big ? mpz_sgn(x->big) : (x->small > 0) - (x->small < 0);
}

#endif
