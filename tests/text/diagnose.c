/* Bad input: the cause, and the bytes at fault. */
#include "support/test.h"

typedef struct {
    const char *text;
    ival_cause_t cause;
    size_t offset, length;
} case_t;

static void check_cases(const case_t *cases, size_t count, ival_kind_t kind, ival_flavor_t flavor)
{
    for (const case_t *bad = cases; bad < cases + count; bad++) {
        ival_error_t error;
        const ival_literal_t *const literal =
            ival_literal_parse(bad->text, strlen(bad->text), kind, flavor, &error);
        describe("%s, at %zu for %zu bytes", bad->text, error.offset, error.length);
        check(literal == NULL && error.signal == IVAL_UNDEFINED_OPERATION);
        check_text(ival_cause_name(bad->cause), ival_cause_name(error.cause));
        check(error.offset == bad->offset && error.length == bad->length);
    }
}

TEST(syntax)
{
    static const case_t cases[] = {
        {"", IVAL_CAUSE_NO_TEXT, 0, 0},
        {"[1,\n2]", IVAL_CAUSE_UNEXPECTED_CHARACTER, 3, 1},
        {"[1, \xc3\xa9]", IVAL_CAUSE_UNEXPECTED_CHARACTER, 4, 2},
        {"[\xff]", IVAL_CAUSE_UNEXPECTED_CHARACTER, 1, 1},
        {" [1,2]", IVAL_CAUSE_MISPLACED_SPACE, 0, 1},
        {"[1,2]  _com", IVAL_CAUSE_MISPLACED_SPACE, 5, 2},
        {"5 ?1", IVAL_CAUSE_MISPLACED_SPACE, 1, 1},
        {"[1,2]x", IVAL_CAUSE_TRAILING_TEXT, 5, 1},
        {"5 apples", IVAL_CAUSE_EXPECTED_INTERVAL, 0, 1},
        {"bounds", IVAL_CAUSE_EXPECTED_INTERVAL, 0, 6},
        {"[ganz]", IVAL_CAUSE_EXPECTED_NUMBER, 1, 4},
        {"[1, infinit]", IVAL_CAUSE_EXPECTED_NUMBER, 4, 7},
        {"[1,2", IVAL_CAUSE_EXPECTED_BRACKET, 4, 0},
        {"[1,2!comment]", IVAL_CAUSE_EXPECTED_BRACKET, 4, 1},
        {"[1,2,3]", IVAL_CAUSE_TOO_MANY_BOUNDS, 4, 3},
        {"[1.000.000]", IVAL_CAUSE_MALFORMED_NUMBER, 1, 9},
        {"[1_000_000]", IVAL_CAUSE_MALFORMED_NUMBER, 1, 9},
        {"[.]", IVAL_CAUSE_MALFORMED_NUMBER, 1, 1},
        {"[1e]", IVAL_CAUSE_MALFORMED_EXPONENT, 1, 2},
        {"[0, 0x1p-]", IVAL_CAUSE_MALFORMED_EXPONENT, 4, 5},
        {"[0x5]", IVAL_CAUSE_HEX_WITHOUT_EXPONENT, 1, 3},
        {"[0X1.8E3]", IVAL_CAUSE_HEX_WITHOUT_EXPONENT, 1, 7},
        {"[1.5/2]", IVAL_CAUSE_MALFORMED_RATIONAL, 1, 5},
        {"[1/-2]", IVAL_CAUSE_MALFORMED_RATIONAL, 1, 4},
        {"[1/00]", IVAL_CAUSE_ZERO_DENOMINATOR, 1, 4},
        {"5?ud", IVAL_CAUSE_MALFORMED_UNCERTAIN, 0, 4},
        {"5?0.5", IVAL_CAUSE_MALFORMED_UNCERTAIN, 0, 5},
        {"1e2?1", IVAL_CAUSE_MALFORMED_MIDPOINT, 0, 5},
        {"0x1?", IVAL_CAUSE_MALFORMED_MIDPOINT, 0, 4},
        {"5?+1", IVAL_CAUSE_SIGNED_RADIUS, 0, 4},
        {"[5?1]", IVAL_CAUSE_BRACKETED_UNCERTAIN, 1, 3},
        {"[1]_", IVAL_CAUSE_UNKNOWN_DECORATION, 4, 0},
        {"5?1_ill", IVAL_CAUSE_UNKNOWN_DECORATION, 4, 3},
        {"[nai]_trv", IVAL_CAUSE_UNEXPECTED_DECORATION, 5, 1},
    };
    check_cases(cases, COUNT(cases), IVAL_KIND_INTERVAL, IVAL_FLAVOR_SET_BASED);
}

