/* ival for C++17: operators, literals, and the functions of ival.h without their prefixes.
 *
 * Everything forwards to the C library, and has its guarantees. No conversion rounds inward: one
 * that could lose the value does not compile. */
#ifndef IVAL_HPP
#define IVAL_HPP

#include <ival.h>

#include <array>
#include <cstdint>
#include <cstdlib>
#include <cstring>
#include <limits>
#include <ostream>
#include <stdexcept>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

namespace ival
{

/* ---- Errors ----
 * A function that takes an `err` reports there, as in C. Without one, it throws on any signal.
 * A program that is built without exceptions aborts instead. */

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

/* ---- Which numbers convert, and how ---- */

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

template <class N> ival_t point(N x)
{
    if constexpr (is_integer<N>)
        return around(x);
    else
        return checked(nullptr, ival_from_double, widen(x));
}

} // namespace detail

/* ---- Types ----
 * Each is its C type with constructors, so it passes to and from the C functions. The default is
 * [0, 0]. Integers, floats and doubles convert; an infinite point or a NaN throws. */

struct interval : ival_t {
    constexpr interval() noexcept : ival_t{-0.0, 0.0}
    {
    }

    constexpr interval(ival_t x) noexcept : ival_t(x)
    {
    }

    template <class N, detail::if_numbers<N> = true> interval(N x) : ival_t(detail::point(x))
    {
    }

    template <class Lo, class Hi, detail::if_numbers<Lo, Hi> = true> interval(Lo lower, Hi upper);
};

struct decorated : ivald_t {
    constexpr decorated() noexcept : ivald_t{{-0.0, 0.0}, IVAL_COM}
    {
    }

    constexpr decorated(ivald_t x) noexcept : ivald_t(x)
    {
    }

    /* newDec. It is explicit because it vouches for however x was computed. */
    explicit decorated(ival_t x) noexcept : ivald_t(ivald_new_dec(x))
    {
    }

    template <class N, detail::if_numbers<N> = true> decorated(N x) : decorated(detail::point(x))
    {
    }

    template <class Lo, class Hi, detail::if_numbers<Lo, Hi> = true>
    decorated(Lo lower, Hi upper) : decorated(interval(lower, upper))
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

/* Collects what a function writes in the manner of snprintf. */
template <class Write> std::string written(Write write)
{
    std::string text(IVAL_TEXT_SIZE, '\0');
    std::size_t length = write(text.data(), text.size());
    if (length >= text.size()) {
        text.resize(length + 1);
        length = write(text.data(), text.size());
    }
    text.resize(length);
    return text;
}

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
    template <class... Operands>                                                                   \
    auto name(Operands... operands)->decltype(ival_##name(operands...))                            \
    {                                                                                              \
        return ival_##name(operands...);                                                           \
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

template <class Lo, class Hi, detail::if_numbers<Lo, Hi>>
interval::interval(Lo lower, Hi upper) : interval(from_nums(lower, upper))
{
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

/* ---- Output and interchange ---- */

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

/* Rounds outward to the stream's precision. With std::hexfloat, the text is exact. */
template <class T, std::enable_if_t<std::is_base_of_v<ival_t, T> || std::is_base_of_v<ivald_t, T>,
                                    bool> = true>
std::ostream &operator<<(std::ostream &out, const T &x)
{
    if ((out.flags() & std::ios::floatfield) == (std::ios::fixed | std::ios::scientific))
        return out << to_exact(x);
    const std::streamsize digits = out.precision();
    return out << to_text(x, digits < IVAL_MAX_DIGITS ? static_cast<int>(digits) : IVAL_MAX_DIGITS);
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

/* ---- Literals: 0.1_iv and "[1, 2]"_iv are bare, 0.1_ivd and "[1, 2]_def"_ivd decorated ---- */

namespace detail
{

/* Respells digits of 1 or 3 bits each as hexadecimal ones. */
inline std::string regrouped(std::string_view number, int width)
{
    std::string hex;
    int value = 0;
    auto held = static_cast<int>(4 - number.size() * static_cast<std::size_t>(width) % 4) % 4;
    for (const char digit : number) {
        value = value << width | (digit - '0');
        held += width;
        if (held >= 4) {
            held -= 4;
            hex += "0123456789abcdef"[value >> held];
            value &= (1 << held) - 1;
        }
    }
    return hex;
}

/* The point literal with the value of a C++ number, in which 010 is eight. */
inline std::string point_literal(std::string_view source)
{
    std::string number;
    for (const char c : source)
        if (c != '\'')
            number += c;
    const auto lacks = [&](const char *set) {
        return number.find_first_of(set) == std::string::npos;
    };
    if (!lacks("xX"))
        number += lacks("pP") ? "p0" : "";
    else if (!lacks("bB"))
        number = "0x" + regrouped(number.substr(2), 1) + "p0";
    else if (number[0] == '0' && lacks(".eE"))
        number = "0x" + regrouped(number, 3) + "p0";
    return '[' + number + ']';
}

template <class T, char... source> T constant()
{
    static constexpr char text[] = {source..., '\0'};
    static const T value = from_text<T>(point_literal(text));
    return value;
}

} // namespace detail

inline namespace literals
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

} // namespace literals
} // namespace ival

#endif
