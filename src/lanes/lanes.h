/* Lanes: a few doubles that go through each instruction together.
 *
 * A source file includes the header of one instruction set, and then code that is written once
 * for all of them. Such a header defines LANES and TARGET, includes this file, and defines the
 * primitives that are declared here. The rest is C's operators, which GCC and Clang apply to each
 * lane. All of it rounds in the current mode. */
#ifndef IVAL_LANES_LANES_H
#define IVAL_LANES_LANES_H

#include "base/binary64.h"

#define PRIMITIVE TARGET __attribute__((always_inline)) static inline

typedef double lanes_t __attribute__((vector_size(LANES * sizeof(double))));
typedef uint64_t bits_t __attribute__((vector_size(sizeof(lanes_t))));

/* What a comparison gives: in each lane, all ones or all zeros. */
typedef __typeof__((lanes_t){0} < (lanes_t){0}) mask_t;

PRIMITIVE lanes_t splat(double x);

/* x * y + z, rounded once. */
PRIMITIVE lanes_t fused(lanes_t x, lanes_t y, lanes_t z);
PRIMITIVE lanes_t square_root(lanes_t x);

/* No operand is NaN. Of two zeros they give either. */
PRIMITIVE lanes_t minimum(lanes_t x, lanes_t y);
PRIMITIVE lanes_t maximum(lanes_t x, lanes_t y);

PRIMITIVE lanes_t choose(mask_t mask, lanes_t yes, lanes_t no);
PRIMITIVE bool any(mask_t mask);
PRIMITIVE bool all(mask_t mask);

/* Exchanges the first lane with the second, the third with the fourth, and so on. */
PRIMITIVE lanes_t swap_pairs(lanes_t x);

/* The doubles at table[index] and table[index + 1], for the index in each lane. */
PRIMITIVE void look_up(lanes_t *first, lanes_t *second, const double *table, bits_t index);

PRIMITIVE lanes_t magnitude(lanes_t x)
{
    return (lanes_t)((bits_t)x & ~SIGN_BIT);
}

#endif
