/* intervalToText, intervalToExact and exactToInterval. */
#include "support/test.h"

#include <fenv.h>

enum { TEXT_SIZE = 2 * IVAL_MAX_DIGITS + IVAL_TEXT_SIZE };

static int random_digits(void)
{
    return random_int(0, 9) > 0 ? random_int(1, 19) : random_int(20, IVAL_MAX_DIGITS);
}

/* C's Annex F has printf round in the current direction. */
static void print_bound(char *out, double x, int digits, int direction)
{
    fesetround(direction);
    sprintf(out, "%.*g", digits, x == 0 ? 0 : x);
    fesetround(FE_TONEAREST);
}

static void require_directed_printf(void)
{
    char text[32];
    print_bound(text, 0.25, 1, FE_UPWARD);
    if (!can_round(FE_UPWARD) || strcmp(text, "0.3") != 0) {
        puts("printf ignores the rounding direction here");
        skip();
    }
}

static void check_like_printf(ival_t x, int digits)
{
    char bounds[2][IVAL_MAX_DIGITS + 16];
    char expected[TEXT_SIZE];
    char text[TEXT_SIZE];
    print_bound(bounds[0], x.lo, digits, FE_DOWNWARD);
    print_bound(bounds[1], x.hi, digits, FE_UPWARD);
    sprintf(expected, lacks_members(x) ? "[empty]" : "[%s, %s]", bounds[0], bounds[1]);

    const int mode = random_int(0, MODE_COUNT - 1);
    describe("[%a, %a] to %d digits", x.lo, x.hi, digits);
    enter_mode(mode);
    const size_t length = ival_to_text(text, sizeof text, x, digits);
    leave_mode(mode);
    check_text(expected, text);
    check(length == strlen(expected) && (digits > 17 || length + strlen("_com") < IVAL_TEXT_SIZE));
    check(ival_subset(x, ival_from_text(text, NULL)));
}

TEST(inf_sup_form_is_rounded_outward)
{
    require_directed_printf();
    for (int i = rounds(20000); i > 0; i--)
        check_like_printf(random_interval(), random_digits());
    for (int exponent = -323; exponent <= 308; exponent++) {
        const double power = pow(10, exponent);
        check_like_printf((ival_t){power, power}, random_digits());
        check_like_printf((ival_t){nextafter(power, 0), nextafter(power, 0)}, random_digits());
        check_like_printf((ival_t){-nextafter(power, INF), nextafter(power, INF)}, random_digits());
    }
}

TEST(uncertain_form_encloses_and_is_tight)
{
    int uncertain_count = 0;
    for (int i = rounds(10000); i > 0; i--) {
        ival_t x = random_interval();
        if (i % 2 && fabs(x.lo) < 1e300)
            x.hi = x.lo + ldexp(fabs(x.lo), random_int(-54, 3));
        const int digits = i % 5 == 0 ? 0 : random_digits();
        char text[TEXT_SIZE];
        enter_mode(i);
        const size_t length = ival_to_uncertain(text, sizeof text, x, digits);
        leave_mode(i);
        describe("[%a, %a] to %d digits: %s", x.lo, x.hi, digits, text);
        check(length == strlen(text) && (digits > 17 || length + strlen("_com") < IVAL_TEXT_SIZE));
        uncertain_count += strchr(text, '?') != NULL;

        ivalq_t printed;
        ivalq_t exact;
        init_from(&printed, text);
        ivalq_init(&exact);
        ivalq_set_ival(&exact, x);
        check(ivalq_subset(&exact, &printed));
        /* Within one binade of ten, the inf-sup form has the same ulp, and must be no tighter. */
        if (digits > 0 && x.lo > 0 && x.hi < 0.99 * pow(10, floor(log10(x.lo) - 1e-9) + 1)) {
            ivalq_clear(&exact);
            ival_to_text(text, sizeof text, x, digits);
            init_from(&exact, text);
            check(ivalq_subset(&printed, &exact));
        }
        ivalq_clear(&printed);
        ivalq_clear(&exact);
    }
    check(uncertain_count > rounds(4000));
}

