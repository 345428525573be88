/* Elementary functions on arrays. The kernels take what they can; the rest goes one at a time. */
#include "math/kernel.h"

#include <ival/math.h>

/* A function, with the operands of any. */
typedef ival_t single_function_t(ival_t x, ival_t y, long p);

static void each(blocks_function_t *blocks, single_function_t *single, ival_t *out, const ival_t *x,
                 const ival_t *y, long p, size_t n)
{
    size_t i = 0;
    while (i < n) {
        if (blocks != NULL)
            i += blocks(out + i, x + i, y + i, p, n - i);
        for (int left = LARGEST_BLOCK; left > 0 && i < n; left--, i++)
            out[i] = single(x[i], y[i], p);
    }
}

#define SINGLE(name, call)                                                                         \
    static ival_t single_##name(ival_t x, ival_t y, long p)                                        \
    {                                                                                              \
        (void)y, (void)p;                                                                          \
        return call;                                                                               \
    }

#define FUNCTION(f, name, ...)                                                                     \
    SINGLE(name, ival_##name(x))                                                                   \
    void ival_##name##_n(ival_t *out, const ival_t *x, size_t n)                                   \
    {                                                                                              \
        each(ival__array_kernels()->unary[f], single_##name, out, x, x, 0, n);                     \
    }
#define BINARY(f, name, ...)                                                                       \
    SINGLE(name, ival_##name(x, y))                                                                \
    void ival_##name##_n(ival_t *out, const ival_t *x_or_y, const ival_t *y_or_x, size_t n)        \
    {                                                                                              \
        each(ival__array_kernels()->binary[f], single_##name, out, x_or_y, y_or_x, 0, n);          \
    }
#define POWER(f, name, ...) SINGLE(name, ival_##name(x, p))
#include "math/functions.def"

void ival_pown_n(ival_t *out, const ival_t *x, long p, size_t n)
{
    if (p == 2)
        ival_sqr_n(out, x, n);
    else if (p == -1)
        ival_recip_n(out, x, n);
    else
        each(p == 0 || p == 1 ? NULL : ival__array_kernels()->unary[F_POWN], single_pown, out, x, x,
             p, n);
}

/* The kernel would decline p = 0, but Clang 22 moves 1 / p ahead of that, where it can trap. */
void ival_rootn_n(ival_t *out, const ival_t *x, long p, size_t n)
{
    if (p == 2)
        ival_sqrt_n(out, x, n);
    else
        each(p == 0 ? NULL : ival__array_kernels()->unary[F_ROOTN], single_rootn, out, x, x, p, n);
}
