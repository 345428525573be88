/* Proves that a 200 by 200 system A x = b has one solution, and encloses it, by Krawczyk's method.
 *
 * Elimination in intervals would soon lose all its digits at this size. So doubles do the solving,
 * and give an approximate inverse R and an approximate solution s. If a box E of errors has
 *
 *     R (b - A s) + (I - R A) E
 *
 * in its interior, then A is regular, and x - s lies in that new box.
 *
 *     c++ -std=c++17 -O2 krawczyk.cpp $(pkg-config --cflags --libs ival eigen3) */
#include <ival/eigen.hpp>

#include <cfloat>
#include <iostream>
#include <optional>
#include <random>

using ival::interval;
using matrix = Eigen::MatrixX<interval>;
using vector = Eigen::VectorX<interval>;

/* Empty is interior to anything, and so is anything to Entire. Neither may count. */
static bool proves(const vector &inner, const vector &outer)
{
    for (Eigen::Index i = 0; i < inner.size(); i++)
        if (!is_common_interval(inner[i]) || !is_common_interval(outer[i]) ||
            !interior(inner[i], outer[i]))
            return false;
    return true;
}

static std::optional<vector> verified_solution(const matrix &a, const vector &b)
{
    const auto midpoint = [](interval x) { return mid(x); };
    const Eigen::MatrixXd r = Eigen::MatrixXd(a.unaryExpr(midpoint)).inverse();
    const Eigen::VectorXd s = r * Eigen::VectorXd(b.unaryExpr(midpoint));
    if (!r.allFinite() || !s.allFinite())
        return std::nullopt;

    /* The residual nearly cancels, so each of its entries is summed exactly and rounded once. */
    const Eigen::Index n = b.size();
    vector weights(n + 1), terms(n + 1), residual(n);
    weights << 1, -s.cast<interval>();
    for (Eigen::Index i = 0; i < n; i++) {
        terms << b[i], a.row(i).transpose();
        residual[i] = interval_dot(terms.data(), weights.data(), static_cast<std::size_t>(n + 1));
    }

    /* Each product has intervals on one side. With doubles on both, it would just be rounded. */
    const vector correction = r * residual;
    const matrix contraction = matrix::Identity(n, n) - r * a;
    vector error = correction;
    for (int attempt = 0; attempt < 10; attempt++) {
        const vector box = error.unaryExpr([](interval x) { return inflate(x, 0.1, DBL_MIN); });
        error = correction + contraction * box;
        if (proves(error, box))
            return s + error;
    }
    return std::nullopt;
}

int main() // NOLINT(bugprone-exception-escape): no number here is NaN
{
    /* Entries in tenths, which no doubles hold, and the solution 1, 2, ... 200. */
    constexpr int n = 200;
    std::minstd_rand random; // NOLINT(cert-msc32-c,cert-msc51-cpp): the same system each time
    matrix a(n, n);
    vector b(n);
    for (int i = 0; i < n; i++) {
        int sum = 0;
        for (int j = 0; j < n; j++) {
            const int tenths = static_cast<int>(random() % 199) - 99;
            a(i, j) = interval(tenths) / 10;
            sum += tenths * (j + 1);
        }
        b[i] = interval(sum) / 10;
    }

    const std::optional<vector> x = verified_solution(a, b);
    if (!x) {
        std::cerr << "krawczyk: no proof; the matrix may be singular\n";
        return 1;
    }
    std::cout << "A is regular.\n" << std::fixed;
    std::cout.precision(8);
    std::cout << "x[0] is in " << (*x)[0] << "\nx[" << n - 1 << "] is in " << (*x)[n - 1] << '\n';
}
