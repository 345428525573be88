/* The functions that can be evaluated in rationals. */
#ifndef IVAL_CLI_RANGE_RATIONAL_H
#define IVAL_CLI_RANGE_RATIONAL_H

#include <gmp.h>
#include <stdbool.h>

/* In numerator and denominator together. A greater number is known by its enclosure alone. */
enum { MAX_RATIONAL_BITS = 8192 };

/* Returns false where the value is undefined, irrational or too great. `out` is no operand.
 * Each function is monotonic in each operand on either side of 0. */
typedef bool rational_function_t(mpq_ptr out, mpq_srcptr x, mpq_srcptr y, long n);

rational_function_t rational_neg, rational_add, rational_sub, rational_mul, rational_div,
    rational_recip, rational_sqr, rational_sqrt, rational_pown, rational_abs, rational_min,
    rational_max, rational_sign, rational_ceil, rational_floor, rational_trunc,
    rational_round_ties_to_even, rational_round_ties_to_away, rational_radius;

/* In numerator and denominator together, or 0 for up to 128. */
size_t excess_bits(mpq_srcptr x);

static inline bool is_manageable(mpq_srcptr x)
{
    return excess_bits(x) <= MAX_RATIONAL_BITS;
}

#endif
