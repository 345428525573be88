/* Reductions. Terms are added without error in a long fixed-point number, then rounded once. */
#include "base/binary64.h"

enum {
    LOWEST_EXPONENT = 2 * (MIN_EXPONENT - FRACTION_BITS),            /* of a product's last bit */
    WORDS = (2 * (MAX_EXPONENT + 1) + 64 - LOWEST_EXPONENT) / 64 + 1 /* room for 2^64 products */
};

/* Both arrays are indexed by whether a term is negative. Keeping the signs apart keeps carries
 * short. */
typedef struct {
    uint64_t words[2][WORDS];
    bool infinite[2];
    bool invalid;
} accumulator_t;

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
    const int position = a.exponent + b.exponent - LOWEST_EXPONENT;
    const uint64_t parts[3] = {product.low << position % 64,
                               wide_shift_left(product, position % 64).high,
                               wide_shift_left((wide_t){0, product.high}, position % 64).high};

    uint64_t *word = &sum->words[negative][position / 64];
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

/* The leading bits of the positive terms less the negative ones. */
static unrounded_t balance(accumulator_t *sum)
{
    int top = WORDS - 1;
    while (top > 0 && sum->words[0][top] == sum->words[1][top])
        top--;
    const bool negative = sum->words[0][top] < sum->words[1][top];
    uint64_t *const larger = sum->words[negative];
    const uint64_t *const smaller = sum->words[!negative];

    bool borrow = false;
    for (int i = 0; i <= top; i++) {
        const bool next_borrow = borrow ? larger[i] <= smaller[i] : larger[i] < smaller[i];
        larger[i] -= smaller[i] + borrow;
        borrow = next_borrow;
    }
    while (top > 0 && larger[top] == 0)
        top--;
    if (top == 0)
        return (unrounded_t){larger[0], LOWEST_EXPONENT, negative, false};

    const int shift = leading_zeros(larger[top]);
    const wide_t leading = wide_shift_left((wide_t){larger[top], larger[top - 1]}, shift);
    bool inexact = leading.low != 0;
    for (int i = 0; i < top - 1; i++)
        inexact |= larger[i] != 0;
    return (unrounded_t){leading.high, LOWEST_EXPONENT + 64 * top - shift, negative, inexact};
}

static double finish(accumulator_t *sum, ival_rounding_t direction)
{
    if (sum->invalid || (sum->infinite[0] && sum->infinite[1]))
        return NOT_A_NUMBER;
    if (sum->infinite[0] || sum->infinite[1])
        return sum->infinite[0] ? INF : -INF;
    unrounded_t total = balance(sum);
    if (total.significand == 0)
        total.negative = direction == IVAL_ROUND_DOWN;
    return round_to_double(total, direction);
}

double ival_dot(const double *a, const double *b, size_t n, ival_rounding_t r)
{
    accumulator_t sum = {0};
    for (size_t i = 0; i < n; i++)
        add_product(&sum, a[i], b[i]);
    return finish(&sum, r);
}

double ival_sum_square(const double *v, size_t n, ival_rounding_t r)
{
    return ival_dot(v, v, n, r);
}

double ival_sum(const double *v, size_t n, ival_rounding_t r)
{
    accumulator_t sum = {0};
    for (size_t i = 0; i < n; i++)
        add_product(&sum, v[i], 1);
    return finish(&sum, r);
}

double ival_sum_abs(const double *v, size_t n, ival_rounding_t r)
{
    accumulator_t sum = {0};
    for (size_t i = 0; i < n; i++)
        add_product(&sum, fabs(v[i]), 1);
    return finish(&sum, r);
}
