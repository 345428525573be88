/* Two lanes, on x86-64 with AVX2 and FMA. */
#ifndef IVAL_LANES_SSE_H
#define IVAL_LANES_SSE_H

#include <immintrin.h>

#if __FLT_EVAL_METHOD__ == 2 || __FLT_EVAL_METHOD__ < 0
#error "the x87 unit would round twice"
#endif

#define LANES 2
#ifndef TARGET /* AVX-512 uses these lanes too */
#define TARGET __attribute__((target("avx2,fma")))
#endif
#include "lanes/lanes.h"

PRIMITIVE lanes_t splat(double x)
{
    return _mm_set1_pd(x);
}

PRIMITIVE lanes_t fused(lanes_t x, lanes_t y, lanes_t z)
{
    return _mm_fmadd_pd(x, y, z);
}

PRIMITIVE lanes_t square_root(lanes_t x)
{
    return _mm_sqrt_pd(x);
}

PRIMITIVE lanes_t minimum(lanes_t x, lanes_t y)
{
    return _mm_min_pd(x, y);
}

PRIMITIVE lanes_t maximum(lanes_t x, lanes_t y)
{
    return _mm_max_pd(x, y);
}

PRIMITIVE lanes_t choose(mask_t mask, lanes_t yes, lanes_t no)
{
    return _mm_blendv_pd(no, yes, (lanes_t)mask);
}

PRIMITIVE bool any(mask_t mask)
{
    return _mm_movemask_pd((lanes_t)mask) != 0;
}

PRIMITIVE bool all(mask_t mask)
{
    return _mm_movemask_pd((lanes_t)mask) == 0x3;
}

PRIMITIVE lanes_t swap_pairs(lanes_t x)
{
    return _mm_permute_pd(x, 0x1);
}

PRIMITIVE void look_up(lanes_t *first, lanes_t *second, const double *table, bits_t index)
{
    const lanes_t a = _mm_loadu_pd(table + index[0]);
    const lanes_t b = _mm_loadu_pd(table + index[1]);
    *first = _mm_unpacklo_pd(a, b);
    *second = _mm_unpackhi_pd(a, b);
}

#endif
