/* Tables 9.2 and 9.3 on rational intervals. */
#include "support/test.h"

static const char *spelled(const ivalq_number_t *x)
{
    static char text[64];
    const char *const names[] = {"-inf", mpq_get_str(text, 10, x->value), "inf", "none"};
    return names[x->category + 1];
}

TEST(numeric_functions)
{
    static void (*const functions[])(ivalq_number_t *, const ivalq_t *) = {
        ivalq_inf, ivalq_sup, ivalq_mid, ivalq_wid, ivalq_rad, ivalq_mag, ivalq_mig};
    static const char *const cases[][8] = {
        {"[1/3, 1/2]", "1/3", "1/2", "5/12", "1/6", "1/12", "1/2", "1/3"},
        {"[-0.3, 0.1]", "-3/10", "1/10", "-1/10", "2/5", "1/5", "3/10", "0"},
        {"[-3, -2]", "-3", "-2", "-5/2", "1", "1/2", "3", "2"},
        {"[2,]", "2", "inf", "none", "inf", "inf", "inf", "2"},
        {"[,-2]", "-inf", "-2", "none", "inf", "inf", "inf", "2"},
        {"[,]", "-inf", "inf", "none", "inf", "inf", "inf", "0"},
        {"[]", "inf", "-inf", "none", "none", "none", "none", "none"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        for (size_t f = 0; f < COUNT(functions); f++) {
            describe("function %zu of %s", f, cases[i][0]);
            ivalq_t x;
            ivalq_number_t result;
            init_from(&x, cases[i][0]);
            ivalq_number_init(&result);
            functions[f](&result, &x);
            check_text(cases[i][f + 1], spelled(&result));
            functions[f](&x.lo, &x);
            check_text(cases[i][f + 1], spelled(&x.lo));
            ivalq_number_clear(&result);
            ivalq_clear(&x);
        }
    }
}

TEST(comparisons)
{
    static const struct {
        const char *a, *b;
        bool equal, subset, interior, disjoint;
    } cases[] = {
        {"[0.1, 0.2]", "[0.20000000000000000001, 1]", false, false, false, true},
        {"[0.1, 0.2]", "[1/5, 1]", false, false, false, false},
        {"[2, 3]", "[0, 1]", false, false, false, true},
        {"3.56?1", "[71/20, 3.57]", true, true, false, false},
        {"[0.1]", "[0.09999999999999999999, 0.10000000000000000001]", false, true, true, false},
        {"[1,]", "[0,]", false, true, true, false},
        {"[,]", "[0,]", false, false, false, false},
        {"[,]", "[,]", true, true, true, false},
        {"[]", "[]", true, true, true, true},
        {"[]", "[,]", false, true, true, true},
        {"[1]", "[]", false, false, false, true},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        describe("%s and %s", cases[i].a, cases[i].b);
        ivalq_t a;
        ivalq_t b;
        init_from(&a, cases[i].a);
        init_from(&b, cases[i].b);
        check(ivalq_equal(&a, &b) == cases[i].equal);
        check(ivalq_subset(&a, &b) == cases[i].subset);
        check(ivalq_interior(&a, &b) == cases[i].interior);
        check(ivalq_disjoint(&a, &b) == cases[i].disjoint);
        ivalq_clear(&a);
        ivalq_clear(&b);
    }
}

TEST(building_from_rationals)
{
    ivalq_t x;
    ival_error_t error;
    init_from(&x, "[1/2, 3]");
    check(ivalq_set_mpq(&x, NULL, x.lo.value, &error) && error.signal == IVAL_OK);
    check_interval(((ival_t){-INF, 0.5}), ivalq_hull(&x));
    check(ivalq_set_mpq(&x, x.lo.value, x.hi.value, NULL));
    check_interval(((ival_t){0, 0.5}), ivalq_hull(&x));
    check(!ivalq_set_mpq(&x, x.hi.value, x.lo.value, &error));
    check(error.cause == IVAL_CAUSE_REVERSED_BOUNDS && ivalq_is_empty(&x));
    ivalq_clear(&x);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(numeric_functions),
        cmocka_unit_test(comparisons),
        cmocka_unit_test(building_from_rationals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
