/* ival::batch: N bare intervals by value, so that one function template serves single intervals
 * and arrays of them. Each element gets the same bits as from a single call.
 *
 * The functions of ival/math.hpp are here too if that is installed. Only they need libivalmath. */
#ifndef IVAL_BATCH_HPP
#define IVAL_BATCH_HPP

#include <ival.hpp>
#if __has_include(<ival/math.hpp>)
#include <ival/math.hpp>
#endif

#if __cplusplus >= 201703L

#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

namespace ival
{
namespace detail
{

/* Asks for a batch whose elements are about to be written. */
struct unset {
};

} // namespace detail

template <std::size_t N = 128> class batch
{
    static_assert(N > 0, "a batch needs an element");

  public:
    using value_type = interval;

    /* N copies, by default of [0, 0]. */
    batch() noexcept : batch(interval())
    {
    }

    batch(ival_t x) noexcept
    {
        std::size_t i = 0;
#ifdef __GNUC__
        /* The widest stores that the target has. Left to itself, GCC goes by way of the stack. */
        using four = double __attribute__((vector_size(4 * sizeof x), may_alias));
        const four copies = {x.lo, x.hi, x.lo, x.hi, x.lo, x.hi, x.lo, x.hi};
#pragma GCC unroll 8
        for (; i < N - N % 4; i += 4)
            *reinterpret_cast<four *>(elements_ + i) = copies;
#endif
        for (; i < N; i++)
            elements_[i] = x;
    }

    template <class Number, detail::if_numbers<Number> = true, class = detail::error_tag>
    batch(Number x) : batch(interval(x))
    {
    }

    explicit batch(detail::unset /* unused */) noexcept
    {
    }

    static constexpr std::size_t size() noexcept
    {
        return N;
    }

    interval &operator[](std::size_t i) noexcept
    {
        return elements_[i];
    }

    const interval &operator[](std::size_t i) const noexcept
    {
        return elements_[i];
    }

    interval *data() noexcept
    {
        return elements_;
    }

    const interval *data() const noexcept
    {
        return elements_;
    }

    interval *begin() noexcept
    {
        return elements_;
    }

    const interval *begin() const noexcept
    {
        return elements_;
    }

    interval *end() noexcept
    {
        return elements_ + N;
    }

    const interval *end() const noexcept
    {
        return elements_ + N;
    }

  private:
    /* The union spares a result from being set to zero first. The alignment is a cache line's. */
    union {
        alignas(64) interval elements_[N];
    };
};

namespace detail
{

template <std::size_t N> inline constexpr bool is_operand<batch<N>> = true;

/* Calls an array form. `more` are its operands after x. */
template <std::size_t N, class ArrayForm, class... More>
batch<N> by_array(ArrayForm form, const batch<N> &x, More... more)
{
    batch<N> out(unset{});
    form(out.data(), x.data(), more..., N);
    return out;
}

/* For a function that has no array form. */
template <std::size_t N, class Function> batch<N> by_element(Function function, const batch<N> &x)
{
    batch<N> out(unset{});
    for (std::size_t i = 0; i < N; i++)
        out[i] = function(x[i]);
    return out;
}

/* The first batch among these types. */
template <class... T> struct first_batch {
};

template <class T, class... Rest> struct first_batch<T, Rest...> : first_batch<Rest...> {
};

template <std::size_t N, class... Rest> struct first_batch<batch<N>, Rest...> {
    using type = batch<N>;
};

} // namespace detail

/* Private to this header. The copies of a single operand are made where the result will be. */
// NOLINTBEGIN(bugprone-macro-parentheses)
#define IVAL_BATCH_UNARY(name, c_name)                                                             \
    template <std::size_t N> batch<N> name(const batch<N> &x)                                      \
    {                                                                                              \
        return detail::by_array(ival_##c_name##_n, x);                                             \
    }
#define IVAL_BATCH_FUNCTION(name) IVAL_BATCH_UNARY(name, name)
#define IVAL_BATCH_BY_ELEMENT(name)                                                                \
    template <std::size_t N> batch<N> name(const batch<N> &x)                                      \
    {                                                                                              \
        return detail::by_element(ival_##name, x);                                                 \
    }
#define IVAL_BATCH_BINARY(name, c_name)                                                            \
    template <std::size_t N> batch<N> name(const batch<N> &a, const batch<N> &b)                   \
    {                                                                                              \
        return detail::by_array(ival_##c_name##_n, a, b.data());                                   \
    }                                                                                              \
    template <std::size_t N> batch<N> name(const batch<N> &a, interval b)                          \
    {                                                                                              \
        batch<N> out(b);                                                                           \
        ival_##c_name##_n(out.data(), a.data(), out.data(), N);                                    \
        return out;                                                                                \
    }                                                                                              \
    template <std::size_t N> batch<N> name(interval a, const batch<N> &b)                          \
    {                                                                                              \
        batch<N> out(a);                                                                           \
        ival_##c_name##_n(out.data(), out.data(), b.data(), N);                                    \
        return out;                                                                                \
    }
#define IVAL_BATCH_OPERATOR(symbol, name)                                                          \
    IVAL_BATCH_BINARY(name, name)                                                                  \
    IVAL_BATCH_BINARY(operator symbol, name)                                                       \
    template <std::size_t N> batch<N> &operator symbol##=(batch<N> &a, const batch<N> &b)          \
    {                                                                                              \
        ival_##name##_n(a.data(), a.data(), b.data(), N);                                          \
        return a;                                                                                  \
    }                                                                                              \
    template <std::size_t N> batch<N> &operator symbol##=(batch<N> &a, interval b)                 \
    {                                                                                              \
        return a symbol## = batch<N>(b);                                                           \
    }
// NOLINTEND(bugprone-macro-parentheses)

inline namespace IVAL_HPP_ON_ERROR
{

IVAL_BATCH_OPERATOR(+, add)
IVAL_BATCH_OPERATOR(-, sub)
IVAL_BATCH_OPERATOR(*, mul)
IVAL_BATCH_OPERATOR(/, div)
IVAL_BATCH_UNARY(operator-, neg)

IVAL_BATCH_FUNCTION(neg)
IVAL_BATCH_FUNCTION(recip)
IVAL_BATCH_FUNCTION(sqr)
IVAL_BATCH_FUNCTION(sqrt)
IVAL_BATCH_FUNCTION(abs)

IVAL_BATCH_BINARY(min, min)
IVAL_BATCH_BINARY(max, max)
IVAL_BATCH_BINARY(intersection, intersection)
IVAL_BATCH_BINARY(convex_hull, convex_hull)

IVAL_BATCH_BY_ELEMENT(pos)
IVAL_BATCH_BY_ELEMENT(sign)
IVAL_BATCH_BY_ELEMENT(ceil)
IVAL_BATCH_BY_ELEMENT(floor)
IVAL_BATCH_BY_ELEMENT(trunc)
IVAL_BATCH_BY_ELEMENT(round_ties_to_even)
IVAL_BATCH_BY_ELEMENT(round_ties_to_away)

template <std::size_t N> batch<N> operator+(const batch<N> &x)
{
    return pos(x);
}

template <class A, class B, class C, class Batch = typename detail::first_batch<A, B, C>::type>
Batch fma(const A &a, const B &b, const C &c)
{
    const Batch &factor = b, &addend = c;
    return detail::by_array<Batch::size()>(ival_fma_n, a, factor.data(), addend.data());
}

#ifdef IVAL_MATH_HPP

IVAL_BATCH_FUNCTION(cbrt)
IVAL_BATCH_FUNCTION(rsqrt)
IVAL_BATCH_FUNCTION(exp)
IVAL_BATCH_FUNCTION(exp2)
IVAL_BATCH_FUNCTION(exp10)
IVAL_BATCH_FUNCTION(expm1)
IVAL_BATCH_FUNCTION(log)
IVAL_BATCH_FUNCTION(log2)
IVAL_BATCH_FUNCTION(log10)
IVAL_BATCH_FUNCTION(logp1)
IVAL_BATCH_FUNCTION(sin)
IVAL_BATCH_FUNCTION(cos)
IVAL_BATCH_FUNCTION(tan)
IVAL_BATCH_FUNCTION(sec)
IVAL_BATCH_FUNCTION(csc)
IVAL_BATCH_FUNCTION(cot)
IVAL_BATCH_FUNCTION(sin_pi)
IVAL_BATCH_FUNCTION(cos_pi)
IVAL_BATCH_FUNCTION(asin)
IVAL_BATCH_FUNCTION(acos)
IVAL_BATCH_FUNCTION(atan)
IVAL_BATCH_FUNCTION(sinh)
IVAL_BATCH_FUNCTION(cosh)
IVAL_BATCH_FUNCTION(tanh)
IVAL_BATCH_FUNCTION(sech)
IVAL_BATCH_FUNCTION(csch)
IVAL_BATCH_FUNCTION(coth)
IVAL_BATCH_FUNCTION(asinh)
IVAL_BATCH_FUNCTION(acosh)
IVAL_BATCH_FUNCTION(atanh)
IVAL_BATCH_FUNCTION(erf)
IVAL_BATCH_FUNCTION(erfc)
IVAL_BATCH_FUNCTION(gamma)

IVAL_BATCH_BINARY(pow, pow)
IVAL_BATCH_BINARY(hypot, hypot)
IVAL_BATCH_BINARY(atan2, atan2)

template <std::size_t N> batch<N> pown(const batch<N> &x, detail::exact_long p)
{
    return detail::by_array(ival_pown_n, x, p.value);
}

template <std::size_t N> batch<N> rootn(const batch<N> &x, detail::exact_long n)
{
    return detail::by_array(ival_rootn_n, x, n.value);
}

template <std::size_t N, class Number, detail::if_numbers<Number> = true>
batch<N> pow(const batch<N> &x, Number number)
{
    const detail::exponent p = detail::exponent_of(number, number);
    if (p.fits_long)
        return pown(x, p.as_long);
    if (!p.is_whole)
        return pow(x, p.value);
    return detail::by_element([&](interval base) { return detail::power(base, p); }, x);
}

template <std::size_t N> batch<N> lgamma(const batch<N> &x)
{
    batch<N> out = detail::by_array(ival_lgamma_n, x);
    for (std::size_t i = 0; i < N; i++)
        out[i] = detail::with_negative_part(x[i], out[i]);
    return out;
}

#endif

} // namespace IVAL_HPP_ON_ERROR
} // namespace ival

template <std::size_t N>
class std::numeric_limits<ival::batch<N>> : public ival::detail::limits<ival::batch<N>>
{
};

#undef IVAL_BATCH_UNARY
#undef IVAL_BATCH_FUNCTION
#undef IVAL_BATCH_BY_ELEMENT
#undef IVAL_BATCH_BINARY
#undef IVAL_BATCH_OPERATOR
#pragma pop_macro("max")
#pragma pop_macro("min")

#endif
#endif
