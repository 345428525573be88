/* ival for C++17: operators, literals, and the functions of ival.h without their prefixes.
 *
 * Everything forwards to the C library, and has its guarantees. No conversion rounds inward: one
 * that could lose the value does not compile. */
#ifndef IVAL_HPP
#define IVAL_HPP

#if __cplusplus < 201703L
#error "ival's C++ headers need C++17: compile with -std=c++17 or later"
#else

/* The first standard header may undefine min and max, and the others count on that. */
#include <cstddef>
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

#include <ival.h>
#include <ival/detail/numbers.hpp>
#include <ival/detail/text.hpp>

#include <array>
#include <cstdlib>
#include <istream>
#include <limits>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

/* ---- Errors ----
 * A function that takes an `err` reports there, as in C. Without one, it throws on any signal.
 * A file that is built without exceptions aborts instead. The linker keeps one copy of an inline
 * function, so the two kinds have different names: functions lie in these inline namespaces, and
 * constructors have a tag from one. The types are the same for both. */

#ifdef __cpp_exceptions
#define IVAL_HPP_ON_ERROR on_error_throw
#define IVAL_HPP_LITERALS literals_that_throw
#else
#define IVAL_HPP_ON_ERROR on_error_abort
#define IVAL_HPP_LITERALS literals_that_abort
#endif

namespace ival
{

class error : public std::invalid_argument
{
  public:
    explicit error(const ival_error_t &details)
        : std::invalid_argument(ival_cause_message(details.cause)), details_(details)
    {
    }

    const ival_error_t &details() const noexcept
    {
        return details_;
    }

  private:
    ival_error_t details_;
};

namespace detail
{
inline namespace IVAL_HPP_ON_ERROR
{

struct error_tag;

template <class Function, class... Operands>
auto checked(ival_error_t *err, Function function, Operands... operands)
{
    ival_error_t own;
    const auto result = function(operands..., err != nullptr ? err : &own);
    if (err == nullptr && own.signal != IVAL_OK) {
#ifdef __cpp_exceptions
        throw error(own);
#else
        std::abort();
#endif
    }
    return result;
}

template <class N> constexpr ival_t point(N x)
{
    if constexpr (is_integer<N>)
        return at_compile_time() ? constant_bounds(x, x) : around(x);
    else if (at_compile_time() && are_plainly_bounds(x, x))
        return constant_bounds(x, x);
    else
        return checked(nullptr, ival_from_double, widen(x));
}

template <class Lo, class Hi> constexpr ival_t between(Lo lo, Hi hi)
{
    if (at_compile_time() && are_plainly_bounds(lo, hi))
        return constant_bounds(lo, hi);
    const ival_t x = bounds(lo, hi);
    return checked(nullptr, ival_from_nums, x.lo, x.hi);
}

} // namespace IVAL_HPP_ON_ERROR
} // namespace detail

/* ---- Types ----
 * Each is its C type with constructors, so it passes to and from the C functions. The default is
 * [0, 0]. Integers, floats and doubles convert; an infinite point or a NaN throws. */

struct interval : ival_t {
    constexpr interval() noexcept : ival_t{detail::lower_zero, 0.0}
    {
    }

    constexpr interval(ival_t x) noexcept : ival_t(x)
    {
    }

    template <class N, detail::if_numbers<N> = true, class = detail::error_tag>
    constexpr interval(N x) : ival_t(detail::point(x))
    {
    }

    template <class Lo, class Hi, detail::if_numbers<Lo, Hi> = true, class = detail::error_tag>
    constexpr interval(Lo lower, Hi upper) : ival_t(detail::between(lower, upper))
    {
    }
};

struct decorated : ivald_t {
    constexpr decorated() noexcept : ivald_t{{detail::lower_zero, 0.0}, IVAL_COM}
    {
    }

    constexpr decorated(ivald_t x) noexcept : ivald_t(x)
    {
    }

    /* newDec. It is explicit because it vouches for however x was computed. */
    constexpr explicit decorated(ival_t x) noexcept
        : ivald_t(detail::at_compile_time() ? detail::constant_new_dec(x) : ivald_new_dec(x))
    {
    }

    template <class N, detail::if_numbers<N> = true, class = detail::error_tag>
    constexpr decorated(N x) : decorated(detail::point(x))
    {
    }

