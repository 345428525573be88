/* ival/math.hpp: what it adds to the C functions. */
#include "test.hpp"

#include <ival/math.hpp>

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
    check(!COMPILES(ival::pow(a, b), interval, int));
    check(!COMPILES(ival::pow(a, b), decorated, int));
    check(COMPILES(ival::pown(a, b), interval, long));
    check(!COMPILES(ival::pown(a, b), interval, double));
    check(!COMPILES(ival::pown(a, b), interval, unsigned long));
    check(!COMPILES(ival::rootn(a, b), decorated, float));
}

int main()
{
    const CMUnitTest tests[] = {
        cmocka_unit_test(functions_keep_their_operands_in_order),
        cmocka_unit_test(a_power_is_not_taken_for_another),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
