/* Reverse functions on equations whose solutions lie very near a double, or near a bound of x. */
#include "math/cases.h"
#include "math/search.h"

/* The curves give the solution as a function of c. */
typedef struct {
    const function_t *f;
    long n;       /* the exponent, or the number of half turns */
    double known; /* the other operand of pow or atan2 */
} equation_t;

static void add_equation(const equation_t *equation, ival_t c, ival_t x, ival_t solutions)
{
    case_t call = {equation->f, {c, x}, equation->n, {solutions, IVAL_TRV}, false};
    if (equation->f->arity == 3)
        memcpy(call.operands, (ival_t[]){just(equation->known), c, x}, sizeof call.operands);
    add_case(call);
}

/* There is no other solution within `room` of this one. */
static void add_solution(const equation_t *equation, hard_case_t hard, double room)
{
    const ival_t t = hard.value;
    const double before = t.lo - room * random_in(0, 1);
    const double after = t.hi + room * random_in(0, 1);
    add_equation(equation, just(hard.x), (ival_t){before, after}, t);
    add_equation(equation, just(hard.x),
                 random_int(0, 1) ? (ival_t){before, t.lo} : (ival_t){t.hi, after}, EMPTY);
}

/* ---- Periodic functions ---- */

static void periodic_solution(mpfr_ptr out, mpfr_srcptr c, const void *data)
{
    const equation_t *const equation = data;
    const reference_t *const f = &equation->f->reference;
    MPFR_DECL_INIT(turns, CURVE_PRECISION);
    if (f->unary == mpfr_tan)
        mpfr_atan(out, c, MPFR_RNDN);
    else
        mpfr_asin(out, c, MPFR_RNDN);
    /* sin rises through c at asin c + n pi for even n, and falls at -asin c + n pi for odd n.
     * cos does the same a quarter turn earlier. */
    if (f->unary != mpfr_tan && equation->n % 2 != 0)
        mpfr_neg(out, out, MPFR_RNDN);
    mpfr_const_pi(turns, MPFR_RNDN);
    mpfr_mul_d(turns, turns, (double)equation->n - (f->unary == mpfr_cos ? 0.5 : 0), MPFR_RNDN);
    mpfr_add(out, out, turns, MPFR_RNDN);
}

static void add_periodic(const char *name)
{
    const function_t *const f = function_named(name);
    const bool is_tan = f->reference.unary == mpfr_tan;
    tally_t tally = {0};
    for (int turn = rounds(200); turn > 0; turn--) {
        const int farthest = turn % 4 == 0 ? 1 << random_int(2, 20) : 2;
        const equation_t equation = {f, random_int(-farthest, farthest), 0};
        const double sizes[] = {random_in(0, 1), random_in(0, 1), random_size(-20, -1),
                                is_tan ? random_size(0, 20) : 1 - random_size(-16, -3)};
        const double start = random_sign() * sizes[random_int(0, 3)];
        hard_case_t hard;
        if (find_hard_case(&hard, periodic_solution, &equation, start, &tally))
            add_solution(&equation, hard, is_tan ? 3 : 1.9 * acos(fabs(hard.x)));
    }
    check_tally(name, tally);
}

TEST(periodic_functions)
{
    add_periodic("sin_rev");
    add_periodic("cos_rev");
    add_periodic("tan_rev");
}

/* The solutions begin and end at a bound of x, or where the function crosses a bound of c. */
static ival_t periodic_solutions(const function_t *f, ival_t c, ival_t x)
{
    MPFR_DECL_INIT(level, DBL_MANT_DIG);
    MPFR_DECL_INIT(t, CURVE_PRECISION);
    ival_t hull = EMPTY;
    for (int side = 0; side < 2; side++) {
        const double bound = side == 0 ? x.lo : x.hi;
        const ival_t value = reference_value(&f->reference, bound, 0);
        if (has(c, value.lo) && has(c, value.hi))
            hull = oracle_union(hull, just(bound));
        mpfr_set_d(level, side == 0 ? c.lo : c.hi, MPFR_RNDN);
        for (long n = lround(x.lo / M_PI) - 1; n <= lround(x.hi / M_PI) + 1; n++) {
            periodic_solution(t, level, &(equation_t){f, n, 0});
            const ival_t crossing = {mpfr_get_d(t, MPFR_RNDD), mpfr_get_d(t, MPFR_RNDU)};
            if (has(x, crossing.lo) && has(x, crossing.hi))
                hull = oracle_union(hull, crossing);
        }
    }
    return hull;
}

