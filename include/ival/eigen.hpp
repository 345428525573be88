/* Matrices of ival::interval and ival::decorated, for Eigen 3.4. Include it before their first use.
 *
 * A result contains the true one for every choice of members. If a matrix may be singular, each
 * entry of its inverse or of a solution is Entire, and trv. What needs `<` does not compile. */
#ifndef IVAL_EIGEN_HPP
#define IVAL_EIGEN_HPP

#include <ival.hpp>

#if __cplusplus >= 201703L

#include <Eigen/Core>
#include <Eigen/LU>

#include <cstdint>
#include <cstring>
#include <type_traits>
#include <utility>

static_assert(EIGEN_VERSION_AT_LEAST(3, 4, 0), "ival/eigen.hpp needs Eigen 3.4");

namespace ival::detail
{

/* ---- Gaussian elimination ---- */

/* Ranks pivots by mig. Eigen does not divide by a pivot that scores 0, which is right only for a
 * column of [0, 0]: otherwise a determinant would be wrong. So [-1, 1] scores 1. */
template <class T> struct pivot_score {
    using result_type = std::uint64_t;

    result_type operator()(const T &x) const
    {
        const double least = mig(x);
        result_type bits;
        std::memcpy(&bits, &least, sizeof bits);
        return x == T() ? 0 : (bits << 1) + 1;
    }
};

/* Solves t x = b, in the place of b. Eigen's own solvers would skip a right side of [0, 0] whatever
 * its decoration or its pivot, and get Empty from a pivot of [0, 0]. */
template <class Triangle, class Sides>
void substitute(const Triangle &t, Sides &&b, bool lower, bool unit_diagonal)
{
    using T = typename Triangle::Scalar;
    const Eigen::Index n = t.rows();
    for (Eigen::Index i = 0; i < n && !unit_diagonal; i++) {
        if (is_member(0, t.coeff(i, i))) {
            b.setConstant(entire<T>() / entire<T>());
            return;
        }
    }
    const auto row = [&](Eigen::Index step) { return lower ? step : n - 1 - step; };
    for (Eigen::Index column = 0; column < b.cols(); column++) {
        for (Eigen::Index step = 0; step < n; step++) {
            T &x = b.coeffRef(row(step), column);
            if (!unit_diagonal)
                x /= t.coeff(row(step), row(step));
            for (Eigen::Index later = step + 1; later < n; later++)
                b.coeffRef(row(later), column) -= t.coeff(row(later), row(step)) * x;
        }
    }
}

/* A value of Eigen's `Unrolling` that leads to `substitute`. */
constexpr int substitution = 1788;

struct by_substitution {
    enum { Unrolling = substitution, RhsVectors = Eigen::Dynamic };
};

template <class Matrix, int side>
using side_if_intervals =
    std::enable_if_t<is_interval<typename Matrix::Scalar>, std::integral_constant<int, side>>;

/* Up to 4 by 4, Eigen would divide by the determinant, and get Empty from [0, 0]. */
struct inverse_by_lu {
    template <class Matrix, class Result> static void run(const Matrix &matrix, Result &result)
    {
        result = matrix.partialPivLu().inverse();
    }
};

/* ---- Functions of entries ---- */

/* array.pow(2) arrives with the exponent made an interval. It needs ival/math.hpp. */
template <class T> struct entry_power {
    using result_type = T;

    T operator()(const T &x, const T &p) const
    {
        /* 2^53 + 1 arrives as two doubles, which do not say that it is odd. */
        if (!is_singleton(p) && mig(p) >= 0x1p53)
            return convex_hull(pow(abs(x), p), -pow(-x, p));
        /* p - p is 0, with p's decoration. */
        return is_singleton(p) ? pow(x, inf(p)) + (p - p) : pow(x, p);
    }
};

/* allFinite() asks whether x - x == x - x, which holds of Entire too. */
template <class T, class X>
using self_difference =
    const Eigen::CwiseBinaryOp<Eigen::internal::scalar_difference_op<T, T>, const X, const X>;

template <class T, class Side>
using self_equality =
    Eigen::CwiseBinaryOp<Eigen::internal::scalar_cmp_op<T, T, Eigen::internal::cmp_EQ>, Side, Side>;

template <class X> struct no_all_finite {
    static_assert(sizeof(X) == 0, "allFinite() cannot judge intervals: ask is_common_interval");
};

/* ---- Products with matrices of doubles ---- */

/* Declared for its type alone, which no array has. */
template <class Derived>
typename Derived::Scalar entry_of(const Eigen::MatrixBase<Derived> &matrix);

template <class A, class B>
using if_doubles_and_intervals =
    std::enable_if_t<std::is_same_v<decltype(detail::entry_of(std::declval<A>())), double> &&
                         is_interval<decltype(detail::entry_of(std::declval<B>()))>,
                     bool>;

} // namespace ival::detail

