/* Functions that are monotonic, or are on each side of 0. */
#include "core/decorate.h"
#include "math/kernel.h"

#include <ival/math.h>

SPECIALIZED monotonic_t shape_of(function_t f, long n)
{
    return f == F_POWN || f == F_ROOTN ? power_shape(f, n) : monotonic_shapes[f];
}

SPECIALIZED ival_t monotonic_range(function_t f, long n, monotonic_t shape, ival_t x)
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
SPECIALIZED ival_t piece_range(function_t f, long n, monotonic_t shape, ival_t x)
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
    const monotonic_t shape = shape_of(f, n);
    if (shape.symmetry != ODD)
        return piece_range(f, n, shape, shape.symmetry == EVEN ? ival_abs(x) : x);
    /* An odd function has the same slope on both sides of 0. */
    const ival_t both_pieces = {-shape.domain.hi, shape.domain.hi};
    if (((x.lo > 0) | (x.hi < 0)) && is_well_inside(x, both_pieces))
        return monotonic_range(f, n, shape, x);
    return ival_convex_hull(piece_range(f, n, shape, x),
                            negated(piece_range(f, n, shape, negated(x))));
}

/* y is the range over x. */
SPECIALIZED ivald_t decorated(function_t f, long n, ival_t y, ivald_t x)
{
    const monotonic_t shape = shape_of(f, n);
    const bool total = shape.ends == CLOSED && shape.domain.hi == INF &&
                       shape.domain.lo == (shape.symmetry == ONE_PIECE ? -INF : 0);
    if (total || is_well_inside(x.bare, shape.domain))
        return decorate(y, IVAL_COM, x.dec);
    const ival_t folded = shape.symmetry == ONE_PIECE ? x.bare : ival_abs(x.bare);
    const bool defined = (shape.ends == OPEN ? ival_interior : ival_subset)(folded, shape.domain);
    return decorate(y, com_if(defined), x.dec);
}

#define MONOTONIC(f, name, ...)                                                                    \
    ival_t ival_##name(ival_t x)                                                                   \
    {                                                                                              \
        return range(f, 0, x);                                                                     \
    }                                                                                              \
    ivald_t ivald_##name(ivald_t x)                                                                \
    {                                                                                              \
        return decorated(f, 0, ival_##name(x.bare), x);                                            \
    }
#define POWER(f, name, ...)                                                                        \
    ivald_t ivald_##name(ivald_t x, long p_or_n)                                                   \
    {                                                                                              \
        return decorated(f, p_or_n, ival_##name(x.bare, p_or_n), x);                               \
    }
#include "math/functions.def"

/* ---- Powers and roots, some of which are operations of libival ---- */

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
        const ival_t y = kernels()->range[F_POWN](x, p);
        return is_declined(y) ? any_pown(x, p) : y;
    }
    }
}

ival_t ival_rootn(ival_t x, long n)
{
    return n == 2 ? ival_sqrt(x) : range(F_ROOTN, n, x);
}
