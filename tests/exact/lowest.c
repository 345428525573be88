/* Values in lowest terms, against GMP's own gcd. */
#include "support/test.h"

enum { TEXT_SIZE = 32768 };

/* Rich in twos and fives, and sometimes long. */
static void random_integer(mpz_t z)
{
    const int most = random_int(0, 2) == 0 ? 8000 : 30;
    mpz_t factor;
    mpz_init(factor);
    mpz_ui_pow_ui(z, 5, (unsigned long)random_int(0, random_int(0, 1) ? most : 0));
    mpz_mul_2exp(z, z, (mp_bitcnt_t)random_int(0, random_int(0, 1) ? most : 0));
    mpz_ui_pow_ui(factor, (unsigned long)random_int(1, 9), (unsigned long)random_int(0, most));
    mpz_mul(z, z, factor);
    mpz_mul_si(z, z, random_int(-9, 9));
    mpz_clear(factor);
}

static void random_number(char *text, mpq_t value)
{
    const int radix = random_int(0, 3) == 0 ? 2 : 10;
    const int exponent = random_int(0, 1) ? random_int(-20000, 100) : random_int(-40, 10);
    mpz_ptr numerator = mpq_numref(value);
    mpz_ptr denominator = mpq_denref(value);
    random_integer(numerator);
    if (random_int(0, 5) == 0) {
        random_integer(denominator);
        mpz_abs(denominator, denominator);
        mpz_add_ui(denominator, denominator, mpz_sgn(denominator) == 0);
        gmp_sprintf(text, "%Zd/%Zd", numerator, denominator);
    } else {
        const bool in_hex = radix == 2 && mpz_sgn(numerator) != 0;
        gmp_sprintf(text, in_hex ? "%#Zxp%d" : "%Zde%d", numerator, exponent);
        mpz_ui_pow_ui(denominator, (unsigned long)radix, (unsigned long)abs(exponent));
        if (exponent > 0) {
            mpz_mul(numerator, numerator, denominator);
            mpz_set_ui(denominator, 1);
        }
    }
    mpq_canonicalize(value);
}

/* mpq_equal compares the numerators and the denominators, so it sees a common factor. */
static void check_parsed(mpq_t value)
{
    char text[TEXT_SIZE];
    ivalq_t parsed;
    ivalq_init(&parsed);
    random_number(text, value);
    describe("%.200s", text);
    ival_literal_t *const literal =
        ival_literal_parse(text, strlen(text), IVAL_KIND_NUMBER, IVAL_FLAVOR_ALL, NULL);
    check(literal != NULL && ival_literal_value(&parsed, literal, NULL));
    check(mpq_equal(value, parsed.lo.value));
    ival_literal_free(literal);
    ivalq_clear(&parsed);
}

static void check_mid_and_wid(mpq_srcptr lo, mpq_srcptr hi)
{
    mpq_t expected;
    ivalq_t x;
    ivalq_number_t result;
    mpq_init(expected);
    ivalq_init(&x);
    ivalq_number_init(&result);
    check(ivalq_set_mpq(&x, lo, hi, NULL));

    mpq_sub(expected, hi, lo);
    ivalq_wid(&result, &x);
    check(mpq_equal(expected, result.value));
    mpq_add(expected, lo, hi);
    mpq_div_2exp(expected, expected, 1);
    ivalq_mid(&x.hi, &x); /* onto an operand */
    check(mpq_equal(expected, x.hi.value));

    ivalq_number_clear(&result);
    ivalq_clear(&x);
    mpq_clear(expected);
}

TEST(values_midpoints_and_widths)
{
    mpq_t a;
    mpq_t b;
    mpq_inits(a, b, NULL);
    for (int i = rounds(1000); i > 0; i--) {
        check_parsed(a);
        check_parsed(b);
        if (mpq_cmp(a, b) > 0)
            mpq_swap(a, b);
        check_mid_and_wid(a, b);
        check_mid_and_wid(a, a);
        /* The width is then the second number, so that much cancels. */
        mpq_abs(b, b);
        mpq_add(b, a, b);
        check_mid_and_wid(a, b);
    }
    mpq_clears(a, b, NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(values_midpoints_and_widths),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
