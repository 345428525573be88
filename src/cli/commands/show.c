#include "cli/commands/show.h"

#include "cli/output/format.h"
#include "cli/output/json.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { INF, SUP, FUNCTION_COUNT = 7, MAX_WIDTH = 44, KEPT_DIGITS = 12 };

/* Table 9.2, with the direction in which each stays a bound when it is printed. */
static const struct {
    const char *name;
    void (*exact)(ivalq_number_t *out, const ivalq_t *x);
    double (*binary64)(ivald_t x);
    ival_rounding_t direction;
} functions[FUNCTION_COUNT] = {
    {"inf", ivalq_inf, ivald_inf, IVAL_ROUND_DOWN},    {"sup", ivalq_sup, ivald_sup, IVAL_ROUND_UP},
    {"mid", ivalq_mid, ivald_mid, IVAL_ROUND_NEAREST}, {"wid", ivalq_wid, ivald_wid, IVAL_ROUND_UP},
    {"rad", ivalq_rad, ivald_rad, IVAL_ROUND_UP},      {"mag", ivalq_mag, ivald_mag, IVAL_ROUND_UP},
    {"mig", ivalq_mig, ivald_mig, IVAL_ROUND_DOWN},
};

static const char *const form_names[] = {
    [IVAL_FORM_INTEGER] = "integer",
    [IVAL_FORM_DECIMAL] = "decimal",
    [IVAL_FORM_HEXADECIMAL] = "hexadecimal",
    [IVAL_FORM_RATIONAL] = "rational",
    [IVAL_FORM_INFINITY] = "infinity",
    [IVAL_FORM_POINT] = "point",
    [IVAL_FORM_INF_SUP] = "inf-sup",
    [IVAL_FORM_UNCERTAIN] = "uncertain",
    [IVAL_FORM_EMPTY] = "empty",
    [IVAL_FORM_ENTIRE] = "entire",
    [IVAL_FORM_NAI] = "nai",
};

static const options_t DECIMAL = {.hex = false};
static const options_t HEXADECIMAL = {.hex = true};

typedef struct {
    const ival_literal_t *literal;
    ivald_t hull;
    bool has_exact; /* false past the limit on exponents */
    char *exact[FUNCTION_COUNT];
} facts_t;

/* Returns false if memory runs out. */
static bool compute_exact(facts_t *facts)
{
    ivalq_t value;
    ivalq_number_t result;
    ivalq_init(&value);
    ivalq_number_init(&result);
    facts->has_exact = ival_literal_value(&value, facts->literal, NULL);
    bool complete = true;
    for (int i = 0; i < FUNCTION_COUNT && facts->has_exact && complete; i++) {
        functions[i].exact(&result, &value);
        if (ivald_is_nai(facts->hull))
            result.category = IVALQ_UNDEFINED;
        facts->exact[i] = format_rational(&result);
        complete = facts->exact[i] != NULL;
    }
    ivalq_number_clear(&result);
    ivalq_clear(&value);
    return complete;
}

/* Cuts the middle out of a long number, in place. */
static void abbreviate(char *text)
{
    const size_t length = strlen(text);
    if (length <= MAX_WIDTH)
        return;
    const char *const slash = strchr(text, '/');
    const size_t first = (slash != NULL ? (size_t)(slash - text) : length) - (text[0] == '-');
    char brief[2 * MAX_WIDTH];
    if (slash != NULL)
        snprintf(brief, sizeof brief, "%.*s... (%zu/%zu digits)", KEPT_DIGITS, text, first,
                 strlen(slash + 1));
    else
        snprintf(brief, sizeof brief, "%.*s... (%zu digits)", KEPT_DIGITS, text, first);
    memcpy(text, brief, strlen(brief) + 1);
}

