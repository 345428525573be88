/* Elementary functions on arrays. */
#include <ival/math.h>

void ival_exp_n(ival_t *out, const ival_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = ival_exp(x[i]);
}

void ival_log_n(ival_t *out, const ival_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = ival_log(x[i]);
}

void ival_sin_n(ival_t *out, const ival_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = ival_sin(x[i]);
}

void ival_cos_n(ival_t *out, const ival_t *x, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = ival_cos(x[i]);
}

void ival_pown_n(ival_t *out, const ival_t *x, long p, size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = ival_pown(x[i], p);
}
