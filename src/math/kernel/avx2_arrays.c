/* The kernels for arrays with AVX2. */
#include "lanes/avx2.h"

#include "math/kernel/arrays.h"

TARGET size_t ival__avx2_blocks(function_t f, ival_t *out, const ival_t *x, long n, size_t count)
{
    return run_any(f, out, x, n, count);
}