namespace Eigen
{

/* Eigen's large products mix only real and complex entries, so the doubles become points first. */
template <class A, class B, ival::detail::if_doubles_and_intervals<A, B> = true>
auto operator*(const A &a, const B &b)
{
    return a.template cast<typename B::Scalar>() * b;
}

template <class A, class B, ival::detail::if_doubles_and_intervals<B, A> = true, class = void>
auto operator*(const A &a, const B &b)
{
    return a * b.template cast<typename A::Scalar>();
}

namespace internal
{

template <class Lhs, class Rhs>
class trsolve_traits<Lhs, Rhs, int{ival::detail::side_if_intervals<Rhs, OnTheLeft>::value}>
    : public ival::detail::by_substitution
{
};

template <class Lhs, class Rhs>
class trsolve_traits<Lhs, Rhs, int{ival::detail::side_if_intervals<Rhs, OnTheRight>::value}>
    : public ival::detail::by_substitution
{
};

template <class Lhs, class Rhs, int Side, int Mode>
struct triangular_solver_selector<Lhs, Rhs, Side, Mode, ival::detail::substitution, Dynamic> {
    static void run(const Lhs &lhs, Rhs &rhs)
    {
        static_assert(std::is_same_v<typename Lhs::Scalar, typename Rhs::Scalar>,
                      "factors in doubles are rounded: cast the matrix to intervals first");
        const auto &t = lhs.eval();
        const bool lower = (Mode & Lower) != 0, unit_diagonal = (Mode & UnitDiag) != 0;
        if constexpr (Side == OnTheLeft)
            ival::detail::substitute(t, rhs, lower, unit_diagonal);
        else
            ival::detail::substitute(t.transpose(), rhs.transpose(), !lower, unit_diagonal);
    }
};

} // namespace internal
} // namespace Eigen

// NOLINTBEGIN(bugprone-macro-parentheses)

/* An operand with few rows, such as m.topRows<2>(), is made a plain matrix first, which gives its
 * inverse a type to match. */
#define IVAL_EIGEN_SMALL_INVERSE(T, N)                                                             \
    template <class X, int Options> struct nested_eval<X, N, Matrix<T, N, N, Options, N, N>> {     \
        enum { Evaluate = false };                                                                 \
        using type = Matrix<T, N, N, Options, N, N>;                                               \
    };                                                                                             \
    template <class X, int Options, int MaxCols>                                                   \
    struct nested_eval<X, Dynamic, Matrix<T, N, Dynamic, Options, N, MaxCols>> {                   \
        enum { Evaluate = false };                                                                 \
        using type = Matrix<T, N, Dynamic, Options, N, MaxCols>;                                   \
    };                                                                                             \
    template <int Cols, int Options, int MaxCols, class Result>                                    \
    struct compute_inverse<Matrix<T, N, Cols, Options, N, MaxCols>, Result, N>                     \
        : ival::detail::inverse_by_lu {                                                            \
    };

/* A double beside a matrix becomes an interval at once (promote_scalar_arg). Eigen turns s * (A *
 * X) into (s * A) * X, and would round the product if both s and A were doubles. */
#define IVAL_EIGEN_SCALAR(T)                                                                       \
    namespace Eigen                                                                                \
    {                                                                                              \
    template <> struct NumTraits<T> : GenericNumTraits<T> {                                        \
        enum { ReadCost = 2, AddCost = 10, MulCost = 10 };                                         \
    };                                                                                             \
    template <class Operation> struct ScalarBinaryOpTraits<T, double, Operation> {                 \
        using ReturnType = T;                                                                      \
    };                                                                                             \
    template <class Operation> struct ScalarBinaryOpTraits<double, T, Operation> {                 \
        using ReturnType = T;                                                                      \
    };                                                                                             \
    namespace numext                                                                               \
    {                                                                                              \
    template <> inline T mini(const T &x, const T &y)                                              \
    {                                                                                              \
        return (ival::min)(x, y);                                                                  \
    }                                                                                              \
    template <> inline T maxi(const T &x, const T &y)                                              \
    {                                                                                              \
        return (ival::max)(x, y);                                                                  \
    }                                                                                              \
    }                                                                                              \
    namespace internal                                                                             \
    {                                                                                              \
    template <> struct promote_scalar_arg<T, double, true> {                                       \
        using type = T;                                                                            \
    };                                                                                             \
    template <> struct abs2_impl<T> {                                                              \
        static T run(const T &x)                                                                   \
        {                                                                                          \
            return sqr(x);                                                                         \
        }                                                                                          \
    };                                                                                             \
    template <> struct scalar_pow_op<T, T> : ival::detail::entry_power<T> {                        \
    };                                                                                             \
    template <> struct scalar_score_coeff_op<T> : ival::detail::pivot_score<T> {                   \
    };                                                                                             \
    template <> struct functor_traits<scalar_score_coeff_op<T>> {                                  \
        enum { Cost = 10, PacketAccess = false, IsRepeatable = true };                             \
    };                                                                                             \
    template <class X>                                                                             \
    struct evaluator<ival::detail::self_equality<T, ival::detail::self_difference<T, X>>>          \
        : ival::detail::no_all_finite<X> {                                                         \
    };                                                                                             \
    template <class X>                                                                             \
    struct evaluator<                                                                              \
        ival::detail::self_equality<T, const ArrayWrapper<ival::detail::self_difference<T, X>>>>   \
        : ival::detail::no_all_finite<X> {                                                         \
    };                                                                                             \
    IVAL_EIGEN_SMALL_INVERSE(T, 1)                                                                 \
    IVAL_EIGEN_SMALL_INVERSE(T, 2)                                                                 \
    IVAL_EIGEN_SMALL_INVERSE(T, 3)                                                                 \
    IVAL_EIGEN_SMALL_INVERSE(T, 4)                                                                 \
    }                                                                                              \
    }
// NOLINTEND(bugprone-macro-parentheses)

IVAL_EIGEN_SCALAR(ival::interval)
IVAL_EIGEN_SCALAR(ival::decorated)

#undef IVAL_EIGEN_SCALAR
#undef IVAL_EIGEN_SMALL_INVERSE

#endif
#endif
