#include "cli/commands/show.h"

#include "cli/output/format.h"
#include "cli/output/json.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { INF, SUP, FUNCTION_COUNT = 7, MAX_WIDTH = 44, KEPT_DIGITS = 12 };
enum { LEAD_SIZE = KEPT_DIGITS + 4, BRIEF_SIZE = 2 * MAX_WIDTH };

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

/* Stores the first digits of z, after its sign, and returns how many digits it has. A division
 * finds those in a tenth of the time that writing out all the others would take. */
static size_t leading_digits(char out[LEAD_SIZE], mpz_srcptr z)
{
    const size_t at_most = mpz_sizeinbase(z, 10); /* which may be one too many */
    const size_t dropped = at_most > KEPT_DIGITS + 1 ? at_most - (KEPT_DIGITS + 1) : 0;
    mpz_t lead;
    mpz_t fives;
    mpz_inits(lead, fives, NULL);
    mpz_ui_pow_ui(fives, 5, dropped);
    mpz_tdiv_q_2exp(lead, z, dropped);
    mpz_tdiv_q(lead, lead, fives);
    mpz_get_str(out, 10, lead);
    mpz_clears(lead, fives, NULL);
    return dropped + strlen(out) - (mpz_sgn(z) < 0);
}

/* Like format_rational, but cuts a long number short. */
static char *format_briefly(const ivalq_number_t *x)
{
    char lead[LEAD_SIZE];
    const bool is_whole = mpz_cmp_ui(mpq_denref(x->value), 1) == 0;
    const size_t below = is_whole ? 0 : leading_digits(lead, mpq_denref(x->value));
    const size_t above = leading_digits(lead, mpq_numref(x->value));
    if ((mpq_sgn(x->value) < 0) + above + !is_whole + below <= MAX_WIDTH)
        return format_rational(x);

    /* After a short numerator, the text goes on into the denominator. */
    char start[2 * LEAD_SIZE];
    char rest[LEAD_SIZE] = "";
    if (above < KEPT_DIGITS)
        leading_digits(rest, mpq_denref(x->value));
    snprintf(start, sizeof start, "%s/%s", lead, rest);
    char *const text = malloc(BRIEF_SIZE);
    if (text != NULL && is_whole)
        snprintf(text, BRIEF_SIZE, "%.*s... (%zu digits)", KEPT_DIGITS, start, above);
    else if (text != NULL)
        snprintf(text, BRIEF_SIZE, "%.*s... (%zu/%zu digits)", KEPT_DIGITS, start, above, below);
    return text;
}

/* Returns false if memory runs out. */
static bool compute_exact(facts_t *facts, bool in_full)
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
        facts->exact[i] = in_full ? format_rational(&result) : format_briefly(&result);
        complete = facts->exact[i] != NULL;
    }
    ivalq_number_clear(&result);
    ivalq_clear(&value);
    return complete;
}

static void print_decoration(const facts_t *facts)
{
    const ival_dec_t dec = ival_literal_dec(facts->literal);
    printf("decoration   %s%s%s\n", ival_dec_name(dec),
           ival_literal_kind(facts->literal) == IVAL_KIND_DECORATED ? "" : " (implied)",
           facts->hull.dec != dec ? "; dac in binary64, which overflows" : "");
}

static void print_summary(const facts_t *facts)
{
    static const char *const rounded[2][2] = {{"neither bound", "the upper bound"},
                                              {"the lower bound", "both bounds"}};
    const ival_literal_t *const literal = facts->literal;
    formatted_t out;

    printf("form         %s (%s)\n", form_names[ival_literal_form(literal)],
           kind_name(ival_literal_kind(literal)));
    printf("all-flavor   %s\n", ival_literal_is_all_flavor(literal) ? "yes" : "no");
    if (!is_number_literal(literal))
        print_decoration(facts);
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

static void print_screen(const facts_t *facts)
{
    int width = (int)strlen("exact");
    for (int i = 0; i < FUNCTION_COUNT && facts->has_exact; i++)
        if ((int)strlen(facts->exact[i]) > width)
            width = (int)strlen(facts->exact[i]);
    print_summary(facts);
    printf("\n     %-*s  binary64\n", width, "exact");
    formatted_t out;
    for (int i = 0; i < FUNCTION_COUNT; i++)
        printf("%s  %-*s  %s\n", functions[i].name, width, facts->has_exact ? facts->exact[i] : "-",
               format_function(&out, facts, i));
}

static void print_json(const facts_t *facts)
{
    const ival_literal_t *const literal = facts->literal;
    const bool decorated = !is_number_literal(literal);
    formatted_t out;
    printf(",\"result\":{\"form\":\"%s\"", form_names[ival_literal_form(literal)]);
    json_member("kind", kind_name(ival_literal_kind(literal)));
    printf(",\"all_flavor\":%s", json_bool(ival_literal_is_all_flavor(literal)));
    if (decorated)
        json_member("decoration", ival_dec_name(ival_literal_dec(literal)));
    json_member("binary64", format_interval(&out, facts->hull, decorated, &DECIMAL));
    json_member("hexadecimal", format_interval(&out, facts->hull, decorated, &HEXADECIMAL));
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
    const bool complete = compute_exact(&facts, options->json);
    if (complete && options->json)
        print_json(&facts);
    else if (complete)
        print_screen(&facts);
    for (int i = 0; i < FUNCTION_COUNT; i++)
        free(facts.exact[i]);
    return complete || out_of_memory(problem);
}
