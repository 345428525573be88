/* Random literals of every form, each made together with its exact value. */
#include "support/test.h"

enum { TEXT_SIZE = 4096 };

static void scale(mpq_t value, unsigned long radix, int exponent)
{
    mpq_t power;
    mpq_init(power);
    mpz_ui_pow_ui(mpq_numref(power), radix, (unsigned long)abs(exponent));
    (exponent < 0 ? mpq_div : mpq_mul)(value, value, power);
    mpq_clear(power);
}

/* Each of these appends to the text, and returns its new end. */

static char *put_digits(char *text, mpz_t value, int count, int base)
{
    /* Runs of the least or the greatest digit lead to carries and near ties. */
    const int run = random_int(0, 2) == 0 ? random_int(0, 1) * (base - 1) : -1;
    for (int i = 0; i < count; i++) {
        const int digit = run >= 0 && random_int(0, 9) > 0 ? run : random_int(0, base - 1);
        *text++ = (random_int(0, 1) ? "0123456789abcdef" : "0123456789ABCDEF")[digit];
        mpz_mul_ui(value, value, (unsigned long)base);
        mpz_add_ui(value, value, (unsigned long)digit);
    }
    *text = '\0';
    return text;
}

static int random_length(void)
{
    return random_int(1, random_int(0, 3) == 0 ? 45 : 20);
}

static char *put_significand(char *text, mpq_t value, int *places, int base)
{
    static const char *const signs[] = {"", "+", "-"};
    const char *const sign = signs[random_int(0, 2)];
    const int count = random_length();
    *places = random_int(0, 1) * random_int(0, count);
    mpq_set_ui(value, 0, 1);
    text += sprintf(text, "%s%s", sign, base == 16 ? "0x" : "");
    text = put_digits(text, mpq_numref(value), count - *places, base);
    if (*places > 0 || random_int(0, 1))
        *text++ = '.';
    text = put_digits(text, mpq_numref(value), *places, base);
    if (sign[0] == '-')
        mpq_neg(value, value);
    return text;
}

static char *put_decimal_exponent(char *text, int *exponent)
{
    *exponent = random_int(0, 1) ? random_int(-380, 360) : random_int(-2, 2) * random_int(0, 12);
    return *exponent == 0 ? text
                          : text + sprintf(text, random_int(0, 1) ? "e%d" : "E%+04d", *exponent);
}

static void write_number(char *text, mpq_t value)
{
    int places;
    int exponent;
    switch (random_int(0, 3)) {
    case 0:
        exponent = random_int(-1200, 1100);
        sprintf(put_significand(text, value, &places, 16), "p%d", exponent);
        scale(value, 2, exponent - 4 * places);
        break;
    case 1:
        mpq_set_ui(value, 0, 1);
        text = put_digits(text, mpq_numref(value), random_length(), 10);
        put_digits(text + sprintf(text, "/01"), mpq_denref(value), random_length() - 1, 10);
        mpq_canonicalize(value);
        break;
    default:
        put_decimal_exponent(put_significand(text, value, &places, 10), &exponent);
        scale(value, 10, exponent - places);
    }
}

static void check_literal(const char *text, mpq_srcptr lo, mpq_srcptr hi)
{
    const int mode = random_int(0, MODE_COUNT - 1);
    describe("%s", text);
    ival_error_t error;
    enter_mode(mode);
    const ival_t hull = ival_from_text(text, &error);
    leave_mode(mode);
    if (mpq_cmp(lo, hi) > 0) {
        check(error.cause == IVAL_CAUSE_REVERSED_BOUNDS);
        check_interval(EMPTY, hull);
        return;
    }
    const ival_t around_lo = oracle_hull(lo);
    const ival_t around_hi = oracle_hull(hi);
    check_interval(oracle_union(around_lo, around_hi), hull);

    ival_literal_t *const literal =
        ival_literal_parse(text, strlen(text), IVAL_KIND_BARE, IVAL_FLAVOR_ALL, NULL);
    ivalq_t value;
    ivalq_init(&value);
    check(literal != NULL && ival_literal_value(&value, literal, NULL));
    check(mpq_equal(value.lo.value, lo) && mpq_equal(value.hi.value, hi));
    check(ival_literal_rounds_inf(literal) == (around_lo.lo != around_lo.hi));
    check(ival_literal_rounds_sup(literal) == (around_hi.lo != around_hi.hi));
    ivalq_clear(&value);
    ival_literal_free(literal);
}

TEST(point_and_inf_sup_forms)
{
    mpq_t lo;
    mpq_t hi;
    mpq_inits(lo, hi, NULL);
    for (int i = rounds(10000); i > 0; i--) {
        char numbers[2][128];
        char text[TEXT_SIZE];
        write_number(numbers[0], lo);
        write_number(numbers[1], hi);
        sprintf(text, "[%s]", numbers[0]);
        check_literal(text, lo, lo);
        sprintf(text, random_int(0, 1) ? "[%s,%s]" : "[ %s\t, %s  ]", numbers[0], numbers[1]);
        check_literal(text, lo, hi);
    }
    mpq_clears(lo, hi, NULL);
}