    template <class Lo, class Hi, detail::if_numbers<Lo, Hi> = true, class = detail::error_tag>
    constexpr decorated(Lo lower, Hi upper) : decorated(interval(lower, upper))
    {
    }
};

static_assert(sizeof(interval) == sizeof(ival_t) && sizeof(decorated) == sizeof(ivald_t),
              "arrays pass to the C functions as they are");

namespace detail
{

template <class T, class Bare, class Decorated> constexpr auto pick(Bare bare, Decorated twin)
{
    static_assert(std::is_same_v<T, interval> || std::is_same_v<T, decorated>);
    if constexpr (std::is_same_v<T, interval>)
        return bare;
    else
        return twin;
}

template <class T>
constexpr bool is_interval = std::is_base_of_v<ival_t, T> || std::is_base_of_v<ivald_t, T>;

/* batch.hpp adds its own. */
template <class T> inline constexpr bool is_operand = is_interval<T>;

/* A pointer to a larger struct converts to one to its base, but is no array of that. */
template <class T> inline constexpr bool has_gaps = false;
template <class T>
inline constexpr bool has_gaps<T *> = [] {
    if constexpr (std::is_convertible_v<T *, const ival_t *>)
        return sizeof(T) != sizeof(ival_t);
    else if constexpr (std::is_convertible_v<T *, const ivald_t *>)
        return sizeof(T) != sizeof(ivald_t);
    else
        return false;
}();

template <class... T> using if_gaps = std::enable_if_t<(has_gaps<T> || ...), bool>;
template <class... T> using unless_gaps = std::enable_if_t<!(has_gaps<T> || ...), bool>;

} // namespace detail

/* Private to these headers. BOTH defines a function for each type. The decorated one is a
 * template only so that plain numbers, as in sqrt(2), choose the bare one. */
// NOLINTBEGIN(bugprone-macro-parentheses)
#define IVAL_HPP_BOTH(define, ...)                                                                 \
    inline define(interval, ival_, __VA_ARGS__) template <class = void>                            \
    define(decorated, ivald_, __VA_ARGS__)
#define IVAL_HPP_UNARY(T, prefix, name)                                                            \
    T name(T x)                                                                                    \
    {                                                                                              \
        return prefix##name(x);                                                                    \
    }
#define IVAL_HPP_BINARY(T, prefix, name)                                                           \
    T name(T a, T b)                                                                               \
    {                                                                                              \
        return prefix##name(a, b);                                                                 \
    }
#define IVAL_HPP_TERNARY(T, prefix, name)                                                          \
    T name(T a, T b, T c)                                                                          \
    {                                                                                              \
        return prefix##name(a, b, c);                                                              \
    }
#define IVAL_HPP_PROPERTY(T, prefix, Result, name)                                                 \
    Result name(T x)                                                                               \
    {                                                                                              \
        return prefix##name(x);                                                                    \
    }
#define IVAL_HPP_RELATION(T, prefix, Result, name)                                                 \
    Result name(T a, T b)                                                                          \
    {                                                                                              \
        return prefix##name(a, b);                                                                 \
    }
#define IVAL_HPP_SAME(name)                                                                        \
    template <class... Operands, detail::unless_gaps<Operands...> = true>                          \
    auto name(Operands... operands)->decltype(ival_##name(operands...))                            \
    {                                                                                              \
        return ival_##name(operands...);                                                           \
    }
/* A name from <cmath>. It leaves calls on other types to their own functions. */
#define IVAL_HPP_ALIAS(alias, name)                                                                \
    template <class... Operands,                                                                   \
              std::enable_if_t<(detail::is_operand<Operands> || ...), bool> = true>                \
    auto alias(const Operands &...operands)->decltype(name(operands...))                           \
    {                                                                                              \
        return name(operands...);                                                                  \
    }
#define IVAL_HPP_UNARY_ALIAS(alias, name)                                                          \
    IVAL_HPP_ALIAS(alias, name)                                                                    \
    template <class = void> interval alias(interval x)                                             \
    {                                                                                              \
        return name(x);                                                                            \
    }
#define IVAL_HPP_OPERATOR(symbol, name)                                                            \
    inline interval operator symbol(interval a, interval b)                                        \
    {                                                                                              \
        return name(a, b);                                                                         \
    }                                                                                              \
    inline decorated operator symbol(decorated a, decorated b)                                     \
    {                                                                                              \
        return name(a, b);                                                                         \
    }                                                                                              \
    inline interval &operator symbol##=(interval &a, interval b)                                   \
    {                                                                                              \
        return a = name(a, b);                                                                     \
    }                                                                                              \
    inline decorated &operator symbol##=(decorated &a, decorated b)                                \
    {                                                                                              \
        return a = name(a, b);                                                                     \
    }
// NOLINTEND(bugprone-macro-parentheses)

inline namespace IVAL_HPP_ON_ERROR
{

/* ---- Functions that are the same as in C ---- */

IVAL_HPP_SAME(version)
IVAL_HPP_SAME(backend)
IVAL_HPP_SAME(cause_message)
IVAL_HPP_SAME(cause_name)
IVAL_HPP_SAME(signal_name)
IVAL_HPP_SAME(dec_name)
IVAL_HPP_SAME(overlap_name)

IVAL_HPP_SAME(sum)
IVAL_HPP_SAME(sum_abs)
IVAL_HPP_SAME(sum_square)
IVAL_HPP_SAME(dot)

IVAL_HPP_SAME(add_n)
IVAL_HPP_SAME(sub_n)
IVAL_HPP_SAME(mul_n)
IVAL_HPP_SAME(div_n)
IVAL_HPP_SAME(sqr_n)
IVAL_HPP_SAME(sqrt_n)
IVAL_HPP_SAME(fma_n)
IVAL_HPP_SAME(neg_n)
IVAL_HPP_SAME(recip_n)
IVAL_HPP_SAME(abs_n)
IVAL_HPP_SAME(min_n)
IVAL_HPP_SAME(max_n)
IVAL_HPP_SAME(intersection_n)
IVAL_HPP_SAME(convex_hull_n)

/* ---- Constructors. For the decorated twin, write from_text<decorated>(text). ---- */

template <class T = interval> T empty()
{
    return detail::pick<T>(ival_empty, ivald_empty)();
}

template <class T = interval> T entire()
{
    return detail::pick<T>(ival_entire, ivald_entire)();
}

inline decorated nai()
{
    return ivald_nai();
}

template <class T = interval, class Lo, class Hi, detail::if_numbers<Lo, Hi> = true>
T from_nums(Lo lo, Hi hi, ival_error_t *err = nullptr)
{
    const ival_t x = detail::bounds(lo, hi);
    return detail::checked(err, detail::pick<T>(ival_from_nums, ivald_from_nums), x.lo, x.hi);
}

template <class T = interval> T from_double(detail::exact_double x, ival_error_t *err = nullptr)
{
    return detail::checked(err, detail::pick<T>(ival_from_double, ivald_from_double), x.value);
}

template <class T = interval, class N, detail::if_integer<N> = true> T from_int(N n)
{
    return T(n);
}

template <class T = interval>
T from_mid_rad(detail::exact_double mid, detail::exact_double rad, ival_error_t *err = nullptr)
{
    return detail::checked(err, detail::pick<T>(ival_from_mid_rad, ivald_from_mid_rad), mid.value,
                           rad.value);
}

template <class T = interval>
T from_textn(const char *text, std::size_t length, ival_error_t *err = nullptr)
{
    return detail::checked(err, detail::pick<T>(ival_from_textn, ivald_from_textn), text, length);
}

template <class T = interval> T from_text(std::string_view text, ival_error_t *err = nullptr)
{
    return from_textn<T>(text.data(), text.size(), err);
}

template <class T = interval>
T from_exactn(const char *text, std::size_t length, ival_error_t *err = nullptr)
{
    return detail::checked(err, detail::pick<T>(ival_from_exactn, ivald_from_exactn), text, length);
}

template <class T = interval> T from_exact(std::string_view text, ival_error_t *err = nullptr)
{
    return from_exactn<T>(text.data(), text.size(), err);
}

inline std::string convert(std::string_view text, ival_error_t *err = nullptr)
{
    return detail::written([&](char *buffer, std::size_t size) {
        return detail::checked(err, ival_convert, buffer, size, text.data(), text.size());
    });
}

/* A doubtful reading is no signal, and shows only in `err`. */
inline std::string convert_with(std::string_view text, unsigned options,
                                ival_error_t *err = nullptr)
{
    return detail::written([&](char *buffer, std::size_t size) {
        return detail::checked(err, ival_convert_with, buffer, size, text.data(), text.size(),
                               options);
    });
}

/* ---- Decorations ---- */

inline decorated new_dec(interval x)
{
    return ivald_new_dec(x);
}

inline decorated set_dec(interval x, ival_dec_t dec, ival_error_t *err = nullptr)
{
    return detail::checked(err, ivald_set_dec, x, dec);
}

inline interval interval_part(decorated x, ival_error_t *err = nullptr)
{
    return detail::checked(err, ivald_interval_part, x);
}

inline ival_dec_t decoration_part(decorated x)
{
    return ivald_decoration_part(x);
}

inline bool is_nai(decorated x)
{
    return ivald_is_nai(x);
}

/* ---- Numeric and boolean functions ---- */

IVAL_HPP_BOTH(IVAL_HPP_PROPERTY, double, inf)
IVAL_HPP_BOTH(IVAL_HPP_PROPERTY, double, sup)
IVAL_HPP_BOTH(IVAL_HPP_PROPERTY, double, mid)
IVAL_HPP_BOTH(IVAL_HPP_PROPERTY, double, wid)
IVAL_HPP_BOTH(IVAL_HPP_PROPERTY, double, rad)
IVAL_HPP_BOTH(IVAL_HPP_PROPERTY, double, mag)
IVAL_HPP_BOTH(IVAL_HPP_PROPERTY, double, mig)

IVAL_HPP_BOTH(IVAL_HPP_PROPERTY, bool, is_empty)
IVAL_HPP_BOTH(IVAL_HPP_PROPERTY, bool, is_entire)
IVAL_HPP_BOTH(IVAL_HPP_PROPERTY, bool, is_common_interval)
IVAL_HPP_BOTH(IVAL_HPP_PROPERTY, bool, is_singleton)
IVAL_HPP_BOTH(IVAL_HPP_RELATION, bool, equal)
IVAL_HPP_BOTH(IVAL_HPP_RELATION, bool, subset)
IVAL_HPP_BOTH(IVAL_HPP_RELATION, bool, interior)
IVAL_HPP_BOTH(IVAL_HPP_RELATION, bool, disjoint)
IVAL_HPP_BOTH(IVAL_HPP_RELATION, bool, less)
IVAL_HPP_BOTH(IVAL_HPP_RELATION, bool, strict_less)
IVAL_HPP_BOTH(IVAL_HPP_RELATION, bool, precedes)
IVAL_HPP_BOTH(IVAL_HPP_RELATION, bool, strict_precedes)
IVAL_HPP_BOTH(IVAL_HPP_RELATION, ival_overlap_t, overlap)

inline std::pair<double, double> mid_rad(interval x)
{
    std::pair<double, double> result;
    ival_mid_rad(&result.first, &result.second, x);
    return result;
}

template <class = void> std::pair<double, double> mid_rad(decorated x)
{
    std::pair<double, double> result;
    ivald_mid_rad(&result.first, &result.second, x);
    return result;
}

inline bool is_member(detail::exact_double m, interval x)
{
    return ival_is_member(m.value, x);
}

template <class = void> bool is_member(detail::exact_double m, decorated x)
{
    return ivald_is_member(m.value, x);
}

/* ---- Functions that give intervals ---- */

IVAL_HPP_BOTH(IVAL_HPP_UNARY, pos)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, neg)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, recip)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, sqr)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, sqrt)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, abs)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, sign)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, ceil)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, floor)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, trunc)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, round_ties_to_even)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, round_ties_to_away)

