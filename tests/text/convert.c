/* ival_convert: every row of notations.tsv, texts made from known values, and the limits. */
#include "text/rows.h"
#include "text/samples.h"

static int choose(int least, int greatest)
{
    return random_int(least, greatest);
}

static void check_same_value(const char *expected, const char *literal)
{
    ivalq_t values[2];
    ivalq_init(&values[0]);
    ivalq_init(&values[1]);
    check(read_value(&values[0], expected) && read_value(&values[1], literal));
    check(ivalq_equal(&values[0], &values[1]));
    check(ivald_from_text(expected, NULL).dec == ivald_from_text(literal, NULL).dec);
    ivalq_clear(&values[0]);
    ivalq_clear(&values[1]);
}

static void check_row(char *const cells[MAX_CELLS])
{
    char literal[128] = "#";
    ival_error_t error;
    const size_t length = ival_convert(literal, sizeof literal, cells[0], strlen(cells[0]), &error);
    check(length == strlen(literal));
    if (strcmp(cells[1], "refused") == 0) {
        check_text("", literal);
        check_text(cells[2], ival_cause_name(error.cause));
        check(error.signal == IVAL_UNDEFINED_OPERATION);
        check(strstr(ival_cause_message(error.cause), cells[3]) != NULL);
    } else {
        check_text(cells[1], literal);
        check(error.signal == IVAL_OK);
        if (cells[2][0] != '\0')
            check_same_value(cells[2], literal);
    }
    /* The constructors stay strict. */
    ivald_from_text(cells[0], &error);
    check((error.signal == IVAL_OK) == (strcmp(cells[0], literal) == 0));
}

TEST(every_row)
{
    check(for_each_row("notations.tsv", check_row) > 150);
}

TEST(a_conversion_has_the_value_that_its_text_was_made_from)
{
    int converted = 0;
    for (int i = rounds(30000); i > 0; i--) {
        sample_t sample;
        char literal[2048];
        ival_error_t error;
        make_sample(&sample);
        ival_convert(literal, sizeof literal, sample.text, strlen(sample.text), &error);
        describe("%s gave %s (%s)", sample.text, literal, ival_cause_name(error.cause));
        check(is_right_for(&sample, literal, error.cause));
        converted += error.signal == IVAL_OK;
        clear_sample(&sample);
    }
    check(converted > rounds(22000));
}

TEST(the_bytes_at_fault)
{
    static const struct {
        const char *text;
        size_t offset, length;
    } cases[] = {
        {"58 +- 2 kg", 8, 2},   {"5 +- -1", 5, 2}, {"(2, 3]", 0, 1},     {"[2, 3)", 5, 1},
        {"[1; inf]_com", 9, 3}, {" [2; 1]", 1, 6}, {"3.14... e1", 4, 3}, {"1,234 +- 5", 0, 5},
        {"[\u22121, x]", 7, 1}, {"1 +- ", 5, 0},   {"[0x5]", 1, 3},      {"[2, 1]", 1, 4},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        ival_error_t error;
        check(ival_convert(NULL, 0, cases[i].text, strlen(cases[i].text), &error) == 0);
        describe("%s, at %zu for %zu bytes", cases[i].text, error.offset, error.length);
        check(error.offset == cases[i].offset && error.length == cases[i].length);
    }
}

TEST(short_buffers_are_treated_as_by_snprintf)
{
    static const char text[] = "1.25 +/- 0.05 and more";
    static const char whole[] = "1.25?5";
    const size_t length = strlen("1.25 +/- 0.05");
    check(ival_convert(NULL, 0, text, length, NULL) == strlen(whole));
    for (size_t size = 1; size <= sizeof whole; size++) {
        char literal[sizeof whole + 1] = "#######";
        check(ival_convert(literal, size, text, length, NULL) == strlen(whole));
        check(strlen(literal) == size - 1 && strncmp(literal, whole, size - 1) == 0);
        check(size == sizeof whole || literal[size] == '#');
    }
}

static ival_cause_t cause_of(const char *text, size_t length)
{
    ival_error_t error;
    ival_convert(NULL, 0, text, length, &error);
    return error.cause;
}

TEST(limits)
{
    static char text[IVAL_MAX_TEXT + 1];
    check(cause_of(NULL, 1) == IVAL_CAUSE_NO_TEXT && cause_of("", 0) == IVAL_CAUSE_NO_TEXT);
    check(cause_of("1\0", 2) != IVAL_CAUSE_NONE);
    check(cause_of("1\u2009\xb1 2", 7) == IVAL_CAUSE_NONE); /* the plus-minus of Latin-1 */

    static const char widest[] = "1 +- 1e-1000000";
    check(ival_convert(text, sizeof text, widest, strlen(widest), NULL) == 1000004);
    check(strspn(text + 2, "0") == 1000000 && strcmp(text + 1000002, "?1") == 0);

    static const char undecided[] = "[1e1000000000; 0x1p3321928095]";
    check(ival_convert(NULL, 0, undecided, strlen(undecided), NULL) == strlen(undecided));
    check(cause_of(undecided, strlen(undecided)) == IVAL_CAUSE_UNDECIDED_ORDER);

    /* The brackets make it two bytes longer. */
    memset(text, '0', sizeof text);
    check(cause_of(text, IVAL_MAX_TEXT - 2) == IVAL_CAUSE_NONE);
    check(cause_of(text, IVAL_MAX_TEXT - 1) == IVAL_CAUSE_TOO_LONG);
    check(cause_of(text, IVAL_MAX_TEXT + 1) == IVAL_CAUSE_TOO_LONG);
}

/* If the scanner went back over any of these, it would take hours. */
TEST(long_runs_are_refused)
{
    static const char *const fillers[] = {" ", " 000",   ",000", ".000", "_",
                                          ".", "\u2009", "a",    "`"};
    static char text[IVAL_MAX_TEXT / 4];
    for (size_t i = 0; i < COUNT(fillers); i++) {
        text[0] = '1';
        for (size_t at = 1; at < sizeof text; at++)
            text[at] = fillers[i][(at - 1) % strlen(fillers[i])];
        text[sizeof text - 1] = '#';
        describe("a run of '%s'", fillers[i]);
        check(cause_of(text, sizeof text) != IVAL_CAUSE_NONE);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_row),
        cmocka_unit_test(a_conversion_has_the_value_that_its_text_was_made_from),
        cmocka_unit_test(the_bytes_at_fault),
        cmocka_unit_test(short_buffers_are_treated_as_by_snprintf),
        cmocka_unit_test(limits),
        cmocka_unit_test(long_runs_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
