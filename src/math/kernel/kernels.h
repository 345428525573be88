/* The interface of the fast kernels, and the choice among their builds. */
#ifndef IVAL_MATH_KERNEL_KERNELS_H
#define IVAL_MATH_KERNEL_KERNELS_H

#include "base/interval.h"

#include <stdatomic.h>

/* clang-format off */
#define EACH_FUNCTION(X)                                                                           \
    X(F_SIN) X(F_COS) X(F_TAN) X(F_SEC) X(F_CSC) X(F_COT) X(F_ASIN) X(F_ACOS) X(F_ATAN)            \
    X(F_EXP) X(F_EXP2) X(F_EXP10) X(F_EXPM1) X(F_LOG) X(F_LOG2) X(F_LOG10) X(F_LOGP1)              \
    X(F_SINH) X(F_COSH) X(F_TANH) X(F_SECH) X(F_CSCH) X(F_COTH) X(F_ASINH) X(F_ACOSH) X(F_ATANH)   \
    X(F_CBRT) X(F_RSQRT) X(F_POWN) X(F_ROOTN)
/* clang-format on */

/* Functions of one real. pown and rootn take an integer n too, which the others ignore. */
#define ENUMERATE(f) f,
typedef enum { EACH_FUNCTION(ENUMERATE) FUNCTION_COUNT } function_t;

typedef enum { F_POW, F_ATAN2, F_HYPOT } binary_t;

/* The operands of a binary_t. */
typedef struct {
    double first, second;
} corner_t;

/* The points sign * inverse(level) + (offset + k * period) * pi, for all integers k. */
typedef struct {
    function_t inverse; /* asin, acos or atan */
    double level;
    int sign;
    unsigned offset, period; /* offset < period <= 2 */
} crossings_t;

/* A kernel gives NaN for each bound that it cannot prove. */
#define DECLINED ((ival_t){NOT_A_NUMBER, NOT_A_NUMBER})

static inline bool is_declined(ival_t y)
{
    return __builtin_expect(isunordered(y.lo, y.hi), false);
}

/* Works through the arrays in blocks of at most LARGEST_BLOCK intervals, and stops at the first
 * that it declines or that is not whole. Returns the number of intervals done. */
typedef size_t blocks_function_t(function_t f, ival_t *out, const ival_t *x, long n, size_t count);
enum { LARGEST_BLOCK = 4 };

typedef struct {
    /* The value at `least` rounded down, and that at `greatest` rounded up. */
    ival_t (*bounds[FUNCTION_COUNT])(double least, double greatest, long n);
    ival_t (*binary_bounds)(binary_t f, corner_t least, corner_t greatest);

    /* The crossing with that many half turns. */
    ival_t (*crossing)(const crossings_t *crossings, double half_turns);

    ival_t (*sin_range)(ival_t x);
    ival_t (*cos_range)(ival_t x);
    ival_t (*pown_range)(ival_t x, long n);
    blocks_function_t *blocks;
} kernels_t;

#pragma GCC visibility push(hidden)

extern const kernels_t ival__avx2_kernels, ival__avx512_kernels, ival__fma_kernels;
blocks_function_t ival__avx2_blocks, ival__avx512_blocks;

/* It only ever points to constants, so relaxed accesses are enough. */
extern _Atomic(const kernels_t *) ival__kernels;

#pragma GCC visibility pop

static inline const kernels_t *kernels(void)
{
    return atomic_load_explicit(&ival__kernels, memory_order_relaxed);
}

static inline uint64_t unsigned_abs(long n)
{
    return n < 0 ? -(uint64_t)n : (uint64_t)n;
}

static inline bool fits_a_double(long n)
{
    return unsigned_abs(n) <= UINT64_C(1) << DBL_MANT_DIG;
}

#endif
