/* Rational intervals: Tables 9.2 and 9.3 without rounding. */
#include "base/error.h"
#include "exact/lowest.h"
#include "exact/shallow.h"

#include <ival/exact.h>

/* ---- Extended rationals ---- */

void ivalq_number_init(ivalq_number_t *number)
{
    number->category = IVALQ_FINITE;
    mpq_init(number->value);
}

void ivalq_number_clear(ivalq_number_t *number)
{
    mpq_clear(number->value);
}

/* To 0, an infinity or no value. */
static void set_category(ivalq_number_t *out, ivalq_category_t category)
{
    out->category = category;
    mpq_set_ui(out->value, 0, 1);
}

static void copy(ivalq_number_t *out, const ivalq_number_t *x)
{
    out->category = x->category;
    mpq_set(out->value, x->value);
}

static int compare(const ivalq_number_t *a, const ivalq_number_t *b)
{
    return a->category != b->category ? a->category - b->category
                                      : ival__compare_rationals(a->value, b->value);
}

/* ---- Building ---- */

void ivalq_init(ivalq_t *x)
{
    ivalq_number_init(&x->lo);
    ivalq_number_init(&x->hi);
    x->lo.category = IVALQ_PLUS_INFINITY;
    x->hi.category = IVALQ_MINUS_INFINITY;
}

void ivalq_clear(ivalq_t *x)
{
    ivalq_number_clear(&x->lo);
    ivalq_number_clear(&x->hi);
}

static void set_bound(ivalq_number_t *out, mpq_srcptr bound, ivalq_category_t missing)
{
    out->category = bound == NULL ? missing : IVALQ_FINITE;
    if (bound != NULL)
        mpq_set(out->value, bound);
}

bool ivalq_set_mpq(ivalq_t *out, mpq_srcptr lo, mpq_srcptr hi, ival_error_t *err)
{
    /* Built aside, because lo and hi may be parts of out. */
    ivalq_t result;
    ivalq_init(&result);
    const bool reversed = lo != NULL && hi != NULL && ival__compare_rationals(lo, hi) > 0;
    if (!reversed) {
        set_bound(&result.lo, lo, IVALQ_MINUS_INFINITY);
        set_bound(&result.hi, hi, IVALQ_PLUS_INFINITY);
    }
    ivalq_clear(out);
    *out = result;
    return report(err, reversed ? IVAL_CAUSE_REVERSED_BOUNDS : IVAL_CAUSE_NONE);
}

/* ---- Table 9.3 ---- */

bool ivalq_is_empty(const ivalq_t *x)
{
    return x->lo.category == IVALQ_PLUS_INFINITY || x->hi.category == IVALQ_MINUS_INFINITY;
}

bool ivalq_subset(const ivalq_t *a, const ivalq_t *b)
{
    return ivalq_is_empty(a) || (compare(&b->lo, &a->lo) <= 0 && compare(&a->hi, &b->hi) <= 0);
}

bool ivalq_equal(const ivalq_t *a, const ivalq_t *b)
{
    return ivalq_subset(a, b) && ivalq_subset(b, a);
}

bool ivalq_interior(const ivalq_t *a, const ivalq_t *b)
{
    if (ivalq_is_empty(a) || ivalq_is_empty(b))
        return ivalq_is_empty(a);
    return (b->lo.category != IVALQ_FINITE || compare(&b->lo, &a->lo) < 0) &&
           (b->hi.category != IVALQ_FINITE || compare(&a->hi, &b->hi) < 0);
}

bool ivalq_disjoint(const ivalq_t *a, const ivalq_t *b)
{
    return ivalq_is_empty(a) || ivalq_is_empty(b) || compare(&a->hi, &b->lo) < 0 ||
           compare(&b->hi, &a->lo) < 0;
}

/* ---- Table 9.2. In each, out may be a bound of x. ---- */

/* Sets out and returns true if x is Empty or unbounded. */
static bool settle_uncommon(ivalq_number_t *out, const ivalq_t *x, ivalq_category_t if_unbounded)
{
    if (x->lo.category == IVALQ_FINITE && x->hi.category == IVALQ_FINITE) {
        out->category = IVALQ_FINITE;
        return false;
    }
    set_category(out, ivalq_is_empty(x) ? IVALQ_UNDEFINED : if_unbounded);
    return true;
}

void ivalq_inf(ivalq_number_t *out, const ivalq_t *x)
{
    copy(out, &x->lo);
}

void ivalq_sup(ivalq_number_t *out, const ivalq_t *x)
{
    copy(out, &x->hi);
}

void ivalq_mid(ivalq_number_t *out, const ivalq_t *x)
{
    if (settle_uncommon(out, x, IVALQ_UNDEFINED))
        return;
    ival__add_rationals(out->value, x->lo.value, x->hi.value, 1);
    mpq_div_2exp(out->value, out->value, 1);
}

void ivalq_wid(ivalq_number_t *out, const ivalq_t *x)
{
    if (!settle_uncommon(out, x, IVALQ_PLUS_INFINITY))
        ival__add_rationals(out->value, x->hi.value, x->lo.value, -1);
}

void ivalq_rad(ivalq_number_t *out, const ivalq_t *x)
{
    ivalq_wid(out, x);
    mpq_div_2exp(out->value, out->value, 1);
}

void ivalq_mag(ivalq_number_t *out, const ivalq_t *x)
{
    if (settle_uncommon(out, x, IVALQ_PLUS_INFINITY))
        return;
    mpq_t minus_lo;
    mpq_init(minus_lo);
    mpq_neg(minus_lo, x->lo.value);
    mpq_set(out->value,
            ival__compare_rationals(minus_lo, x->hi.value) > 0 ? minus_lo : x->hi.value);
    mpq_clear(minus_lo);
}

void ivalq_mig(ivalq_number_t *out, const ivalq_t *x)
{
    const bool positive = mpq_sgn(x->lo.value) > 0;
    if (positive || mpq_sgn(x->hi.value) < 0) {
        out->category = IVALQ_FINITE;
        mpq_abs(out->value, positive ? x->lo.value : x->hi.value);
    } else {
        set_category(out, ivalq_is_empty(x) ? IVALQ_UNDEFINED : IVALQ_FINITE);
    }
}
