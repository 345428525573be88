/* The places where a kernel gives way to a rule or to MPFR, or a function turns or overflows. */
#include "math/cases.h"

/* Every binade, in both signs: one of its ends, or a number inside it. The rules for small and
 * large arguments begin within 64 binades of 1, so there it is all three. */
static void add_binades(const function_t *f, long n, int least, int greatest)
{
    for (int exponent = least; exponent <= greatest; exponent++) {
        for (int sign = -1; sign <= 1; sign += 2) {
            const double x = ldexp(sign, exponent);
            const double choices[] = {x, stepped(x, -sign), x * random_in(1, 2)};
            const int chosen = random_int(0, COUNT(choices) - 1);
            for (int i = 0; i < (int)COUNT(choices); i++)
                if (i == chosen || abs(exponent) <= 64)
                    add_sparingly(f, just(choices[i]), n);
        }
    }
}

TEST(every_binade)
{
    for (const function_t *f = functions; f < functions + unary_count(); f++)
        add_binades(f, 0, -1074, 1023);
    for (int n = -8; n <= 8; n++) {
        const int widest = abs(n) < 2 ? 8 : 1080 / abs(n);
        add_binades(function_named("pown"), n, -widest, widest);
    }
}

/* The first operand goes through every binade, and the second is of about its size, far from it,
 * or ordinary. */
TEST(every_binade_of_the_other_functions)
{
    static const char *const names[] = {"pow", "atan2", "hypot"};
    for (int exponent = -1074; exponent <= 1023; exponent++) {
        const double x = stepped(ldexp(1, exponent), random_int(-1, 1));
        const double partners[] = {fmin(x * random_size(-2, 1), DBL_MAX),
                                   fmin(x * random_size(-70, 70), DBL_MAX),
                                   random_size(-1074, 1023), random_size(-3, 1)};
        for (size_t i = 0; i < COUNT(names); i++) {
            const double pair[] = {x, partners[random_int(i == 0 ? 2 : 0, 3)]};
            const int first = random_int(0, 1);
            const double a = (i == 0 ? 1 : random_sign()) * pair[first];
            add_forward(function_named(names[i]), just(a), just(random_sign() * pair[!first]), 0);
        }
        add_forward(function_named("rootn"), just(random_sign() * x), NO_OPERAND,
                    random_int(-9, 9));
    }
}

/* ---- Overflow, underflow and saturation ---- */

static double halfway_in_bits(double a, double b)
{
    uint64_t bits[2];
    memcpy(bits, (double[]){a, b}, sizeof bits);
    bits[0] = bits[0] / 2 + bits[1] / 2 + (bits[0] & bits[1] & 1);
    memcpy(&a, bits, sizeof a);
    return a;
}

static bool reaches(const reference_t *f, double x, double other, double level)
{
    const ival_t value = reference_value(f, x, other);
    return fmin(fabs(value.lo), fabs(value.hi)) >= level;
}

/* Where the size of f, which is monotonic from a to b, passes the level, if it does. */
static void add_crossing(const function_t *f, long n, double other, double a, double b,
                         double level)
{
    const reference_t reference = reference_with(f, n);
    const bool at_a = reaches(&reference, a, other, level);
    if (at_a == reaches(&reference, b, other, level))
        return;
    while (nextafter(a, b) != b) {
        const double middle = halfway_in_bits(a, b);
        *(reaches(&reference, middle, other, level) == at_a ? &a : &b) = middle;
    }
    add_around(f, a, just(other), n);
    add_around(f, b, just(other), n);
    add_forward(f,
                between(a * (1 - random_size(-12, -5)),
                        fmax(-DBL_MAX, fmin(a * (1 + random_size(-12, -5)), DBL_MAX))),
                just(other), n);
}

static void add_thresholds(const function_t *f, long n, double other)
{
    /* Below 2^-969, the low part of a double-double is subnormal. */
    static const double levels[] = {TINY,        2 * TINY,    DBL_MIN, 0x1p-969, 1 - 0x1p-52,
                                    1 - 0x1p-53, 1 + 0x1p-52, M_PI_2,  0x1p1023, DBL_MAX};
    for (size_t i = 0; i < COUNT(levels); i++) {
        for (int sign = -1; sign <= 1; sign += 2) {
            add_crossing(f, n, other, sign * TINY, sign, levels[i]);
            add_crossing(f, n, other, sign, sign * DBL_MAX, levels[i]);
        }
    }
}

TEST(thresholds_of_results)
{
    static const double exponents[] = {1.5, -2.25, 37.3, -1e5, 1e15, 1e-17};
    static const double others[] = {TINY, DBL_MIN, 1, 0x1.8p1023};
    for (const function_t *f = functions; f < functions + unary_count(); f++)
        add_thresholds(f, 0, 2);
    for (long n = -9; n <= 9; n++)
        add_thresholds(function_named("pown"), n, 2);
    for (size_t i = 0; i < COUNT(exponents); i++)
        add_thresholds(function_named("pow"), 0, exponents[i]);
    for (size_t i = 0; i < COUNT(others); i++) {
        add_thresholds(function_named("atan2"), 0, others[i]);
        add_thresholds(function_named("hypot"), 0, others[i]);
    }
}

/* ---- Zeros, turning points and poles ---- */