IVAL_HPP_BOTH(IVAL_HPP_BINARY, add)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, sub)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, mul)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, div)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, min)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, max)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, intersection)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, convex_hull)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, cancel_minus)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, cancel_plus)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, sqr_rev)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, abs_rev)

IVAL_HPP_BOTH(IVAL_HPP_TERNARY, fma)
IVAL_HPP_BOTH(IVAL_HPP_TERNARY, mul_rev)

inline interval inflate(interval x, detail::exact_double relative, detail::exact_double absolute)
{
    return ival_inflate(x, relative.value, absolute.value);
}

template <class = void>
decorated inflate(decorated x, detail::exact_double relative, detail::exact_double absolute)
{
    return ivald_inflate(x, relative.value, absolute.value);
}

inline std::array<interval, 2> bisect(interval x)
{
    ival_t out[2];
    ival_bisect(out, x);
    return {out[0], out[1]};
}

template <class = void> std::array<decorated, 2> bisect(decorated x)
{
    ivald_t out[2];
    ivald_bisect(out, x);
    return {out[0], out[1]};
}

inline std::array<interval, 2> mul_rev_to_pair(interval b, interval c)
{
    ival_t out[2];
    ival_mul_rev_to_pair(out, b, c);
    return {out[0], out[1]};
}

