/* Sums and dot products of intervals, against exact rationals. */
#include "support/test.h"

enum { MAX_TERMS = 6 };

/* Infinity stands as 2^9999, which no sum of finite products can bring back into range. */
static void set_bound(mpq_ptr q, double x)
{
    mpq_set_d(q, isinf(x) ? copysign(1, x) : x);
    mpq_mul_2exp(q, q, isinf(x) ? 9999 : 0);
}

/* The supremum of sign times the dot product, by trying each corner. */
static double expected_sup(const ival_t *a, const ival_t *b, size_t n, double sign)
{
    mpq_t sum;
    mpq_t best;
    mpq_t factors[2];
    mpq_inits(sum, best, factors[0], factors[1], NULL);
    for (size_t i = 0; i < n; i++) {
        for (int corner = 0; corner < 4; corner++) {
            set_bound(factors[0], sign * (corner & 1 ? a[i].lo : a[i].hi));
            set_bound(factors[1], corner & 2 ? b[i].lo : b[i].hi);
            mpq_mul(factors[0], factors[0], factors[1]);
            if (corner == 0 || mpq_cmp(factors[0], best) > 0)
                mpq_set(best, factors[0]);
        }
        mpq_add(sum, sum, best);
    }
    const double sup = oracle_hull(sum).hi;
    mpq_clears(sum, best, factors[0], factors[1], NULL);
    return sup;
}

static ival_t expected_dot(const ival_t *a, const ival_t *b, size_t n)
{
    for (size_t i = 0; i < n; i++)
        if (lacks_members(a[i]) || lacks_members(b[i]))
            return EMPTY;
    return (ival_t){-expected_sup(a, b, n, -1), expected_sup(a, b, n, 1)};
}

static ival_t often_bounded(void)
{
    const ival_t x = random_interval();
    return oracle_decoration(x) == IVAL_COM ? x : random_interval();
}

TEST(each_bound_is_rounded_once)
{
    for (int i = rounds(6000); i > 0; i--) {
        const size_t n = (size_t)random_int(0, MAX_TERMS);
        ival_t a[MAX_TERMS];
        ival_t b[MAX_TERMS];
        ival_t ones[MAX_TERMS];
        for (size_t k = 0; k < n; k++) {
            const bool cancels = k > 0 && random_int(0, 1);
            a[k] = cancels ? (ival_t){-a[k - 1].hi, -a[k - 1].lo} : often_bounded();
            b[k] = cancels ? b[k - 1] : often_bounded();
            ones[k] = (ival_t){1, 1};
        }
        describe("round %d, %zu terms", i, n);
        enter_mode(i);
        const ival_t sum = ival_interval_sum(a, n);
        const ival_t dot = ival_interval_dot(a, b, n);
        leave_mode(i);
        check_interval(expected_dot(a, ones, n), sum);
        check_interval(expected_dot(a, b, n), dot);
    }
}

/* (1 + e)^2 exceeds 1 + 2e by e^2, which shows once the second term has taken 1 + 2e away. */
TEST(corners_are_compared_exactly)
{
    const double e = DBL_EPSILON;
    const ival_t a[][2] = {{{-1 - e, 1}, {-1, -1}}, {{-1, 1 + e}, {-1, -1}}};
    const ival_t b[][2] = {{{-1 - e, 1 + 2 * e}, {1 + 2 * e, 1 + 2 * e}},
                           {{-1 - 2 * e, 1 + e}, {1 + 2 * e, 1 + 2 * e}}};
    check_double(e * e, ival_interval_dot(a[0], b[0], 2).hi);
    check_double(e * e, ival_interval_dot(a[1], b[1], 2).hi);
}

TEST(decorated_as_sums_and_products_are)
{
    const ivald_t v[] = {{{1, 2}, IVAL_COM},
                         {{DBL_MAX, DBL_MAX}, IVAL_COM},
                         {{3, 4}, IVAL_DEF},
                         {EMPTY, IVAL_TRV},
                         {EMPTY, IVAL_ILL}};
    const ival_dec_t of_first[] = {IVAL_COM, IVAL_COM, IVAL_DAC, IVAL_DEF, IVAL_TRV, IVAL_ILL};
    for (size_t n = 0; n <= COUNT(v); n++) {
        describe("%zu terms", n);
        check(ivald_interval_sum(v, n).dec == of_first[n]);
        check(ivald_interval_dot(v, v, n).dec == of_first[n]);
    }
    check_interval(((ival_t){DBL_MAX, INF}), ivald_interval_sum(v, 2).bare);
    check_interval(((ival_t){3, 8}), ivald_interval_dot(v, v + 2, 1).bare);
    check(ivald_interval_dot(v, v + 2, 1).dec == IVAL_DEF);
    check_interval(((ival_t){0, 0}), ival_interval_dot(NULL, NULL, 0));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(each_bound_is_rounded_once),
        cmocka_unit_test(corners_are_compared_exactly),
        cmocka_unit_test(decorated_as_sums_and_products_are),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