static void print_summary(const facts_t *facts)
{
    static const char *const rounded[2][2] = {{"neither bound", "the upper bound"},
                                              {"the lower bound", "both bounds"}};
    const ival_literal_t *const literal = facts->literal;
    const bool decorated = ival_literal_kind(literal) == IVAL_KIND_DECORATED;
    formatted_t out;

    printf("form         %s (%s)\n", form_names[ival_literal_form(literal)],
           kind_name(ival_literal_kind(literal)));
    printf("all-flavor   %s\n", ival_literal_is_all_flavor(literal) ? "yes" : "no");
    printf("decoration   %s%s%s\n", ival_dec_name(ival_literal_dec(literal)),
           decorated ? "" : " (implied)",
           facts->hull.dec != ival_literal_dec(literal) ? "; dac in binary64, which overflows"
                                                        : "");
    if (!facts->has_exact)
        printf("exact        %s\n", ival_cause_message(IVAL_CAUSE_EXPONENT_LIMIT));
    else if (ival_is_empty(facts->hull.bare) && !is_number_literal(literal))
        printf("exact        %s\n", format_interval(&out, facts->hull, false, &DECIMAL));
    else
        printf("exact        [%s, %s]\n", facts->exact[INF], facts->exact[SUP]);
    printf("binary64     %s\n", format_interval(&out, facts->hull, false, &DECIMAL));
    printf("hexadecimal  %s\n", format_interval(&out, facts->hull, false, &HEXADECIMAL));
    printf("rounded      %s\n",
           rounded[ival_literal_rounds_inf(literal)][ival_literal_rounds_sup(literal)]);
}

static const char *format_function(formatted_t *out, const facts_t *facts, int i)
{
    return format_number(out, functions[i].binary64(facts->hull), functions[i].direction, &DECIMAL);
}

static void print_screen(facts_t *facts)
{
    int width = (int)strlen("exact");
    for (int i = 0; i < FUNCTION_COUNT && facts->has_exact; i++) {
        abbreviate(facts->exact[i]);
        if ((int)strlen(facts->exact[i]) > width)
            width = (int)strlen(facts->exact[i]);
    }
    print_summary(facts);
    printf("\n     %-*s  binary64\n", width, "exact");
    formatted_t out;
    for (int i = 0; i < FUNCTION_COUNT; i++)
        printf("%s  %-*s  %s\n", functions[i].name, width, facts->has_exact ? facts->exact[i] : "-",
               format_function(&out, facts, i));
}

static const char *json_bool(bool value)
{
    return value ? "true" : "false";
}

static void print_json(const facts_t *facts)
{
    const ival_literal_t *const literal = facts->literal;
    formatted_t out;
    printf(",\"result\":{\"form\":\"%s\"", form_names[ival_literal_form(literal)]);
    json_member("kind", kind_name(ival_literal_kind(literal)));
    printf(",\"all_flavor\":%s", json_bool(ival_literal_is_all_flavor(literal)));
    json_member("decoration", ival_dec_name(ival_literal_dec(literal)));
    json_member("binary64", format_interval(&out, facts->hull, true, &DECIMAL));
    json_member("hexadecimal", format_interval(&out, facts->hull, true, &HEXADECIMAL));
    printf(",\"rounds_inf\":%s,\"rounds_sup\":%s", json_bool(ival_literal_rounds_inf(literal)),
           json_bool(ival_literal_rounds_sup(literal)));
    for (int i = 0; i < FUNCTION_COUNT; i++) {
        printf(",\"%s\":{\"binary64\":\"%s\"", functions[i].name, format_function(&out, facts, i));
        if (facts->has_exact)
            json_member("exact", facts->exact[i]);
        putchar('}');
    }
    putchar('}');
}

bool show_literal(const ival_literal_t *literal, const options_t *options, problem_t *problem)
{
    facts_t facts = {.literal = literal, .hull = ival_literal_hull(literal)};
    const bool complete = compute_exact(&facts);
    if (complete && options->json)
        print_json(&facts);
    else if (complete)
        print_screen(&facts);
    for (int i = 0; i < FUNCTION_COUNT; i++)
        free(facts.exact[i]);
    return complete || out_of_memory(problem);
}
