#include "core/accumulator.h"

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

double ival__rounded_total(accumulator_t *sum, ival_rounding_t direction)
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
