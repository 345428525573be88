/* The functions of ival/math.h for C++17, in the manner of ival.hpp. They need libivalmath. */
#ifndef IVAL_MATH_HPP
#define IVAL_MATH_HPP

#include <ival.hpp>
#include <ival/math.h>

#include <climits>

#if __cplusplus >= 201703L

namespace ival
{
namespace detail
{

/* An exponent, as the doubles around it. */
struct exponent {
    interval value;
    bool is_whole, is_odd, fits_long;
    long as_long;
};

template <class N> exponent exponent_of(N p, interval value)
{
    constexpr double limit = -static_cast<double>(LONG_MIN);
    if constexpr (is_integer<N>) {
        const bool fits = sort_key(LONG_MIN) <= sort_key(p) && sort_key(p) <= sort_key(LONG_MAX);
        return {value, true, p % 2 != 0, fits, static_cast<long>(p)};
    } else {
        const bool whole = equal(floor(value), value);
        const bool odd = whole && mag(value) < 0x1p53 && static_cast<long long>(p) % 2 != 0;
        const bool fits = whole && mag(value) < limit;
        return {value, whole, odd, fits, fits ? static_cast<long>(p) : 0};
    }
}

inline interval power(interval x, const exponent &p)
{
    if (p.fits_long)
        return ival_pown(x, p.as_long);
    const interval right = ival_pow(x, p.value);
    if (!p.is_whole)
        return right;
    const interval left = ival_pow(-x, p.value);
    return convex_hull(right, p.is_odd ? -left : left);
}

/* A result for x, with the decoration of a function that is continuous on the same domain. */
inline decorated decorated_as(decorated model, interval result)
{
    return is_nai(model) ? model : decorated(ivald_set_dec(result, model.dec, nullptr));
}

inline decorated power(decorated x, const exponent &p)
{
    if (p.fits_long)
        return ivald_pown(x, p.as_long);
    if (!p.is_whole)
        return ivald_pow(x, decorated(p.value));
    return decorated_as(ivald_pown(x, p.value.lo > 0 ? 0 : -1), power(interval(x.bare), p));
}

inline bool has_negatives(interval x)
{
    return !subset(x, abs(entire()));
}

/* Adds log |gamma| of the negative members of x, not always tightest. gamma underflows below -180,
 * where the reflection formula takes over. */
inline interval with_negative_part(interval x, interval of_positives)
{
    if (!has_negatives(x))
        return of_positives;
    x = intersection(x, -abs(entire()));
    const interval direct = ival_log(abs(ival_gamma(x)));
    const interval reflected =
        sub(ival_log(div(ival_pi(), abs(ival_sin_pi(x)))), ival_lgamma(1 - x));
    return convex_hull(of_positives, intersection(direct, reflected));
}

} // namespace detail

inline namespace IVAL_HPP_ON_ERROR
{

template <class T = interval> T pi()
{
    return detail::pick<T>(ival_pi, ivald_pi)();
}

template <class T = interval> T e()
{
    return detail::pick<T>(ival_e, ivald_e)();
}

IVAL_HPP_BOTH(IVAL_HPP_UNARY, cbrt)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, rsqrt)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, exp)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, exp2)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, exp10)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, expm1)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, log)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, log2)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, log10)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, logp1)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, sin)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, cos)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, tan)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, sec)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, csc)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, cot)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, sin_pi)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, cos_pi)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, asin)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, acos)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, atan)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, sinh)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, cosh)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, tanh)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, sech)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, csch)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, coth)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, asinh)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, acosh)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, atanh)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, erf)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, erfc)
IVAL_HPP_BOTH(IVAL_HPP_UNARY, gamma)

IVAL_HPP_BOTH(IVAL_HPP_BINARY, pow)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, hypot)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, atan2)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, sin_rev)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, cos_rev)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, tan_rev)
IVAL_HPP_BOTH(IVAL_HPP_BINARY, cosh_rev)

IVAL_HPP_BOTH(IVAL_HPP_TERNARY, pow_rev1)
IVAL_HPP_BOTH(IVAL_HPP_TERNARY, pow_rev2)
IVAL_HPP_BOTH(IVAL_HPP_TERNARY, atan2_rev1)
IVAL_HPP_BOTH(IVAL_HPP_TERNARY, atan2_rev2)

