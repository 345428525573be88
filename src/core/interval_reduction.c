/* Sums and dot products of intervals. Each bound is added up without error, then rounded once. */
#include "core/accumulator.h"
#include "core/decorate.h"

/* The lower bound is kept as the upper bound of the negated terms. Starts as {0}. */
typedef struct {
    accumulator_t negated_lo, hi;
    bool empty;
} total_t;

static ival_t enclose_total(total_t *total)
{
    if (total->empty)
        return EMPTY;
    return interval(-ival__rounded_total(&total->negated_lo, IVAL_ROUND_UP),
                    ival__rounded_total(&total->hi, IVAL_ROUND_UP));
}

static inline void make_room_in_both(total_t *total, size_t terms)
{
    make_room(&total->negated_lo, terms);
    make_room(&total->hi, terms);
}

static inline void add_interval(total_t *total, ival_t x)
{
    total->empty |= is_empty(x);
    add_term(&total->negated_lo, -x.lo);
    add_term(&total->hi, x.hi);
}

/* ---- Products ---- */

typedef struct {
    double x, y;
} factors_t;

/* A product's magnitude, with bit 127 of the significand set. */
typedef struct {
    wide_t significand;
    int exponent;
} magnitude_t;

/* Neither factor is 0. An infinite product gets an exponent above that of any finite one. */
static magnitude_t magnitude_of(factors_t f)
{
    if (isinf(f.x) || isinf(f.y))
        return (magnitude_t){{SIGN_BIT, 0}, 2 * MAX_EXPONENT};
    const unrounded_t x = normalize(unpack(f.x));
    const unrounded_t y = normalize(unpack(f.y));
    const wide_t product = wide_mul(x.significand, y.significand);
    const int shift = leading_zeros(product.high);
    return (magnitude_t){wide_shift_left(product, shift), x.exponent + y.exponent - shift};
}

static bool is_smaller(magnitude_t a, magnitude_t b)
{
    return a.exponent != b.exponent ? a.exponent < b.exponent
                                    : wide_less(a.significand, b.significand);
}

/* The members whose product is greatest. They are never 0 and an infinity. */
static factors_t greatest_product(ival_t a, ival_t b)
{
    const factors_t lows = {a.lo, b.lo};
    const factors_t highs = {a.hi, b.hi};
    const bool lows_negative = below(a.lo, 0) && below(b.lo, 0);
    const bool highs_positive = below(0, a.hi) && below(0, b.hi);
    if (lows_negative && highs_positive)
        return is_smaller(magnitude_of(lows), magnitude_of(highs)) ? highs : lows;
    if (lows_negative || highs_positive)
        return lows_negative ? lows : highs;
    /* No product is positive, so the greatest is that of the members nearest to 0. */
    return (factors_t){greater(a.lo, lesser(a.hi, 0)), greater(b.lo, lesser(b.hi, 0))};
}

static void add_interval_product(total_t *total, ival_t a, ival_t b)
{
    if (is_empty(a) || is_empty(b)) {
        total->empty = true;
        return;
    }
    const factors_t negated_least = greatest_product(negated(a), b);
    const factors_t greatest = greatest_product(a, b);
    add_product(&total->negated_lo, negated_least.x, negated_least.y);
    add_product(&total->hi, greatest.x, greatest.y);
}

/* ---- The operations ---- */

ival_t ival_interval_sum(const ival_t *v, size_t n)
{
    total_t total = {0};
    for (size_t i = 0; i < n; i++) {
        make_room_in_both(&total, i);
        add_interval(&total, v[i]);
    }
    return enclose_total(&total);
}

ival_t ival_interval_dot(const ival_t *a, const ival_t *b, size_t n)
{
    total_t total = {0};
    for (size_t i = 0; i < n; i++) {
        make_room_in_both(&total, i);
        add_interval_product(&total, a[i], b[i]);
    }
    return enclose_total(&total);
}

ivald_t ivald_interval_sum(const ivald_t *v, size_t n)
{
    total_t total = {0};
    ival_dec_t dec = IVAL_COM;
    for (size_t i = 0; i < n; i++) {
        make_room_in_both(&total, i);
        add_interval(&total, v[i].bare);
        dec = weaker(dec, v[i].dec);
    }
    return decorate(enclose_total(&total), IVAL_COM, dec);
}

ivald_t ivald_interval_dot(const ivald_t *a, const ivald_t *b, size_t n)
{
    total_t total = {0};
    ival_dec_t dec = IVAL_COM;
    for (size_t i = 0; i < n; i++) {
        make_room_in_both(&total, i);
        add_interval_product(&total, a[i].bare, b[i].bare);
        dec = weaker(dec, weaker(a[i].dec, b[i].dec));
    }
    return decorate(enclose_total(&total), IVAL_COM, dec);
}
