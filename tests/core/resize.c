/* Inflating and bisecting. */
#include "support/test.h"

static void check_inflation(ival_t x, double relative, double absolute, int mode)
{
    const double terms[] = {x.lo, x.hi, x.lo, x.hi, absolute};
    const ival_t expected = {oracle_dot(terms, (double[]){1, 0, relative, -relative, -1}, 5).lo,
                             oracle_dot(terms, (double[]){0, 1, -relative, relative, 1}, 5).hi};
    describe("[%a, %a] by %a and %a in mode %d", x.lo, x.hi, relative, absolute, mode);
    enter_mode(mode);
    const ivald_t result = ivald_inflate((ivald_t){x, IVAL_COM}, relative, absolute);
    leave_mode(mode);
    check_interval(expected, result.bare);
    check(result.dec == oracle_decoration(expected));
}

TEST(inflation_rounds_once)
{
    for (int i = rounds(5000); i > 0; i--) {
        const ival_t x = random_interval();
        if (oracle_decoration(x) == IVAL_COM)
            check_inflation(x, random_int(0, 1) ? 0.1 : fabs(random_double()),
                            fabs(random_double()), i);
    }
}

/* From 2^exponent to twice that, with few bits or many. */
static double in_binade(int exponent)
{
    const double fraction = ldexp((double)(random_bits() >> 12), -52);
    const double choices[] = {1, 1.5, 1 + 0x1p-52, 2 - 0x1p-52, 1 + fraction, 1 + fraction};
    return ldexp(choices[random_int(0, COUNT(choices) - 1)], exponent);
}

/* The fast stage ends at 2^300 and 2^-300, and has a stand-in for amounts below 2^-800. */
TEST(inflation_where_its_fast_stage_could_fail)
{
    static const int scales[] = {0, 0, 0, -301, -300, -299, 299, 300};
    static const int gaps[] = {0, 0, 0, 1, 2, 30, 52, 53, 54, 106};
    for (int i = rounds(20000); i > 0; i--) {
        const int scale = scales[random_int(0, COUNT(scales) - 1)];
        const int lower = scale - gaps[random_int(0, COUNT(gaps) - 1)];
        const double hi = in_binade(scale);
        const double lo = random_int(-1, 1) * in_binade(lower);
        const ival_t positive = {fmin(lo, hi), fmax(lo, hi)};
        const double relative = in_binade(scales[random_int(0, COUNT(scales) - 1)] -
                                          gaps[random_int(0, COUNT(gaps) - 1)]);
        /* The last two take a bound to 0 and to a double, or all but. */
        const double margin = relative * (positive.hi - positive.lo);
        const double amounts[] = {0,
                                  TINY,
                                  DBL_MIN,
                                  in_binade(random_int(-802, -798)),
                                  in_binade(lower),
                                  fabs(positive.lo - margin),
                                  fabs((hi + margin) - hi - margin)};
        check_inflation(i % 3 == 0 ? (ival_t){-positive.hi, -positive.lo} : positive, relative,
                        amounts[random_int(0, COUNT(amounts) - 1)], i);
    }
    for (int mode = 0; mode < MODE_COUNT; mode++)
        check_inflation((ival_t){1, 2}, 1, DBL_MIN, mode);
}

TEST(inflation_at_the_edges)
{
    const struct {
        ival_t x;
        double relative, absolute;
        ival_t expected;
        ival_dec_t dec;
    } cases[] = {
        {{1, 3}, 0.5, 0.25, {-0.25, 4.25}, IVAL_DEF},
        {{1, INF}, 0, 2, {-1, INF}, IVAL_DEF},
        {{1, INF}, TINY, 0, ENTIRE, IVAL_DEF},
        {{1, 1}, INF, 1, {0, 2}, IVAL_DEF},
        {{0, TINY}, INF, 0, ENTIRE, IVAL_DEF},
        {{1, 2}, 0, INF, ENTIRE, IVAL_DEF},
        {{1, 2}, 1, INF, ENTIRE, IVAL_DEF},
        {{1, 2}, -0.0, -0.0, {1, 2}, IVAL_DEF},
        {EMPTY, 1, INF, EMPTY, IVAL_TRV},
        {{1, 2}, -TINY, 0, EMPTY, IVAL_ILL},
        {{1, 2}, 0, -TINY, EMPTY, IVAL_ILL},
        {{1, 2}, (double)NAN, 0, EMPTY, IVAL_ILL},
        {{1, 2}, 0, (double)NAN, EMPTY, IVAL_ILL},
    };
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        for (size_t i = 0; i < COUNT(cases); i++) {
            describe("case %zu", i);
            const ivald_t x = ivald_set_dec(cases[i].x, IVAL_DEF, NULL);
            enter_mode(mode);
            const ival_t bare = ival_inflate(x.bare, cases[i].relative, cases[i].absolute);
            const ivald_t decorated = ivald_inflate(x, cases[i].relative, cases[i].absolute);
            leave_mode(mode);
            check_interval(cases[i].expected, bare);
            check_interval(cases[i].expected, decorated.bare);
            check(decorated.dec == cases[i].dec);
        }
    }
    check(ivald_is_nai(ivald_inflate(ivald_nai(), 1, 1)));
}

TEST(halves_meet_at_the_midpoint)
{
    const struct {
        ival_t x;
        double mid;
    } cases[] = {
        {{1, 2}, 1.5},
        {{-1, 1}, 0},
        {{3, 3}, 3},
        {{0, TINY}, 0},
        {{TINY, 2 * TINY}, 2 * TINY},
        {ENTIRE, 0},
        {{1, INF}, DBL_MAX},
        {{-INF, 1}, -DBL_MAX},
        {{0x1p1023, 0x1.8p1023}, 0x1.4p1023},
    };
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        for (size_t i = 0; i < COUNT(cases); i++) {
            const ival_t x = cases[i].x;
            describe_operands("bisect", &x, 1);
            ivald_t halves[2];
            enter_mode(mode);
            ivald_bisect(halves, ivald_new_dec(x));
            leave_mode(mode);
            check_interval(((ival_t){x.lo, cases[i].mid}), halves[0].bare);
            check_interval(((ival_t){cases[i].mid, x.hi}), halves[1].bare);
            check(halves[0].dec == oracle_decoration(x) && halves[1].dec == oracle_decoration(x));
        }
    }
}

TEST(empty_and_nai_are_their_own_halves)
{
    ival_t bare[2];
    ival_bisect(bare, EMPTY);
    check_interval(EMPTY, bare[0]);
    check_interval(EMPTY, bare[1]);
    ivald_t decorated[2];
    ivald_bisect(decorated, ivald_nai());
    check(ivald_is_nai(decorated[0]) && ivald_is_nai(decorated[1]));
}

static int run_group(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(inflation_rounds_once),
        cmocka_unit_test(inflation_where_its_fast_stage_could_fail),
        cmocka_unit_test(inflation_at_the_edges),
        cmocka_unit_test(halves_meet_at_the_midpoint),
        cmocka_unit_test(empty_and_nai_are_their_own_halves),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

int main(void)
{
    return on_each_backend(run_group);
}