/* log |gamma|, as std::lgamma is. ival_lgamma ignores negative x, and is the same elsewhere. */
inline interval lgamma(interval x)
{
    return detail::with_negative_part(x, ival_lgamma(x));
}

template <class = void> decorated lgamma(decorated x)
{
    if (!detail::has_negatives(x.bare))
        return ivald_lgamma(x);
    return detail::decorated_as(ivald_gamma(x), lgamma(interval(x.bare)));
}

/* With a number as the exponent, this is std::pow: a whole one takes negative x too. With an
 * interval there, it is the standard's pow, which ignores them. */
template <class N, detail::if_numbers<N> = true> interval pow(interval x, N p)
{
    return detail::power(x, detail::exponent_of(p, p));
}

template <class T, class N, detail::if_numbers<N> = true,
          std::enable_if_t<std::is_convertible_v<T, ivald_t>, bool> = true>
decorated pow(const T &x, N p)
{
    return detail::power(decorated(x), detail::exponent_of(p, p));
}

inline interval pown(interval x, detail::exact_long p)
{
    return ival_pown(x, p.value);
}

template <class = void> decorated pown(decorated x, detail::exact_long p)
{
    return ivald_pown(x, p.value);
}

inline interval rootn(interval x, detail::exact_long n)
{
    return ival_rootn(x, n.value);
}

template <class = void> decorated rootn(decorated x, detail::exact_long n)
{
    return ivald_rootn(x, n.value);
}

inline interval pown_rev(interval c, interval x, detail::exact_long p)
{
    return ival_pown_rev(c, x, p.value);
}

template <class = void> decorated pown_rev(decorated c, decorated x, detail::exact_long p)
{
    return ivald_pown_rev(c, x, p.value);
}

inline void pown_n(ival_t *out, const ival_t *x, detail::exact_long p, std::size_t n)
{
    ival_pown_n(out, x, p.value, n);
}

inline void rootn_n(ival_t *out, const ival_t *x, detail::exact_long p, std::size_t n)
{
    ival_rootn_n(out, x, p.value, n);
}

template <class... T, detail::if_gaps<T...> = true> void pown_n(T... operands) = delete;
template <class... T, detail::if_gaps<T...> = true> void rootn_n(T... operands) = delete;

IVAL_HPP_SAME(cbrt_n)
IVAL_HPP_SAME(rsqrt_n)
IVAL_HPP_SAME(exp_n)
IVAL_HPP_SAME(exp2_n)
IVAL_HPP_SAME(exp10_n)
IVAL_HPP_SAME(expm1_n)
IVAL_HPP_SAME(log_n)
IVAL_HPP_SAME(log2_n)
IVAL_HPP_SAME(log10_n)
IVAL_HPP_SAME(logp1_n)
IVAL_HPP_SAME(sin_n)
IVAL_HPP_SAME(cos_n)
IVAL_HPP_SAME(tan_n)
IVAL_HPP_SAME(sec_n)
IVAL_HPP_SAME(csc_n)
IVAL_HPP_SAME(cot_n)
IVAL_HPP_SAME(sin_pi_n)
IVAL_HPP_SAME(cos_pi_n)
IVAL_HPP_SAME(asin_n)
IVAL_HPP_SAME(acos_n)
IVAL_HPP_SAME(atan_n)
IVAL_HPP_SAME(sinh_n)
IVAL_HPP_SAME(cosh_n)
IVAL_HPP_SAME(tanh_n)
IVAL_HPP_SAME(sech_n)
IVAL_HPP_SAME(csch_n)
IVAL_HPP_SAME(coth_n)
IVAL_HPP_SAME(asinh_n)
IVAL_HPP_SAME(acosh_n)
IVAL_HPP_SAME(atanh_n)
IVAL_HPP_SAME(erf_n)
IVAL_HPP_SAME(erfc_n)
IVAL_HPP_SAME(gamma_n)
IVAL_HPP_SAME(lgamma_n)
IVAL_HPP_SAME(pow_n)
IVAL_HPP_SAME(hypot_n)
IVAL_HPP_SAME(atan2_n)
IVAL_HPP_SAME(free_cache)

/* ---- The names that <cmath> has for these ---- */

IVAL_HPP_UNARY_ALIAS(log1p, logp1)
IVAL_HPP_UNARY_ALIAS(tgamma, gamma)

} // namespace IVAL_HPP_ON_ERROR
} // namespace ival

#endif
#endif