template <class = void> std::array<decorated, 2> mul_rev_to_pair(decorated b, decorated c)
{
    ivald_t out[2];
    ivald_mul_rev_to_pair(out, b, c);
    return {out[0], out[1]};
}

inline interval interval_sum(const ival_t *v, std::size_t n)
{
    return ival_interval_sum(v, n);
}

inline decorated interval_sum(const ivald_t *v, std::size_t n)
{
    return ivald_interval_sum(v, n);
}

inline interval interval_dot(const ival_t *a, const ival_t *b, std::size_t n)
{
    return ival_interval_dot(a, b, n);
}

inline decorated interval_dot(const ivald_t *a, const ivald_t *b, std::size_t n)
{
    return ivald_interval_dot(a, b, n);
}

template <class... T, detail::if_gaps<T...> = true> void interval_sum(T... operands) = delete;
template <class... T, detail::if_gaps<T...> = true> void interval_dot(T... operands) = delete;

/* ---- The names that <cmath> has for these. rint and nearbyint ignore the rounding mode. ---- */

IVAL_HPP_UNARY_ALIAS(fabs, abs)
IVAL_HPP_UNARY_ALIAS(round, round_ties_to_away)
IVAL_HPP_UNARY_ALIAS(rint, round_ties_to_even)
IVAL_HPP_UNARY_ALIAS(nearbyint, round_ties_to_even)
IVAL_HPP_ALIAS(fmin, min)
IVAL_HPP_ALIAS(fmax, max)

