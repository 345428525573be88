#include "cli/output/suggest.h"

#include <stdio.h>
#include <string.h>

static void keep_if_valid(char *text, ival_kind_t kind, ival_flavor_t flavor)
{
    ival_error_t error;
    ival_literal_free(ival_literal_parse(text, strlen(text), kind, flavor, &error));
    if (error.signal != IVAL_OK)
        text[0] = '\0';
}

static void strip_brackets(char *literal)
{
    const size_t length = strlen(literal);
    if (literal[0] == '[' && literal[length - 1] == ']') {
        memmove(literal, literal + 1, length - 2);
        literal[length - 2] = '\0';
    }
}

void suggest(char out[SUGGESTION_SIZE], const char *text, size_t length, ival_kind_t kind,
             ival_flavor_t flavor)
{
    if (length >= SUGGESTION_SIZE ||
        ival_convert(out, SUGGESTION_SIZE, text, length, NULL) >= SUGGESTION_SIZE)
        out[0] = '\0';
    if (kind == IVAL_KIND_INTEGER || kind == IVAL_KIND_NUMBER)
        strip_brackets(out);
    keep_if_valid(out, kind, flavor);
}

void suggest_half_ulp(char out[SUGGESTION_SIZE], const char *point, ival_kind_t kind,
                      ival_flavor_t flavor)
{
    out[0] = '\0';
    if (point[0] != '[')
        return;
    const char *const number = point + 1;
    const size_t digits = strcspn(number, "eE]");
    snprintf(out, SUGGESTION_SIZE, "%.*s?%.*s", (int)digits, number,
             (int)strcspn(number + digits, "]"), number + digits);
    keep_if_valid(out, kind, flavor);
}
