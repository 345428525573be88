/* The kernels on arrays: each lane takes one bound, as the intervals lie in memory. */
#ifndef IVAL_MATH_KERNEL_ARRAYS_H
#define IVAL_MATH_KERNEL_ARRAYS_H

#include "math/kernel/ranges.h"

_Static_assert(LANES / 2 <= LARGEST_BLOCK, "a block must not outgrow its callers");

PRIMITIVE size_t run_blocks(function_t f, ival_t *out, const ival_t *x, long n, size_t count)
{
    size_t done = 0;
    for (; count - done >= LANES / 2; done += LANES / 2) {
        lanes_t block;
        memcpy(&block, x + done, sizeof block);
        if (!range_of(&block, f, block, n))
            break;
        memcpy(out + done, &block, sizeof block);
    }
    return done;
}

/* Gives each function a loop of its own. */
PRIMITIVE size_t run_any(function_t f, ival_t *out, const ival_t *x, long n, size_t count)
{
    switch (f) {
    case F_EXP:
        return run_blocks(F_EXP, out, x, n, count);
    case F_LOG:
        return run_blocks(F_LOG, out, x, n, count);
    case F_SIN:
        return run_blocks(F_SIN, out, x, n, count);
    case F_COS:
        return run_blocks(F_COS, out, x, n, count);
    default:
        return run_blocks(F_POWN, out, x, n, count);
    }
}

#endif