template <class A, class B,
          std::enable_if_t<detail::is_operand<A> || detail::is_operand<B>, bool> = true>
auto fdim(const A &a, const B &b) -> decltype(max(sub(a, b), 0))
{
    return max(sub(a, b), 0);
}

/* ---- Operators. == is set equality. There is no <: say less or strict_precedes. ---- */

IVAL_HPP_OPERATOR(+, add)
IVAL_HPP_OPERATOR(-, sub)
IVAL_HPP_OPERATOR(*, mul)
IVAL_HPP_OPERATOR(/, div)

inline interval operator+(interval x)
{
    return pos(x);
}

inline interval operator-(interval x)
{
    return neg(x);
}

inline bool operator==(interval a, interval b)
{
    return equal(a, b);
}

inline bool operator!=(interval a, interval b)
{
    return !equal(a, b);
}

inline decorated operator+(decorated x)
{
    return pos(x);
}

inline decorated operator-(decorated x)
{
    return neg(x);
}

inline bool operator==(decorated a, decorated b)
{
    return equal(a, b);
}

inline bool operator!=(decorated a, decorated b)
{
    return !equal(a, b);
}

/* ---- Input, output and interchange ---- */

inline std::string to_text(interval x, int digits = 0)
{
    return detail::written([&](char *to, auto size) { return ival_to_text(to, size, x, digits); });
}

template <class = void> std::string to_text(decorated x, int digits = 0)
{
    return detail::written([&](char *to, auto size) { return ivald_to_text(to, size, x, digits); });
}

inline std::string to_uncertain(interval x, int digits = 0)
{
    return detail::written(
        [&](char *to, auto size) { return ival_to_uncertain(to, size, x, digits); });
}

template <class = void> std::string to_uncertain(decorated x, int digits = 0)
{
    return detail::written(
        [&](char *to, auto size) { return ivald_to_uncertain(to, size, x, digits); });
}

inline std::string to_exact(interval x)
{
    return detail::written([&](char *to, auto size) { return ival_to_exact(to, size, x); });
}

template <class = void> std::string to_exact(decorated x)
{
    return detail::written([&](char *to, auto size) { return ivald_to_exact(to, size, x); });
}

/* Rounds outward to the stream's precision, which counts places under std::fixed and
 * std::scientific. With std::hexfloat, the text is exact. */
template <class T, std::enable_if_t<detail::is_interval<T>, bool> = true>
std::ostream &operator<<(std::ostream &out, const T &x)
{
    const bool fixed = (out.flags() & std::ios::fixed) != 0;
    const bool scientific = (out.flags() & std::ios::scientific) != 0;
    const std::streamsize digits = out.precision();
    if (fixed && scientific)
        return out << to_exact(x);
    if (fixed || scientific)
        return out << detail::with_places(to_text(x, IVAL_MAX_DIGITS),
                                          static_cast<std::size_t>(digits < 0 ? 6 : digits), fixed);
    return out << to_text(x, digits < IVAL_MAX_DIGITS ? static_cast<int>(digits) : IVAL_MAX_DIGITS);
}

