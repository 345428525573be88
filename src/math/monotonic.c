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

static shape_t power_shape(function_t f, long n)
{
    const bool odd = n % 2 != 0;
    if (f == F_ROOTN && n == 0)
        return (shape_t){EMPTY, CLOSED, RISING, ONE_PIECE};
    shape_t shape = {NONNEGATIVE, n < 0 ? OPEN : CLOSED, n < 0 ? FALLING : RISING, ODD};
    if (!odd)
        shape.symmetry = f == F_POWN ? EVEN : ONE_PIECE;
    return shape;
}

static shape_t shape_of(function_t f, long n)
{
    return f == F_POWN || f == F_ROOTN ? power_shape(f, n) : shapes[f];
}

/* At an open end the kernel gives the limit. A pole at 0 is always approached from above. */
static ival_t piece_range(function_t f, long n, const shape_t *shape, ival_t x)
{
    const ival_t part = ival_intersection(x, shape->domain);
    if (is_empty(part) || (shape->ends == OPEN &&
                           (same(part.hi, shape->domain.lo) || same(part.lo, shape->domain.hi))))
        return EMPTY;
    const ival_t at_lo = ival__value(f, point(part.lo).hi, n);
    const ival_t at_hi = is_point(part) ? at_lo : ival__value(f, part.hi, n);
    return shape->slope == RISING ? (ival_t){at_lo.lo, at_hi.hi} : (ival_t){at_hi.lo, at_lo.hi};
}

static ival_t range(function_t f, long n, ival_t x)
{
    const shape_t shape = shape_of(f, n);
    const ival_t y = piece_range(f, n, &shape, shape.symmetry == EVEN ? ival_abs(x) : x);
    if (shape.symmetry != ODD)
        return y;
    return ival_convex_hull(y, negated(piece_range(f, n, &shape, negated(x))));
}

static ivald_t decorated_range(function_t f, long n, ivald_t x)
{
    const shape_t shape = shape_of(f, n);
    const ival_t folded = shape.symmetry == ONE_PIECE ? x.bare : ival_abs(x.bare);
    const bool defined = (shape.ends == OPEN ? ival_interior : ival_subset)(folded, shape.domain);
    return decorate(range(f, n, x.bare), com_if(defined), x.dec);
}

/* ---- Bare ---- */

ival_t ival_pown(ival_t x, long p)
{
    return range(F_POWN, p, x);
}

ival_t ival_rootn(ival_t x, long n)
{
    return range(F_ROOTN, n, x);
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
    return decorated_range(F_POWN, p, x);
}

ivald_t ivald_rootn(ivald_t x, long n)
{
    return decorated_range(F_ROOTN, n, x);
}

ivald_t ivald_exp(ivald_t x)
{
    return decorated_range(F_EXP, 0, x);
}

ivald_t ivald_exp2(ivald_t x)
{
    return decorated_range(F_EXP2, 0, x);
}

ivald_t ivald_exp10(ivald_t x)
{
    return decorated_range(F_EXP10, 0, x);
}

ivald_t ivald_expm1(ivald_t x)
{
    return decorated_range(F_EXPM1, 0, x);
}

ivald_t ivald_log(ivald_t x)
{
    return decorated_range(F_LOG, 0, x);
}

ivald_t ivald_log2(ivald_t x)
{
    return decorated_range(F_LOG2, 0, x);
}

ivald_t ivald_log10(ivald_t x)
{
    return decorated_range(F_LOG10, 0, x);
}

ivald_t ivald_logp1(ivald_t x)
{
    return decorated_range(F_LOGP1, 0, x);
}

ivald_t ivald_cbrt(ivald_t x)
{
    return decorated_range(F_CBRT, 0, x);
}

ivald_t ivald_rsqrt(ivald_t x)
{
    return decorated_range(F_RSQRT, 0, x);
}

ivald_t ivald_asin(ivald_t x)
{
    return decorated_range(F_ASIN, 0, x);
}

ivald_t ivald_acos(ivald_t x)
{
    return decorated_range(F_ACOS, 0, x);
}

ivald_t ivald_atan(ivald_t x)
{
    return decorated_range(F_ATAN, 0, x);
}

ivald_t ivald_sinh(ivald_t x)
{
    return decorated_range(F_SINH, 0, x);
}

ivald_t ivald_cosh(ivald_t x)
{
    return decorated_range(F_COSH, 0, x);
}

ivald_t ivald_tanh(ivald_t x)
{
    return decorated_range(F_TANH, 0, x);
}

ivald_t ivald_sech(ivald_t x)
{
    return decorated_range(F_SECH, 0, x);
}

ivald_t ivald_csch(ivald_t x)
{
    return decorated_range(F_CSCH, 0, x);
}

ivald_t ivald_coth(ivald_t x)
{
    return decorated_range(F_COTH, 0, x);
}

ivald_t ivald_asinh(ivald_t x)
{
    return decorated_range(F_ASINH, 0, x);
}

ivald_t ivald_acosh(ivald_t x)
{
    return decorated_range(F_ACOSH, 0, x);
}

ivald_t ivald_atanh(ivald_t x)
{
    return decorated_range(F_ATANH, 0, x);
}