TEST(other_notations)
{
    static const case_t cases[] = {
        {"0.1", IVAL_CAUSE_PLAIN_NUMBER, 0, 3},
        {"6.67430(15)e-11", IVAL_CAUSE_CONCISE_NOTATION, 0, 15},
        {"1.25+/-0.05", IVAL_CAUSE_PLUS_MINUS, 0, 11},
        {"[1; 2]", IVAL_CAUSE_WRONG_SEPARATOR, 2, 2},
        {"[ 1.5 .. .75 ]", IVAL_CAUSE_WRONG_SEPARATOR, 5, 4},
        {"[1,5; 2,5]", IVAL_CAUSE_DECIMAL_COMMA, 0, 10},
        {"[1, 2)", IVAL_CAUSE_OPEN_INTERVAL, 0, 6},
        {"]1, 2[", IVAL_CAUSE_OPEN_INTERVAL, 0, 6},
        {"[1e\u22125]", IVAL_CAUSE_UNICODE_MINUS, 3, 3},
        {"[1,\u00a02]", IVAL_CAUSE_UNICODE_SPACE, 3, 2},
        {"[1, \u221e]", IVAL_CAUSE_UNICODE_INFINITY, 4, 3},
        {"[0, 1D-3]", IVAL_CAUSE_FORTRAN_EXPONENT, 4, 4},
        {"[1,2],[3,4]", IVAL_CAUSE_SEVERAL_LITERALS, 5, 6},
        {"6.674 30(15) e-11", IVAL_CAUSE_CONCISE_NOTATION, 0, 17},
        {"47 +- 5%", IVAL_CAUSE_PLUS_MINUS, 0, 8},
        {"1 +- -1", IVAL_CAUSE_PLUS_MINUS, 0, 7},
        {"1 +- 1e-999999999", IVAL_CAUSE_PLUS_MINUS, 0, 17},
        {"1d3", IVAL_CAUSE_FORTRAN_EXPONENT, 0, 3},
        {"[1d3; 2]", IVAL_CAUSE_FORTRAN_EXPONENT, 1, 3},
        {"[;2]", IVAL_CAUSE_WRONG_SEPARATOR, 1, 1},
        {"(a, b)", IVAL_CAUSE_OPEN_INTERVAL, 0, 6},
        {" 0.1", IVAL_CAUSE_MISPLACED_SPACE, 0, 1},
        {"[31 415.926]", IVAL_CAUSE_AMBIGUOUS_SPACE, 1, 10},
        {"[1,000, 2,000]", IVAL_CAUSE_AMBIGUOUS_THOUSANDS, 0, 14},
        {"3.14...", IVAL_CAUSE_MALFORMED_NUMBER, 0, 7},
    };
    check_cases(cases, COUNT(cases), IVAL_KIND_INTERVAL, IVAL_FLAVOR_SET_BASED);
}

TEST(values)
{
    static const case_t cases[] = {
        {"[2, 1]", IVAL_CAUSE_REVERSED_BOUNDS, 1, 4},
        {"[inf,]", IVAL_CAUSE_LOWER_PLUS_INFINITY, 1, 3},
        {"[-inf]", IVAL_CAUSE_UPPER_MINUS_INFINITY, 1, 4},
        {"[1, NaN]", IVAL_CAUSE_NAN_BOUND, 4, 3},
        {"[1,]_com", IVAL_CAUSE_UNBOUNDED_COM, 5, 3},
        {"[]_def", IVAL_CAUSE_EMPTY_NOT_TRV, 3, 3},
    };
    check_cases(cases, COUNT(cases), IVAL_KIND_INTERVAL, IVAL_FLAVOR_SET_BASED);
}

TEST(all_flavor)
{
    static const case_t cases[] = {
        {"[1, inf]", IVAL_CAUSE_FLAVOR_INFINITY, 4, 3},
        {"[,1]", IVAL_CAUSE_FLAVOR_INFINITY, 1, 0},
        {"5??", IVAL_CAUSE_FLAVOR_INFINITY, 2, 1},
        {"[entire]", IVAL_CAUSE_FLAVOR_INFINITY, 0, 8},
        {"[ ]", IVAL_CAUSE_FLAVOR_EMPTY, 0, 3},
        {"[nai]", IVAL_CAUSE_FLAVOR_NAI, 0, 5},
        {"[1]_dac", IVAL_CAUSE_FLAVOR_DECORATION, 4, 3},
    };
    check_cases(cases, COUNT(cases), IVAL_KIND_INTERVAL, IVAL_FLAVOR_ALL);
}

