/* The tables through which the fast kernels are called, and the choice among their builds. */
#ifndef IVAL_MATH_KERNEL_DISPATCH_H
#define IVAL_MATH_KERNEL_DISPATCH_H

#include "math/shapes.h"

#include <stdatomic.h>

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

/* What the reverses of pow and atan2 solve for, from two finite doubles a and b. */
typedef enum {
    SOLVE_BASE,      /* the x > 0 with x^b = a */
    SOLVE_EXPONENT,  /* the y with b^y = a */
    SOLVE_TIMES_TAN, /* a tan b */
    SOLVE_TIMES_COT  /* a cot b */
} solution_t;

/* A kernel gives NaN for each bound that it cannot prove. */
#define DECLINED ((ival_t){NOT_A_NUMBER, NOT_A_NUMBER})

static inline bool is_declined(ival_t y)
{
    return __builtin_expect(isunordered(y.lo, y.hi), false);
}

/* Works through the arrays in blocks of at most LARGEST_BLOCK intervals, and stops at the first
 * that it declines or that is not whole. Returns the number of intervals done. For a function of
 * one interval, y repeats x. */
typedef size_t blocks_function_t(ival_t *out, const ival_t *x, const ival_t *y, long n,
                                 size_t count);
enum { LARGEST_BLOCK = 4 };

/* NULL where there is none. */
typedef struct {
    blocks_function_t *unary[FUNCTION_COUNT], *binary[BINARY_COUNT];
} array_kernels_t;

typedef struct {
    /* The value at `least` rounded down, and that at `greatest` rounded up. */
    ival_t (*bounds[FUNCTION_COUNT])(double least, double greatest, long n);
    ival_t (*binary_bounds)(binary_t f, corner_t least, corner_t greatest);

    /* The crossing with that many half turns. */
    ival_t (*crossing)(const crossings_t *crossings, double half_turns);
    ival_t (*solution)(solution_t which, double a, double b);

    /* The whole range, of a periodic function or of pown. */
    ival_t (*range[FUNCTION_COUNT])(ival_t x, long n);
} kernels_t;

#pragma GCC visibility push(hidden)

extern const kernels_t ival__two_lane_kernels;
extern const array_kernels_t ival__avx2_arrays, ival__avx512_arrays, ival__fma_arrays;

/* Makes the choice of both kinds, if that is still to be made. */
const array_kernels_t *ival__array_kernels(void);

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
