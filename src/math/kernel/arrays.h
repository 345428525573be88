/* The kernels on arrays: each lane takes one bound, as the intervals lie in memory. The file that
 * includes this defines ARRAY_KERNELS as the name of their table. */
#ifndef IVAL_MATH_KERNEL_ARRAYS_H
#define IVAL_MATH_KERNEL_ARRAYS_H

#include "math/kernel/ranges.h"

_Static_assert(LANES / 2 <= LARGEST_BLOCK, "a block must not outgrow its callers");

typedef bool block_function_t(lanes_t *range, lanes_t x, lanes_t y, long n);

PRIMITIVE size_t run_blocks(block_function_t *block, ival_t *out, const ival_t *x, const ival_t *y,
                            long n, size_t count)
{
    size_t done = 0;
    for (; count - done >= PAIRS; done += PAIRS) {
        lanes_t first, second, range;
        memcpy(&first, x + done, sizeof first);
        memcpy(&second, y + done, sizeof second);
        if (!block(&range, first, second, n))
            break;
        memcpy(out + done, &range, sizeof range);
    }
    return done;
}

/* A loop for each function. It is the only caller of its block, which therefore goes inline. */
#define BLOCKS(name, call)                                                                         \
    TARGET static inline bool name##_block(lanes_t *range, lanes_t x, lanes_t y, long n)           \
    {                                                                                              \
        (void)y, (void)n;                                                                          \
        return call;                                                                               \
    }                                                                                              \
    TARGET static size_t name##_blocks(ival_t *out, const ival_t *x, const ival_t *y, long n,      \
                                       size_t count)                                               \
    {                                                                                              \
        return run_blocks(name##_block, out, x, y, n, count);                                      \
    }

#define FUNCTION(f, name, ...) BLOCKS(name, name##_range(range, x))
#define POWER(f, name, ...) BLOCKS(name, name##_range(range, x, n))
#define BINARY(f, name, ...) BLOCKS(name, name##_range(range, x, y))
#define IRREGULAR(...)
#include "math/functions.def"

const array_kernels_t ARRAY_KERNELS = {
#define FUNCTION(f, name, ...) .unary[f] = name##_blocks,
#define BINARY(f, name, ...) .binary[f] = name##_blocks,
#define IRREGULAR(...)
#include "math/functions.def"
};

#endif
