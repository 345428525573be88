/* Mends one fault after another, until the parser accepts the text or a fault has no one cure. */
#include "cli/output/suggest.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

enum { MAX_REPAIRS = 8, MAX_PLACES = 40 };

/* Every `text` here has room for SUGGESTION_SIZE bytes. Returns false if that is too little. */
static bool replace(char *text, size_t offset, size_t length, const char *insert)
{
    const size_t added = strlen(insert);
    const size_t rest = strlen(text + offset + length) + 1;
    if (offset + added + rest > SUGGESTION_SIZE)
        return false;
    memmove(text + offset + added, text + offset + length, rest);
    for (size_t i = 0; i < added; i++)
        text[offset + i] = insert[i];
    return true;
}

static bool replace_first(char *text, const char *set, const char *insert)
{
    const size_t offset = strcspn(text, set);
    return text[offset] == '\0' || replace(text, offset, 1, insert);
}

static bool between_digits(const char *text, size_t offset, size_t length)
{
    return offset > 0 && isdigit((unsigned char)text[offset - 1]) &&
           isdigit((unsigned char)text[offset + length]);
}

/* Whether each comma between digits has just three digits after it. */
static bool may_group_thousands(const char *text)
{
    for (size_t i = 0; text[i] != '\0'; i++)
        if (text[i] == ',' && between_digits(text, i, 1) && strspn(text + i + 1, "0123456789") != 3)
            return false;
    return true;
}

static bool mend_decimal_commas(char *text)
{
    if (strchr(text, ';') == NULL && may_group_thousands(text))
        return false;
    for (size_t i = 0; text[i] != '\0'; i++)
        if (text[i] == ',' && between_digits(text, i, 1))
            text[i] = '.';
    return replace_first(text, ";", ",");
}

static bool read_number(ivalq_t *out, const char *text, size_t length)
{
    ival_literal_t *const literal =
        ival_literal_parse(text, length, IVAL_KIND_NUMBER, IVAL_FLAVOR_ALL, NULL);
    const bool valid = literal != NULL && ival_literal_value(out, literal, NULL);
    ival_literal_free(literal);
    return valid;
}

static void times_ten(mpq_t x)
{
    mpz_mul_ui(mpq_numref(x), mpq_numref(x), 10);
    mpq_canonicalize(x);
}

/* Writes m?r with the fewest decimal places that make both whole. */
static bool write_uncertain(char *text, mpq_t midpoint, mpq_t radius, const char *exponent)
{
    int places = 0;
    for (; mpz_cmp_ui(mpq_denref(midpoint), 1) != 0 || mpz_cmp_ui(mpq_denref(radius), 1) != 0;
         places++) {
        if (places == MAX_PLACES)
            return false;
        times_ten(midpoint);
        times_ten(radius);
    }
    char written[SUGGESTION_SIZE];
    const int length = gmp_snprintf(written, sizeof written, "%.*Zd?%Zd%s", places + 1,
                                    mpq_numref(midpoint), mpq_numref(radius), exponent);
    return length < SUGGESTION_SIZE && replace(text, 0, strlen(text), written) &&
           (places == 0 || replace(text, strcspn(text, "?") - (size_t)places, 0, "."));
}

static bool mend_plus_minus(char *text)
{
    static const char *const signs[] = {"+/-", "+-", "\xc2\xb1", "\xb1"};
    size_t which = 0;
    while (which < 3 && strstr(text, signs[which]) == NULL)
        which++;
    const char *const sign = strstr(text, signs[which]);
    const char *const first = text + strspn(text, "[( \t");
    const size_t before_sign = (size_t)(sign - first);
    const size_t before_space = strcspn(first, " \t");
    const char *second = sign + strlen(signs[which]);
    second += strspn(second, " \t");
    const char *const parenthesis = strchr(second, ')');

    ivalq_t midpoint;
    ivalq_t radius;
    ivalq_init(&midpoint);
    ivalq_init(&radius);
    const bool mended =
        read_number(&midpoint, first, before_space < before_sign ? before_space : before_sign) &&
        read_number(&radius, second, strcspn(second, ")] \t")) &&
        write_uncertain(text, midpoint.lo.value, radius.lo.value,
                        parenthesis != NULL ? parenthesis + 1 : "");
    ivalq_clear(&midpoint);
    ivalq_clear(&radius);
    return mended;
}

static bool mend(char *text, ival_error_t fault)
{
    const size_t at = fault.offset;
    switch (fault.cause) {
    case IVAL_CAUSE_PLAIN_NUMBER:
        return replace(text, fault.length, 0, "]") && replace(text, 0, 0, "[");
    case IVAL_CAUSE_CONCISE_NOTATION:
        return replace_first(text, " ", "") && replace_first(text, "(", "?") &&
               replace_first(text, ")", "");
    case IVAL_CAUSE_PLUS_MINUS:
        return mend_plus_minus(text);
    case IVAL_CAUSE_WRONG_SEPARATOR:
        /* A third dot may belong to the separator or to either bound. */
        return strstr(text, "...") == NULL && replace(text, at, fault.length, ", ");
    case IVAL_CAUSE_DECIMAL_COMMA:
        return mend_decimal_commas(text);
    case IVAL_CAUSE_UNICODE_MINUS:
        /* Between digits it may be the dash of a range. */
        return !between_digits(text, at, fault.length) && replace(text, at, fault.length, "-");
    case IVAL_CAUSE_UNICODE_INFINITY:
        return replace(text, at, fault.length, "inf");
    case IVAL_CAUSE_UNICODE_SPACE:
    case IVAL_CAUSE_MISPLACED_SPACE:
        /* Between digits it may group them, or part two numbers. */
        return !between_digits(text, at, fault.length) &&
               replace(text, at, fault.length, fault.cause == IVAL_CAUSE_UNICODE_SPACE ? " " : "");
    case IVAL_CAUSE_FORTRAN_EXPONENT:
        return replace(text, at + strcspn(text + at, "dDqQ"), 1, "e");
    default:
        return false;
    }
}

static ival_error_t find_fault(const char *text, ival_kind_t kind, ival_flavor_t flavor)
{
    ival_error_t fault;
    ival_literal_free(ival_literal_parse(text, strlen(text), kind, flavor, &fault));
    return fault;
}

void suggest(problem_t *problem, const char *text, size_t length, ival_kind_t kind,
             ival_flavor_t flavor)
{
    char draft[SUGGESTION_SIZE] = "";
    char half_ulp[SUGGESTION_SIZE] = "";
    if (length >= sizeof draft || memchr(text, '\0', length) != NULL)
        return;
    memcpy(draft, text, length);

    ival_error_t fault = find_fault(draft, kind, flavor);
    for (int repairs = 0; fault.cause != IVAL_CAUSE_NONE; repairs++) {
        if (fault.cause == IVAL_CAUSE_PLAIN_NUMBER)
            memcpy(half_ulp, draft, sizeof draft);
        if (repairs == MAX_REPAIRS || !mend(draft, fault))
            return;
        fault = find_fault(draft, kind, flavor);
    }
    memcpy(problem->suggestion, draft, sizeof draft);
    if (half_ulp[0] != '\0' && replace(half_ulp, strcspn(half_ulp, "eE"), 0, "?") &&
        find_fault(half_ulp, kind, flavor).cause == IVAL_CAUSE_NONE)
        memcpy(problem->half_ulp, half_ulp, sizeof half_ulp);
}
