/* Reverse functions against their definitions. */
#include "math/reference.h"
#include "support/solutions.h"

typedef struct {
    const char *name;
    reference_t f;
    ivald_t (*unary)(ivald_t, ivald_t);
    ivald_t (*binary)(ivald_t, ivald_t, ivald_t);
    bool seeks_second;
    ival_t known, c;
} equation_t;

static const equation_t equations[] = {
    {.name = "pownRev", .f = {.power = mpfr_pow_si}},
    {.name = "sinRev", .f = {.unary = mpfr_sin, .periodic = true}, .unary = ivald_sin_rev},
    {.name = "cosRev", .f = {.unary = mpfr_cos, .periodic = true}, .unary = ivald_cos_rev},
    {.name = "tanRev", .f = {.unary = mpfr_tan, .periodic = true}, .unary = ivald_tan_rev},
    {.name = "coshRev", .f = {.unary = mpfr_cosh}, .unary = ivald_cosh_rev},
    {.name = "powRev1", .f = {.binary = reference_pow}, .binary = ivald_pow_rev1},
    {.name = "powRev2",
     .f = {.binary = reference_pow},
     .binary = ivald_pow_rev2,
     .seeks_second = true},
    {.name = "atan2Rev1", .f = {.binary = mpfr_atan2}, .binary = ivald_atan2_rev1},
    {.name = "atan2Rev2",
     .f = {.binary = mpfr_atan2},
     .binary = ivald_atan2_rev2,
     .seeks_second = true},
};

static bool solves(double t, const void *data)
{
    const equation_t *const equation = data;
    const ival_t operands[] = {{t, t}, equation->known};
    return reference_reaches(&equation->f, operands[equation->seeks_second], (double)NAN,
                             operands[!equation->seeks_second], (double)NAN, equation->c);
}

static ivald_t solve_decorated(ivald_t x, const equation_t *equation)
{
    const ivald_t c = ivald_new_dec(equation->c);
    if (equation->binary != NULL)
        return equation->binary(ivald_new_dec(equation->known), c, x);
    return equation->unary != NULL ? equation->unary(c, x) : ivald_pown_rev(c, x, equation->f.n);
}

static ival_t solve(ival_t x, const void *data)
{
    return solve_decorated(ivald_new_dec(x), data).bare;
}

static ival_t image(const equation_t *equation, ival_t x)
{
    const ival_t operands[] = {x, equation->known};
    bool defined;
    return reference_range(&equation->f, operands[equation->seeks_second],
                           operands[!equation->seeks_second], &defined);
}

static bool meet(ival_t a, ival_t b)
{
    return !lacks_members(oracle_intersection(a, b));
}

/* Solutions between two doubles, which no sample can find, show in the range over that gap. */
static void check_gap(const equation_t *equation, ival_t gap, ival_t x, bool inside_result)
{
    if (!has(x, gap.lo) || !has(x, gap.hi) || isinf(gap.lo) || isinf(gap.hi))
        return;
    const ival_t range = image(equation, gap);
    const ival_t inner = {nextafter(range.lo, INF), nextafter(range.hi, -INF)};
    if (inside_result)
        check(meet(range, equation->c));
    else if (range.hi != INF && equation->f.binary == NULL)
        check(!meet(inner, equation->c));
}

TEST(reverse_functions_find_just_the_solutions)
{
    for (int i = rounds(2700); i > 0; i--) {
        equation_t equation = equations[(size_t)i % COUNT(equations)];
        equation.f.n = random_int(-5, 5);
        equation.known = equation.binary != NULL ? random_argument() : NO_OPERAND;
        ival_t x = random_argument();
        equation.c =
            random_int(0, 1) ? random_argument() : random_interval_near(image(&equation, x));
        if (random_int(0, 2) == 0)
            x = random_int(0, 1) ? ENTIRE : random_interval_near(solve(x, &equation));
        describe_operands(equation.name, (ival_t[]){equation.known, equation.c, x}, 3);

        enter_mode(i);
        const ivald_t result = solve_decorated(ivald_new_dec(x), &equation);
        leave_mode(i);
        check(result.dec == IVAL_TRV && ivald_is_nai(solve_decorated(ivald_nai(), &equation)));
        check_solutions(result.bare, x, solves, solve, &equation);

        const double lo = result.bare.lo;
        const double hi = result.bare.hi;
        if (lo < hi) {
            check_gap(&equation, (ival_t){lo, nextafter(lo, INF)}, x, true);
            check_gap(&equation, (ival_t){nextafter(hi, -INF), hi}, x, true);
            check_gap(&equation, (ival_t){nextafter(lo, -INF), lo}, x, false);
            check_gap(&equation, (ival_t){hi, nextafter(hi, INF)}, x, false);
        }
    }
}

/* An interval's image, taken back, holds the interval: each of its members is a solution. */
TEST(no_solution_of_a_made_up_equation_is_lost)
{
    for (int i = rounds(1800); i > 0; i--) {
        equation_t equation = equations[(size_t)i % COUNT(equations)];
        const ival_t x = random_argument();
        const ival_t known = equation.binary != NULL ? random_argument() : NO_OPERAND;
        if (lacks_members(x) || lacks_members(known))
            continue;
        const double t = random_member(x);
        const double other = random_member(known);
        equation.f.n = random_int(-5, 5);
        equation.known = (ival_t){other, other};
        equation.c = image(&equation, (ival_t){t, t});
        equation.known = known;
        describe_operands(equation.name, (ival_t[]){known, equation.c, x}, 3);
        check(lacks_members(equation.c) || has(solve(x, &equation), t));
    }
}

static int run_group(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(reverse_functions_find_just_the_solutions),
        cmocka_unit_test(no_solution_of_a_made_up_equation_is_lost),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

int main(void)
{
    return on_each_backend(run_group);
}
