/* Reverse and cancellative operations against their definitions, in exact rationals. */
#include "support/solutions.h"

/* The sign of x * y - z, where 0 * inf is 0 and z is finite unless it decides. */
static int compare_product(double x, double y, double z)
{
    if (isinf(z))
        return z > 0 ? -1 : 1;
    if (isinf(y))
        return x == 0 ? (z < 0) - (z > 0) : (x * y > 0) - (x * y < 0);
    mpq_t product;
    mpq_t other;
    mpq_inits(product, other, NULL);
    mpq_set_d(product, x);
    mpq_set_d(other, y);
    mpq_mul(product, product, other);
    mpq_set_d(other, z);
    const int order = mpq_cmp(product, other);
    mpq_clears(product, other, NULL);
    return order;
}

typedef struct {
    enum { MUL, SQR, ABS } op;
    ival_t b, c;
} equation_t;

static bool solves(double t, const void *data)
{
    const equation_t *const equation = data;
    const double factor = equation->op == SQR ? t : copysign(1, t);
    const ival_t b = equation->op == MUL ? equation->b : (ival_t){factor, factor};
    return !lacks_members(b) && !lacks_members(equation->c) &&
           compare_product(t, t < 0 ? b.hi : b.lo, equation->c.hi) <= 0 &&
           compare_product(t, t < 0 ? b.lo : b.hi, equation->c.lo) >= 0;
}

static ival_t solve(ival_t x, const void *data)
{
    const equation_t *const equation = data;
    if (equation->op == MUL)
        return ival_mul_rev(equation->b, equation->c, x);
    return (equation->op == SQR ? ival_sqr_rev : ival_abs_rev)(equation->c, x);
}

TEST(reverse_operations_find_just_the_solutions)
{
    for (int i = rounds(10000); i > 0; i--) {
        equation_t equation = {.op = i % 4 == 3 ? MUL : i % 4, .b = random_interval()};
        equation.c = random_interval_near(equation.b);
        const ival_t x = i % 3 == 0 ? ENTIRE : random_interval_near(solve(ENTIRE, &equation));
        describe_operands((const char *[]){"mulRev", "sqrRev", "absRev"}[equation.op],
                          (ival_t[]){equation.b, equation.c, x}, 3);
        const int mode = random_int(0, MODE_COUNT - 1);
        enter_mode(mode);
        const ival_t result = solve(x, &equation);
        leave_mode(mode);
        check_solutions(result, x, solves, solve, &equation);
    }
}

TEST(a_limit_point_is_no_solution)
{
    check_interval(EMPTY, ival_mul_rev((ival_t){1, INF}, (ival_t){1, INF}, (ival_t){-INF, 0}));
}

TEST(the_pair_has_a_piece_for_each_sign)
{
    for (int i = rounds(5000); i > 0; i--) {
        const ival_t b = random_interval();
        const ival_t c = random_interval();
        ival_t pair[2];
        describe_operands("mulRevToPair", (ival_t[]){b, c}, 2);
        enter_mode(i);
        ival_mul_rev_to_pair(pair, b, c);
        leave_mode(i);
        const bool split = b.lo < 0 && b.hi > 0 && !has(c, 0);
        check_interval(ival_mul_rev(b, c, (ival_t){-INF, split ? 0 : INF}), pair[0]);
        check_interval(split ? ival_mul_rev(b, c, (ival_t){0, INF}) : EMPTY, pair[1]);
    }
}

static void set_difference(mpq_t out, double x, double y)
{
    oracle_exact_dot(out, (double[]){x, y}, (double[]){1, -1}, 2);
}

TEST(cancellation_compares_exact_widths)
{
    mpq_t lo;
    mpq_t hi;
    mpq_inits(lo, hi, NULL);
    for (int i = rounds(10000); i > 0; i--) {
        const ival_t a = random_interval();
        /* A shifted copy is as wide but for rounding, so that both differences round alike. */
        const double shift = random_double();
        const ival_t b =
            i % 3 == 0 ? (ival_t){a.lo + shift, a.hi + shift} : random_interval_near(a);
        if (oracle_decoration(a) != IVAL_COM || oracle_decoration(b) != IVAL_COM)
            continue;
        set_difference(lo, a.lo, b.lo);
        set_difference(hi, a.hi, b.hi);
        const ival_t expected =
            mpq_cmp(lo, hi) > 0 ? ENTIRE : oracle_union(oracle_hull(lo), oracle_hull(hi));
        describe_operands("cancelMinus", (ival_t[]){a, b}, 2);
        enter_mode(i);
        const ival_t results[] = {ival_cancel_minus(a, b), ival_cancel_plus(a, ival_neg(b))};
        leave_mode(i);
        check_interval(expected, results[0]);
        check_interval(expected, results[1]);
    }
    mpq_clears(lo, hi, NULL);
}

static int run_group(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reverse_operations_find_just_the_solutions),
        cmocka_unit_test(a_limit_point_is_no_solution),
        cmocka_unit_test(the_pair_has_a_piece_for_each_sign),
        cmocka_unit_test(cancellation_compares_exact_widths),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

int main(void)
{
    return on_each_backend(run_group);
}
