/* ival/eigen.hpp against exact rationals. */
#include <ival/eigen.hpp>
#ifdef MPFR_yes
#include <ival/math.hpp>
#endif

#include <sstream>
#include <vector>

#include "test.hpp"

using Eigen::Dynamic;
using Eigen::Index;
using Eigen::MatrixXd;
template <class T, int N = Dynamic> using square = Eigen::Matrix<T, N, N>;
using matrix = square<interval>;

/* ---- Expected values ---- */

class rational
{
  public:
    explicit rational(double x = 0)
    {
        mpq_init(value_);
        mpq_set_d(value_, x);
    }
    rational(const rational &other) : rational()
    {
        mpq_set(value_, other.value_);
    }
    rational &operator=(rational other)
    {
        mpq_swap(value_, other.value_);
        return *this;
    }
    ~rational()
    {
        mpq_clear(value_);
    }
    rational with(void (*operation)(mpq_ptr, mpq_srcptr, mpq_srcptr), const rational &other) const
    {
        rational result;
        operation(result.value_, value_, other.value_);
        return result;
    }
    bool is_zero() const
    {
        return mpq_sgn(value_) == 0;
    }
    bool is_in(ival_t x) const
    {
        const ival_t hull = oracle_hull(value_);
        return x.lo <= hull.lo && hull.hi <= x.hi;
    }

  private:
    mpq_t value_;
};

using rows = std::vector<std::vector<rational>>;

/* Gauss-Jordan elimination of the leading square, which gives its determinant. Unless that is 0,
 * the other columns become solutions. */
static rational eliminate(rows &m)
{
    rational determinant(1);
    for (size_t k = 0; k < m.size(); k++) {
        size_t pivot = k;
        while (pivot < m.size() && m[pivot][k].is_zero())
            pivot++;
        if (pivot == m.size())
            return rational(0);
        m[k].swap(m[pivot]);
        const rational divisor = m[k][k];
        determinant =
            determinant.with(mpq_mul, divisor).with(mpq_mul, rational(pivot == k ? 1 : -1));
        for (rational &entry : m[k])
            entry = entry.with(mpq_div, divisor);
        for (size_t i = 0; i < m.size(); i++) {
            const rational factor = m[i][k];
            for (size_t j = k; i != k && j < m[i].size(); j++)
                m[i][j] = m[i][j].with(mpq_sub, factor.with(mpq_mul, m[k][j]));
        }
    }
    return determinant;
}

/* A member of a, beside the identity. It often has entries at 0 or at a bound. */
static rows some_member(const matrix &a)
{
    rows m(a.rows(), std::vector<rational>(2 * a.rows()));
    for (Index i = 0; i < a.rows(); i++) {
        for (Index j = 0; j < a.rows(); j++) {
            const interval x = a(i, j);
            const double choices[] = {x.lo, x.hi, mid(x), has(x, 0) ? 0 : x.lo};
            m[i][j] = rational(choices[random_int(0, 3)]);
        }
        m[i][a.rows() + i] = rational(1);
    }
    return m;
}

/* ---- Inverses, solutions and determinants ---- */

static void check_inverse(const matrix &a, const matrix &inverse, interval determinant)
{
    for (int trial = a.rows() > 8 ? 1 : 6; trial > 0; trial--) {
        rows m = some_member(a);
        const rational exact = eliminate(m);
        check(exact.is_in(determinant));
        for (Index i = 0; i < inverse.rows(); i++)
            for (Index j = 0; j < inverse.cols(); j++)
                check(exact.is_zero() ? is_entire(inverse(i, j))
                                      : m[i][a.rows() + j].is_in(inverse(i, j)));
    }
}

