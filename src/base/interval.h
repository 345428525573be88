/* How intervals are stored. */
#ifndef IVAL_BASE_INTERVAL_H
#define IVAL_BASE_INTERVAL_H

#include "base/binary64.h"

#define EMPTY ((ival_t){INF, -INF})
#define ENTIRE ((ival_t){-INF, INF})
#define NONNEGATIVE ((ival_t){-0.0, INF})
#define NAI ((ivald_t){EMPTY, IVAL_ILL})

/* Results are built here, which gives zero bounds their one sign. */
static inline ival_t interval(double lo, double hi)
{
    return (ival_t){from_bits(to_bits(lo) | (is_zero(lo) ? SIGN_BIT : 0)),
                    from_bits(is_zero(hi) ? 0 : to_bits(hi))};
}

static inline ival_t point(double x)
{
    return interval(x, x);
}

/* The tightest interval around v. */
static inline ival_t enclose(unrounded_t v)
{
    return interval(round_to_double(v, IVAL_ROUND_DOWN), round_to_double(v, IVAL_ROUND_UP));
}

/* Reading subnormals as zero cannot reverse two bounds, so this comparison is safe. */
static inline bool is_empty(ival_t x)
{
    return !islessequal(x.lo, x.hi);
}

/* True of Empty too. */
static inline bool is_bounded(ival_t x)
{
    return x.lo > -INF && x.hi < INF;
}

static inline bool is_point(ival_t x)
{
    return same(x.lo, x.hi);
}

static inline bool holds(ival_t x, double m)
{
    return at_most(x.lo, m) && at_most(m, x.hi);
}

/* Keeps Empty, and the signs of zeros, as they are stored. */
static inline ival_t negated(ival_t x)
{
    return (ival_t){-x.hi, -x.lo};
}

#endif
