/* The AVX-512 back end, for single intervals. Each instruction names its rounding direction.
 * Scalar instructions spare older CPUs the lower clock that 512-bit ones bring. */
#include "base/binary64.h"
#include "core/backend/backend.h"

#include <immintrin.h>

#define TARGET __attribute__((target("avx512f,avx512dq,avx512vl")))
#define PRIMITIVE TARGET __attribute__((always_inline)) static inline

typedef __m128d lanes_t; /* only the first counts */
typedef __m128d mask_t;

#define DOWN (_MM_FROUND_TO_NEG_INF | _MM_FROUND_NO_EXC)
#define UP (_MM_FROUND_TO_POS_INF | _MM_FROUND_NO_EXC)

#define splat _mm_set1_pd
#define negate(x) _mm_xor_pd(x, splat(-0.0))
#define minimum _mm_min_sd
#define maximum _mm_max_sd
#define less _mm_cmplt_sd
#define less_equal _mm_cmple_sd
#define either _mm_or_pd
#define any(mask) (_mm_movemask_pd(mask) & 1)
#define unless_nan(x, fallback) choose(_mm_cmpunord_sd(x, x), fallback, x)
#define choose(mask, yes, no) _mm_blendv_pd(no, yes, mask)

#define add_down(x, y) _mm_add_round_sd(x, y, DOWN)
#define add_up(x, y) _mm_add_round_sd(x, y, UP)
#define mul_down(x, y) _mm_mul_round_sd(x, y, DOWN)
#define mul_up(x, y) _mm_mul_round_sd(x, y, UP)
#define div_down(x, y) _mm_div_round_sd(x, y, DOWN)
#define div_up(x, y) _mm_div_round_sd(x, y, UP)
#define sqrt_down(x) _mm_sqrt_round_sd(splat(0), x, DOWN)
#define sqrt_up(x) _mm_sqrt_round_sd(splat(0), x, UP)
#define fma_down(x, y, z) _mm_fmadd_round_sd(x, y, z, DOWN)
#define fma_up(x, y, z) _mm_fmadd_round_sd(x, y, z, UP)

#define as_lower(x) add_down(x, splat(-0.0))
#define as_upper(x) add_up(x, splat(0))

#include "core/backend/formulas.h"

PRIMITIVE bounds_t spread(ival_t x)
{
    return (bounds_t){splat(x.lo), splat(x.hi)};
}

/* Marks the bounds that are neither 0 nor, in magnitude, from 2^-448 up to 2^448.
 *
 * Without such bounds no operand is Empty or unbounded, and no subnormal comes up: sums and
 * products are multiples of 2^-1000, and quotients are at least 2^-896. So flush-to-zero cannot
 * matter, and the slow read of MXCSR is not needed. */
PRIMITIVE __mmask8 extreme_bounds(ival_t x)
{
    const __m128i bits = _mm_castpd_si128(_mm_unpacklo_pd(splat(x.lo), splat(x.hi)));
    const __m128i unsigned_bits = _mm_add_epi64(bits, bits);
    const __m128i least = _mm_set1_epi64x((int64_t)(to_bits(0x1p-448) << 1));
    const __m128i span = _mm_set1_epi64x((int64_t)((to_bits(0x1p448) - to_bits(0x1p-448)) << 1));
    return _mm_mask_cmpge_epu64_mask(_mm_test_epi64_mask(unsigned_bits, unsigned_bits),
                                     _mm_sub_epi64(unsigned_bits, least), span);
}

__attribute__((noinline, cold)) static ival_t one_extreme(operation_t op, ival_t a, ival_t b,
                                                          ival_t c)
{
    ival_t result;
    ival__portable.each(op, &result, &a, &b, &c, 1);
    return result;
}

PRIMITIVE ival_t one(operation_t op, ival_t a, ival_t b, ival_t c)
{
    const __mmask8 first =
        op == OP_FMA ? _kor_mask8(extreme_bounds(a), extreme_bounds(c)) : extreme_bounds(a);
    if (!_kortestz_mask8_u8(first, extreme_bounds(b)))
        return one_extreme(op, a, b, c);
    const bounds_t result = evaluate_nonempty(op, spread(a), spread(b), spread(c), true);
    return (ival_t){result.lo[0], result.hi[0]};
}

#include "core/backend/entries.h"

const backend_t ival__avx512 = BACKEND("avx512", ival__avx512_each);
