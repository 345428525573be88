/* Elementary functions on arrays. The kernels take what they can; the rest goes one at a time. */
#include "math/kernel.h"

#include <ival/math.h>

static ival_t one(function_t f, ival_t x, long p)
{
    switch (f) {
    case F_EXP:
        return ival_exp(x);
    case F_LOG:
        return ival_log(x);
    case F_SIN:
        return ival_sin(x);
    case F_COS:
        return ival_cos(x);
    default:
        return ival_pown(x, p);
    }
}

static void each(function_t f, ival_t *out, const ival_t *x, long p, size_t n)
{
    size_t i = 0;
    while (i < n) {
        i += kernels()->blocks(f, out + i, x + i, p, n - i);
        for (int left = LARGEST_BLOCK; left > 0 && i < n; left--, i++)
            out[i] = one(f, x[i], p);
    }
}

void ival_exp_n(ival_t *out, const ival_t *x, size_t n)
{
    each(F_EXP, out, x, 0, n);
}

void ival_log_n(ival_t *out, const ival_t *x, size_t n)
{
    each(F_LOG, out, x, 0, n);
}

void ival_sin_n(ival_t *out, const ival_t *x, size_t n)
{
    each(F_SIN, out, x, 0, n);
}

void ival_cos_n(ival_t *out, const ival_t *x, size_t n)
{
    each(F_COS, out, x, 0, n);
}

void ival_pown_n(ival_t *out, const ival_t *x, long p, size_t n)
{
    if (p == 2)
        ival_sqr_n(out, x, n);
    else
        each(F_POWN, out, x, p, n);
}
