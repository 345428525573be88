/* The literal parser, and its diagnoses. */
#include "fuzz/fuzz.h"

#include <ival/exact.h>

/* The sign of x - bound. */
static int compare(double x, const ivalq_number_t *bound)
{
    if (isinf(x) || bound->category != IVALQ_FINITE)
        return (isinf(x) ? (x > 0) - (x < 0) : 0) - bound->category;
    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, x);
    const int order = mpq_cmp(exact, bound->value);
    mpq_clear(exact);
    return order;
}

/* Passes long numbers, whose gcd would take all the time. */
static bool is_in_lowest_terms(mpq_srcptr q)
{
    if (mpz_size(mpq_numref(q)) > 100 && mpz_size(mpq_denref(q)) > 100)
        return true;
    mpz_t gcd;
    mpz_init(gcd);
    mpz_gcd(gcd, mpq_numref(q), mpq_denref(q));
    const bool lowest = mpz_cmp_ui(gcd, 1) == 0;
    mpz_clear(gcd);
    return lowest;
}

static void require_tightest_hull(const ival_literal_t *literal, ival_t hull)
{
    ivalq_t value;
    ivalq_init(&value);
    if (ival_literal_value(&value, literal, NULL) && !ivalq_is_empty(&value)) {
        require(compare(hull.lo, &value.lo) <= 0 &&
                compare(nextafter(hull.lo, HUGE_VAL), &value.lo) > 0);
        require(compare(hull.hi, &value.hi) >= 0 &&
                compare(nextafter(hull.hi, -HUGE_VAL), &value.hi) < 0);
        require(is_in_lowest_terms(value.lo.value) && is_in_lowest_terms(value.hi.value));
        require(!ival_is_common_interval(hull) || mpq_cmp(value.lo.value, value.hi.value) <= 0);
    }
    ivalq_clear(&value);
}

static void try_as(const char *text, size_t size, ival_kind_t kind, ival_flavor_t flavor)
{
    ival_error_t error;
    ival_literal_t *const literal = ival_literal_parse(text, size, kind, flavor, &error);
    require(error.offset + error.length <= size);
    require((literal == NULL) == (error.signal == IVAL_UNDEFINED_OPERATION));
    const ivald_t hull = literal != NULL ? ival_literal_hull(literal) : ivald_nai();
    if (kind == IVAL_KIND_INTERVAL && flavor == IVAL_FLAVOR_SET_BASED)
        require(identical(hull, ivald_from_textn(text, size, NULL)));
    if (literal != NULL) {
        require_printable(hull, (int)(size % 24));
        require_tightest_hull(literal, hull.bare);
    }
    ival_literal_free(literal);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    try_as((const char *)data, size, IVAL_KIND_INTERVAL, IVAL_FLAVOR_SET_BASED);
    try_as((const char *)data, size, (ival_kind_t)(1 + size % 4), (ival_flavor_t)(size / 4 % 2));
    return 0;
}
