/* The arguments that people write, whose results lie at or right beside a double. */
#include "math/cases.h"

#include <limits.h>

/* Rounded, if it does not fit. */
static double power_of(double base, long n)
{
    return reference_value(&(reference_t){.power = mpfr_pow_si, .n = n}, base, 0).lo;
}

/* The greatest odd integer whose nth power is a double. */
static double last_exact_base(long n)
{
    const reference_t root = {.power = reference_rootn, .n = labs(n)};
    return 2 * floor((reference_value(&root, 0x1p53 - 1, 0).lo - 1) / 2) + 1;
}

static double random_odd(double greatest)
{
    return fmin(greatest, 2 * floor(random_in(0, greatest / 2)) + 1);
}

TEST(short_numbers_and_those_beside_one)
{
    for (const function_t *f = functions; f < functions + unary_count(); f++) {
        for (int halves = -20; halves <= 20; halves++)
            add_around(f, halves / 2.0, NO_OPERAND, 0);
        for (int integer = 11; integer <= 40; integer++)
            add_forward(f, just(random_sign() * integer), NO_OPERAND, 0);
        for (int steps = -8; steps <= 8; steps++) {
            add_forward(f, just(stepped(1, steps)), NO_OPERAND, 0);
            add_forward(f, just(stepped(-1, steps)), NO_OPERAND, 0);
        }
        for (int exponent = -52; exponent < 0; exponent++) {
            add_forward(f, just(random_sign() * (1 + ldexp(1, exponent))), NO_OPERAND, 0);
            add_forward(f, just(random_sign() * (1 - ldexp(1, exponent))), NO_OPERAND, 0);
        }
        for (int exponent = -8; exponent <= 23; exponent++)
            add_forward(f, just(power_of(10, exponent)), NO_OPERAND, 0);
    }
}

TEST(exact_exponentials_and_logarithms)
{
    for (int k = -1080; k <= 1030; k++) {
        if (abs(k) < 60 || abs(k) > 1015)
            add_around(function_named("exp2"), k, NO_OPERAND, 0);
        else
            add_forward(function_named("exp2"), just(k), NO_OPERAND, 0);
    }
    for (int k = -1074; k <= 1023; k++)
        add_forward(function_named("log2"), just(ldexp(1, k)), NO_OPERAND, 0);
    for (int k = -30; k <= 30; k++) {
        add_around(function_named("exp10"), k, NO_OPERAND, 0);
        add_around(function_named("log10"), power_of(10, k), NO_OPERAND, 0);
    }
}

/* Small integers, then bases on either side of the last whose power is exact, then any up to that,
 * scaled as far as subnormal and overflowing powers. */
static double base_for(long n, int turn)
{
    const double last = last_exact_base(n);
    if (turn < 10)
        return turn + 1;
    if (turn < 13)
        return last + 2 * (turn - 11);
    const int widest = 1080 / (int)labs(n);
    const double odd = turn % 4 == 0 ? 1 : random_odd(last);
    const int scale = turn % 2 == 0 ? random_int(-widest, widest) : random_int(-4, 4);
    return fmin(ldexp(odd, scale - ilogb(odd)), DBL_MAX);
}

TEST(perfect_powers_and_their_roots)
{
    static const long exponents[] = {1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 16, 22, 33, 34, 53, 64};
    for (size_t i = 0; i < 2 * COUNT(exponents); i++) {
        const long n = i % 2 == 0 ? exponents[i / 2] : -exponents[i / 2];
        for (int turn = 0; turn < rounds(24); turn++)
            add_around(function_named("pown"), random_sign() * base_for(n, turn), NO_OPERAND, n);
        for (int turn = 0; turn < rounds(24); turn++) {
            const double power = power_of(random_sign() * base_for(n, turn), labs(n));
            if (isfinite(power))
                add_around(function_named("rootn"), power, NO_OPERAND, n);
        }
    }
    for (int turn = 0; turn < rounds(100); turn++) {
        add_around(function_named("cbrt"), random_sign() * power_of(base_for(3, turn), 3),
                   NO_OPERAND, 0);
        add_around(function_named("rsqrt"), power_of(base_for(2, turn), 2), NO_OPERAND, 0);
    }
}

TEST(reciprocal_roots_of_powers_of_two)
{
    for (int k = -1074; k <= 1023; k++)
        add_forward(function_named("rsqrt"), just(ldexp(1, k)), NO_OPERAND, 0);
}

