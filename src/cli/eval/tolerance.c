#include "cli/eval/tolerance.h"

#include "cli/input/ascii.h"

static const char MISREAD[] = "misread-tolerance";
static const char PLUS_THEN_MINUS[] = "plus-then-minus";

/* Whether the place stands by itself. The 3 ± 1 in 1/3 ± 1/7 does not, nor the 2 ± 1 in x^2 ± 1
 * or in 2 ± 1?5. */
static bool claim(parsing_t *parsing, extent_t where)
{
    const bool is_inside = where.begin < parsing->reviewed;
    const char next = first_byte(parsing, (extent_t){where.end, parsing->length});
    parsing->reviewed = where.end;
    return parsing->problem->cause == NULL && !is_inside &&
           first_byte(parsing, parsing->last) != '^' && !is_digit(next) && !is_letter(next) &&
           !is_one_of(next, ".?");
}

static bool binds_tighter(const parsing_t *parsing, extent_t where)
{
    extent_t rest = {where.end, parsing->length};
    while (is_one_of(first_byte(parsing, rest), " \t"))
        rest.begin++;
    return is_one_of(first_byte(parsing, parsing->last), "*/") ||
           is_one_of(first_byte(parsing, rest), "*/^");
}

void review_radius(parsing_t *parsing, extent_t where)
{
    problem_t *const problem = parsing->problem;
    const name_t text = name_at(parsing->text, where);
    if (!claim(parsing, where))
        return;
    /* Only a radius with an exponent can be in doubt, as in 3.2 ± 0.1e-2. */
    const bool is_torn = binds_tighter(parsing, where);
    if (!is_torn && !memchr(text.text, 'e', text.length) && !memchr(text.text, 'E', text.length))
        return;
    char literal[SUGGESTION_SIZE];
    ival_error_t doubt;
    const size_t length =
        ival_convert_with(literal, sizeof literal, text.text, text.length, 0, &doubt);
    if (length > 0 && is_torn) {
        advise(problem, where, MISREAD,
               "these numbers are not read as one interval, since "
               "'*', '/' and '^' come before plus or minus");
        const name_t quoted = text.length < MESSAGE_SIZE / 2 ? text : name_of("x +/- r");
        add_note(problem,
                 "write '(%.*s)' for one interval, or put the other operation in parentheses",
                 (int)quoted.length, quoted.text);
    } else if (length > 0 && doubt.cause != IVAL_CAUSE_NONE) {
        advise(problem, where, MISREAD, "the exponent is applied to the radius alone");
        add_note(problem, "write a shared exponent as in '(3.2 +/- 0.1) * 1e-2', or put the radius "
                          "in parentheses");
    }
}

/* The note's literal comes after `prefix`. */
static void offer_literal(problem_t *problem, extent_t where, name_t text, const char *prefix)
{
    char literal[MESSAGE_SIZE / 2];
    const size_t length = ival_convert(literal, sizeof literal, text.text, text.length, NULL);
    if (length == 0)
        return;
    advise(problem, where, MISREAD, "this is read as arithmetic, not as a tolerance");
    add_note(problem, "write '%s%s' for the tolerance, or put a term in parentheses", prefix,
             length < sizeof literal ? literal : "[a, b]");
}

void review_deviations(parsing_t *parsing, extent_t where)
{
    if (claim(parsing, where))
        offer_literal(parsing->problem, where, name_at(parsing->text, where), "");
}

void review_lone_deviations(parsing_t *parsing, extent_t where)
{
    const name_t text = name_at(parsing->text, where);
    char about_zero[MESSAGE_SIZE];
    snprintf(about_zero, sizeof about_zero, "0 %.*s", (int)text.length, text.text);
    if (parsing->problem->cause == NULL && text.length + 2 < sizeof about_zero)
        offer_literal(parsing->problem, where, name_of(about_zero), "+ ");
}

void review_plus_then_minus(parsing_t *parsing, extent_t where)
{
    if (advise(parsing->problem, where, PLUS_THEN_MINUS,
               "'+-' subtracts; write '+/-' for plus or minus"))
        add_note(parsing->problem, "write '-' or '+ -' to subtract without this warning");
}

bool is_misread_tolerance(const problem_t *problem)
{
    return problem->cause == MISREAD || problem->cause == PLUS_THEN_MINUS;
}
