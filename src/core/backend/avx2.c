/* The AVX2 back end. It switches to rounding up, with subnormals on and traps off, for the length
 * of a call. Rounding down is rounding up between two negations. */
#include "base/binary64.h"
#include "core/backend/backend.h"
#include "core/backend/mxcsr.h"

#include <immintrin.h>

#define TARGET __attribute__((target("avx2,fma")))
#define PRIMITIVE TARGET __attribute__((always_inline)) static inline

typedef __m256d lanes_t;
typedef __m256d mask_t;
enum { LANES = 4 };

#define splat _mm256_set1_pd
#define negate(x) _mm256_xor_pd(x, splat(-0.0))
#define minimum(x, y) negate(maximum(negate(x), negate(y))) /* most of these negations cancel */
#define maximum _mm256_max_pd
#define less(x, y) _mm256_cmp_pd(x, y, _CMP_LT_OQ)
#define less_equal(x, y) _mm256_cmp_pd(x, y, _CMP_LE_OQ)
#define unless_nan(x, fallback) choose(_mm256_cmp_pd(x, x, _CMP_UNORD_Q), fallback, x)
#define any _mm256_movemask_pd
#define either _mm256_or_pd
#define choose(mask, yes, no) _mm256_blendv_pd(no, yes, mask)

/* The rounded instructions are in assembly, because a compiler that takes them to round to
 * nearest would cancel the negations around them. */

PRIMITIVE lanes_t add_up(lanes_t x, lanes_t y)
{
    __asm__("vaddpd %2, %1, %0" : "=x"(x) : "x"(x), "x"(y));
    return x;
}

PRIMITIVE lanes_t mul_up(lanes_t x, lanes_t y)
{
    __asm__("vmulpd %2, %1, %0" : "=x"(x) : "x"(x), "x"(y));
    return x;
}

PRIMITIVE lanes_t div_up(lanes_t x, lanes_t y)
{
    __asm__("vdivpd %2, %1, %0" : "=x"(x) : "x"(x), "x"(y));
    return x;
}

PRIMITIVE lanes_t sqrt_up(lanes_t x)
{
    __asm__("vsqrtpd %1, %0" : "=x"(x) : "x"(x));
    return x;
}

PRIMITIVE lanes_t fma_up(lanes_t x, lanes_t y, lanes_t z)
{
    __asm__("vfmadd213pd %2, %1, %0" : "+x"(x) : "x"(y), "x"(z));
    return x;
}

#define add_down(x, y) negate(add_up(negate(x), negate(y)))
#define mul_down(x, y) negate(mul_up(negate(x), y))
#define div_down(x, y) negate(div_up(negate(x), y))
#define fma_down(x, y, z) negate(fma_up(negate(x), y, negate(z)))

/* The root was rounded just where its square exceeds x. There the mask is -1: one double down. */
PRIMITIVE lanes_t sqrt_down(lanes_t x)
{
    const lanes_t root = sqrt_up(x);
    const __m256i step = _mm256_castpd_si256(less(x, mul_up(root, root)));
    return _mm256_castsi256_pd(_mm256_add_epi64(_mm256_castpd_si256(root), step));
}

#define as_upper(x) add_up(x, splat(0))
#define as_lower(x) negate(as_upper(negate(x)))

#include "core/backend/formulas.h"

/* Unpacking reorders the intervals, and packing puts them back. */

PRIMITIVE bounds_t unpack_bounds(lanes_t first, lanes_t second)
{
    return (bounds_t){_mm256_unpacklo_pd(first, second), _mm256_unpackhi_pd(first, second)};
}

PRIMITIVE bounds_t load(const ival_t *x)
{
    return unpack_bounds(_mm256_loadu_pd(&x[0].lo), _mm256_loadu_pd(&x[2].lo));
}

PRIMITIVE void store(ival_t *out, bounds_t x)
{
    _mm256_storeu_pd(&out[0].lo, _mm256_unpacklo_pd(x.lo, x.hi));
    _mm256_storeu_pd(&out[2].lo, _mm256_unpackhi_pd(x.lo, x.hi));
}

