/* What the C++ tests include. They are also built with -ffast-math, so they compare in C. */
#ifndef IVAL_TESTS_CXX_TEST_HPP
#define IVAL_TESTS_CXX_TEST_HPP

#include <gmp.h> /* these three have C++ parts, so they come first */
#include <math.h>
#include <stdlib.h>

#include <ival.hpp>

extern "C" {
#include "support/test.h"
}

#undef fail /* CMocka's macro would hide the member of streams */

using ival::decorated;
using ival::interval;
using namespace ival::literals;

struct labelled : interval {
    const char *label;
};

/* There a zero that the header or the compiler writes may have either sign. */
#ifdef __FAST_MATH__
#undef check_interval
#define check_interval(expected, actual)                                                           \
    check_interval_at(expected, ival_pos(actual), __FILE__, __LINE__)
#endif

#define check_bounds(lo, hi, actual) check_interval((ival_t{lo, hi}), actual)
#define check_string(expected, actual) check_text(expected, (actual).c_str())
#define check_decorated(expected, actual) check_string(expected, ival::to_text(decorated{actual}))

/* Whether a generic lambda compiles for these types. Its return type must name its expression. */
#define COMPILES(expression, ...)                                                                  \
    compiles<__VA_ARGS__>(                                                                         \
        []([[maybe_unused]] auto a, [[maybe_unused]] auto b) -> decltype(void(expression)) {})

template <class A, class B = A, class Lambda> constexpr bool compiles(Lambda /* unused */)
{
    return std::is_invocable_v<Lambda, A, B>;
}

#endif
