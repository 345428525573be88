/* Numeric functions and reductions: every result that is one rounded number. */
#include "support/test.h"

static double rounded(mpq_srcptr q, ival_rounding_t direction)
{
    const ival_t hull = oracle_hull(q);
    if (direction == IVAL_ROUND_TOWARD_ZERO)
        return mpq_sgn(q) < 0 ? hull.hi : hull.lo;
    if (direction != IVAL_ROUND_NEAREST || hull.lo == hull.hi)
        return direction == IVAL_ROUND_UP ? hull.hi : hull.lo;

    /* Infinity stands where the next double would. */
    const double gap = isinf(hull.lo) || isinf(hull.hi) ? 0x1p971 : hull.hi - hull.lo;
    const double inner = mpq_sgn(q) < 0 ? hull.hi : hull.lo;
    mpq_t excess;
    mpq_t half_gap;
    mpq_inits(excess, half_gap, NULL);
    mpq_set_d(excess, inner);
    mpq_sub(excess, q, excess);
    mpq_abs(excess, excess);
    mpq_set_d(half_gap, gap);
    mpq_div_2exp(half_gap, half_gap, 1);
    const int order = mpq_cmp(excess, half_gap);
    mpq_clears(excess, half_gap, NULL);
    const bool outward = order > 0 || (order == 0 && fmod(inner / gap, 2) != 0);
    return outward == (mpq_sgn(q) > 0) ? hull.hi : hull.lo;
}

static double rounded_dot(const double *a, const double *b, size_t n, ival_rounding_t direction)
{
    mpq_t sum;
    mpq_init(sum);
    oracle_exact_dot(sum, a, b, n);
    const int sign = mpq_sgn(sum) != 0 ? mpq_sgn(sum) : 1 - 2 * (direction == IVAL_ROUND_DOWN);
    const double result = copysign(rounded(sum, direction), sign);
    mpq_clear(sum);
    return result;
}

static double distance(double from, double to)
{
    return rounded_dot((double[]){to, from}, (double[]){1, -1}, 2, IVAL_ROUND_UP);
}

/* The public vectors have Empty and the unbounded intervals. */
TEST(table_9_2_on_common_intervals)
{
    static double (*const functions[])(ival_t) = {ival_inf, ival_sup, ival_mid, ival_wid,
                                                  ival_rad, ival_mag, ival_mig};
    for (int i = rounds(20000); i > 0; i--) {
        const ival_t x = random_interval();
        if (oracle_decoration(x) != IVAL_COM)
            continue;
        const double mid =
            rounded_dot((double[]){x.lo, x.hi}, (double[]){0.5, 0.5}, 2, IVAL_ROUND_NEAREST) + 0.0;
        const double expected[] = {x.lo == 0 ? -0.0 : x.lo,
                                   x.hi + 0.0,
                                   mid,
                                   distance(x.lo, x.hi),
                                   fmax(distance(x.lo, mid), distance(mid, x.hi)),
                                   fmax(fabs(x.lo), fabs(x.hi)),
                                   has(x, 0) ? 0 : fmin(fabs(x.lo), fabs(x.hi))};
        describe_operands("numeric functions", &x, 1);
        for (size_t f = 0; f < COUNT(functions); f++) {
            enter_mode(i);
            const double result = functions[f](x);
            leave_mode(i);
            check_double(expected[f], result);
        }
    }
}

TEST(table_9_2_at_the_edges)
{
    check_double(0x1.0000000000001p-1, ival_rad((ival_t){-0x1p-60, 1}));
    check_double(-0x1.7ffffffffffffp1023, ival_mid((ival_t){-DBL_MAX, -DBL_MAX / 2}));
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        enter_mode(mode);
        const double ties[] = {ival_mid((ival_t){1, 1 + DBL_EPSILON}),
                               ival_mid((ival_t){-1 - 2 * DBL_EPSILON, -1 - DBL_EPSILON})};
        const double zeros[] = {ival_mid((ival_t){-1, 1}), ival_mid((ival_t){-0.0, -0.0}),
                                ival_wid((ival_t){1, 1}), ival_rad((ival_t){1, 1})};
        leave_mode(mode);
        check_double(1, ties[0]);
        check_double(-1 - 2 * DBL_EPSILON, ties[1]);
        for (size_t i = 0; i < COUNT(zeros); i++)
            check_double(0, zeros[i]);
    }
    check_double(INF, ival_wid((ival_t){-0x1p-1022, DBL_MAX}));
    check_double(DBL_MAX, ival_mid((ival_t){1, INF}));
    check_double(-DBL_MAX, ival_mid((ival_t){-INF, 1}));
    check_double(0, ival_mid(ENTIRE));
    check_double(INF, ival_rad((ival_t){DBL_MAX, INF}));
    check_double(INF, ivald_inf(ivald_empty()));
    check(isnan(ival_mid(EMPTY)) && isnan(ival_mig(EMPTY)) && isnan(ivald_inf(ivald_nai())));
}

