/* ival/math.hpp: what it adds to the C functions. */
#include "test.hpp"

#include <ival/math.hpp>

#include <climits>
#include <cmath>

template <class T> static void check_functions()
{
    const T x(-3, 2);
    check(ival::pi<T>() == T(0x1.921fb54442d18p1, 0x1.921fb54442d19p1));
    check(ival::e<T>() == T(0x1.5bf0a8b145769p1, 0x1.5bf0a8b14576ap1));
    check(pown(x, 2) == T(0, 9) && rootn(T(-27, 8), 3) == x && pow(T(4, 9), 0.5) == T(2, 3));
    check(pown_rev(T(4, 9), T(0, 10), 2) == T(2, 3));
    check(pow_rev1(T(2), T(4, 9), T(0, 10)) == T(2, 3));
}

TEST(functions_keep_their_operands_in_order)
{
    check_functions<interval>();
    check_functions<decorated>();
    check_decorated("[-inf, 3]_trv", log2(decorated(-1, 8)));
    check_interval(ival::e(), ival::exp(1));

    interval v[] = {{-3, 2}, {1, 2}};
    ival::pown_n(v, v, 3, 2);
    check(v[0] == interval(-27, 8) && v[1] == interval(1, 8));
    ival::free_cache();
}

TEST(a_power_is_not_taken_for_another)
{
    check(COMPILES(ival::pow(a, b), interval, double));
    check(!COMPILES(ival::pow(a, b), interval, long double));
    check(!COMPILES(ival::pown_n(a, a, 2, 1), labelled *));
    check(!COMPILES(ival::exp_n(a, a, 1), labelled *));
    check(COMPILES(ival::pown(a, b), interval, long));
    check(!COMPILES(ival::pown(a, b), interval, double));
    check(!COMPILES(ival::pown(a, b), interval, unsigned long));
    check(!COMPILES(ival::rootn(a, b), decorated, float));
}

template <class T> static void check_number_exponents()
{
    using std::pow;
    const T x(-3, 1);
    check(pow(x, 2.0) == T(0, 9) && pow(x, 2) == T(0, 9) && pow(x, 3.0F) == T(-27, 1));
    check(pow(x, size_t{2}) == T(0, 9) && pow(T(-2), -1.0) == -0.5 && pow(T(0), 0.0) == 1);
    check(pow(x, 0.5) == T(0, 1) && pow(2, T(-1, 3)) == T(0.5, 8));
    /* An interval as exponent means the standard's pow. */
    check(pow(x, T(2)) == T(0, 1));

    /* Exponents that a long may not hold. */
    const T unit(-1, -0.5);
    check(pow(unit, 1e300) == T(0, 1) && pow(unit, 0x1p63) == T(0, 1) && pow(T(-1), -1e300) == 1);
    check(pow(unit, ULLONG_MAX) == T(-1, 0) && pow(unit, 0x1p40 + 1) == T(-1, 0));
    check(pow(unit, LLONG_MAX) == T(-1, 0) && pow(unit, ULLONG_MAX - 1) == T(0, 1));
}

TEST(a_whole_number_as_exponent_means_pown)
{
    check_number_exponents<interval>();
    check_number_exponents<decorated>();
    check_bounds(4, 4, ival::pow(-2.0, 2));
    check_decorated("[0, 9]_com", pow(decorated(-3, 1), 2.0));
    check_decorated("[0, 1]_trv", pow(decorated(-3, 1), 0.5));
    check_decorated("[0, 1]_com", pow(decorated(-1, 1), 1e300));
    check_decorated("[0, inf]_dac", pow(decorated(-2, 1), 1e300));
    check_decorated("[1, inf]_trv", pow(decorated(-1, 1), -1e300));
    check(is_nai(pow(ival::nai(), 1e300)));
    /* A subnormal exponent is not 0, in any mode. */
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        enter_mode(mode);
        const interval none = pow(interval(-1), TINY);
        leave_mode(mode);
        check(is_empty(none));
    }
}

/* Code for doubles, as it is usually written. */
template <class T> static std::array<T, 8> special_values(T x)
{
    using std::erf, std::erfc, std::fabs, std::lgamma, std::log1p, std::tgamma;
    return {erf(x),   erfc(x), tgamma(x), lgamma(x), lgamma(-x), lgamma(-100 * x - 0.25),
            log1p(x), fabs(-x)};
}

TEST(the_names_of_cmath_mean_what_they_do_there)
{
    for (const double x : {0.25, 1.5, 2.75, 7.25}) {
        const auto expected = special_values(x);
        const auto bare = special_values(interval(x));
        const auto twin = special_values(decorated(x));
        for (size_t i = 0; i < expected.size(); i++) {
            describe("value %zu at %g", i, x);
            check(std::fabs(mid(bare[i]) / expected[i] - 1) < 1e-11 &&
                  wid(bare[i]) < 1e-11 * mig(bare[i]));
            check(twin[i].dec == IVAL_COM && bare[i] == twin[i].bare);
        }
    }
    check(sin_pi(interval(0, 1)) == interval(0, 1) && cos_pi(decorated(1)) == -1);
    check_bounds(24, 24, ival::tgamma(5));

    /* log |gamma| is 1.2655 at -0.5, has a pole at 0, and is -0.1215 at its least on the right. */
    const interval across = lgamma(interval(-0.5, 2));
    check(across.hi == INF && across.lo < -0.1214 && across.lo > -0.1215);
    check(lgamma(decorated(-0.5, 2)).dec == IVAL_TRV && is_empty(lgamma(interval(-2))));
    check(is_member(-2.78, lgamma(interval(-5, 1))) && is_nai(lgamma(ival::nai())));
}

int main()
{
    const CMUnitTest tests[] = {
        cmocka_unit_test(functions_keep_their_operands_in_order),
        cmocka_unit_test(a_power_is_not_taken_for_another),
        cmocka_unit_test(a_whole_number_as_exponent_means_pown),
        cmocka_unit_test(the_names_of_cmath_mean_what_they_do_there),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