/* Reads a literal, or encloses a number such as 0.1. Other text sets failbit, and leaves x alone.
 */
template <class T, std::enable_if_t<std::is_same_v<T, interval> || std::is_same_v<T, decorated>,
                                    bool> = true>
std::istream &operator>>(std::istream &in, T &x)
{
    if (const std::istream::sentry ready(in); ready) {
        ival_error_t err;
        const T value = from_text<T>(detail::next_literal(in), &err);
        if (err.signal == IVAL_OK)
            x = value;
        else
            in.setstate(std::ios::failbit);
    }
    return in;
}

inline std::array<unsigned char, IVAL_BYTES> to_bytes(interval x, ival_byte_order_t order)
{
    std::array<unsigned char, IVAL_BYTES> bytes;
    ival_to_bytes(bytes.data(), x, order);
    return bytes;
}

template <class = void>
std::array<unsigned char, IVALD_BYTES> to_bytes(decorated x, ival_byte_order_t order)
{
    std::array<unsigned char, IVALD_BYTES> bytes;
    ivald_to_bytes(bytes.data(), x, order);
    return bytes;
}

inline interval from_bytes(const std::array<unsigned char, IVAL_BYTES> &bytes,
                           ival_byte_order_t order, ival_error_t *err = nullptr)
{
    return detail::checked(err, ival_from_bytes, bytes.data(), order);
}

inline decorated from_bytes(const std::array<unsigned char, IVALD_BYTES> &bytes,
                            ival_byte_order_t order, ival_error_t *err = nullptr)
{
    return detail::checked(err, ivald_from_bytes, bytes.data(), order);
}

} // namespace IVAL_HPP_ON_ERROR

/* ---- Literals: 0.1_iv and "[1, 2]"_iv are bare, 0.1_ivd and "[1, 2]_def"_ivd decorated ---- */

namespace detail
{

inline namespace IVAL_HPP_ON_ERROR
{

template <class T, char... source> T constant()
{
    static constexpr char text[] = {source..., '\0'};
    static const T value = from_text<T>(point_literal(text));
    return value;
}

} // namespace IVAL_HPP_ON_ERROR
} // namespace detail

inline namespace literals
{
inline namespace IVAL_HPP_LITERALS
{

template <char... source> interval operator""_iv()
{
    return detail::constant<interval, source...>();
}

template <char... source> decorated operator""_ivd()
{
    return detail::constant<decorated, source...>();
}

inline interval operator""_iv(const char *text, std::size_t length)
{
    return from_textn<interval>(text, length);
}

inline decorated operator""_ivd(const char *text, std::size_t length)
{
    return from_textn<decorated>(text, length);
}

} // namespace IVAL_HPP_LITERALS
} // namespace literals

/* ---- Limits: those of the bounds, as points ---- */

namespace detail
{

template <class T> struct limits : std::numeric_limits<double> {
    static constexpr bool is_iec559 = false, has_infinity = false;
    static constexpr bool has_quiet_NaN = false, has_signaling_NaN = false;
    static constexpr std::float_round_style round_style = std::round_indeterminate;

#define IVAL_HPP_LIMIT(name, value)                                                                \
    static constexpr T name() noexcept                                                             \
    {                                                                                              \
        constexpr double x = value;                                                                \
        if constexpr (std::is_same_v<T, decorated>)                                                \
            return ivald_t{{x, x}, IVAL_COM};                                                      \
        else                                                                                       \
            return ival_t{x, x};                                                                   \
    }
    IVAL_HPP_LIMIT(min, numeric_limits::min())
    IVAL_HPP_LIMIT(max, numeric_limits::max())
    IVAL_HPP_LIMIT(lowest, numeric_limits::lowest())
    IVAL_HPP_LIMIT(epsilon, numeric_limits::epsilon())
    IVAL_HPP_LIMIT(denorm_min, numeric_limits::denorm_min())
    IVAL_HPP_LIMIT(round_error, 1)
#undef IVAL_HPP_LIMIT

    /* No interval is one of these, and the usual stand-in, 0, would be a wrong number. */
    static T infinity() = delete;
    static T quiet_NaN() = delete;
    static T signaling_NaN() = delete;
};

} // namespace detail
} // namespace ival

template <> class std::numeric_limits<ival::interval> : public ival::detail::limits<ival::interval>
{
};

template <>
class std::numeric_limits<ival::decorated> : public ival::detail::limits<ival::decorated>
{
};

#pragma pop_macro("max")
#pragma pop_macro("min")

#endif
#endif
