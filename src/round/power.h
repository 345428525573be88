/* A first attempt at multiplying by a power of ten, in 128 bits.
 * It either proves its answer or declines. */
#ifndef IVAL_ROUND_POWER_H
#define IVAL_ROUND_POWER_H

#include "base/binary64.h"

enum {
    MAX_TABLE_POWER = 342,
    MAX_EXACT_POWER = 55, /* 5^55 < 2^128 < 5^56 */
    MAX_WORD_POWER = 27   /* 5^27 < 2^64 < 5^28 */
};

/* Entry MAX_TABLE_POWER + q is the leading 128 bits of 5^q, truncated. */
extern const wide_t ival__powers_of_five[2 * MAX_TABLE_POWER + 1];

/* The floor of log2(10^q), for q in the table. The offset keeps the shifted value positive. */
static inline int log2_of_power_of_ten(int q)
{
    return ((q * 217706 + (2048 << 16)) >> 16) - 2048;
}

/* q is from 0 to MAX_WORD_POWER. */
static inline uint64_t word_power_of_five(int q)
{
    return ival__powers_of_five[MAX_TABLE_POWER + q].high >> (63 - (log2_of_power_of_ten(q) - q));
}

/* q is from 0 to 19. */
static inline uint64_t word_power_of_ten(int q)
{
    return word_power_of_five(q) << q;
}

/* Multiplies *v, which is exact and not 0, by 10^q; or returns false and leaves it alone.
 *
 * Let w be v's normalised significand and T the table entry, so that 5^q is T + e times a power
 * of two, with 0 <= e < 1. The 192-bit product w * T falls short of the truth by w * e < 2^64.
 *  - If e = 0 the product is exact.
 *  - Otherwise the truth lies strictly above it. Unless the middle word is all ones, the shortfall
 *    cannot carry into the top word, so the top word is right and the rest is not zero.
 *  - A middle word of all ones means a value at or very near a 64-bit number, such as 2.5. It is
 *    such a number if 5^-q divides w. Anything else is left to the exact path. */
static inline bool try_power_of_ten(unrounded_t *v, int64_t power)
{
    if (power < -MAX_TABLE_POWER || power > MAX_TABLE_POWER)
        return false;
    const int q = (int)power;
    const unrounded_t w = normalize(*v);
    const wide_t entry = ival__powers_of_five[MAX_TABLE_POWER + q];
    const wide_t bottom = wide_mul(w.significand, entry.low);
    const wide_t top = wide_add(wide_mul(w.significand, entry.high), (wide_t){0, bottom.high});

    const bool exact_entry = q >= 0 && q <= MAX_EXACT_POWER;
    if (exact_entry || top.low != UINT64_MAX) {
        v->significand = top.high;
        v->exponent = w.exponent + log2_of_power_of_ten(q) + 1;
        v->inexact = !exact_entry || (top.low | bottom.low) != 0;
        return true;
    }
    if (q < 0 && q >= -MAX_WORD_POWER && v->significand % word_power_of_five(-q) == 0) {
        v->significand /= word_power_of_five(-q);
        v->exponent += q;
        return true;
    }
    return false;
}

#endif
