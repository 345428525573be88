#include "cli/output/format.h"

#include "cli/output/json.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char *const kind_names[] = {
    [IVAL_KIND_INTERVAL] = "interval",   [IVAL_KIND_INTEGER] = "integer",
    [IVAL_KIND_NUMBER] = "number",       [IVAL_KIND_BARE] = "bare",
    [IVAL_KIND_DECORATED] = "decorated",
};

const char *kind_name(ival_kind_t kind)
{
    return kind_names[kind];
}

const char *format_interval(formatted_t *out, ivald_t x, bool decorated, const options_t *options)
{
    if (options->hex)
        ivald_to_exact(out->text, sizeof out->text, x);
    else if (options->uncertain)
        ivald_to_uncertain(out->text, sizeof out->text, x, options->digits);
    else
        ivald_to_text(out->text, sizeof out->text, x, options->digits);
    if (!decorated)
        out->text[strcspn(out->text, "_")] = '\0';
    return out->text;
}

const char *format_number(formatted_t *out, double x, ival_rounding_t direction,
                          const options_t *options)
{
    x += 0.0; /* as in an interval, a zero has no sign */
    if (!isfinite(x) || (direction == IVAL_ROUND_NEAREST && !options->hex)) {
        snprintf(out->text, sizeof out->text, "%.*g", options->digits > 0 ? options->digits : 17,
                 x);
        return out->text;
    }
    /* One bound of the point interval. */
    const options_t inf_sup = {.digits = options->digits, .hex = options->hex};
    const char *bound = format_interval(out, ivald_from_nums(x, x, NULL), false, &inf_sup) + 1;
    if (direction == IVAL_ROUND_UP)
        bound += strcspn(bound, " ") + 1;
    const size_t length = strcspn(bound, ",]");
    memmove(out->text, bound, length);
    out->text[length] = '\0';
    return out->text;
}

char *format_rational(const ivalq_number_t *x)
{
    const size_t size = sizeof "undefined" + mpz_sizeinbase(mpq_numref(x->value), 10) +
                        mpz_sizeinbase(mpq_denref(x->value), 10);
    char *const text = malloc(size);
    if (text == NULL)
        return NULL;
    const char *const infinity = x->category == IVALQ_PLUS_INFINITY ? "inf" : "-inf";
    if (x->category == IVALQ_FINITE)
        mpq_get_str(text, 10, x->value);
    else
        snprintf(text, size, "%s", x->category == IVALQ_UNDEFINED ? "undefined" : infinity);
    return text;
}

void print_text(const char *text, const options_t *options)
{
    if (options->json)
        json_member("result", text);
    else
        puts(text);
}

void print_json_bounds(ivald_t x, bool decorated)
{
    const options_t exact = {.hex = true};
    formatted_t out;
    json_member("inf", format_number(&out, ivald_inf(x), IVAL_ROUND_DOWN, &exact));
    json_member("sup", format_number(&out, ivald_sup(x), IVAL_ROUND_UP, &exact));
    if (decorated)
        json_member("decoration", ival_dec_name(x.dec));
}

void print_interval(ivald_t x, bool decorated, const options_t *options)
{
    formatted_t out;
    print_text(format_interval(&out, x, decorated, options), options);
    if (options->json)
        print_json_bounds(x, decorated);
}
