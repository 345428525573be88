/* The kernels on the other CPUs that have a fused multiply-add. */
#include "lanes/native.h"

#include "math/kernel/arrays.h"
#include "math/kernel/entries.h"

static size_t blocks(function_t f, ival_t *out, const ival_t *x, long n, size_t count)
{
    return run_any(f, out, x, n, count);
}

const kernels_t ival__fma_kernels = KERNELS(blocks);
