/* The range guard of single operations, in two lanes.
 *
 * A bound is ordinary if it is 0 or, in magnitude, from 2^-448 to 2^448. With such bounds no
 * operand is Empty or unbounded, nothing overflows, and no subnormal comes up: sums, products and
 * remainders are multiples of 2^-1000, and quotients are at least 2^-896. So flush-to-zero cannot
 * matter, and the slow read of the control register is not needed. */
#ifndef IVAL_CORE_BACKEND_ORDINARY_H
#define IVAL_CORE_BACKEND_ORDINARY_H

#include "core/backend/backend.h"

enum { ORDINARY_LIMIT = 448 };

#define POWER_BITS(exponent) ((uint64_t)(MAX_EXPONENT + (exponent)) << FRACTION_BITS)
#define BOTH(bits)                                                                                 \
    {                                                                                              \
        bits, bits                                                                                 \
    }

/* Magnitudes from 2^-limit to 2^limit, as bit patterns. */
typedef struct {
    bits_t magnitude_bits, least, greatest;
} magnitudes_t;

#define RANGE(limit)                                                                               \
    {                                                                                              \
        BOTH(~SIGN_BIT), BOTH(POWER_BITS(-(limit))), BOTH(POWER_BITS(limit))                       \
    }

PRIMITIVE lanes_t pair_of(ival_t x)
{
    return (lanes_t){x.lo, x.hi};
}

/* Sets the sign bit for each bound that is too large, or too small and yet more than 0. It
 * subtracts bit patterns, because a comparison of doubles may read a subnormal as 0. */
PRIMITIVE bits_t outside(const magnitudes_t *range, lanes_t bounds)
{
    /* Hides the constants from GCC, which would build each in three instructions. */
    __asm__("" : "+r"(range));
    const bits_t size = (bits_t)bounds & range->magnitude_bits;
    return (range->greatest - size) | ((size - range->least) & -size);
}

PRIMITIVE bits_t unusual_bounds(ival_t x)
{
    static const magnitudes_t ordinary = RANGE(ORDINARY_LIMIT);
    return outside(&ordinary, pair_of(x));
}

PRIMITIVE bool is_ordinary(ival_t x)
{
    return !any((mask_t)unusual_bounds(x));
}

PRIMITIVE bool are_ordinary(operation_t op, ival_t a, ival_t b, ival_t c)
{
    if (op == OP_SQR || op == OP_SQRT)
        return is_ordinary(a);
    const bits_t unusual = unusual_bounds(a) | unusual_bounds(b);
    return !any((mask_t)(op == OP_FMA ? unusual | unusual_bounds(c) : unusual));
}

#endif