/* Small whole numbers, many of them 0, make pivots vanish exactly. */
static matrix random_matrix(Index n)
{
    const int zeros = random_int(0, 3), wide = random_int(0, 3);
    matrix a(n, n);
    for (Index i = 0; i < a.size(); i++) {
        const double radii[] = {0, 0x1p-30, 1, 3};
        const int centre = random_int(0, 4) < zeros ? 0 : random_int(-2, 2);
        a(i) = ival::from_mid_rad(centre, radii[random_int(0, 2) == 0 ? wide : 0]);
    }
    if (n > 1 && random_int(0, 4) == 0)
        a.row(n - 1) = a.row(0);
    return a;
}

TEST(every_member_has_its_inverse_and_determinant_enclosed)
{
    for (int i = rounds(300); i > 0; i--) {
        describe("round %d", i);
        /* Past 16 rows, Eigen works in blocks. */
        const Index n = i % 50 == 0 ? 19 : 1 + i % 6;
        const matrix a = random_matrix(n);
        const Eigen::PartialPivLU<matrix> lu(a);
        check_inverse(a, a.inverse(), a.determinant());
        check_inverse(a, lu.solve(Eigen::VectorX<interval>::Unit(n, 0)), lu.determinant());
        check_inverse(a.transpose(), lu.transpose().solve(matrix::Identity(n, n)),
                      lu.determinant());
    }
}

/* Up to 4 rows, Eigen has formulas of its own. */
template <int N> static void check_fixed_size()
{
    for (int i = rounds(60); i > 0; i--) {
        describe("size %d, round %d", N, i);
        const matrix a = random_matrix(N);
        matrix inverse(N, N);
        inverse.topLeftCorner<N, N>() = a.topLeftCorner<N, N>().inverse();
        check_inverse(a, inverse, a.topLeftCorner<N, N>().determinant());
        if constexpr (N == 2) /* only the number of rows is fixed */
            check_inverse(a, a.topRows<N>().inverse(), a.determinant());
    }
}

TEST(so_has_one_of_fixed_size)
{
    check_fixed_size<1>();
    check_fixed_size<2>();
    check_fixed_size<3>();
    check_fixed_size<4>();
}

TEST(the_inverse_of_a_hilbert_matrix_is_narrow)
{
    square<decorated> a(6, 6);
    rows m(6, std::vector<rational>(12));
    for (int i = 0; i < 6; i++) {
        for (int j = 0; j < 6; j++) {
            a(i, j) = 1 / decorated(i + j + 1);
            m[i][j] = rational(1).with(mpq_div, rational(i + j + 1));
        }
        m[i][6 + i] = rational(1);
    }
    check(eliminate(m).is_in(a.determinant().bare));
    const square<decorated> inverse = a.inverse();
    for (int k = 0; k < 36; k++) {
        const decorated x = inverse(k / 6, k % 6);
        check(m[k / 6][6 + k % 6].is_in(x.bare) && x.dec == IVAL_COM && wid(x) < 1e-3 * mig(x));
    }
}

TEST(the_pivot_has_the_greatest_mig)
{
    const matrix a{{interval(-9, 9), 1, 0}, {interval(-3, -2), 0, 1}, {interval(1, 8), 0, 0}};
    check_bounds(-3, -2, a.lu().matrixLU()(0, 0));
}

TEST(a_doubtful_pivot_proves_nothing)
{
    using sides = Eigen::VectorX<decorated>;
    for (const decorated pivot : {decorated(0), decorated(0, 1), decorated(-1, 1)}) {
        const square<decorated> a{{1, 0}, {0, pivot}};
        /* With a right side of 0, the second unknown may be anything. */
        const sides x = a.lu().solve(sides::Unit(2, 0));
        check_decorated("[-inf, inf]_trv", x(1));
        check_decorated("[-inf, inf]_trv", a.inverse()(1, 1));
        check(a.determinant() == pivot);
    }
    const square<interval, 2> zero = square<interval, 2>::Zero();
    const Eigen::Vector2<interval> x = zero.triangularView<Eigen::Upper>().solve(zero.col(0));
    check(is_entire(x(0)) && is_entire(x(1)));

    /* A right side of 0 hands its decoration on. */
    const square<decorated> a{{1, 0}, {1, 1}};
    const sides y = a.lu().solve(sides{{ival::set_dec(0, IVAL_DEF), 1}});
    check_decorated("[1, 1]_def", y(1));
}

