/* Four lanes, on x86-64 with AVX2 and FMA. */
#ifndef IVAL_LANES_AVX2_H
#define IVAL_LANES_AVX2_H

#include <immintrin.h>

#define LANES 4
#define TARGET __attribute__((target("avx2,fma")))
#include "lanes/lanes.h"

PRIMITIVE lanes_t splat(double x)
{
    return _mm256_set1_pd(x);
}

PRIMITIVE lanes_t fused(lanes_t x, lanes_t y, lanes_t z)
{
    return _mm256_fmadd_pd(x, y, z);
}

PRIMITIVE lanes_t square_root(lanes_t x)
{
    return _mm256_sqrt_pd(x);
}

PRIMITIVE lanes_t minimum(lanes_t x, lanes_t y)
{
    return _mm256_min_pd(x, y);
}

PRIMITIVE lanes_t maximum(lanes_t x, lanes_t y)
{
    return _mm256_max_pd(x, y);
}

PRIMITIVE lanes_t choose(mask_t mask, lanes_t yes, lanes_t no)
{
    return _mm256_blendv_pd(no, yes, (lanes_t)mask);
}

PRIMITIVE bool any(mask_t mask)
{
    return _mm256_movemask_pd((lanes_t)mask) != 0;
}

PRIMITIVE bool all(mask_t mask)
{
    return _mm256_movemask_pd((lanes_t)mask) == 0xf;
}

PRIMITIVE lanes_t swap_pairs(lanes_t x)
{
    return _mm256_permute_pd(x, 0x5);
}

PRIMITIVE void look_up(lanes_t *first, lanes_t *second, const double *table, bits_t index)
{
    const lanes_t a = _mm256_loadu2_m128d(table + index[2], table + index[0]);
    const lanes_t b = _mm256_loadu2_m128d(table + index[3], table + index[1]);
    *first = _mm256_unpacklo_pd(a, b);
    *second = _mm256_unpackhi_pd(a, b);
}

PRIMITIVE lanes_t load_pairs(const double *source, size_t count)
{
    return count == PAIRS ? _mm256_loadu_pd(source) : _mm256_loadu2_m128d(source, source);
}

PRIMITIVE void store_pairs(double *destination, lanes_t x, size_t count)
{
    if (count == PAIRS)
        _mm256_storeu_pd(destination, x);
    else
        _mm_storeu_pd(destination, _mm256_castpd256_pd128(x));
}

PRIMITIVE lanes_t firsts(lanes_t x, lanes_t y)
{
    return _mm256_unpacklo_pd(x, y);
}

PRIMITIVE lanes_t seconds(lanes_t x, lanes_t y)
{
    return _mm256_unpackhi_pd(x, y);
}

#endif