/* Exponents up to those too long for a double, on bases that keep the power in range. */
TEST(long_exponents)
{
    for (int turn = rounds(600); turn > 0; turn--) {
        const long size = LONG_MAX >> random_int(0, (int)sizeof(long) * CHAR_BIT - 4);
        const long n = (long)random_sign() * (size - (long)(random_bits() % (uint64_t)(size / 2)));
        const double base =
            stepped(exp(random_sign() * random_size(-3, 9) / (double)n), random_int(-1, 1));
        add_forward(function_named("pown"), just(random_sign() * base), NO_OPERAND, n);
        add_forward(function_named("rootn"), just(random_sign() * random_size(-30, 30)), NO_OPERAND,
                    n);
    }
}

/* The reverse of an exact power is its base, and just misses the doubles on either side. */
TEST(perfect_powers_in_reverse)
{
    const function_t *const f = function_named("pown_rev");
    for (long n = -9; n <= 9; n++) {
        const reference_t power = reference_with(f, n);
        for (int turn = 0; n != 0 && turn < rounds(24); turn++) {
            const double t = base_for(n, turn);
            const ival_t c = reference_value(&power, t, 0);
            if (t == 0 || t == DBL_MAX || c.lo != c.hi)
                continue;
            const ival_t both = {n % 2 == 0 ? -t : t, t};
            add_case((case_t){f, {c, ENTIRE}, n, {both, IVAL_TRV}, false});
            add_case((case_t){f, {c, {t, INF}}, n, {just(t), IVAL_TRV}, false});
            add_case((case_t){f, {c, {stepped(t, 1), INF}}, n, {EMPTY, IVAL_TRV}, false});
            add_case((case_t){f, {c, {0, stepped(t, -1)}}, n, {EMPTY, IVAL_TRV}, false});
        }
    }
}

TEST(pairs_of_short_numbers)
{
    static const char *const names[] = {"pow", "atan2", "hypot"};
    for (size_t i = 0; i < COUNT(names); i++)
        for (int a = i == 0 ? 0 : -10; a <= (i == 0 ? 20 : 10); a++)
            for (int b = -12; b <= 12; b++)
                add_forward(function_named(names[i]), just(a / 2.0), just(b / 2.0), 0);
}

/* x^y is exact when x is a perfect 2^k-th power and y a multiple of 2^-k, if the result fits. */
TEST(exact_powers)
{
    const function_t *const f = function_named("pow");
    for (int turn = rounds(200); turn > 0; turn--) {
        const int degree = 1 << random_int(0, 5);
        const double x = power_of(base_for(degree, random_int(0, 20)), degree);
        const double y = (double)random_int(-6, 36) / degree;
        add_around(f, x, just(y), 0);
        add_forward(f, just(x), (ival_t){stepped(y, -1), stepped(y, 1)}, 0);

        const int k = (int)random_sign() * (1 << random_int(0, 9));
        add_forward(f, just(ldexp(1, k)), just((double)random_int(-1080, 1030) / k), 0);
        add_forward(f, just(stepped(1, random_int(-4, 4))),
                    just(random_sign() * ldexp(random_int(1, 9), random_int(-3, 62))), 0);
    }
}

TEST(pythagorean_pairs)
{
    for (int turn = rounds(250); turn > 0; turn--) {
        const double m = floor(random_size(1, 26));
        const double k = floor(random_in(1, m));
        const int scale = turn % 3 == 0 ? random_int(-1074, 960) : random_int(-3, 3);
        const double legs[] = {ldexp((m - k) * (m + k), scale), ldexp(2 * m * k, scale)};
        add_around(function_named("hypot"), random_sign() * legs[turn % 2],
                   just(legs[1 - turn % 2]), 0);
    }
}

/* The angle is then just short of the quotient, which is a double. */
TEST(angles_of_exact_small_quotients)
{
    for (int turn = rounds(200); turn > 0; turn--) {
        const double x = ldexp(random_odd(999), random_int(-20, 20));
        const double quotient = ldexp(random_odd(999), -random_int(10, turn % 4 == 0 ? 1080 : 80));
        add_around(function_named("atan2"), random_sign() * x * quotient, just(x), 0);
    }
}

static int list_cases(void)
{
    const struct CMUnitTest lists[] = {
        cmocka_unit_test(short_numbers_and_those_beside_one),
        cmocka_unit_test(exact_exponentials_and_logarithms),
        cmocka_unit_test(perfect_powers_and_their_roots),
        cmocka_unit_test(reciprocal_roots_of_powers_of_two),
        cmocka_unit_test(long_exponents),
        cmocka_unit_test(perfect_powers_in_reverse),
        cmocka_unit_test(pairs_of_short_numbers),
        cmocka_unit_test(exact_powers),
        cmocka_unit_test(pythagorean_pairs),
        cmocka_unit_test(angles_of_exact_small_quotients),
    };
    return cmocka_run_group_tests(lists, NULL, NULL);
}

int main(void)
{
    return check_cases(list_cases);
}
