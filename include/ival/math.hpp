/* The functions of ival/math.h for C++17, in the manner of ival.hpp. They need libivalmath. */
#ifndef IVAL_MATH_HPP
#define IVAL_MATH_HPP

#include <ival.hpp>
#include <ival/math.h>

namespace ival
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

/* pow ignores the negative part of x, so pow(x, 2) is not the square. Write pown(x, 2). */
template <class N, detail::if_integer<N> = true> void pow(interval x, N p) = delete;
template <class N, detail::if_integer<N> = true, class = void> void pow(decorated x, N p) = delete;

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

IVAL_HPP_SAME(exp_n)
IVAL_HPP_SAME(log_n)
IVAL_HPP_SAME(sin_n)
IVAL_HPP_SAME(cos_n)
IVAL_HPP_SAME(free_cache)

} // namespace ival

#endif
