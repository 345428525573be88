/* Locales in which the C library reads and writes numbers or letters differently. */
#include "support/test.h"

#include <locale.h>

static const char GERMAN[] = "de_DE.UTF-8";
static const char TURKISH[] = "tr_TR.UTF-8";

TEST(decimal_comma)
{
    assert_non_null(setlocale(LC_ALL, GERMAN));
#ifndef __GLIBC__
    if (strcmp(localeconv()->decimal_point, ".") == 0) {
        puts("this C library, like musl, has a decimal point in every locale");
        skip();
    }
#endif
    check_text(",", localeconv()->decimal_point);
    check_interval(((ival_t){1.5, 1.5}), ival_from_text("[1.5]", NULL));
    check_interval(((ival_t){1, 5}), ival_from_text("[1,5]", NULL));
    char text[IVAL_TEXT_SIZE];
    ival_to_text(text, sizeof text, (ival_t){1.5, 2.5}, 0);
    check_text("[1.5, 2.5]", text);
    ival_to_uncertain(text, sizeof text, (ival_t){1, 2}, 0);
    check_text("1.5?5", text);
    ival_to_exact(text, sizeof text, (ival_t){1.5, 2});
    check_text("[0x1.8p+0, 0x1p+1]", text);
}

TEST(dotless_i)
{
    assert_non_null(setlocale(LC_ALL, TURKISH));
    check_interval(((ival_t){1, INF}), ival_from_text("[1,INF]", NULL));
    check_interval(ENTIRE, ival_from_text("[ENTIRE]", NULL));
    check_interval(EMPTY, ival_from_text("[1,\u0131nf]", NULL));
}

int main(void)
{
    if (setlocale(LC_ALL, GERMAN) == NULL || setlocale(LC_ALL, TURKISH) == NULL) {
        printf("[  SKIPPED ] the locales %s and %s are not installed\n", GERMAN, TURKISH);
        return EXIT_SKIPPED;
    }
    const struct CMUnitTest tests[] = {cmocka_unit_test(decimal_comma),
                                       cmocka_unit_test(dotless_i)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}
