/* The rounding stage on plain rationals. */
#include "support/test.h"

TEST(tightest_at_and_beside_doubles)
{
    mpq_t q;
    mpq_t step;
    mpq_inits(q, step, NULL);
    for (int i = rounds(20000); i > 0; i--) {
        const double x = random_double();
        mpq_set_d(q, x);
        mpq_set_si(step, random_int(-2, 2), (unsigned long)random_int(1, 7));
        mpq_canonicalize(step);
        if (random_int(0, 3) > 0)
            mpq_mul(step, step, q);
        mpq_div_2exp(step, step, (mp_bitcnt_t)random_int(0, i % 2 ? 70 : 1300));
        mpq_add(q, q, step);
        const ival_t expected = oracle_hull(q);
        describe("beside %a", x);

        /* Lowest terms are not required. */
        mpz_mul_ui(mpq_numref(q), mpq_numref(q), 15);
        mpz_mul_ui(mpq_denref(q), mpq_denref(q), 15);
        enter_mode(i);
        const ival_t hull = ival_mpq_hull(q);
        const ival_t bounds = {ival_mpq_down(q), ival_mpq_up(q)};
        leave_mode(i);
        check_interval(expected, hull);
        check_interval(expected, bounds);
    }
    mpq_clears(q, step, NULL);
}

TEST(far_out_of_range)
{
    mpq_t q;
    mpq_init(q);
    mpq_set_si(q, -1, 1);
    mpq_mul_2exp(q, q, 100000);
    check_interval(((ival_t){-INF, -DBL_MAX}), ival_mpq_hull(q));
    mpq_inv(q, q);
    check_interval(((ival_t){-TINY, 0}), ival_mpq_hull(q));
    mpq_clear(q);
}

TEST(doubles_come_back_unchanged)
{
    ivalq_t exact;
    mpq_t expected;
    ivalq_init(&exact);
    mpq_init(expected);
    for (int i = rounds(2000); i > 0; i--) {
        const ival_t x = random_interval();
        describe_operands("ivalq_set_ival", &x, 1);
        enter_mode(i);
        ivalq_set_ival(&exact, x);
        leave_mode(i);
        mpq_set_d(expected, isinf(x.hi) ? 0 : x.hi);
        check(mpq_equal(expected, exact.hi.value));
        check_interval(x, ivalq_hull(&exact));
    }
    ivalq_clear(&exact);
    mpq_clear(expected);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(tightest_at_and_beside_doubles),
        cmocka_unit_test(far_out_of_range),
        cmocka_unit_test(doubles_come_back_unchanged),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
