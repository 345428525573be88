/* gamma, lgamma, erf, erfc and the periodic functions, around their poles, extremes and limits. */
#include "math/cases.h"
#include "math/turning.h"

static void add(const char *name, double a, double b)
{
    add_forward(function_named(name), between(a, b), NO_OPERAND, 0);
}

static void add_once(const char *name, double a, double b)
{
    add_sparingly(function_named(name), between(a, b), 0);
}

/* Every interval between two of these. */
static void add_pairs(const char *name, const double *bounds, size_t count)
{
    for (size_t i = 0; i < count; i++)
        for (size_t j = i; j < count; j++)
            if (bounds[i] != bounds[j] || isfinite(bounds[i]))
                add(name, bounds[i], bounds[j]);
}

static void add_about_extreme(const char *name, int whole)
{
    const ival_t turn = gamma_turning_point(whole);
    const double bounds[] = {whole,
                             stepped(whole, 1),
                             turn.lo - 1e-7,
                             turn.lo,
                             turn.hi,
                             random_in(turn.hi, whole + 1),
                             stepped(whole + 1, -1),
                             whole + 1};
    add_pairs(name, bounds, COUNT(bounds));
}

TEST(gamma_on_every_branch)
{
    /* The extreme is subnormal from -172, and below the least double from -179. */
    static const int branches[] = {1, -1, -2, -3, -172, -179, -200, -201};
    for (size_t i = 0; i < COUNT(branches); i++)
        add_about_extreme("gamma", branches[i]);
    add_about_extreme("lgamma", 1);
    for (int whole = -1; whole >= LAST_BRANCH; whole -= rounds(10) < 10 ? 10 : 1)
        add_once("gamma", whole, whole + 1);
}

TEST(gamma_at_poles_and_far_out)
{
    /* -183 is the last beside which a value exceeds the least double. */
    static const double poles[] = {0,    -1,      -2,      -170,    -183,  -184,
                                   -200, -0x1p44, -0x1p52, -0x1p53, -1e300};
    for (size_t i = 0; i < COUNT(poles); i++) {
        const double bounds[] = {stepped(poles[i], -2), stepped(poles[i], -1), poles[i],
                                 stepped(poles[i], 1), stepped(poles[i], 2)};
        add_pairs("gamma", bounds, COUNT(bounds));
    }
    static const double bounds[] = {-INF,
                                    -DBL_MAX,
                                    -0.5,
                                    -0.0,
                                    TINY,
                                    0x1p-1024,
                                    1e-300,
                                    1,
                                    1.46,
                                    1.47,
                                    2,
                                    23,
                                    171.6243769563027,
                                    171.62437695630274,
                                    172,
                                    2.5599833278516383e305,
                                    2.5599833278516387e305,
                                    0x1p1015,
                                    DBL_MAX,
                                    INF};
    add_pairs("gamma", bounds, COUNT(bounds));
    add_pairs("lgamma", bounds, COUNT(bounds));
}

TEST(error_functions_near_their_limits)
{
    static const double places[] = {
        TINY,  DBL_MIN, 0x1p-56, 0x1p-54, 5.8635847487551676, 5.9215871957945065, 6,
        26.55, 27.2,    27.3,    28};
    for (size_t i = 0; i < COUNT(places); i++) {
        for (int sign = -1; sign <= 1; sign += 2) {
            add_around(function_named("erf"), sign * places[i], NO_OPERAND, 0);
            add_around(function_named("erfc"), sign * places[i], NO_OPERAND, 0);
        }
    }
}

TEST(half_turns_around_each_zero_and_extreme)
{
    static const double starts[] = {0,           -2,     0x1p20 - 1, -0x1p20 - 1, 0x1p40,
                                    -0x1p51 - 1, 0x1p52, 0x1p53 - 2, -0x1p53,     1e300};
    static const char *const names[] = {"sin_pi", "cos_pi"};
    for (size_t i = 0; i < COUNT(starts) * COUNT(names); i++) {
        for (int halves = 0; halves <= 4; halves++) {
            const double x = starts[i / 2] + halves / 2.0;
            const double near = random_size(-36, -26);
            const double bounds[] = {x - 1.5,  x - near,      stepped(x, -1),
                                     x,        stepped(x, 1), x + 0x1p-9,
                                     x + 0.25, x + 1,         x + random_in(1.5, 4.5)};
            add_pairs(names[i % 2], bounds, COUNT(bounds));
        }
    }
}

/* Where the reduction forgets whole turns, intervals of up to a few must still be told apart. */
TEST(large_angles)
{
    static const char *const names[] = {"sin", "cos", "tan",    "sec",
                                        "csc", "cot", "sin_pi", "cos_pi"};
    for (size_t i = 0; i < COUNT(names); i++) {
        for (int turn = rounds(600); turn > 0; turn--) {
            const double x = random_sign() * random_size(19, turn % 2 ? 32 : 56);
            const double widths[] = {random_size(-20, 0), random_in(0, 8), random_in(0, 30),
                                     4 * M_PI * random_int(1, 99) + random_in(-0.1, 0.1)};
            add_once(names[i], x, x + widths[random_int(0, COUNT(widths) - 1)]);
        }
        for (int exponent = 20; exponent <= 1023; exponent++) {
            const double x = random_sign() * random_size(exponent, exponent);
            add_once(names[i], x, x);
        }
        /* The double that is nearest to a multiple of pi/2. */
        add(names[i], 0x1.6ac5b262ca1ffp849, 0x1.6ac5b262ca1ffp849);
        add(names[i], 0x1p20 - 0.5, 0x1p20 + 0.5);
        add(names[i], 0.5, DBL_MAX);
        add(names[i], -DBL_MAX, DBL_MAX);
    }
}

static int list_cases(void)
{
    const struct CMUnitTest lists[] = {
        cmocka_unit_test(gamma_on_every_branch),
        cmocka_unit_test(gamma_at_poles_and_far_out),
        cmocka_unit_test(error_functions_near_their_limits),
        cmocka_unit_test(half_turns_around_each_zero_and_extreme),
        cmocka_unit_test(large_angles),
    };
    return cmocka_run_group_tests(lists, NULL, NULL);
}

int main(void)
{
    return check_cases(list_cases);
}
