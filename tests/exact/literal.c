/* The limits: vast exponents and long literals. */
#include "support/test.h"

static ival_cause_t cause_of(const char *text)
{
    ival_error_t error;
    describe("%.100s", text);
    ival_from_text(text, &error);
    return error.cause;
}

TEST(hulls_need_no_limit_on_exponents)
{
    static const struct {
        const char *text;
        ival_t hull;
    } cases[] = {
        {"[123e-999999999]", {0, TINY}},
        {"[1e99999999999999999999]", {DBL_MAX, INF}},
        {"[0e999999999]", {0, 0}},
        {"[-0x0p99999999999999999999]", {0, 0}},
        {"[-1e9223372036854775807]", {-INF, -DBL_MAX}},
        {"[-.1e-9223372036854775807]", {-TINY, 0}},
        {"[0x1p4294967296]", {DBL_MAX, INF}},
        {"[0x.1p-9223372036854775808]", {0, TINY}},
        {"[1e0000000000000000000000000002]", {100, 100}},
        {"1?1e99999999999999999999", {0, INF}},
        {"-1?de-99999999999999999999", {-TINY, 0}},
        {"-9223372036854775807?1", {-0x1p63, -0x1.fffffffffffffp62}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        check(cause_of(cases[i].text) == IVAL_CAUSE_NONE);
        check_interval(cases[i].hull, ival_from_text(cases[i].text, NULL));
    }
}

/* The mixed pairs come from log2(10) = 3.321928094887362347870319429489390175864831393... */
TEST(order_is_exact_past_overflow)
{
    static const char *const rising[][2] = {
        {"1e999999999", "2e999999999"},
        {"-2e-999999999", "-1e-999999999"},
        {"9e99999999999999999998", "1e99999999999999999999"},
        {"1e99999999999999999999", "10.000000000000000000000001e99999999999999999998"},
        {"1e-9223372036854775807", "1e9223372036854775807"},
        {"0x1p99999999999999999999", "0x1.0000000000000000001p99999999999999999999"},
        {"1e-999999999", "1/3"},
        {"1/3", "1e30"},
        {"1e-30", "1/3"},
        {"0x1p3321928", "1e1000000"},
        {"1e1000000", "0x1.2p3321928"},
        {"0x1p332192809488736234780", "1e100000000000000000000"},
        {"1e100000000000000000000", "0x1p332192809488736234794"},
    };
    for (size_t i = 0; i < COUNT(rising); i++) {
        char text[256];
        sprintf(text, "[%s, %s]", rising[i][0], rising[i][1]);
        check(cause_of(text) == IVAL_CAUSE_NONE);
        sprintf(text, "[%s, %s]", rising[i][1], rising[i][0]);
        check(cause_of(text) == IVAL_CAUSE_REVERSED_BOUNDS);
    }
    check(cause_of("[10e99999999999999999998, 1e99999999999999999999]") == IVAL_CAUSE_NONE);
}

TEST(mixed_radices_may_stay_undecided)
{
    ival_error_t error;
    check_interval(((ival_t){DBL_MAX, INF}),
                   ival_from_text("[1e1000000000, 0x1p3321928095]", &error));
    check(error.signal == IVAL_POSSIBLY_UNDEFINED_OPERATION);
    check(error.cause == IVAL_CAUSE_UNDECIDED_ORDER && error.offset == 1 && error.length == 28);
    check_interval(((ival_t){0, TINY}), ival_from_text("[1e-1000000000,0x1p-3321928095]", &error));
    check(error.signal == IVAL_POSSIBLY_UNDEFINED_OPERATION);
}

static bool multiplies_out(const char *text)
{
    describe("%s", text);
    ival_literal_t *const literal =
        ival_literal_parse(text, strlen(text), IVAL_KIND_BARE, IVAL_FLAVOR_SET_BASED, NULL);
    check(literal != NULL);
    ivalq_t value;
    ivalq_init(&value);
    ival_error_t error;
    const bool done = ival_literal_value(&value, literal, &error);
    check(error.cause == (done ? IVAL_CAUSE_NONE : IVAL_CAUSE_EXPONENT_LIMIT));
    check(ivalq_is_empty(&value) != done);
    ivalq_clear(&value);
    ival_literal_free(literal);
    return done;
}

TEST(the_limit_is_on_the_written_exponent)
{
    check(multiplies_out("[1.25e-1000000]"));
    check(multiplies_out("1.5?e1000000"));
    check(multiplies_out("[0x1.8p-1000000]"));
    check(multiplies_out("[0e99999999999999999999]"));
    check(!multiplies_out("[0.001e1000001]"));
    check(!multiplies_out("[1, 0x1p1000001]"));
    check(!multiplies_out("[1e-1000001, 1]"));
    check(!multiplies_out("0?e99999999999999999999"));
}

/* The prefix, the filler up to the length, and the suffix. */
static const char *padded(const char *prefix, char filler, const char *suffix, size_t length)
{
    static char text[IVAL_MAX_TEXT + 2];
    memset(text, filler, length);
    text[sprintf(text, "%s", prefix)] = filler;
    sprintf(text + length - strlen(suffix), "%s", suffix);
    return text;
}

TEST(literals_of_the_greatest_length)
{
    static const struct {
        const char *prefix;
        char filler;
        const char *suffix;
        ival_t hull;
    } cases[] = {
        {"[1.", '0', "1]", {1, 1 + DBL_EPSILON}},
        {"[1.", '0', "]", {1, 1}},
        {"[0.", '9', ", 1]", {1 - DBL_EPSILON / 2, 1}},
        {"[0x.", 'f', "p1]", {2 - DBL_EPSILON, 2}},
        {"[1/", '7', "]", {0, TINY}},
        {"[-1e", '9', "]", {-INF, -DBL_MAX}},
        {"1?", '1', "u", {1, INF}},
        {"[1", ' ', ",2]", {1, 2}},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        describe("%s%c...%s", cases[i].prefix, cases[i].filler, cases[i].suffix);
        const char *const text =
            padded(cases[i].prefix, cases[i].filler, cases[i].suffix, IVAL_MAX_TEXT);
        check_interval(cases[i].hull, ival_from_text(text, NULL));
    }
    check(cause_of(padded("[1", ' ', "]", IVAL_MAX_TEXT + 1)) == IVAL_CAUSE_TOO_LONG);
    check(cause_of(padded("[1", ' ', "2]", IVAL_MAX_TEXT)) == IVAL_CAUSE_WRONG_SEPARATOR);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(hulls_need_no_limit_on_exponents),
        cmocka_unit_test(order_is_exact_past_overflow),
        cmocka_unit_test(mixed_radices_may_stay_undecided),
        cmocka_unit_test(the_limit_is_on_the_written_exponent),
        cmocka_unit_test(literals_of_the_greatest_length),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
