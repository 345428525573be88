#include "core/accumulator.h"

void ival__add_special(accumulator_t *sum, uint64_t x, uint64_t y)
{
    const double a = from_bits(x);
    const double b = from_bits(y);
    sum->invalid |= isnan(a) || isnan(b) || is_zero(a) || is_zero(b);
    sum->infinite[(x ^ y) >> 63] = true;
}

typedef struct {
    int first, last;
} digit_span_t;

/* Holds every word that is not 0, and one more for the last carry, which then fits a digit. Most
 * words are 0, so it skips four at a time. */
static digit_span_t extent_of(const int64_t *d)
{
    int first = 0;
    int last = DIGITS - 1;
    while (last >= 4 && (d[last] | d[last - 1] | d[last - 2] | d[last - 3]) == 0)
        last -= 4;
    while (first + 4 <= last && (d[first] | d[first + 1] | d[first + 2] | d[first + 3]) == 0)
        first += 4;
    return (digit_span_t){first, last < DIGITS - 1 ? last + 1 : last};
}

/* Multiplies by `sign`, and makes each word but the last a digit. That one gets the sum's sign. */
static void carry_through(int64_t *digits, digit_span_t extent, int64_t sign)
{
    int64_t carry = 0;
    for (int i = extent.first; i < extent.last; i++) {
        const int64_t word = sign * digits[i] + carry;
        digits[i] = (uint32_t)word;
        carry = word >> DIGIT_BITS;
    }
    digits[extent.last] = sign * digits[extent.last] + carry;
}

void ival__carry(accumulator_t *sum)
{
    carry_through(sum->digits, extent_of(sum->digits), 1);
}

static unrounded_t leading_bits(int64_t *digits)
{
    const digit_span_t extent = extent_of(digits);
    carry_through(digits, extent, 1);
    const bool negative = digits[extent.last] < 0;
    if (negative)
        carry_through(digits, extent, -1);

    /* Take digits from the top until they fill a word; the others only make it inexact. */
    wide_t leading = {0, 0};
    int i = extent.last + 1;
    while (i > extent.first && leading.high == 0) {
        leading = wide_shift_left(leading, DIGIT_BITS);
        leading.low |= (uint64_t)digits[--i];
    }
    const int excess = leading.high == 0 ? 0 : 64 - leading_zeros(leading.high);
    unrounded_t total = {wide_shift_right(leading, excess).low,
                         LOWEST_EXPONENT + DIGIT_BITS * i + excess, negative,
                         (leading.low & ((UINT64_C(1) << excess) - 1)) != 0};
    while (i > extent.first)
        total.inexact |= digits[--i] != 0;
    return total;
}

double ival__rounded_total(accumulator_t *sum, ival_rounding_t direction)
{
    if (sum->invalid || (sum->infinite[0] && sum->infinite[1]))
        return NOT_A_NUMBER;
    if (sum->infinite[0] || sum->infinite[1])
        return sum->infinite[0] ? INF : -INF;
    unrounded_t total = leading_bits(sum->digits);
    if (total.significand == 0)
        total.negative = direction == IVAL_ROUND_DOWN;
    return round_to_double(total, direction);
}
