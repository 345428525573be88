/* The AVX-512 back end, for arrays. Each instruction names its rounding direction and raises no
 * exception, so the modes change only if the caller has subnormals off. */
#include "base/binary64.h"
#include "core/backend/backend.h"
#include "core/backend/mxcsr.h"

#include <immintrin.h>

#define TARGET __attribute__((target("avx512f,avx512dq,avx512vl")))
#define PRIMITIVE TARGET __attribute__((always_inline)) static inline

typedef __m512d lanes_t;
typedef __mmask8 mask_t;
enum { LANES = 8 };

#define QUIET _MM_FROUND_NO_EXC
#define DOWN (_MM_FROUND_TO_NEG_INF | QUIET)
#define UP (_MM_FROUND_TO_POS_INF | QUIET)

#define splat _mm512_set1_pd
#define negate(x) _mm512_xor_pd(x, splat(-0.0))
#define minimum(x, y) _mm512_min_round_pd(x, y, QUIET)
#define maximum(x, y) _mm512_max_round_pd(x, y, QUIET)
#define less(x, y) _mm512_cmp_round_pd_mask(x, y, _CMP_LT_OQ, QUIET)
#define less_equal(x, y) _mm512_cmp_round_pd_mask(x, y, _CMP_LE_OQ, QUIET)
#define either _kor_mask8
#define any(mask) ((mask) != 0)
#define choose(mask, yes, no) _mm512_mask_blend_pd(mask, no, yes)

/* In the table of vfixupimm, 0 keeps the first operand and 1 the second. The lowest digit is for
 * a quiet NaN. */
#define unless_nan(x, fallback)                                                                    \
    _mm512_fixupimm_round_pd(fallback, x, _mm512_set1_epi64(0x11111110), 0, QUIET)

#define add_down(x, y) _mm512_add_round_pd(x, y, DOWN)
#define add_up(x, y) _mm512_add_round_pd(x, y, UP)
#define mul_down(x, y) _mm512_mul_round_pd(x, y, DOWN)
#define mul_up(x, y) _mm512_mul_round_pd(x, y, UP)
#define div_down(x, y) _mm512_div_round_pd(x, y, DOWN)
#define div_up(x, y) _mm512_div_round_pd(x, y, UP)
#define sqrt_down(x) _mm512_sqrt_round_pd(x, DOWN)
#define sqrt_up(x) _mm512_sqrt_round_pd(x, UP)
#define fma_down(x, y, z) _mm512_fmadd_round_pd(x, y, z, DOWN)
#define fma_up(x, y, z) _mm512_fmadd_round_pd(x, y, z, UP)

#define as_lower(x) add_down(x, splat(-0.0))
#define as_upper(x) add_up(x, splat(0))

#include "core/backend/formulas.h"

/* Unpacking reorders the intervals, and packing puts them back.
 * n is from 1 to LANES; the masks keep to the first n intervals. */

PRIMITIVE bounds_t load_some(const ival_t *x, size_t n)
{
    const unsigned mask = (1U << 2 * n) - 1;
    const lanes_t first = _mm512_maskz_loadu_pd((mask_t)mask, x);
    const lanes_t second = _mm512_maskz_loadu_pd((mask_t)(mask >> 8), n > 4 ? x + 4 : x);
    return (bounds_t){_mm512_unpacklo_pd(first, second), _mm512_unpackhi_pd(first, second)};
}

PRIMITIVE void store_some(ival_t *out, bounds_t x, size_t n)
{
    const unsigned mask = (1U << 2 * n) - 1;
    _mm512_mask_storeu_pd(out, (mask_t)mask, _mm512_unpacklo_pd(x.lo, x.hi));
    if (n > 4)
        _mm512_mask_storeu_pd(out + 4, (mask_t)(mask >> 8), _mm512_unpackhi_pd(x.lo, x.hi));
}

PRIMITIVE void run_block(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                         const ival_t *c)
{
    store_some(out, evaluate(op, load_some(a, LANES), load_some(b, LANES), load_some(c, LANES)),
               LANES);
}

#include "core/backend/arrays.h"

TARGET void ival__avx512_each(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                              const ival_t *c, size_t n)
{
    const uint32_t state = read_mxcsr();
    const bool flushing = (state & (MXCSR_FLUSH_TO_ZERO | MXCSR_DENORMALS_ARE_ZERO)) != 0;
    if (flushing)
        write_mxcsr(MXCSR_NO_TRAPS);
    run_any(op, out, a, b, c, n);
    if (flushing)
        write_mxcsr(state);
}