/* n is from 1 to 3. Spare lanes repeat an interval. */
PRIMITIVE bounds_t load_some(const ival_t *x, size_t n)
{
    return unpack_bounds(_mm256_loadu2_m128d(&x[n / 2].lo, &x[0].lo),
                         _mm256_loadu2_m128d(&x[n - 1].lo, &x[n - 1].lo));
}

PRIMITIVE void store_some(ival_t *out, bounds_t x, size_t n)
{
    _mm256_storeu2_m128d(&out[n / 2].lo, &out[0].lo, _mm256_unpacklo_pd(x.lo, x.hi));
    _mm_storeu_pd(&out[n - 1].lo, _mm256_castpd256_pd128(_mm256_unpackhi_pd(x.lo, x.hi)));
}

/* A sum needs no unpacking: (-lo, hi) pairs add as they lie. Empty is (-inf, -inf) in that form,
 * and so is its sum with anything, once the maximum has turned a NaN into -inf. */
PRIMITIVE void add_two(ival_t *out, const ival_t *a, const ival_t *b, bool subtract)
{
    const lanes_t lower = _mm256_setr_pd(-0.0, 0, -0.0, 0);
    const lanes_t y = _mm256_xor_pd(_mm256_loadu_pd(&b->lo), lower);
    const lanes_t sum = fma_up(_mm256_loadu_pd(&a->lo), _mm256_setr_pd(-1, 1, -1, 1),
                               subtract ? _mm256_permute_pd(y, 5) : y);
    _mm256_storeu_pd(&out->lo, _mm256_xor_pd(maximum(as_upper(sum), splat(-INF)), lower));
}

/* A finite sum of bounds rules out Empty and unbounded operands, and so every special case. */
PRIMITIVE bool all_common(bounds_t a, bounds_t b)
{
    const lanes_t sum = add_up(add_up(a.lo, a.hi), add_up(b.lo, b.hi));
    return !any(_mm256_cmp_pd(_mm256_andnot_pd(splat(-0.0), sum), splat(INF), _CMP_NLT_UQ));
}

PRIMITIVE void run_block(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                         const ival_t *c)
{
    if (op == OP_ADD || op == OP_SUB) {
        add_two(out, a, b, op == OP_SUB);
        add_two(out + 2, a + 2, b + 2, op == OP_SUB);
    } else if (op == OP_MUL && __builtin_expect(all_common(load(a), load(b)), true)) {
        store(out, evaluate_nonempty(op, load(a), load(b), load(c), true));
    } else {
        store(out, evaluate(op, load(a), load(b), load(c)));
    }
}

#include "core/backend/arrays.h"

/* Returns the caller's state. */
PRIMITIVE uint32_t start_rounding_up(void)
{
    const uint32_t state = read_mxcsr();
    write_mxcsr((state & MXCSR_FLAGS) | MXCSR_NO_TRAPS | MXCSR_ROUND_UP);
    return state;
}

TARGET static void each(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                        const ival_t *c, size_t n)
{
    const uint32_t state = start_rounding_up();
    run_any(op, out, a, b, c, n);
    write_mxcsr(state);
}

/* Keeps what is computed from x, or into it, on this side of a change of mode. */
PRIMITIVE bounds_t pinned(bounds_t x)
{
    __asm__ volatile("" : "+x"(x.lo), "+x"(x.hi));
    return x;
}

PRIMITIVE bounds_t spread(ival_t x)
{
    return pinned((bounds_t){splat(x.lo), splat(x.hi)});
}

PRIMITIVE ival_t one(operation_t op, ival_t a, ival_t b, ival_t c)
{
    const uint32_t state = start_rounding_up();
    const bounds_t result = pinned(evaluate(op, spread(a), spread(b), spread(c)));
    write_mxcsr(state);
    return (ival_t){result.lo[0], result.hi[0]};
}

#include "core/backend/entries.h"

const backend_t ival__avx2 = BACKEND("avx2", each);
