/* ival_convert and ival_convert_with: every row of notations.tsv and marks.tsv, texts made from
 * known values, and the limits. */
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
        ival_convert_with(NULL, 0, cells[0], strlen(cells[0]), 0, &error);
        check(error.cause == IVAL_CAUSE_NONE);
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

static void check_marked(const char *text, unsigned options, const char *expected)
{
    char result[128];
    ival_error_t error;
    if (ival_convert_with(result, sizeof result, text, strlen(text), options, &error) == 0)
        snprintf(result, sizeof result, "%s %d", ival_cause_name(error.cause), (int)error.offset);
    else
        check(error.cause == IVAL_CAUSE_NONE);
    check_text(expected, result);
}

static void check_marks_row(char *const cells[MAX_CELLS])
{
    check_marked(cells[0], IVAL_CONVERT_DECIMAL_COMMA, cells[1]);
    check_marked(cells[0], IVAL_CONVERT_DECIMAL_POINT, cells[2]);
}

TEST(a_stated_decimal_mark)
{
    check(for_each_row("marks.tsv", check_marks_row) > 40);
    check_marked("1", IVAL_CONVERT_DECIMAL_COMMA | IVAL_CONVERT_DECIMAL_POINT,
                 "invalid-argument 0");
    check_marked("1", 4, "invalid-argument 0");
}

/* A space before a number sends it the long way. */
TEST(an_everyday_number_is_read_as_by_the_parsers)
{
    int taken = 0;
    for (int i = rounds(20000); i > 0; i--) {
        char text[16] = " ";
        const size_t length = (size_t)random_int(1, 9);
        for (size_t at = 1; at <= length; at++)
            text[at] = "0001112345,,.-+e\n"[random_int(0, 16)];
        const unsigned options = (unsigned)random_int(1, 2);
        char literals[2][32];
        describe("%s with options %u", text, options);
        if (ival_convert_with(literals[0], 32, text + 1, length, options, NULL) == 0)
            continue;
        taken++;
        check(ival_convert_with(literals[1], 32, text, length + 1, options, NULL) > 0);
        ival_error_t error;
        const ival_t quick = ival_from_text(literals[0], &error);
        check(error.signal == IVAL_OK && ival_equal(quick, ival_from_text(literals[1], NULL)));
    }
    check(taken > rounds(20000) / 20);
}

TEST(a_doubtful_reading_is_taken_and_named)
{
    static const struct {
        const char *text, *value, *cause, *place;
    } cases[] = {
        {"61.20 ± 1.35%", "[60.3738, 62.0262]", "doubtful-percent", "%"},
        {"410.6 ± 0.2 ppm", "[410.59991788, 410.60008212]", "doubtful-percent", "ppm"},
        {"2.4 ± 0.3‰", "[2.39928, 2.40072]", "doubtful-percent", "‰"},
        {"2,4 ± 0,3 %", "[2.3928, 2.4072]", "doubtful-percent", "%"},
        {"50.0 +1.5/-1.0%", "[49.5, 50.75]", "doubtful-percent", "%"},
        {"3.2 ± 0.1e-2", "[3.199, 3.201]", "doubtful-exponent", "e-2"},
        {"3.2 +0.1/-0.2e-2", "[3.198, 3.3]", "doubtful-exponent", "e-2"},
        {"1.5 to 2.5e3", "[1.5, 2500]", "doubtful-exponent", "e3"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        const char *const text = cases[i].text;
        char literal[128];
        ival_error_t error;
        describe("%s", text);
        ival_convert_with(literal, sizeof literal, text, strlen(text), 0, &error);
        check_same_value(cases[i].value, literal);
        check(error.signal == IVAL_OK && error.offset + error.length == strlen(text));
        check_text(cases[i].cause, ival_cause_name(error.cause));
        check_text(cases[i].place, text + error.offset);
        check(ival_convert(NULL, 0, text, strlen(text), &error) == strlen(literal));
        check(error.cause == IVAL_CAUSE_NONE && error.offset == 0 && error.length == 0);
    }
}

TEST(a_conversion_has_the_value_that_its_text_was_made_from)
{
    for (int i = rounds(60000); i > 0; i--) {
        sample_t sample;
        char literal[2048];
        ival_error_t error;
        make_sample(&sample);
        ival_convert_with(literal, sizeof literal, sample.text, strlen(sample.text), sample.options,
                          &error);
        describe("%s with options %u gave %s (%s)", sample.text, sample.options, literal,
                 ival_cause_name(error.cause));
        check(is_right_for(&sample, literal, error));
        clear_sample(&sample);
    }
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
    static const char *const fillers[] = {" ", " 000", ",000", ".000", "_",   ".", "\u2009",
                                          "a", "`",    "[1,",  "1",    "1,1", "^"};
    static char text[IVAL_MAX_TEXT / 4];
    for (size_t i = 0; i < COUNT(fillers); i++) {
        text[0] = fillers[i][0] == '1' ? '[' : '1';
        for (size_t at = 1; at < sizeof text; at++)
            text[at] = fillers[i][(at - 1) % strlen(fillers[i])];
        text[sizeof text - 1] = '#';
        describe("a run of '%s'", fillers[i]);
        for (unsigned options = 0; options <= IVAL_CONVERT_DECIMAL_POINT; options++)
            check(ival_convert_with(NULL, 0, text, sizeof text, options, NULL) == 0);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_row),
        cmocka_unit_test(a_stated_decimal_mark),
        cmocka_unit_test(an_everyday_number_is_read_as_by_the_parsers),
        cmocka_unit_test(a_doubtful_reading_is_taken_and_named),
        cmocka_unit_test(a_conversion_has_the_value_that_its_text_was_made_from),
        cmocka_unit_test(the_bytes_at_fault),
        cmocka_unit_test(short_buffers_are_treated_as_by_snprintf),
        cmocka_unit_test(limits),
        cmocka_unit_test(long_runs_are_refused),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
