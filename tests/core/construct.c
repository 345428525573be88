/* The constructors from a double, an integer, and a midpoint with a radius. */
#include "support/test.h"

#include <limits.h>

static void check_constructed(ival_t expected, ival_t bare, ivald_t decorated)
{
    check_interval(expected, bare);
    check_interval(expected, decorated.bare);
    check(decorated.dec == (lacks_members(expected) ? IVAL_ILL : oracle_decoration(expected)));
}

static void check_integer(long long n, int mode)
{
    char digits[32];
    snprintf(digits, sizeof digits, "%lld", n);
    mpq_t exact;
    mpq_init(exact);
    mpq_set_str(exact, digits, 10);
    describe("the integer %s", digits);
    enter_mode(mode);
    const ival_t bare = ival_from_int(n);
    const ivald_t decorated = ivald_from_int(n);
    leave_mode(mode);
    check_constructed(oracle_hull(exact), bare, decorated);
    mpq_clear(exact);
}

TEST(integers_give_their_hull)
{
    static const long long edges[] = {0, 1, (1LL << 53) - 1, 1LL << 53, (1LL << 53) + 1, LLONG_MAX};
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        for (size_t i = 0; i < COUNT(edges); i++) {
            check_integer(edges[i], mode);
            check_integer(-edges[i], mode);
        }
        check_integer(LLONG_MIN, mode);
    }
    for (int i = rounds(5000); i > 0; i--) {
        const long long magnitude = (long long)(random_bits() >> random_int(1, 20));
        check_integer(random_int(0, 1) ? magnitude : -magnitude, i);
    }
}

TEST(finite_numbers_give_the_tightest_interval)
{
    for (int i = rounds(5000); i > 0; i--) {
        const double mid = random_double();
        const double rad = fabs(random_int(0, 7) == 0 ? mid : random_double());
        describe("mid %a, rad %a", mid, rad);
        ival_error_t err[2];
        enter_mode(i);
        const ival_t bare[] = {ival_from_double(mid, &err[0]),
                               ival_from_mid_rad(mid, rad, &err[1])};
        const ivald_t decorated[] = {ivald_from_double(mid, NULL),
                                     ivald_from_mid_rad(mid, rad, NULL)};
        leave_mode(i);
        const double terms[] = {mid, rad};
        const ival_t ball = {oracle_dot(terms, (double[]){1, -1}, 2).lo,
                             oracle_dot(terms, (double[]){1, 1}, 2).hi};
        check_constructed((ival_t){mid, mid}, bare[0], decorated[0]);
        check_constructed(ball, bare[1], decorated[1]);
        check(err[0].signal == IVAL_OK && err[1].signal == IVAL_OK);
    }
}

TEST(other_numbers_are_judged)
{
    static const struct {
        double mid, rad;
        ival_cause_t cause;
    } cases[] = {
        {(double)NAN, 0, IVAL_CAUSE_NAN_BOUND},     {1, (double)NAN, IVAL_CAUSE_NAN_BOUND},
        {INF, 0, IVAL_CAUSE_LOWER_PLUS_INFINITY},   {INF, INF, IVAL_CAUSE_LOWER_PLUS_INFINITY},
        {-INF, 0, IVAL_CAUSE_UPPER_MINUS_INFINITY}, {1, -TINY, IVAL_CAUSE_NEGATIVE_RADIUS},
        {1, -INF, IVAL_CAUSE_NEGATIVE_RADIUS},
    };
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        for (size_t i = 0; i < COUNT(cases); i++) {
            describe("case %zu", i);
            ival_error_t err;
            enter_mode(mode);
            const ival_t bare = ival_from_mid_rad(cases[i].mid, cases[i].rad, &err);
            const ivald_t decorated = ivald_from_mid_rad(cases[i].mid, cases[i].rad, NULL);
            leave_mode(mode);
            check_constructed(EMPTY, bare, decorated);
            check(err.signal == IVAL_UNDEFINED_OPERATION && err.cause == cases[i].cause);
        }
    }
    check_constructed(EMPTY, ival_from_double(INF, NULL), ivald_from_double((double)NAN, NULL));
    check_constructed(ENTIRE, ival_from_mid_rad(1, INF, NULL), ivald_from_mid_rad(1, INF, NULL));
    check_interval(((ival_t){1, 1}), ival_from_mid_rad(1, -0.0, NULL));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(integers_give_their_hull),
        cmocka_unit_test(finite_numbers_give_the_tightest_interval),
        cmocka_unit_test(other_numbers_are_judged),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
