/* The operator ^ of ival eval, against MPFR's power, which takes a negative base to any integer. */
#include "cli/eval/power.h"
#include "support/test.h"

#include <ival/math.h>
#include <limits.h>
#include <mpfr.h>

/* Enough for any integer that a double can reach. */
enum { EXPONENT_BITS = 1100 };

static ivald_t power(ival_t x, ival_t y)
{
    const ival_t operands[] = {x, y};
    describe_operands("^", operands, COUNT(operands));
    const value_t written = interval_value(ivald_new_dec(y));
    return real_power(ivald_new_dec(x), written.x, &written);
}

static double quarters(void)
{
    return random_int(-24, 24) / 4.0;
}

/* Only these have powers in range when the exponent is vast. */
static double near_one(void)
{
    return random_sign() * (1 + random_int(-4, 4) * 0x1p-53);
}

/* Around the ends of 32-bit longs, of the doubles' odd integers, and of 64-bit longs. */
static double vast(int scale)
{
    return ldexp(1, scale) + random_int(-3, 3) * fmax(0.5, ldexp(1, scale - 53));
}

static ival_t random_base(void)
{
    switch (random_int(0, 3)) {
    case 0:
        return random_interval();
    case 1:
        return between(near_one(), near_one());
    default:
        return between(quarters(), quarters());
    }
}

static ival_t random_exponent(void)
{
    static const int scales[] = {31, 32, 52, 53, 54, 60, 63, 64, 100};
    const int scale = scales[random_int(0, (int)COUNT(scales) - 1)];
    const double sign = random_sign();
    const double point = quarters();
    switch (random_int(0, 4)) {
    case 0:
        return random_interval();
    case 1:
        return between(sign * vast(scale), sign * vast(scale));
    case 2:
        return between(point, random_int(0, 3) != 0 ? point : sign * INF);
    default:
        return between(point, quarters());
    }
}

/* Empty where there is no real power. */
static ival_t true_power(double x, mpfr_srcptr y)
{
    if ((x == 0 && mpfr_sgn(y) < 0) || (x < 0 && !mpfr_integer_p(y)))
        return EMPTY;
    mpfr_t base, result;
    mpfr_inits2(DBL_MANT_DIG, base, result, (mpfr_ptr)NULL);
    mpfr_set_d(base, x, MPFR_RNDN);
    ival_t hull;
    mpfr_pow(result, base, y, MPFR_RNDD);
    hull.lo = mpfr_get_d(result, MPFR_RNDD);
    mpfr_pow(result, base, y, MPFR_RNDU);
    hull.hi = mpfr_get_d(result, MPFR_RNDU);
    mpfr_clears(base, result, (mpfr_ptr)NULL);
    return hull;
}

/* The powers of x to `near`, and to the integers of y within `reach` of that, doubles or not. */
static ival_t true_powers(double x, ival_t y, double near, int reach)
{
    mpfr_t exponent;
    mpfr_init2(exponent, EXPONENT_BITS);
    mpfr_set_d(exponent, near, MPFR_RNDN);
    ival_t hull = true_power(x, exponent);
    for (int step = -reach; step <= reach; step++) {
        mpfr_set_d(exponent, floor(near), MPFR_RNDN);
        mpfr_add_si(exponent, exponent, step, MPFR_RNDN);
        if (mpfr_cmp_d(exponent, y.lo) >= 0 && mpfr_cmp_d(exponent, y.hi) <= 0)
            hull = oracle_union(hull, true_power(x, exponent));
    }
    mpfr_clear(exponent);
    return hull;
}

static bool within(ival_t inner, ival_t outer)
{
    return lacks_members(inner) || (outer.lo <= inner.lo && inner.hi <= outer.hi);
}

TEST(holds_every_real_power)
{
    for (int i = rounds(4000); i > 0; i--) {
        const ival_t x = random_base();
        const ival_t y = random_exponent();
        const ivald_t result = power(x, y);
        if (lacks_members(x) || lacks_members(y)) {
            check(lacks_members(result.bare) && result.dec == IVAL_TRV);
            continue;
        }
        for (int j = 0; j < 3; j++) {
            const double base = random_member(x);
            const double exponent = random_member(y);
            check(within(true_powers(base, y, exponent, 2), result.bare));
            const bool exists =
                base > 0 || (base == 0 ? exponent >= 0 : exponent == floor(exponent));
            check(exists || result.dec == IVAL_TRV);
        }
    }
}

/* With a negative base and few integers in y, all of them can be tried. */
TEST(is_tightest)
{
    for (int i = rounds(1000); i > 0; i--) {
        const bool is_vast = sizeof(long) * CHAR_BIT >= 64 && i % 2 == 0;
        const ival_t x = is_vast ? between(-fabs(near_one()), -fabs(near_one()))
                                 : between(-0.25 - fabs(quarters()), -0.25 - fabs(quarters()));
        const double sign = random_sign();
        const ival_t y =
            is_vast ? between(sign * vast(53), sign * vast(53)) : between(quarters(), quarters());
        check_interval(oracle_union(true_powers(x.lo, y, y.lo, 13), true_powers(x.hi, y, y.lo, 13)),
                       power(x, y).bare);
    }
}

static ival_t widened(ival_t x, ival_t other)
{
    if (lacks_members(x) || random_int(0, 2) == 0)
        return oracle_union(x, other);
    return (ival_t){random_int(0, 1) != 0 ? x.lo : nextafter(x.lo, -INF),
                    random_int(0, 1) != 0 ? x.hi : nextafter(x.hi, INF)};
}

TEST(only_grows_with_its_operands)
{
    for (int i = rounds(10000); i > 0; i--) {
        const ival_t x = random_base();
        const ival_t y = random_exponent();
        const ival_t narrow = power(x, y).bare;
        check(within(narrow, power(widened(x, random_base()), y).bare));
        check(within(narrow, power(x, widened(y, random_exponent())).bare));
    }
}

TEST(agrees_with_pow_and_pown_where_they_suffice)
{
    for (int i = rounds(2000); i > 0; i--) {
        const ival_t x = random_base();
        const ival_t y = random_exponent();
        const bool is_integer = y.lo == y.hi && y.lo == floor(y.lo) && fabs(y.lo) < 0x1p31;
        if (!is_integer && x.lo <= 0)
            continue;
        const ivald_t expected = is_integer ? ivald_pown(ivald_new_dec(x), (long)y.lo)
                                            : ivald_pow(ivald_new_dec(x), ivald_new_dec(y));
        const ivald_t result = power(x, y);
        check_interval(expected.bare, result.bare);
        check(expected.dec == result.dec);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(holds_every_real_power),
        cmocka_unit_test(is_tightest),
        cmocka_unit_test(only_grows_with_its_operands),
        cmocka_unit_test(agrees_with_pow_and_pown_where_they_suffice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
