#include "math/turning.h"

enum { PLACE_BITS = 96, HALVINGS = 72 };

static ival_t value_at(const reference_t *f, mpfr_srcptr x)
{
    MPFR_DECL_INIT(y, DBL_MANT_DIG);
    const bool inexact = f->unary(y, x, MPFR_RNDD) != 0;
    const double lo = mpfr_get_d(y, MPFR_RNDD);
    if (inexact)
        mpfr_nextabove(y);
    return (ival_t){lo, mpfr_get_d(y, MPFR_RNDU)};
}

/* The values at the bounds, and at the first four halves between them. */
ival_t half_turn_range(const reference_t *f, ival_t x, bool *defined)
{
    *defined = true;
    if (isinf(x.lo) || isinf(x.hi))
        return (ival_t){-1, 1};
    ival_t range = oracle_union(reference_value(f, x.lo, 0), reference_value(f, x.hi, 0));
    MPFR_DECL_INIT(half, 1030);
    mpfr_set_d(half, x.lo, MPFR_RNDN);
    mpfr_mul_2ui(half, half, 1, MPFR_RNDN);
    mpfr_floor(half, half);
    mpfr_div_2ui(half, half, 1, MPFR_RNDN);
    for (int i = 0; i < 4; i++) {
        mpfr_add_d(half, half, 0.5, MPFR_RNDN);
        if (mpfr_cmp_d(half, x.hi) < 0)
            range = oracle_union(range, value_at(f, half));
    }
    return range;
}

/* ---- gamma ---- */

/* By bisection on the sign of digamma. */
static mpfr_srcptr turning_place(int whole)
{
    static struct {
        mpfr_t place;
        bool known;
    } branches[2 - LAST_BRANCH];
    mpfr_ptr place = branches[1 - whole].place;
    if (!branches[1 - whole].known) {
        MPFR_DECL_INIT(slope, 8);
        mpfr_init2(place, PLACE_BITS);
        mpfr_set_d(place, whole + 0.5, MPFR_RNDN);
        for (int i = 2; i < HALVINGS; i++) {
            mpfr_digamma(slope, place, MPFR_RNDN);
            mpfr_add_d(place, place, ldexp(mpfr_signbit(slope) ? 1 : -1, -i), MPFR_RNDN);
        }
        branches[1 - whole].known = true;
    }
    return place;
}

ival_t gamma_turning_point(int whole)
{
    mpfr_srcptr place = turning_place(whole);
    return (ival_t){mpfr_get_d(place, MPFR_RNDD), mpfr_get_d(place, MPFR_RNDU)};
}

static ival_t turning_value(const reference_t *f, ival_t x, int whole)
{
    const ival_t around = gamma_turning_point(whole);
    return x.lo <= around.lo && around.hi <= x.hi ? value_at(f, turning_place(whole)) : EMPTY;
}

static ival_t positive_range(const reference_t *f, ival_t x)
{
    const ival_t ends =
        oracle_union(reference_value(f, fabs(x.lo), 0), reference_value(f, x.hi, 0));
    return oracle_union(ends, turning_value(f, x, 1));
}

static bool is_pole(double x)
{
    return x <= 0 && x == floor(x);
}

ival_t gamma_range(const reference_t *f, ival_t x, bool *defined)
{
    *defined = !is_pole(x.lo) && !is_pole(x.hi);
    if (x.lo == x.hi)
        return *defined ? reference_value(f, x.lo, 0) : EMPTY;
    if (x.lo >= 0)
        return positive_range(f, x);
    const double whole = floor(x.lo);
    if (x.hi > 0 || ceil(x.hi) - whole > 1) {
        *defined = false;
        return ENTIRE;
    }

    const bool negative = fmod(whole, 2) != 0;
    ival_t range = whole >= LAST_BRANCH ? turning_value(f, x, (int)whole) : just(0);
    const double ends[] = {x.lo, x.hi};
    for (size_t i = 0; i < COUNT(ends); i++)
        range = oracle_union(range, is_pole(ends[i]) ? just(negative ? -INF : INF)
                                                     : reference_value(f, ends[i], 0));
    return range;
}

ival_t lgamma_range(const reference_t *f, ival_t x, bool *defined)
{
    *defined = x.lo > 0;
    return x.hi > 0 ? positive_range(f, (ival_t){fmax(x.lo, 0), x.hi}) : EMPTY;
}
