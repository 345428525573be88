/* The AVX-512 back end, for arrays. The modes change only if the caller has subnormals off. */
#include "lanes/avx512.h"

#define INSTRUCTION(name) _mm512_##name##_round_pd
#include "core/backend/arrays.h"
#include "core/backend/control.h"
#include "core/backend/embedded.h"

PRIMITIVE lanes_t directed_sqrt(lanes_t x, direction_t direction)
{
    return DIRECTED(sqrt, direction, x);
}

/* In the table of vfixupimm, 0 keeps the first operand and 1 the second. The lowest digit is for
 * a quiet NaN. */
PRIMITIVE lanes_t unless_nan(lanes_t x, lanes_t fallback)
{
    return _mm512_fixupimm_round_pd(fallback, x, _mm512_set1_epi64(0x11111110), 0,
                                    _MM_FROUND_NO_EXC);
}

PRIMITIVE void run_block(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                         const ival_t *c)
{
    run_some(op, out, a, b, c, LANES);
}

/* The sum is the greatest subnormal, unless an operand is read as zero or the result flushed. To
 * read the control register instead costs a tenth of the time of a formula on 128 intervals. */
PRIMITIVE bool keeps_subnormals(void)
{
    __m128d least = _mm_set_sd(-0x1p-1074);
    __asm__ volatile("" : "+v"(least));
    const __m128d sum =
        _mm_add_round_sd(_mm_set_sd(DBL_MIN), least, _MM_FROUND_TO_ZERO | _MM_FROUND_NO_EXC);
    return to_bits(sum[0]) == HIDDEN_BIT - 1;
}

TARGET void ival__avx512_each(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                              const ival_t *c, size_t n)
{
    const bool switches = !keeps_subnormals();
    const control_t state = switches ? read_control() : 0;
    if (switches)
        restore_control(MXCSR_NO_TRAPS);
    run(op, out, a, b, c, n);
    if (switches)
        restore_control(state);
}
