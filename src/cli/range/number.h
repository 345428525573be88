/* Bounds as exact numbers: a rational, or an infinity. */
#ifndef IVAL_CLI_RANGE_NUMBER_H
#define IVAL_CLI_RANGE_NUMBER_H

#include <ival/exact.h>
#include <math.h>

typedef enum { LOWER, UPPER } end_side_t;

static inline end_side_t opposite(end_side_t side)
{
    return side == LOWER ? UPPER : LOWER;
}

static inline ival_t point(double x)
{
    return (ival_t){x, x};
}

static inline double bound_of(ival_t x, end_side_t side)
{
    return side == LOWER ? x.lo : x.hi;
}

static inline double infinity_of(end_side_t side)
{
    return side == LOWER ? -HUGE_VAL : HUGE_VAL;
}

static inline bool is_finite(const ivalq_number_t *x)
{
    return x->category == IVALQ_FINITE;
}

static inline void set_to_rational(ivalq_number_t *out, mpq_srcptr x)
{
    out->category = IVALQ_FINITE;
    mpq_set(out->value, x);
}

static inline void set_to_double(ivalq_number_t *out, double x)
{
    if (isfinite(x)) {
        out->category = IVALQ_FINITE;
        mpq_set_d(out->value, x);
    } else {
        out->category = x < 0 ? IVALQ_MINUS_INFINITY : IVALQ_PLUS_INFINITY;
        mpq_set_ui(out->value, 0, 1);
    }
}

static inline void set_to_number(ivalq_number_t *out, const ivalq_number_t *x)
{
    out->category = x->category;
    mpq_set(out->value, x->value);
}

/* The nearest double on that side. */
static inline double rounded_to(end_side_t side, const ivalq_number_t *x)
{
    if (!is_finite(x))
        return x->category == IVALQ_MINUS_INFINITY ? -HUGE_VAL : HUGE_VAL;
    return side == LOWER ? ival_mpq_down(x->value) : ival_mpq_up(x->value);
}

/* Whether a lies strictly on that side of b. */
static inline bool is_beyond(end_side_t side, const ivalq_number_t *a, const ivalq_number_t *b)
{
    const int order =
        is_finite(a) && is_finite(b) ? mpq_cmp(a->value, b->value) : a->category - b->category;
    return side == LOWER ? order < 0 : order > 0;
}

#endif
