/* Exact sums of doubles and of their products, in one long fixed-point number.
 *
 * Its digits stand 32 bits apart in words of 64, so a term is added with no carry. The caller
 * passes the carries on before the spare bits run out. */
#ifndef IVAL_CORE_ACCUMULATOR_H
#define IVAL_CORE_ACCUMULATOR_H

#include "base/binary64.h"

enum {
    DIGIT_BITS = 32,
    LOWEST_EXPONENT = 2 * (MIN_EXPONENT - FRACTION_BITS), /* of a product's last bit */
    LEAST_TERM_PLACE = -LOWEST_EXPONENT / 2,              /* where 2^-1074 stands */
    /* Room for 2^64 products, and a sign. */
    DIGITS = (2 * (MAX_EXPONENT + 1) + 64 - LOWEST_EXPONENT) / DIGIT_BITS + 2,
    /* A term changes a word by less than 2^53, so this many leave it below 2^63. */
    TERMS_BETWEEN_CARRIES = 512
};

/* Starts as {0}. */
typedef struct {
    int64_t digits[DIGITS];
    bool infinite[2]; /* by whether the term is negative */
    bool invalid;
} accumulator_t;

/* A finite double's magnitude, with the place of its last bit counted from that of a subnormal. */
typedef struct {
    int64_t significand;
    uint64_t place;
} factor_t;

/* False for an infinity or a NaN. */
static inline bool take_apart(factor_t *factor, uint64_t bits)
{
    const uint64_t field = bits << 1 >> (FRACTION_BITS + 1);
    const uint64_t fraction = bits & (HIDDEN_BIT - 1);
    if (__builtin_expect(field - 1 < 2 * (uint64_t)MAX_EXPONENT, true)) {
        *factor = (factor_t){(int64_t)(fraction + HIDDEN_BIT), field - 1};
        return true;
    }
    *factor = (factor_t){(int64_t)fraction, 0};
    return field == 0;
}

static inline int64_t signed_like(uint64_t bits, int64_t magnitude)
{
    const int64_t flip = -(int64_t)(bits >> 63);
    return (magnitude ^ flip) - flip;
}

/* Takes the bits of two factors, of which one is infinite or NaN. */
__attribute__((cold)) void ival__add_special(accumulator_t *sum, uint64_t x, uint64_t y);

static inline void add_term(accumulator_t *sum, double x)
{
    factor_t a;
    if (!take_apart(&a, to_bits(x))) {
        ival__add_special(sum, to_bits(x), to_bits(1));
        return;
    }
    const int64_t value = signed_like(to_bits(x), a.significand);
    const uint64_t place = a.place + LEAST_TERM_PLACE;
    const unsigned shift = place % DIGIT_BITS;
    int64_t *const digit = &sum->digits[place / DIGIT_BITS];
    digit[0] += (uint32_t)value << shift;
    digit[1] += value >> (DIGIT_BITS - shift);
}

static inline void add_product(accumulator_t *sum, double x, double y)
{
    factor_t a;
    factor_t b;
    if (!take_apart(&a, to_bits(x)) || !take_apart(&b, to_bits(y))) {
        ival__add_special(sum, to_bits(x), to_bits(y));
        return;
    }
    const wide_t product =
        wide_signed_mul(signed_like(to_bits(x) ^ to_bits(y), a.significand), b.significand);
    const uint64_t place = a.place + b.place;
    const unsigned shift = place % DIGIT_BITS;
    const uint64_t middle = product.low >> (DIGIT_BITS - shift);
    int64_t *const digit = &sum->digits[place / DIGIT_BITS];
    digit[0] += (int64_t)(product.low << shift & UINT32_MAX);
    digit[1] += (uint32_t)middle;
    digit[2] += (uint32_t)(middle >> DIGIT_BITS) | (uint32_t)product.high << shift;
    digit[3] += (int64_t)product.high >> (DIGIT_BITS - shift);
}

void ival__carry(accumulator_t *sum);

/* To be called before each term, with the number that went before it. */
static inline void make_room(accumulator_t *sum, size_t terms)
{
    if (__builtin_expect(terms % TERMS_BETWEEN_CARRIES == 0, false) && terms != 0)
        ival__carry(sum);
}

/* Uses the accumulator up. A NaN, inf - inf or 0 * inf among the terms gives NaN. */
double ival__rounded_total(accumulator_t *sum, ival_rounding_t direction);

#endif