enum { MAX_TERMS = 12 };

TEST(reductions_round_once)
{
    for (int i = rounds(6000); i > 0; i--) {
        const size_t n = (size_t)random_int(0, MAX_TERMS);
        double a[MAX_TERMS];
        double b[MAX_TERMS];
        double ones[MAX_TERMS];
        double signs[MAX_TERMS];
        for (size_t k = 0; k < n; k++) {
            /* Terms that cancel bare the small ones. */
            const bool cancels = k > 0 && random_int(0, 1);
            a[k] = cancels ? -a[k - 1] : random_double();
            b[k] = cancels ? b[k - 1] : random_double();
            ones[k] = 1;
            signs[k] = copysign(1, a[k]);
        }
        const ival_rounding_t r = (ival_rounding_t)random_int(0, 3);
        describe("round %d, %zu terms, direction %d", i, n, (int)r);
        enter_mode(i);
        const double results[] = {ival_dot(a, b, n, r), ival_sum(a, n, r), ival_sum_abs(a, n, r),
                                  ival_sum_square(a, n, r)};
        leave_mode(i);
        const double *const factors[] = {b, ones, signs, a};
        for (size_t f = 0; f < COUNT(results); f++)
            check_double(rounded_dot(a, factors[f], n, r), results[f]);
    }
}

/* Terms of one size and sign, with every bit set, use up the spare bits of a word soonest. */
TEST(long_reductions_carry_in_time)
{
    enum { LENGTH = 5000 };
    static double a[LENGTH];
    static double b[LENGTH];
    static ival_t points[2][LENGTH];
    static double ones[LENGTH];
    for (int shift = 0; shift < 64; shift++) {
        const double full = ldexp(shift < 32 ? 2 - DBL_EPSILON : DBL_EPSILON - 2, shift);
        const size_t n = (size_t)random_int(LENGTH / 2, LENGTH);
        for (size_t k = 0; k < n; k++) {
            a[k] = shift % 3 == 2 && k > n / 2 ? -full : full;
            b[k] = shift % 2 == 0 ? 2 - DBL_EPSILON : random_double();
            ones[k] = 1;
            points[0][k] = (ival_t){a[k], a[k]};
            points[1][k] = (ival_t){b[k], b[k]};
        }
        describe("%zu terms of %a", n, full);
        const ival_t sum = oracle_dot(a, ones, n);
        const ival_t dot = oracle_dot(a, b, n);
        check_interval(sum,
                       ((ival_t){ival_sum(a, n, IVAL_ROUND_DOWN), ival_sum(a, n, IVAL_ROUND_UP)}));
        check_interval(
            dot, ((ival_t){ival_dot(a, b, n, IVAL_ROUND_DOWN), ival_dot(a, b, n, IVAL_ROUND_UP)}));
        check_interval(sum, ival_interval_sum(points[0], n));
        check_interval(dot, ival_interval_dot(points[0], points[1], n));
    }
}

TEST(reductions_at_the_edges)
{
    const ival_rounding_t nearest = IVAL_ROUND_NEAREST;
    check_double(1, ival_sum((double[]){1, 0x1p-53}, 2, nearest));
    check_double(1 + DBL_EPSILON, ival_sum((double[]){1, 0x1p-53, TINY}, 3, nearest));
    check_double(DBL_MAX, ival_sum((double[]){DBL_MAX, DBL_MAX, -DBL_MAX}, 3, nearest));
    check_double(INF, ival_sum((double[]){DBL_MAX, 0x1p970}, 2, nearest));
    check_double(-INF, ival_dot((double[]){1, INF}, (double[]){1, -TINY}, 2, IVAL_ROUND_UP));
    check(isnan(ival_sum((double[]){INF, -INF}, 2, nearest)));
    check(isnan(ival_dot((double[]){INF}, (double[]){0}, 1, nearest)));
    check(isnan(ival_sum_abs((double[]){INF, (double)NAN}, 2, nearest)));

    /* A carry that runs through many words. */
    double ones[21] = {[20] = 1};
    for (int i = 0; i < 10; i++)
        ones[i] = ldexp(0x1p53 - 1, 53 * i);
    check_double(0x1p530, ival_sum(ones, COUNT(ones), IVAL_ROUND_DOWN));
}

static int run_group(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(table_9_2_on_common_intervals),
        cmocka_unit_test(table_9_2_at_the_edges),
        cmocka_unit_test(reductions_round_once),
        cmocka_unit_test(long_reductions_carry_in_time),
        cmocka_unit_test(reductions_at_the_edges),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

int main(void)
{
    return on_each_backend(run_group);
}
