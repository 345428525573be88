/* Functions that are monotonic, or are on each side of 0: one implementation and a table. */
#include "core/decorate.h"
#include "math/kernel.h"

#include <ival/math.h>

typedef struct {
    ival_t domain; /* of the monotonic piece */
    enum { CLOSED, OPEN } ends;
    enum { RISING, FALLING } slope;
    enum { ONE_PIECE, EVEN, ODD } symmetry; /* which gives the piece below 0 */
} shape_t;

static const shape_t shapes[] = {
    [F_EXP] = {{-INF, INF}, CLOSED, RISING, ONE_PIECE},
    [F_EXP2] = {{-INF, INF}, CLOSED, RISING, ONE_PIECE},
    [F_EXP10] = {{-INF, INF}, CLOSED, RISING, ONE_PIECE},
    [F_EXPM1] = {{-INF, INF}, CLOSED, RISING, ONE_PIECE},
    [F_LOG] = {{0, INF}, OPEN, RISING, ONE_PIECE},
    [F_LOG2] = {{0, INF}, OPEN, RISING, ONE_PIECE},
    [F_LOG10] = {{0, INF}, OPEN, RISING, ONE_PIECE},
    [F_LOGP1] = {{-1, INF}, OPEN, RISING, ONE_PIECE},
    [F_CBRT] = {{-INF, INF}, CLOSED, RISING, ONE_PIECE},
    [F_RSQRT] = {{0, INF}, OPEN, FALLING, ONE_PIECE},
    [F_ASIN] = {{-1, 1}, CLOSED, RISING, ONE_PIECE},
    [F_ACOS] = {{-1, 1}, CLOSED, FALLING, ONE_PIECE},
    [F_ATAN] = {{-INF, INF}, CLOSED, RISING, ONE_PIECE},
    [F_SINH] = {{-INF, INF}, CLOSED, RISING, ONE_PIECE},
    [F_COSH] = {{0, INF}, CLOSED, RISING, EVEN},
    [F_TANH] = {{-INF, INF}, CLOSED, RISING, ONE_PIECE},
    [F_SECH] = {{0, INF}, CLOSED, FALLING, EVEN},
    [F_CSCH] = {{0, INF}, OPEN, FALLING, ODD},
    [F_COTH] = {{0, INF}, OPEN, FALLING, ODD},
    [F_ASINH] = {{-INF, INF}, CLOSED, RISING, ONE_PIECE},
    [F_ACOSH] = {{1, INF}, CLOSED, RISING, ONE_PIECE},
    [F_ATANH] = {{-1, 1}, OPEN, RISING, ONE_PIECE},
};

/* Each function gets its own copy of the logic, from which its shape removes most. */
#define SPECIALIZED __attribute__((always_inline)) static inline

SPECIALIZED shape_t power_shape(function_t f, long n)
{
    const bool odd = n % 2 != 0;
    if (f == F_ROOTN && n == 0)
        return (shape_t){EMPTY, CLOSED, RISING, ONE_PIECE};
    if (odd && n > 0)
        return (shape_t){ENTIRE, CLOSED, RISING, ONE_PIECE};
    shape_t shape = {NONNEGATIVE, n < 0 ? OPEN : CLOSED, n < 0 ? FALLING : RISING, ODD};
    if (!odd)
        shape.symmetry = f == F_POWN ? EVEN : ONE_PIECE;
    return shape;
}

SPECIALIZED shape_t shape_of(function_t f, long n)
{
    return f == F_POWN || f == F_ROOTN ? power_shape(f, n) : shapes[f];
}

SPECIALIZED ival_t monotonic_range(function_t f, long n, shape_t shape, ival_t x)
{
    return shape.slope == RISING ? bounds(f, x.lo, x.hi, n) : bounds(f, x.hi, x.lo, n);
}

/* A quick test that x is not Empty and keeps off the finite ends of the domain. It may overlook
 * a subnormal. */
SPECIALIZED bool is_well_inside(ival_t x, ival_t domain)
{
    return (domain.lo == -INF || x.lo > domain.lo) && (domain.hi == INF || x.hi < domain.hi) &&
           !is_empty(x);
}

