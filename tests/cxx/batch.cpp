/* ival/batch.hpp: each element is what the same code gives for single intervals. */
#include <ival/batch.hpp>

#include <algorithm>
#include <cmath>

#include "test.hpp"

/* No multiple of any back end's lanes. */
using batch = ival::batch<37>;

static batch random_batch()
{
    batch x;
    std::generate(x.begin(), x.end(), random_interval);
    return x;
}

#define CHECK_SAME(expression)                                                                     \
    check_same(#expression,                                                                        \
               [](const auto &x, [[maybe_unused]] const auto &y) { return expression; })

template <class Formula> static void check_same(const char *text, Formula formula)
{
    const batch x = random_batch(), y = random_batch(), result = formula(x, y);
    for (size_t i = 0; i < batch::size(); i++) {
        describe_operands(text, std::array<ival_t, 2>{x[i], y[i]}.data(), 2);
        check_interval(formula(x[i], y[i]), result[i]);
    }
}

template <class T> static T camel(const T &x, const T &y)
{
    const T x2 = sqr(x), y2 = sqr(y);
    return (4 - 2.1_iv * x2 + sqr(x2) / 3) * x2 + x * y + (4 * y2 - 4) * y2;
}

template <class T> static T assignments(T x, const T &y)
{
    ((x += y) *= 3) -= y;
    (x /= y) -= 0.1_iv;
    return (x *= x) /= T(7);
}

TEST(a_number_or_an_interval_stands_for_copies)
{
    static_assert(ival::batch<>::size() == 128 && sizeof(ival::batch<>) == 128 * sizeof(ival_t));
    for (const interval x : batch())
        check_bounds(0, 0, x);
    for (const interval x : camel(batch(3), batch(interval(2))) + 2.1_iv * 81)
        check(is_member(333, x) && wid(x) < 1e-12);
    check_bounds(0x1p53, 0x1p53 + 2, batch((1LL << 53) + 1)[36]);
    check_bounds(0x1p-52, 0x1p-52, std::numeric_limits<batch>::epsilon()[36]);
    check(!COMPILES(a + b, batch, long double) && !COMPILES(a + b, batch, decorated));
    check(!COMPILES(a + b, batch, ival::batch<2>) && !COMPILES(a < b, batch));
}

TEST(operators_and_core_functions)
{
    using std::max, std::min;
    CHECK_SAME(camel(x, y));
    CHECK_SAME(assignments(x, y));
    CHECK_SAME(-x / +y - 2 / x);
    CHECK_SAME(div(sub(neg(x), 1), mul(add(x, y), recip(y))));
    CHECK_SAME(sqrt(abs(x)) - fabs(y));
    CHECK_SAME(min(x, y) - max(x, 0));
    CHECK_SAME(fmin(1, x) - fmax(x, y) + fdim(x, y));
    CHECK_SAME(intersection(x, y));
    CHECK_SAME(convex_hull(x, y));
    CHECK_SAME(fma(x, y, 2) - fma(3, 0.1_iv, x));
    CHECK_SAME(sign(x) + 2 * ceil(y) - floor(x) * trunc(y));
    CHECK_SAME(round(x) - rint(y));
}

#ifdef MPFR_yes
TEST(elementary_functions)
{
    CHECK_SAME(exp(x));
    CHECK_SAME(tanh(x) - atan(y));
    CHECK_SAME(log1p(x));
    CHECK_SAME(sin_pi(x) - erf(y));
    CHECK_SAME(tgamma(x));
    CHECK_SAME(lgamma(x));
    CHECK_SAME(atan2(x, y));
    CHECK_SAME(hypot(x, 2));
    CHECK_SAME(pown(x, 3));
    CHECK_SAME(rootn(x, 3));
    CHECK_SAME(pow(x, y));
    CHECK_SAME(pow(2, x));
    CHECK_SAME(pow(x, 3));
    CHECK_SAME(pow(x, 2.0));
    CHECK_SAME(pow(x, 0.5));
    CHECK_SAME(pow(x, 1e300));
    CHECK_SAME(pow(x, 2_iv));
    ival::free_cache();
}
#endif

int main()
{
    const CMUnitTest tests[] = {
        cmocka_unit_test(a_number_or_an_interval_stands_for_copies),
        cmocka_unit_test(operators_and_core_functions),
#ifdef MPFR_yes
        cmocka_unit_test(elementary_functions),
#endif
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