static double random_level(void)
{
    const double sizes[] = {0,
                            0.5,
                            1,
                            stepped(1, -1),
                            random_in(0, 1),
                            random_in(0, 1),
                            random_size(-60, -1),
                            random_size(0, 60)};
    return random_sign() * sizes[random_int(0, COUNT(sizes) - 1)];
}

static double random_bound_near(int quarter_turns)
{
    const double multiple = quarter_turns * M_PI_2;
    return multiple + (random_int(0, 2) == 0 ? 0 : random_in(-1, 1));
}

/* Everyday levels; then again with x cut at, or a double or two from, the solutions just found. */
TEST(bounds_beside_crossings)
{
    static const char *const names[] = {"sin_rev", "cos_rev", "tan_rev"};
    for (size_t i = 0; i < COUNT(names); i++) {
        const equation_t equation = {function_named(names[i]), 0, 0};
        for (int turn = rounds(300); turn > 0; turn--) {
            const double level = random_level();
            const double others[] = {level, random_level(), random_level(), random_sign() * INF};
            const ival_t c = between(level, others[random_int(0, COUNT(others) - 1)]);
            const int farthest = turn % 5 == 0 ? 1 << random_int(4, 29) : 6;
            const int first = random_int(-farthest, farthest);
            const double start = random_bound_near(first);
            ival_t x = between(start, random_bound_near(first + random_int(0, 9)));
            const ival_t solutions = periodic_solutions(equation.f, c, x);
            add_equation(&equation, c, x, solutions);
            if (lacks_members(solutions))
                continue;
            const double lo = stepped(solutions.lo, random_int(-1, 2));
            x = between(lo, stepped(solutions.hi, random_int(-2, 1)));
            add_equation(&equation, c, x, periodic_solutions(equation.f, c, x));
        }
    }
}

/* ---- Functions with one solution of each sign at most ---- */

static void pown_solution(mpfr_ptr out, mpfr_srcptr c, const void *data)
{
    reference_rootn(out, c, ((const equation_t *)data)->n, MPFR_RNDN);
}

static void cosh_solution(mpfr_ptr out, mpfr_srcptr c, const void *data)
{
    mpfr_acosh(out, c, MPFR_RNDN);
    mpfr_setsign(out, out, ((const equation_t *)data)->n < 0, MPFR_RNDN);
}

static void base_solution(mpfr_ptr out, mpfr_srcptr c, const void *data)
{
    mpfr_log(out, c, MPFR_RNDN);
    mpfr_div_d(out, out, ((const equation_t *)data)->known, MPFR_RNDN);
    mpfr_exp(out, out, MPFR_RNDN);
}

static void exponent_solution(mpfr_ptr out, mpfr_srcptr c, const void *data)
{
    MPFR_DECL_INIT(divisor, CURVE_PRECISION);
    mpfr_set_d(divisor, ((const equation_t *)data)->known, MPFR_RNDN);
    mpfr_log(divisor, divisor, MPFR_RNDN);
    mpfr_log(out, c, MPFR_RNDN);
    mpfr_div(out, out, divisor, MPFR_RNDN);
}

static void ordinate_solution(mpfr_ptr out, mpfr_srcptr c, const void *data)
{
    mpfr_tan(out, c, MPFR_RNDN);
    mpfr_mul_d(out, out, ((const equation_t *)data)->known, MPFR_RNDN);
}

static void abscissa_solution(mpfr_ptr out, mpfr_srcptr c, const void *data)
{
    mpfr_cot(out, c, MPFR_RNDN);
    mpfr_mul_d(out, out, ((const equation_t *)data)->known, MPFR_RNDN);
}

static void add_lone(curve_t *solution, equation_t equation, double start, tally_t *tally)
{
    hard_case_t hard;
    if (find_hard_case(&hard, solution, &equation, start, tally))
        add_solution(&equation, hard, fabs(hard.value.lo) / 2);
}

TEST(roots)
{
    const function_t *const f = function_named("pown_rev");
    tally_t tally = {0};
    for (int turn = rounds(300); turn > 0; turn--) {
        const long n =
            (long)random_sign() * (turn % 8 == 0 ? random_int(10, 99) : random_int(2, 9));
        const double sign = n % 2 == 0 ? 1 : random_sign();
        const double size = turn % 3 == 0 ? random_size(-1022, 1022) : random_size(-6, 6);
        add_lone(pown_solution, (equation_t){f, n, 0}, sign * size, &tally);
    }
    check_tally(f->name, tally);
}

