/* Eight lanes, on x86-64 with AVX-512. */
#ifndef IVAL_LANES_AVX512_H
#define IVAL_LANES_AVX512_H

#include <immintrin.h>

#define LANES 8
#define TARGET __attribute__((target("avx512f,avx512dq,avx512vl,fma")))
#include "lanes/lanes.h"

PRIMITIVE lanes_t splat(double x)
{
    return _mm512_set1_pd(x);
}

PRIMITIVE lanes_t fused(lanes_t x, lanes_t y, lanes_t z)
{
    return _mm512_fmadd_pd(x, y, z);
}

PRIMITIVE lanes_t square_root(lanes_t x)
{
    return _mm512_sqrt_pd(x);
}

PRIMITIVE lanes_t minimum(lanes_t x, lanes_t y)
{
    return _mm512_min_pd(x, y);
}

PRIMITIVE lanes_t maximum(lanes_t x, lanes_t y)
{
    return _mm512_max_pd(x, y);
}

PRIMITIVE lanes_t choose(mask_t mask, lanes_t yes, lanes_t no)
{
    return _mm512_mask_blend_pd(_mm512_movepi64_mask((__m512i)mask), no, yes);
}

PRIMITIVE bool any(mask_t mask)
{
    return _mm512_movepi64_mask((__m512i)mask) != 0;
}

PRIMITIVE bool all(mask_t mask)
{
    return _mm512_movepi64_mask((__m512i)mask) == 0xff;
}

PRIMITIVE lanes_t swap_pairs(lanes_t x)
{
    return _mm512_permute_pd(x, 0x55);
}

PRIMITIVE void look_up(lanes_t *first, lanes_t *second, const double *table, bits_t index)
{
    /* Eight plain loads are quicker than two gathers, which many CPUs run as microcode. */
    const lanes_t a = _mm512_insertf64x4(
        _mm512_castpd256_pd512(_mm256_loadu2_m128d(table + index[2], table + index[0])),
        _mm256_loadu2_m128d(table + index[6], table + index[4]), 1);
    const lanes_t b = _mm512_insertf64x4(
        _mm512_castpd256_pd512(_mm256_loadu2_m128d(table + index[3], table + index[1])),
        _mm256_loadu2_m128d(table + index[7], table + index[5]), 1);
    *first = _mm512_unpacklo_pd(a, b);
    *second = _mm512_unpackhi_pd(a, b);
}

PRIMITIVE lanes_t load_pairs(const double *source, size_t count)
{
    return _mm512_maskz_loadu_pd((__mmask8)((1U << 2 * count) - 1), source);
}

PRIMITIVE void store_pairs(double *destination, lanes_t x, size_t count)
{
    _mm512_mask_storeu_pd(destination, (__mmask8)((1U << 2 * count) - 1), x);
}

PRIMITIVE lanes_t firsts(lanes_t x, lanes_t y)
{
    return _mm512_unpacklo_pd(x, y);
}

PRIMITIVE lanes_t seconds(lanes_t x, lanes_t y)
{
    return _mm512_unpackhi_pd(x, y);
}

typedef __mmask8 test_t;

PRIMITIVE test_t less(lanes_t x, lanes_t y)
{
    return _mm512_cmp_pd_mask(x, y, _CMP_LT_OQ);
}

PRIMITIVE test_t less_equal(lanes_t x, lanes_t y)
{
    return _mm512_cmp_pd_mask(x, y, _CMP_LE_OQ);
}

PRIMITIVE lanes_t where(test_t test, lanes_t yes, lanes_t no)
{
    return _mm512_mask_blend_pd(test, no, yes);
}

PRIMITIVE bool anywhere(test_t test)
{
    return test != 0;
}

#endif
