#include "test.h"

/* The sign of x - q. */
static int compare(double x, mpq_srcptr q)
{
    if (isinf(x))
        return x > 0 ? 1 : -1;
    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, x);
    const int order = mpq_cmp(exact, q);
    mpq_clear(exact);
    return order;
}

/* GMP's conversion is only a first guess. */
ival_t oracle_hull(mpq_srcptr q)
{
    if (compare(DBL_MAX, q) < 0)
        return (ival_t){DBL_MAX, INF};
    if (compare(-DBL_MAX, q) > 0)
        return (ival_t){-INF, -DBL_MAX};
    double lo = mpq_get_d(q);
    while (compare(lo, q) > 0)
        lo = nextafter(lo, -INF);
    while (compare(nextafter(lo, INF), q) <= 0)
        lo = nextafter(lo, INF);
    return (ival_t){lo, compare(lo, q) == 0 ? lo : nextafter(lo, INF)};
}

void oracle_exact_dot(mpq_ptr sum, const double *a, const double *b, size_t n)
{
    mpq_t factors[2];
    mpq_inits(factors[0], factors[1], NULL);
    mpq_set_ui(sum, 0, 1);
    for (size_t i = 0; i < n; i++) {
        mpq_set_d(factors[0], a[i]);
        mpq_set_d(factors[1], b[i]);
        mpq_mul(factors[0], factors[0], factors[1]);
        mpq_add(sum, sum, factors[0]);
    }
    mpq_clears(factors[0], factors[1], NULL);
}

ival_t oracle_dot(const double *a, const double *b, size_t n)
{
    mpq_t sum;
    mpq_init(sum);
    oracle_exact_dot(sum, a, b, n);
    const ival_t hull = oracle_hull(sum);
    mpq_clear(sum);
    return hull;
}

ival_t oracle_union(ival_t a, ival_t b)
{
    return (ival_t){fmin(a.lo, b.lo), fmax(a.hi, b.hi)};
}

ival_t oracle_intersection(ival_t a, ival_t b)
{
    const ival_t common = {fmax(a.lo, b.lo), fmin(a.hi, b.hi)};
    return lacks_members(common) ? EMPTY : common;
}

ival_dec_t oracle_decoration(ival_t x)
{
    if (lacks_members(x))
        return IVAL_TRV;
    return isinf(x.lo) || isinf(x.hi) ? IVAL_DAC : IVAL_COM;
}