TEST(hyperbolic_cosines)
{
    const function_t *const f = function_named("cosh_rev");
    tally_t tally = {0};
    for (int turn = rounds(120); turn > 0; turn--)
        add_lone(cosh_solution, (equation_t){f, turn % 4 - 2, 0}, 1 + random_size(-10, 30), &tally);
    check_tally(f->name, tally);
}

TEST(bases_and_exponents)
{
    const function_t *const first = function_named("pow_rev1");
    const function_t *const second = function_named("pow_rev2");
    tally_t tallies[2] = {{0}};
    for (int turn = rounds(120); turn > 0; turn--) {
        const double c = random_size(-20, 20);
        const double exponent = random_sign() * random_size(-2, 4);
        add_lone(base_solution, (equation_t){first, 0, exponent}, c, &tallies[0]);
        add_lone(exponent_solution, (equation_t){second, 0, random_size(-5, 5)}, c, &tallies[1]);
    }
    check_tally(first->name, tallies[0]);
    check_tally(second->name, tallies[1]);
}

/* The kernels decline these. Each root has few enough bits for its power to be a double. */
TEST(bases_and_exponents_that_are_doubles)
{
    const function_t *const first = function_named("pow_rev1");
    const function_t *const second = function_named("pow_rev2");
    for (int turn = rounds(200); turn > 0; turn--) {
        const double root = ldexp(2 * random_int(1, 100) + 1, random_int(-40, 40));
        const double square = root * root;
        const double cube = square * root;
        const double two = ldexp(1, random_int(1, 300));
        const double cases[][3] = {{root, 3, cube},
                                   {square, 1.5, cube},
                                   {square, 0.5, root},
                                   {root, 1, root},
                                   {two, -2, 1 / two / two}};
        for (size_t i = 0; i < COUNT(cases); i++) {
            const double *const power = cases[i];
            add_equation(&(equation_t){first, 0, power[1]}, just(power[2]), ENTIRE, just(power[0]));
            add_equation(&(equation_t){second, 0, power[0]}, just(power[2]), ENTIRE,
                         just(power[1]));
        }
    }
}

TEST(coordinates)
{
    const function_t *const first = function_named("atan2_rev1");
    const function_t *const second = function_named("atan2_rev2");
    tally_t tallies[2] = {{0}};
    for (int turn = rounds(120); turn > 0; turn--) {
        const double angle = random_in(-3.14, 3.14);
        const double radius = random_size(-30, 30);
        add_lone(ordinate_solution, (equation_t){first, 0, radius * cos(angle)}, angle,
                 &tallies[0]);
        add_lone(abscissa_solution, (equation_t){second, 0, radius * sin(angle)}, angle,
                 &tallies[1]);
    }
    check_tally(first->name, tallies[0]);
    check_tally(second->name, tallies[1]);
}

/* ---- A bound of x at which the forward function all but equals a bound of c ---- */

static void forward_value(mpfr_ptr out, mpfr_srcptr x, const void *data)
{
    const equation_t *const equation = data;
    const reference_t reference = reference_with(equation->f, equation->n);
    reference_evaluate(out, &reference, x, x, MPFR_RNDN);
}

TEST(points_that_barely_solve_or_fail)
{
    static const char *const names[] = {"sin_rev", "cos_rev", "tan_rev", "cosh_rev", "pown_rev"};
    for (size_t i = 0; i < COUNT(names); i++) {
        tally_t tally = {0};
        for (int turn = rounds(120); turn > 0; turn--) {
            const equation_t equation = {function_named(names[i]),
                                         (long)random_sign() * random_int(2, 8), 0};
            hard_case_t hard;
            if (!find_hard_case(&hard, forward_value, &equation, random_in(-10, 10), &tally))
                continue;
            add_equation(&equation, hard.value, just(hard.x), just(hard.x));
            add_equation(&equation, (ival_t){-INF, hard.value.lo}, just(hard.x), EMPTY);
            add_equation(&equation, (ival_t){hard.value.hi, INF}, just(hard.x), EMPTY);
        }
        check_tally(names[i], tally);
    }
}

static int list_cases(void)
{
    const struct CMUnitTest searches[] = {
        cmocka_unit_test(periodic_functions),
        cmocka_unit_test(bounds_beside_crossings),
        cmocka_unit_test(roots),
        cmocka_unit_test(hyperbolic_cosines),
        cmocka_unit_test(bases_and_exponents),
        cmocka_unit_test(bases_and_exponents_that_are_doubles),
        cmocka_unit_test(coordinates),
        cmocka_unit_test(points_that_barely_solve_or_fail),
    };
    return cmocka_run_group_tests(searches, NULL, NULL);
}

int main(void)
{
    return check_cases(list_cases);
}