TEST(a_triangle_divides_from_the_right)
{
    const matrix t{{2, 3}, {100, 4}};
    matrix b{{2, 11}, {6, 25}};
    t.triangularView<Eigen::Upper>().solveInPlace<Eigen::OnTheRight>(b);
    check(b == (matrix{{1, 2}, {3, 4}}));
}

/* ---- Products ---- */

static void check_product(const MatrixXd &a, const MatrixXd &b, double factor,
                          const matrix &product)
{
    for (Index i = 0; i < product.rows(); i++) {
        for (Index j = 0; j < product.cols(); j++) {
            rational sum;
            for (Index k = 0; k < a.cols(); k++)
                sum = sum.with(mpq_add, rational(a(i, k)).with(mpq_mul, rational(b(k, j))));
            check(sum.with(mpq_mul, rational(factor)).is_in(product(i, j)));
            check(wid(product(i, j)) < 1e-12);
        }
    }
}

TEST(products_with_doubles_are_not_rounded)
{
    for (const Index n : {1, 1, 1, 2, 3, 17}) {
        describe("size %d", static_cast<int>(n));
        MatrixXd a(n, n), b(n, n);
        for (Index i = 0; i < a.size(); i++) {
            a(i) = random_int(-999, 999) / 1000.0;
            b(i) = n == 1 ? 1 : random_int(-999, 999) / 1000.0;
        }
        const matrix x = a.cast<interval>(), y = b.cast<interval>();
        check_product(a, b, 1, x * y);
        check_product(a, b, 1, a * y);
        check_product(a, b, 1, x * b);
        check_product(a, b, 1, a * y.col(0).head(n));
        check_product(a, b, 0.1, 0.1 * (a * y));
        check(matrix(x - a) == matrix::Zero(n, n) && matrix(0.1_iv * a) == matrix(x * 0.1_iv));
    }
}

/* ---- The rest ---- */

TEST(norms_and_extremes)
{
    const Eigen::VectorX<interval> v{{interval(-3, 1), interval(2, 4)}};
    check_bounds(4, 25, v.squaredNorm());
    check_bounds(2, 5, v.norm());
    check_bounds(2, 4, v.lpNorm<Eigen::Infinity>());
    check_bounds(-3, 1, v.minCoeff());
    check_bounds(0, 1, v.cwiseMax(0)(0));
#ifdef MPFR_yes
    check_bounds(0, 9, v.array().pow(2)(0));
    check_bounds(-27, 1, v.array().pow(3.0)(0));
    check_bounds(0, 1, v.array().pow(0.5)(0));
    check_bounds(-1, 1, (v.array() * interval(0) + interval(-1, 1)).pow((1LL << 53) + 1)(0));
#endif
}

TEST(printing)
{
    std::ostringstream out;
    out << matrix{{1 / 3_iv, 1}, {interval(1, 2), ival::empty()}}.format(Eigen::IOFormat(2));
    check_string("[0.33, 0.34]       [1, 1]\n      [1, 2]      [empty]", out.str());
}

int main()
{
    const CMUnitTest tests[] = {
        cmocka_unit_test(every_member_has_its_inverse_and_determinant_enclosed),
        cmocka_unit_test(so_has_one_of_fixed_size),
        cmocka_unit_test(the_inverse_of_a_hilbert_matrix_is_narrow),
        cmocka_unit_test(the_pivot_has_the_greatest_mig),
        cmocka_unit_test(a_doubtful_pivot_proves_nothing),
        cmocka_unit_test(a_triangle_divides_from_the_right),
        cmocka_unit_test(products_with_doubles_are_not_rounded),
        cmocka_unit_test(norms_and_extremes),
        cmocka_unit_test(printing),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
