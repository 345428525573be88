/* What needs comparisons but no rounding. The risk is a subnormal that is read as zero. */
#include "support/test.h"

static bool strictly(double a, double b)
{
    return a < b || (a == b && isinf(a));
}

TEST(boolean_functions)
{
    static bool (*const relations[])(ivald_t, ivald_t) = {
        ivald_equal,       ivald_subset,   ivald_interior,        ivald_less,
        ivald_strict_less, ivald_precedes, ivald_strict_precedes, ivald_disjoint};
    for (int i = rounds(20000); i > 0; i--) {
        const ival_t a = random_interval();
        const ival_t b = random_interval_near(a);
        const bool no_a = lacks_members(a);
        const bool no_b = lacks_members(b);
        const bool with_empty[] = {no_a && no_b, no_a, no_a, no_a && no_b,
                                   no_a && no_b, true, true, true};
        const bool without[] = {a.lo == b.lo && a.hi == b.hi,
                                b.lo <= a.lo && a.hi <= b.hi,
                                strictly(b.lo, a.lo) && strictly(a.hi, b.hi),
                                a.lo <= b.lo && a.hi <= b.hi,
                                strictly(a.lo, b.lo) && strictly(a.hi, b.hi),
                                a.hi <= b.lo,
                                a.hi < b.lo,
                                a.hi < b.lo || b.hi < a.lo};
        describe_operands("comparisons", (ival_t[]){a, b}, 2);
        for (size_t f = 0; f < COUNT(relations); f++) {
            enter_mode(i);
            const bool result = relations[f](ivald_new_dec(a), ivald_new_dec(b));
            leave_mode(i);
            check(result == (no_a || no_b ? with_empty : without)[f]);
            check(!relations[f](ivald_nai(), ivald_new_dec(b)));
        }
        const ival_overlap_t overlap = ival_overlap(a, b);
        enter_mode(i);
        const bool results[] = {ival_is_member(b.lo, a), ival_is_singleton(a),
                                ival_overlap(a, b) == overlap};
        const ival_t made = ival_from_nums(a.lo, b.hi, NULL);
        leave_mode(i);
        check(results[0] == (!isinf(b.lo) && has(a, b.lo)));
        check(results[1] == (a.lo == a.hi) && results[2]);
        check_interval(no_a || no_b || a.lo > b.hi ? EMPTY : ((ival_t){a.lo, b.hi}), made);
    }
    check(ivald_overlap(ivald_entire(), ivald_nai()) == IVAL_OVERLAP_UNDEFINED);
}

static double signum(double x)
{
    return (x > 0) - (x < 0);
}

/* Whether f takes another value just beside x. Where doubles are sparse, each is an integer. */
static bool jumps(double (*f)(double), double x)
{
    if (fabs(x) >= 0x1p51 && f != signum)
        return (fmod(x, 1) == 0) != (f == nearbyint || f == round);
    return f(nextafter(x, -INF)) != f(nextafter(x, INF)) &&
           (f == signum ? x == 0 : fmod(x, 0.5) == 0);
}

TEST(integer_functions)
{
    static const struct {
        ivald_t (*ours)(ivald_t);
        double (*libm)(double);
    } functions[] = {{ivald_sign, signum},
                     {ivald_ceil, ceil},
                     {ivald_floor, floor},
                     {ivald_trunc, trunc},
                     {ivald_round_ties_to_even, nearbyint},
                     {ivald_round_ties_to_away, round}};
    for (int i = rounds(30000); i > 0; i--) {
        const ival_t x = random_interval();
        const size_t which = (size_t)random_int(0, COUNT(functions) - 1);
        double (*const f)(double) = functions[which].libm;
        describe("function %zu of [%a, %a]", which, x.lo, x.hi);
        enter_mode(i);
        const ivald_t y = functions[which].ours(ivald_new_dec(x));
        leave_mode(i);
        check_interval(lacks_members(x) ? EMPTY : ((ival_t){f(x.lo), f(x.hi)}), y.bare);
        if (oracle_decoration(x) == IVAL_COM && f(x.lo) != f(x.hi))
            check(y.dec == IVAL_DEF);
        else if (oracle_decoration(x) == IVAL_COM)
            check(y.dec == (jumps(f, x.lo) || jumps(f, x.hi) ? IVAL_DAC : IVAL_COM));
    }
}

TEST(decorations_see_subnormals)
{
    const ivald_t one = {{1, 1}, IVAL_COM};
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        enter_mode(mode);
        const ivald_t results[] = {ivald_div(one, (ivald_t){{TINY, 1}, IVAL_COM}),
                                   ivald_sqrt((ivald_t){{-TINY, 1}, IVAL_COM})};
        leave_mode(mode);
        check(results[0].dec == IVAL_DAC && results[1].dec == IVAL_TRV);
    }
    ival_error_t error;
    check(ivald_is_nai(ivald_set_dec(one.bare, (ival_dec_t)5, &error)));
    check(error.cause == IVAL_CAUSE_INVALID_ARGUMENT);
    check(ivald_is_nai(ivald_convex_hull(one, ivald_nai())));
    check_interval(EMPTY, ivald_convex_hull(one, ivald_nai()).bare);
    check_interval(EMPTY, ival_empty());
    check_interval(ENTIRE, ival_entire());
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(boolean_functions),
        cmocka_unit_test(integer_functions),
        cmocka_unit_test(decorations_see_subnormals),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
