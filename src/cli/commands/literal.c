#include "cli/commands/literal.h"

#include "cli/commands/show.h"
#include "cli/output/format.h"
#include "cli/output/json.h"

#include <stdio.h>
#include <stdlib.h>

/* Nothing here needs escaping in JSON. */
static void print_bounds(const ival_literal_t *literal, const ivalq_t *value, const char *lo,
                         const char *hi, const options_t *options)
{
    const bool is_nai = ival_literal_form(literal) == IVAL_FORM_NAI;
    const bool decorated = ival_literal_kind(literal) == IVAL_KIND_DECORATED;
    const char *const dec = ival_dec_name(ival_literal_dec(literal));

    fputs(options->json ? ",\"result\":\"" : "", stdout);
    if (is_number_literal(literal))
        fputs(lo, stdout);
    else if (ivalq_is_empty(value))
        fputs(is_nai ? "[nai]" : "[empty]", stdout);
    else
        printf("[%s, %s]", lo, hi);
    if (decorated && !is_nai)
        printf("_%s", dec);
    putchar(options->json ? '"' : '\n');

    if (options->json && !is_number_literal(literal)) {
        json_member("inf", is_nai ? "nan" : lo);
        json_member("sup", is_nai ? "nan" : hi);
        if (decorated)
            json_member("decoration", dec);
    }
}

static bool print_exact(const ival_literal_t *literal, const options_t *options, problem_t *problem)
{
    ivalq_t value;
    ivalq_init(&value);
    ival_error_t error;
    bool done = ival_literal_value(&value, literal, &error);
    if (done) {
        char *const lo = format_rational(&value.lo);
        const bool is_point =
            value.lo.category == value.hi.category && mpq_equal(value.lo.value, value.hi.value);
        char *const hi = is_point ? lo : format_rational(&value.hi);
        if (lo != NULL && hi != NULL)
            print_bounds(literal, &value, lo, hi, options);
        else
            done = out_of_memory(problem);
        free(lo);
        if (!is_point)
            free(hi);
    } else {
        set_problem(problem, error);
    }
    ivalq_clear(&value);
    return done;
}

static bool print_result(const ival_literal_t *literal, const options_t *options,
                         problem_t *problem)
{
    /* No interval holds an infinite number, and it needs no rounding. */
    const bool infinite = ival_literal_form(literal) == IVAL_FORM_INFINITY;
    if (options->command == COMMAND_EXACT || (options->command == COMMAND_ROUND && infinite))
        return print_exact(literal, options, problem);
    if (options->command == COMMAND_SHOW)
        return show_literal(literal, options, problem);
    if (options->command == COMMAND_ROUND)
        print_interval(ival_literal_hull(literal),
                       ival_literal_kind(literal) == IVAL_KIND_DECORATED, options);
    else if (options->json && problem->cause == NULL)
        json_member("result", "valid");
    return true;
}

bool run_on_text(const char *text, size_t length, unsigned marks, const options_t *options,
                 problem_t *problem)
{
    if (options->command == COMMAND_CONVERT) {
        const char *const converted = convert_text(text, length, marks, problem);
        if (converted != NULL)
            print_text(converted, options);
        return converted != NULL;
    }
    ival_literal_t *const literal =
        parse_literal(problem, text, 0, length, options->kind, options->flavor);
    if (literal == NULL)
        explain_notation(problem, text, length);
    const bool done = literal != NULL && print_result(literal, options, problem);
    ival_literal_free(literal);
    return done;
}
