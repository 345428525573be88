/* The literal parser, its diagnoses, and the suggestions made from them. */
#include "cli/output/problem.h"
#include "fuzz/fuzz.h"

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

static void require_tightest_hull(const ival_literal_t *literal, ival_t hull)
{
    ivalq_t value;
    ivalq_init(&value);
    if (ival_literal_value(&value, literal, NULL) && !ivalq_is_empty(&value)) {
        require(compare(hull.lo, &value.lo) <= 0 &&
                compare(nextafter(hull.lo, HUGE_VAL), &value.lo) > 0);
        require(compare(hull.hi, &value.hi) >= 0 &&
                compare(nextafter(hull.hi, -HUGE_VAL), &value.hi) < 0);
        require(!ival_is_common_interval(hull) || mpq_cmp(value.lo.value, value.hi.value) <= 0);
    }
    ivalq_clear(&value);
}

static void try_as(const char *text, size_t size, ival_kind_t kind, ival_flavor_t flavor)
{
    problem_t problem = {0};
    ival_literal_t *const literal = parse_literal(&problem, text, 0, size, kind, flavor);
    require(problem.offset + problem.length <= size && (literal != NULL || problem.cause != NULL));
    if (problem.suggestion[0] != '\0') {
        ival_literal_t *const meant =
            ival_literal_parse(problem.suggestion, strlen(problem.suggestion), kind, flavor, NULL);
        require(meant != NULL);
        ival_literal_free(meant);
    }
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