TEST(examples)
{
    static const struct {
        ival_t x;
        int digits;
        const char *inf_sup, *uncertain;
    } cases[] = {
        {{0x1.0000000000001p0, 0x1.0000000000001p0}, 5, "[1, 1.0001]", "1.0000?u"},
        {{2.5, 2.5}, 0, "[2.5, 2.5]", "2.5?0"},
        {{3.551, 3.569}, 3, "[3.55, 3.57]", "3.56?1"},
        {{3.556, 3.564}, 3, "[3.55, 3.57]", "3.56?"},
        {{-10.5, -10}, 2, "[-11, -10]", "-10?d"},
        {{-22, 2}, 17, "[-22, 2]", "-10?12"},
        {{6.5, 6.5}, 1, "[6, 7]", "7?d"},
        {{9.99, 10.08}, 2, "[9.9, 11]", "9.9?2u"},
        {{-3.55, 6.55}, 2, "[-3.6, 6.6]", "1.5?51"},
        {{-3.55, 6.45}, 2, "[-3.6, 6.5]", "1.5?51"},
        {{0, 1.234}, 2, "[0, 1.3]", "0.62?62"},
        {{1, 2}, 1, "[1, 2]", "1?1u"},
        {{-2, -1}, 1, "[-2, -1]", "-1?1d"},
        {{100, 300}, 5, "[100, 300]", "200?100"},
        {{100, 300}, 2, "[1e+02, 3e+02]", "2?1e+02"},
        {{-100, 100}, 5, "[-100, 100]", "0?100"},
        {{0, 0}, 3, "[0, 0]", "0?0"},
        {{0.25, 1024}, 5, "[0.25, 1024]", "[0.25, 1024]"},
        {{1, INF}, -1, "[1, inf]", "[1, inf]"},
        {{0.5, 0.5}, 1 << 30, "[0.5, 0.5]", "0.5?0"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        char text[IVAL_TEXT_SIZE];
        ival_to_text(text, sizeof text, cases[i].x, cases[i].digits);
        check_text(cases[i].inf_sup, text);
        ival_to_uncertain(text, sizeof text, cases[i].x, cases[i].digits);
        check_text(cases[i].uncertain, text);
    }
}

TEST(short_buffers_are_treated_as_by_snprintf)
{
    static const char whole[] = "[1.5, 2]_com";
    const ivald_t x = {{1.5, 2}, IVAL_COM};
    check(ivald_to_text(NULL, 0, x, 0) == strlen(whole));
    for (size_t size = 1; size <= sizeof whole; size++) {
        char text[sizeof whole + 1] = "#############";
        check(ivald_to_text(text, size, x, 0) == strlen(whole));
        check(strlen(text) == size - 1 && strncmp(text, whole, size - 1) == 0);
        check(size == sizeof whole || text[size] == '#');
    }
}

TEST(exact_text_comes_back_identical)
{
    for (int i = rounds(10000); i > 0; i--) {
        const ivald_t x =
            ivald_set_dec(random_interval(), (ival_dec_t)(4 * random_int(0, 4)), NULL);
        char text[IVAL_TEXT_SIZE];
        char bare_text[IVAL_TEXT_SIZE];
        ival_error_t error;
        enter_mode(i);
        ivald_to_exact(text, sizeof text, x);
        ival_to_exact(bare_text, sizeof bare_text, x.bare);
        const ivald_t back = ivald_from_exact(text, &error);
        leave_mode(i);
        describe("%s", text);
        check(error.signal == IVAL_OK && back.dec == x.dec);
        check_interval(x.bare, back.bare);
        check_interval(x.bare, ival_from_exact(bare_text, NULL));
    }
}

TEST(exact_text_is_never_rounded)
{
    ival_error_t error;
    check_interval(((ival_t){0.25, 3}), ival_from_exact("[1/4, 3.0]", &error));
    check_interval(EMPTY, ival_from_exact("[0.1, 1]", &error));
    check(error.signal == IVAL_UNDEFINED_OPERATION && error.cause == IVAL_CAUSE_INEXACT_BOUND);
    check(ivald_is_nai(ivald_from_exact("[1, 0x1p1024]_dac", &error)));
    check(error.offset == 4 && error.length == 8);
    check(ivald_is_nai(ivald_from_exact("[0x1p-1075]", NULL)));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(inf_sup_form_is_rounded_outward),
        cmocka_unit_test(uncertain_form_encloses_and_is_tight),
        cmocka_unit_test(examples),
        cmocka_unit_test(short_buffers_are_treated_as_by_snprintf),
        cmocka_unit_test(exact_text_comes_back_identical),
        cmocka_unit_test(exact_text_is_never_rounded),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
