/* Private to ival.hpp: which numbers convert to intervals, and how. */
#ifndef IVAL_DETAIL_NUMBERS_HPP
#define IVAL_DETAIL_NUMBERS_HPP

#include <ival.h>

#include <cfloat>
#include <cstdint>
#include <cstring>
#include <limits>
#include <type_traits>
#include <utility>

namespace ival::detail
{

template <class N> constexpr int digits = std::numeric_limits<N>::digits;

template <class N>
constexpr bool is_integer =
    std::is_integral_v<N> && !std::is_same_v<N, bool> && sizeof(N) <= sizeof(long long);

template <class N>
constexpr bool is_number = is_integer<N> || std::is_same_v<N, float> || std::is_same_v<N, double>;

template <class... N> using if_numbers = std::enable_if_t<(is_number<N> && ...), bool>;
template <class N> using if_integer = std::enable_if_t<is_integer<N>, bool>;

template <class N> double widen(N x)
{
    if constexpr (std::is_same_v<N, float>) {
        /* Under denormals-are-zero, a cast would make a subnormal float zero. */
        std::uint32_t bits;
        std::memcpy(&bits, &x, sizeof bits);
        const auto magnitude = static_cast<std::int32_t>(bits & 0x7fffffffU);
        if (magnitude < 0x800000)
            return (bits >> 31 != 0 ? -magnitude : magnitude) * 0x1p-149;
    }
    return static_cast<double>(x);
}

/* These two parameters take only the types that they can hold without loss. */
struct exact_double {
    template <class N, if_numbers<N> = true,
              std::enable_if_t<digits<N> <= digits<double>, bool> = true>
    exact_double(N x) : value(widen(x))
    {
    }
    double value;
};

struct exact_long {
    template <class N, if_integer<N> = true,
              std::enable_if_t<digits<N> <= digits<long>, bool> = true>
    exact_long(N n) : value(static_cast<long>(n))
    {
    }
    long value;
};

/* The doubles on either side of x. Where x is infinite or NaN, that is no interval. */
template <class N> ival_t around(N x)
{
    if constexpr (!is_integer<N>) {
        return {widen(x), widen(x)};
    } else if constexpr (digits<N> <= digits<long long>) {
        /* The 2 in 2 * x needs no call. A zero would need its signs. */
        if (digits<N> <= digits<double> && x != 0)
            return {static_cast<double>(x), static_cast<double>(x)};
        return ival_from_int(static_cast<long long>(x));
    } else {
        const auto half = static_cast<long long>(x >> 32);
        const auto rest = static_cast<long long>(x & 0xffffffffU);
        return ival_fma(ival_from_int(half), {0x1p32, 0x1p32}, ival_from_int(rest));
    }
}

/* Orders integers of any two types by their values. */
template <class N> std::pair<bool, unsigned long long> sort_key(N n)
{
    return {n >= 0, static_cast<unsigned long long>(n)};
}

/* What to give ival_from_nums. Rounding outward must not put reversed bounds in order. */
template <class Lo, class Hi> ival_t bounds(Lo lo, Hi hi)
{
    const ival_t lower = around(lo), upper = around(hi);
    bool in_order = true;
    if constexpr (is_integer<Lo> && is_integer<Hi>) {
        in_order = sort_key(lo) <= sort_key(hi);
    } else if constexpr (is_integer<Lo> || is_integer<Hi>) {
        in_order = !ival_is_empty(ival_from_nums(lower.hi, upper.lo, nullptr));
    }
    return in_order ? ival_t{lower.lo, upper.hi} : ival_t{lower.hi, upper.lo};
}

/* ---- The same at compile time, where there are no modes to mind and no library to call ---- */

/* A zero lower bound is -0. But under -ffast-math GCC for aarch64 writes that constant as +0, and
 * may use the same register for the integer LLONG_MIN, which then becomes 0. */
#ifdef __NO_SIGNED_ZEROS__
constexpr double lower_zero = 0.0;
#else
constexpr double lower_zero = -0.0;
#endif

/* GCC and Clang can tell from version 9 on. */
constexpr bool at_compile_time()
{
#if (defined __clang__ && __clang_major__ >= 9) || __GNUC__ >= 9
    return __builtin_is_constant_evaluated();
#else
    return false;
#endif
}

template <class N> constexpr ival_t constant_around(N x)
{
    if constexpr (is_integer<N>) {
        const auto bits = static_cast<unsigned long long>(+x);
        const unsigned long long size = x > 0 ? bits : 0 - bits;
        unsigned long long unit = 1;
        while (size / unit >> digits<double> != 0)
            unit *= 2;
        const auto inner = static_cast<double>(size - size % unit);
        const double outer = size % unit == 0 ? inner : inner + static_cast<double>(unit);
        return x > 0 ? ival_t{inner, outer} : ival_t{-outer, -inner};
    } else {
        return {static_cast<double>(x), static_cast<double>(x)};
    }
}

/* What fails this is left to the library, and so is no constant. */
template <class Lo, class Hi> constexpr bool are_plainly_bounds(Lo lo, Hi hi)
{
    const ival_t lower = constant_around(lo), upper = constant_around(hi);
    return lower.hi <= upper.lo && lower.lo <= DBL_MAX && upper.hi >= -DBL_MAX;
}

template <class Lo, class Hi> constexpr ival_t constant_bounds(Lo lo, Hi hi)
{
    const double lower = constant_around(lo).lo, upper = constant_around(hi).hi;
    return {lower < 0 || lower > 0 ? lower : lower_zero, upper < 0 || upper > 0 ? upper : 0.0};
}

constexpr ivald_t constant_new_dec(ival_t x)
{
    if (x.lo > x.hi)
        return {x, IVAL_TRV};
    return {constant_bounds(x.lo, x.hi), x.lo >= -DBL_MAX && x.hi <= DBL_MAX ? IVAL_COM : IVAL_DAC};
}

} // namespace ival::detail

#endif
