/* Eigen without ival/eigen.hpp. It takes a type with no std::numeric_limits to be unsigned. */
#include <Eigen/Core>

#include "test.hpp"

template <class T> static void check_magnitudes()
{
    const Eigen::Matrix<T, 2, 1> v(T(-3), T(2));
    check(v.cwiseAbs()(0) == 3);
    check(v.template lpNorm<1>() == 5);
}

TEST(magnitudes_are_not_negative)
{
    check_magnitudes<interval>();
    check_magnitudes<decorated>();
}

int main()
{
    const CMUnitTest tests[] = {cmocka_unit_test(magnitudes_are_not_negative)};
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
