/* Exact sums of doubles and of their products, in one long fixed-point number. */
#ifndef IVAL_CORE_ACCUMULATOR_H
#define IVAL_CORE_ACCUMULATOR_H

#include "base/binary64.h"

enum {
    LOWEST_EXPONENT = 2 * (MIN_EXPONENT - FRACTION_BITS),            /* of a product's last bit */
    WORDS = (2 * (MAX_EXPONENT + 1) + 64 - LOWEST_EXPONENT) / 64 + 1 /* room for 2^64 products */
};

/* Starts as {0}. Both arrays are indexed by whether a term is negative: keeping the signs apart
 * keeps carries short. */
typedef struct {
    uint64_t words[2][WORDS];
    bool infinite[2];
    bool invalid;
} accumulator_t;

/* Adds the word `low` and above it `high`, shifted left by `position` bits. */
static inline void add_words(uint64_t *words, unsigned position, uint64_t low, uint64_t high)
{
    const uint64_t scale = UINT64_C(1) << position % 64;
    const wide_t first = wide_mul(low, scale);
    const wide_t second = wide_mul(high, scale);
    const uint64_t parts[3] = {first.low, first.high | second.low, second.high};

    uint64_t *word = words + position / 64;
    uint64_t carry = 0;
    for (int i = 0; i < 3; i++, word++) {
        const wide_t total =
            wide_add(wide_add((wide_t){0, *word}, (wide_t){0, parts[i]}), (wide_t){0, carry});
        *word = total.low;
        carry = total.high;
    }
    for (; carry != 0; word++)
        carry = ++*word == 0;
}

static inline void add_product(accumulator_t *sum, double x, double y)
{
    const bool negative = (to_bits(x) ^ to_bits(y)) >> 63;
    if (!isfinite(x) || !isfinite(y)) {
        sum->invalid |= isnan(x) || isnan(y) || is_zero(x) || is_zero(y);
        sum->infinite[negative] = true;
        return;
    }
    const unrounded_t a = unpack(x);
    const unrounded_t b = unpack(y);
    const wide_t product = wide_mul(a.significand, b.significand);
    add_words(sum->words[negative], (unsigned)(a.exponent + b.exponent - LOWEST_EXPONENT),
              product.low, product.high);
}

static inline void add_term(accumulator_t *sum, double x)
{
    add_product(sum, x, 1);
}

/* Uses the accumulator up. A NaN, inf - inf or 0 * inf among the terms gives NaN. */
double ival__rounded_total(accumulator_t *sum, ival_rounding_t direction);

#endif
