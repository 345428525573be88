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

/* No operand is NaN. Of two zeros it gives either. */
PRIMITIVE lanes_t minimum(lanes_t x, lanes_t y);

/* y is not NaN. It is the result if x is NaN, or if x is a zero and y is +0. */
PRIMITIVE lanes_t maximum(lanes_t x, lanes_t y);

PRIMITIVE lanes_t choose(mask_t mask, lanes_t yes, lanes_t no);

/* `any` looks at the sign bits alone. */
PRIMITIVE bool any(mask_t mask);
PRIMITIVE bool all(mask_t mask);

/* Exchanges the first lane with the second, the third with the fourth, and so on. */
PRIMITIVE lanes_t swap_pairs(lanes_t x);

/* The doubles at table[index] and table[index + 1], for the index in each lane. */
PRIMITIVE void look_up(lanes_t *first, lanes_t *second, const double *table, bits_t index);

/* ---- Pairs of lanes, as intervals lie in memory. Wider sets define these for themselves. ---- */

enum { PAIRS = LANES / 2 };

/* From 1 to PAIRS of them. Spare lanes get zeros, or repeat a pair. */
PRIMITIVE lanes_t load_pairs(const double *source, size_t count);
PRIMITIVE void store_pairs(double *destination, lanes_t x, size_t count);

/* Each pair gets the first lane, or the second, of the same pair of x and of y. */
PRIMITIVE lanes_t firsts(lanes_t x, lanes_t y);
PRIMITIVE lanes_t seconds(lanes_t x, lanes_t y);

#if LANES == 2
PRIMITIVE lanes_t load_pairs(const double *source, size_t count)
{
    lanes_t x;
    (void)count;
    memcpy(&x, source, sizeof x);
    return x;
}

PRIMITIVE void store_pairs(double *destination, lanes_t x, size_t count)
{
    (void)count;
    memcpy(destination, &x, sizeof x);
}

PRIMITIVE lanes_t firsts(lanes_t x, lanes_t y)
{
    return (lanes_t){x[0], y[0]};
}

PRIMITIVE lanes_t seconds(lanes_t x, lanes_t y)
{
    return (lanes_t){x[1], y[1]};
}
#endif

/* ---- Tests: comparisons in the form that suits the set best, which for AVX-512 is no vector.
 * Code that keeps to these also runs on integer.h. ---- */

#if LANES < 8
typedef mask_t test_t;

PRIMITIVE test_t less(lanes_t x, lanes_t y)
{
    return x < y;
}

PRIMITIVE test_t less_equal(lanes_t x, lanes_t y)
{
    return x <= y;
}

PRIMITIVE lanes_t where(test_t test, lanes_t yes, lanes_t no)
{
    return choose(test, yes, no);
}

PRIMITIVE bool anywhere(test_t test)
{
    return any(test);
}
#endif

/* ---- The same for every set ---- */

PRIMITIVE double first_lane(lanes_t x)
{
    return x[0];
}

/* x, but the compiler no longer knows where it came from. It takes rounding to be to nearest, and
 * so might compute -(a * b) anew as (-a) * b, which in a directed mode is the other double. */
PRIMITIVE lanes_t opaque(lanes_t x)
{
#if defined __x86_64__ && LANES == 8
    __asm__("" : "+v"(x));
#elif defined __x86_64__
    __asm__("" : "+x"(x));
#elif defined __aarch64__
    __asm__("" : "+w"(x));
#elif defined __VSX__
    __asm__("" : "+wa"(x));
#else
    __asm__("" : "+m"(x));
#endif
    return x;
}

PRIMITIVE lanes_t magnitude(lanes_t x)
{
    return (lanes_t)((bits_t)x & ~SIGN_BIT);
}

#endif