/* At an open end the kernel gives the limit. A pole at 0 is always approached from above. */
SPECIALIZED ival_t piece_range(function_t f, long n, shape_t shape, ival_t x)
{
    if (__builtin_expect(!is_well_inside(x, shape.domain), false)) {
        x = (ival_t){point(greater(x.lo, shape.domain.lo)).hi, lesser(x.hi, shape.domain.hi)};
        if (below(x.hi, x.lo) ||
            (shape.ends == OPEN && (same(x.hi, shape.domain.lo) || same(x.lo, shape.domain.hi))))
            return EMPTY;
    }
    return monotonic_range(f, n, shape, x);
}

SPECIALIZED ival_t range(function_t f, long n, ival_t x)
{
    const shape_t shape = shape_of(f, n);
    if (shape.symmetry != ODD)
        return piece_range(f, n, shape, shape.symmetry == EVEN ? ival_abs(x) : x);
    /* An odd function has the same slope on both sides of 0. */
    if (((x.lo > 0) | (x.hi < 0)) && !is_empty(x))
        return monotonic_range(f, n, shape, x);
    return ival_convex_hull(piece_range(f, n, shape, x),
                            negated(piece_range(f, n, shape, negated(x))));
}

/* y is the range over x. */
SPECIALIZED ivald_t decorated(function_t f, long n, ival_t y, ivald_t x)
{
    const shape_t shape = shape_of(f, n);
    const bool total = shape.ends == CLOSED && (shape.symmetry == EVEN || shape.domain.lo == -INF);
    if (total || is_well_inside(x.bare, shape.domain))
        return decorate(y, IVAL_COM, x.dec);
    const ival_t folded = shape.symmetry == ONE_PIECE ? x.bare : ival_abs(x.bare);
    const bool defined = (shape.ends == OPEN ? ival_interior : ival_subset)(folded, shape.domain);
    return decorate(y, com_if(defined), x.dec);
}

/* ---- Bare ---- */

__attribute__((noinline)) static ival_t any_pown(ival_t x, long p)
{
    return range(F_POWN, p, x);
}

ival_t ival_pown(ival_t x, long p)
{
    switch (p) {
    case -1:
        return ival_recip(x);
    case 0:
        return is_empty(x) ? EMPTY : point(1);
    case 1:
        return ival_pos(x);
    case 2:
        return ival_sqr(x);
    default: {
        const ival_t y = kernels()->pown_range(x, p);
        return is_declined(y) ? any_pown(x, p) : y;
    }
    }
}

ival_t ival_rootn(ival_t x, long n)
{
    return n == 2 ? ival_sqrt(x) : range(F_ROOTN, n, x);
}

ival_t ival_exp(ival_t x)
{
    return range(F_EXP, 0, x);
}

ival_t ival_exp2(ival_t x)
{
    return range(F_EXP2, 0, x);
}

ival_t ival_exp10(ival_t x)
{
    return range(F_EXP10, 0, x);
}

ival_t ival_expm1(ival_t x)
{
    return range(F_EXPM1, 0, x);
}

ival_t ival_log(ival_t x)
{
    return range(F_LOG, 0, x);
}

ival_t ival_log2(ival_t x)
{
    return range(F_LOG2, 0, x);
}

ival_t ival_log10(ival_t x)
{
    return range(F_LOG10, 0, x);
}

ival_t ival_logp1(ival_t x)
{
    return range(F_LOGP1, 0, x);
}

ival_t ival_cbrt(ival_t x)
{
    return range(F_CBRT, 0, x);
}

ival_t ival_rsqrt(ival_t x)
{
    return range(F_RSQRT, 0, x);
}

ival_t ival_asin(ival_t x)
{
    return range(F_ASIN, 0, x);
}

ival_t ival_acos(ival_t x)
{
    return range(F_ACOS, 0, x);
}

ival_t ival_atan(ival_t x)
{
    return range(F_ATAN, 0, x);
}

ival_t ival_sinh(ival_t x)
{
    return range(F_SINH, 0, x);
}

ival_t ival_cosh(ival_t x)
{
    return range(F_COSH, 0, x);
}