static double nearest_to_half_pi_times(double k)
{
    MPFR_DECL_INIT(x, 128);
    mpfr_const_pi(x, MPFR_RNDN);
    mpfr_mul_d(x, x, k / 2, MPFR_RNDN);
    return mpfr_get_d(x, MPFR_RNDN);
}

static double somewhere_near(double x)
{
    const double choices[] = {x, stepped(x, random_int(-2, 2)),
                              x + random_sign() * random_size(-45, -5), x + random_in(-0.8, 0.8)};
    return choices[random_int(0, COUNT(choices) - 1)];
}

static double random_multiple(int turn)
{
    return turn % 3 == 0 ? random_sign() * floor(random_size(3, 54)) : random_int(-9, 9);
}

TEST(multiples_of_half_pi)
{
    for (const function_t *f = functions; f < functions + unary_count(); f++) {
        if (!f->reference.periodic)
            continue;
        for (int k = -32; k <= 32; k++)
            add_around(f, nearest_to_half_pi_times(k / 2.0), NO_OPERAND, 0);
        /* Kernels reduce by a power-of-two part of pi/2, and a value leaves 1 at about 2^-26. */
        for (int turn = rounds(150); turn > 0; turn--) {
            const double parts = random_sign() * floor(random_size(0, 30));
            add_forward(f, just(nearest_to_half_pi_times(ldexp(parts, -random_int(4, 9)))),
                        NO_OPERAND, 0);
            const double multiple = nearest_to_half_pi_times(random_multiple(turn));
            add_forward(f, just(multiple + random_sign() * random_size(-29, -25)), NO_OPERAND, 0);
        }
        for (int exponent = 4; exponent < 56; exponent++)
            add_around(
                f, nearest_to_half_pi_times(random_sign() * floor(random_size(exponent, exponent))),
                NO_OPERAND, 0);
        for (int turn = rounds(500); turn > 0; turn--) {
            const double k = random_multiple(turn);
            const double a = somewhere_near(nearest_to_half_pi_times(k));
            const double b =
                somewhere_near(nearest_to_half_pi_times(k + (turn % 2 ? 0 : random_int(1, 5))));
            add_forward(f, between(a, b), NO_OPERAND, 0);
        }
    }
}

/* ---- Both bounds go through a kernel together, though only one may belong there ---- */

enum { KINDS = 12, SIGNED_KINDS = 2 * KINDS };

static double bound_of_kind(int kind)
{
    const double sizes[KINDS] = {0,
                                 random_size(-1074, -1023),
                                 random_size(-900, -500),
                                 random_size(-60, -28),
                                 random_in(0.01, 1),
                                 1,
                                 random_in(1, 6),
                                 8,
                                 random_in(40, 300),
                                 random_size(11, 40),
                                 random_size(500, 1023),
                                 INF};
    return kind < KINDS ? sizes[kind] : -sizes[kind - KINDS];
}

static ival_t interval_of_kinds(int first, int second)
{
    const double a = bound_of_kind(first);
    const double b = bound_of_kind(second);
    return isinf(a) && a == b ? EMPTY : between(a, b);
}

static ival_t interval_of_any_kinds(void)
{
    const int first = random_int(0, SIGNED_KINDS - 1);
    return interval_of_kinds(first,
                             random_int(0, 2) == 0 ? first : random_int(0, SIGNED_KINDS - 1));
}

static void add_all_kinds(const function_t *f, long n)
{
    for (int first = 0; first < SIGNED_KINDS; first++)
        for (int second = first; second < SIGNED_KINDS; second++)
            add_forward(f, interval_of_kinds(first, second), NO_OPERAND, n);
}

TEST(bounds_of_different_kinds)
{
    static const char *const names[] = {"pow", "atan2", "hypot"};
    for (const function_t *f = functions; f < functions + unary_count(); f++)
        add_all_kinds(f, 0);
    for (long n = -4; n <= 5; n++) {
        add_all_kinds(function_named("pown"), n);
        add_all_kinds(function_named("rootn"), n);
    }
    for (size_t i = 0; i < COUNT(names); i++) {
        for (int turn = rounds(700); turn > 0; turn--) {
            const ival_t a = interval_of_any_kinds();
            add_forward(function_named(names[i]), a, interval_of_any_kinds(), 0);
        }
    }
}

/* Most calls in practice: every sign pattern and quadrant, with nothing special about the bounds.
 */
TEST(ordinary_boxes)
{
    static const char *const names[] = {"pow", "atan2", "hypot"};
    for (size_t i = 0; i < COUNT(names); i++) {
        for (int turn = rounds(400); turn > 0; turn--) {
            const double a = random_in(i == 0 ? 0 : -3, 3);
            const double b = random_in(-3, 3);
            const ival_t first = {a, a + random_size(turn % 2 ? -2 : -50, 1)};
            add_forward(function_named(names[i]), first,
                        (ival_t){b, b + random_size(turn % 3 ? -2 : -50, 1)}, 0);
        }
    }
}

static int list_cases(void)
{
    const struct CMUnitTest lists[] = {
        cmocka_unit_test(every_binade),
        cmocka_unit_test(every_binade_of_the_other_functions),
        cmocka_unit_test(thresholds_of_results),
        cmocka_unit_test(multiples_of_half_pi),
        cmocka_unit_test(bounds_of_different_kinds),
        cmocka_unit_test(ordinary_boxes),
    };
    return cmocka_run_group_tests(lists, NULL, NULL);
}

int main(void)
{
    return check_cases(list_cases);
}