TEST(uncertain_form)
{
    mpq_t lo;
    mpq_t hi;
    mpq_t radius;
    mpq_inits(lo, hi, radius, NULL);
    for (int i = rounds(10000); i > 0; i--) {
        char text[TEXT_SIZE];
        int places;
        int exponent;
        char *end = put_significand(text, lo, &places, 10);
        *end++ = '?';
        const int radius_digits = random_int(0, 2) == 0 ? 0 : random_length();
        mpq_set_ui(radius, radius_digits == 0, radius_digits == 0 ? 2 : 1);
        end = put_digits(end, mpq_numref(radius), radius_digits, 10);
        const int direction = random_int(-1, 1);
        put_decimal_exponent(end + sprintf(end, "%.*s", abs(direction), direction < 0 ? "d" : "U"),
                             &exponent);
        mpq_set(hi, lo);
        if (direction <= 0)
            mpq_sub(lo, lo, radius);
        if (direction >= 0)
            mpq_add(hi, hi, radius);
        scale(lo, 10, exponent - places);
        scale(hi, 10, exponent - places);
        check_literal(text, lo, hi);
    }
    mpq_clears(lo, hi, radius, NULL);
}

/* Writes floor(x * 10^places) + offset, with the exponent that scales it back. */
static void write_beside(char *text, mpq_t value, double x, int places, int offset)
{
    mpq_set_d(value, x);
    scale(value, 10, places);
    mpz_fdiv_q(mpq_numref(value), mpq_numref(value), mpq_denref(value));
    mpz_set_si(mpq_denref(value), offset);
    mpz_add(mpq_numref(value), mpq_numref(value), mpq_denref(value));
    mpz_set_ui(mpq_denref(value), 1);
    gmp_sprintf(text, "%Zde%d", mpq_numref(value), -places);
    scale(value, 10, -places);
}

/* The hard inputs of directed rounding, for the word-sized attempt and for the exact path. */
TEST(at_and_beside_doubles)
{
    mpq_t exact;
    mpq_t near;
    mpq_inits(exact, near, NULL);
    for (int i = rounds(6000); i > 0; i--) {
        const double x = random_double();
        const int digits = i % 8 == 0 ? 800 : random_int(14, 21);
        char number[1024];
        char text[TEXT_SIZE];
        mpq_set_d(exact, x);
        write_beside(number, near, x, digits - (x == 0 ? 0 : (int)log10(fabs(x))),
                     random_int(-1, 1));
        sprintf(text, "[%s]", number);
        check_literal(text, near, near);
        sprintf(text, "[%s, %a]", number, x);
        check_literal(text, near, exact);
        gmp_sprintf(text, "[%Zd/%Zd, %s]", mpq_numref(exact), mpq_denref(exact), number);
        check_literal(text, exact, near);
    }
    mpq_clears(exact, near, NULL);
}

/* For each entry of the table, the word-sized significands that come nearest to a number of that
 * many bits: the denominators of the convergents of 10^q / 2^k, for a k to suit. */
static void check_hardest_words(int bits)
{
    mpq_t value;
    mpq_t rest;
    mpz_t term;
    mpz_t word[2];
    mpq_inits(value, rest, NULL);
    mpz_inits(term, word[0], word[1], NULL);
    for (int q = -345; q <= 345; q++) {
        mpq_set_ui(rest, 1, 1);
        scale(rest, 10, q);
        scale(rest, 2, -(int)floor(q * log2(10)) - (63 - bits));
        mpz_set_ui(word[0], 1);
        mpz_set_ui(word[1], 0);
        while (mpz_sgn(mpq_denref(rest)) != 0 && mpz_sizeinbase(word[1], 2) < 64) {
            mpz_fdiv_qr(term, mpq_numref(rest), mpq_numref(rest), mpq_denref(rest));
            mpz_swap(mpq_numref(rest), mpq_denref(rest));
            mpz_addmul(word[0], word[1], term);
            mpz_swap(word[0], word[1]);
            char text[TEXT_SIZE];
            gmp_sprintf(text, "[%Zde%d]", word[1], q);
            mpq_set_z(value, word[1]);
            scale(value, 10, q);
            check_literal(text, value, value);
        }
    }
    mpq_clears(value, rest, NULL);
    mpz_clears(term, word[0], word[1], NULL);
}

/* Near 53 bits a value is hard to round; near 64, the 128-bit attempt must decline. */
TEST(hardest_words_for_each_power_of_ten)
{
    check_hardest_words(53);
    check_hardest_words(63);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(point_and_inf_sup_forms),
        cmocka_unit_test(uncertain_form),
        cmocka_unit_test(at_and_beside_doubles),
        cmocka_unit_test(hardest_words_for_each_power_of_ten),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