TEST(start_symbols)
{
    static const case_t integers[] = {{"1.0", IVAL_CAUSE_EXPECTED_INTEGER, 0, 3},
                                      {"1x", IVAL_CAUSE_TRAILING_TEXT, 1, 1}};
    static const case_t numbers[] = {{"[1]", IVAL_CAUSE_EXPECTED_NUMBER, 0, 3},
                                     {"5?1", IVAL_CAUSE_EXPECTED_NUMBER, 0, 2},
                                     {"1/0", IVAL_CAUSE_ZERO_DENOMINATOR, 0, 3},
                                     {"-inf", IVAL_CAUSE_FLAVOR_INFINITY, 0, 4}};
    static const case_t bare[] = {{"[1]_com", IVAL_CAUSE_UNEXPECTED_DECORATION, 3, 1},
                                  {"[nai]", IVAL_CAUSE_BARE_NAI, 1, 3}};
    static const case_t decorated[] = {{"[1]", IVAL_CAUSE_MISSING_DECORATION, 3, 0},
                                       {"5?", IVAL_CAUSE_MISSING_DECORATION, 2, 0}};
    static const case_t unknown[] = {{"[1]", IVAL_CAUSE_INVALID_ARGUMENT, 0, 0}};
    check_cases(integers, COUNT(integers), IVAL_KIND_INTEGER, IVAL_FLAVOR_SET_BASED);
    check_cases(numbers, COUNT(numbers), IVAL_KIND_NUMBER, IVAL_FLAVOR_ALL);
    check_cases(bare, COUNT(bare), IVAL_KIND_BARE, IVAL_FLAVOR_SET_BASED);
    check_cases(decorated, COUNT(decorated), IVAL_KIND_DECORATED, IVAL_FLAVOR_SET_BASED);
    check_cases(unknown, 1, IVAL_KIND_DECORATED + 1, IVAL_FLAVOR_SET_BASED);
}

TEST(lengths_and_nul_bytes)
{
    ival_error_t error;
    check_interval(EMPTY, ival_from_textn("[1]\0", 4, &error));
    check(error.cause == IVAL_CAUSE_UNEXPECTED_CHARACTER && error.offset == 3);
    for (int byte = 0; byte <= 0xff; byte++) {
        check_interval(EMPTY, ival_from_textn((char[]){'[', '1', 0, (char)byte}, 4, &error));
        check(error.cause == IVAL_CAUSE_UNEXPECTED_CHARACTER && error.offset == 2);
    }
    check_interval(EMPTY, ival_from_text(NULL, &error));
    check(error.cause == IVAL_CAUSE_NO_TEXT);
    check_interval(((ival_t){4, 6}), ival_from_textn("5?12", 3, &error));
    check(error.signal == IVAL_OK && error.cause == IVAL_CAUSE_NONE && error.length == 0);
}

TEST(each_cause_has_words_of_its_own)
{
    const ival_cause_t last = IVAL_CAUSE_DOUBTFUL_EXPONENT;
    for (ival_cause_t a = IVAL_CAUSE_NONE; a <= last; a++) {
        for (ival_cause_t b = a + 1; b <= last + 1; b++) {
            assert_string_not_equal(ival_cause_name(a), ival_cause_name(b));
            assert_string_not_equal(ival_cause_message(a), ival_cause_message(b));
        }
    }
    check_text("unknown", ival_cause_name(last + 1));
    check_text("unknown", ival_signal_name(IVAL_INVALID_OPERAND + 1));
    check_text("unknown", ival_overlap_name(IVAL_OVERLAP_UNDEFINED + 1));
    check_text("unknown", ival_dec_name(IVAL_COM + 1));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(syntax),
        cmocka_unit_test(other_notations),
        cmocka_unit_test(values),
        cmocka_unit_test(all_flavor),
        cmocka_unit_test(start_symbols),
        cmocka_unit_test(lengths_and_nul_bytes),
        cmocka_unit_test(each_cause_has_words_of_its_own),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
