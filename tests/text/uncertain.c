/* The uncertain form as it is found in words, against the search in exact integers. */
#include "text/uncertain.h"

/* The tests have macros of their own for these. */
#undef INF
#undef EMPTY
#undef ENTIRE
#include "support/test.h"

static int forms_found;

static void check_against_exact(ival_t x, int digits, bool brief)
{
    place_search_t search;
    if (!(x.lo <= x.hi) || isinf(x.lo) || isinf(x.hi) || (x.lo == 0 && x.hi == 0) ||
        !ival__plan_search(&search, x, digits, brief))
        return;
    describe("[%a, %a] to %d digits%s", x.lo, x.hi, digits, brief ? ", brief" : "");
    uncertain_t fast;
    uncertain_t exact;
    const bool fits = ival__fit(&fast, x, search);
    search.finest -= 2; /* which shows too that the plan misses no place */
    check(fits == ival__fit_exactly(&exact, x, search));
    if (!fits)
        return;
    forms_found++;
    check_text(exact.midpoint, fast.midpoint);
    check_text(exact.radius, fast.radius);
    check(exact.negative == fast.negative && exact.place == fast.place);
    check(exact.half_ulp == fast.half_ulp && exact.direction == fast.direction);
}

static void check_both_styles(ival_t x)
{
    check_against_exact(x, random_int(1, MAX_WORD_DIGITS), false);
    check_against_exact(x, MAX_WORD_DIGITS, true);
}

TEST(intervals_of_every_width)
{
    forms_found = 0;
    for (int i = rounds(10000); i > 0; i--) {
        const double x = random_double();
        check_both_styles((ival_t){x, x + ldexp(fabs(x), random_int(-54, 3))});
        check_both_styles(random_interval());
    }
    check(forms_found > rounds(15000));
}

/* Quarters meet the ties between whole ulps and half ulps, and the carries into a new digit. */
TEST(bounds_on_the_decimal_grid)
{
    for (int lo = -48; lo <= 48; lo++)
        for (int hi = lo; hi <= 48; hi++)
            for (int digits = 1; digits <= 3; digits++)
                check_against_exact((ival_t){lo / 4.0, hi / 4.0}, digits, false);
    for (int i = rounds(10000); i > 0; i--) {
        const double base = pow(10, random_int(0, 15)) * random_int(-2, 2);
        const double scale = pow(10, random_int(0, 6));
        const double lo = base + random_int(-400, 400) / 4.0;
        check_both_styles(
            (ival_t){lo * scale, (lo + random_int(0, 9) * random_int(0, 99) / 4.0) * scale});
    }
}

/* The exponent of a power's two neighbours is known from their text. */
TEST(decimal_exponents_beside_each_power_of_ten)
{
    for (int exponent = -323; exponent <= 308; exponent++) {
        char text[16];
        snprintf(text, sizeof text, "[1e%d]", exponent);
        const ival_t power = ival_from_text(text, NULL);
        describe("%s", text);
        check(ival__decimal_exponent(power.hi) == exponent);
        check(ival__decimal_exponent(-nextafter(power.hi, 0)) == exponent - 1);
        check_both_styles(power);
        check_both_styles((ival_t){-power.lo, 0});
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(intervals_of_every_width),
        cmocka_unit_test(bounds_on_the_decimal_grid),
        cmocka_unit_test(decimal_exponents_beside_each_power_of_ten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