ival_t ival_tanh(ival_t x)
{
    return range(F_TANH, 0, x);
}

ival_t ival_sech(ival_t x)
{
    return range(F_SECH, 0, x);
}

ival_t ival_csch(ival_t x)
{
    return range(F_CSCH, 0, x);
}

ival_t ival_coth(ival_t x)
{
    return range(F_COTH, 0, x);
}

ival_t ival_asinh(ival_t x)
{
    return range(F_ASINH, 0, x);
}

ival_t ival_acosh(ival_t x)
{
    return range(F_ACOSH, 0, x);
}

ival_t ival_atanh(ival_t x)
{
    return range(F_ATANH, 0, x);
}

/* ---- Decorated ---- */

ivald_t ivald_pown(ivald_t x, long p)
{
    return decorated(F_POWN, p, ival_pown(x.bare, p), x);
}

ivald_t ivald_rootn(ivald_t x, long n)
{
    return decorated(F_ROOTN, n, ival_rootn(x.bare, n), x);
}

ivald_t ivald_exp(ivald_t x)
{
    return decorated(F_EXP, 0, ival_exp(x.bare), x);
}

ivald_t ivald_exp2(ivald_t x)
{
    return decorated(F_EXP2, 0, ival_exp2(x.bare), x);
}

ivald_t ivald_exp10(ivald_t x)
{
    return decorated(F_EXP10, 0, ival_exp10(x.bare), x);
}

ivald_t ivald_expm1(ivald_t x)
{
    return decorated(F_EXPM1, 0, ival_expm1(x.bare), x);
}

ivald_t ivald_log(ivald_t x)
{
    return decorated(F_LOG, 0, ival_log(x.bare), x);
}

ivald_t ivald_log2(ivald_t x)
{
    return decorated(F_LOG2, 0, ival_log2(x.bare), x);
}

ivald_t ivald_log10(ivald_t x)
{
    return decorated(F_LOG10, 0, ival_log10(x.bare), x);
}

ivald_t ivald_logp1(ivald_t x)
{
    return decorated(F_LOGP1, 0, ival_logp1(x.bare), x);
}

ivald_t ivald_cbrt(ivald_t x)
{
    return decorated(F_CBRT, 0, ival_cbrt(x.bare), x);
}

ivald_t ivald_rsqrt(ivald_t x)
{
    return decorated(F_RSQRT, 0, ival_rsqrt(x.bare), x);
}

ivald_t ivald_asin(ivald_t x)
{
    return decorated(F_ASIN, 0, ival_asin(x.bare), x);
}

ivald_t ivald_acos(ivald_t x)
{
    return decorated(F_ACOS, 0, ival_acos(x.bare), x);
}

ivald_t ivald_atan(ivald_t x)
{
    return decorated(F_ATAN, 0, ival_atan(x.bare), x);
}

ivald_t ivald_sinh(ivald_t x)
{
    return decorated(F_SINH, 0, ival_sinh(x.bare), x);
}

ivald_t ivald_cosh(ivald_t x)
{
    return decorated(F_COSH, 0, ival_cosh(x.bare), x);
}

ivald_t ivald_tanh(ivald_t x)
{
    return decorated(F_TANH, 0, ival_tanh(x.bare), x);
}

ivald_t ivald_sech(ivald_t x)
{
    return decorated(F_SECH, 0, ival_sech(x.bare), x);
}

ivald_t ivald_csch(ivald_t x)
{
    return decorated(F_CSCH, 0, ival_csch(x.bare), x);
}

ivald_t ivald_coth(ivald_t x)
{
    return decorated(F_COTH, 0, ival_coth(x.bare), x);
}

ivald_t ivald_asinh(ivald_t x)
{
    return decorated(F_ASINH, 0, ival_asinh(x.bare), x);
}

ivald_t ivald_acosh(ivald_t x)
{
    return decorated(F_ACOSH, 0, ival_acosh(x.bare), x);
}

ivald_t ivald_atanh(ivald_t x)
{
    return decorated(F_ATANH, 0, ival_atanh(x.bare), x);
}
