#include "cli/output/problem.h"

#include "cli/input/input.h"

#include <stdarg.h>
#include <stdio.h>

PRINTF_LIKE(4, 0)
static void describe(problem_t *problem, extent_t where, const char *cause, const char *format,
                     va_list values)
{
    *problem =
        (problem_t){.cause = cause, .offset = where.begin, .length = where.end - where.begin};
    vsnprintf(problem->message, sizeof problem->message, format, values);
}

bool refuse(problem_t *problem, extent_t where, const char *cause, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    describe(problem, where, cause, format, values);
    va_end(values);
    return false;
}

void set_problem(problem_t *problem, ival_error_t error)
{
    refuse(problem, extent_at(error.offset, error.length), ival_cause_name(error.cause), "%s",
           ival_cause_message(error.cause));
    problem->signal = error.signal;
    problem->is_warning = error.signal == IVAL_OK;
}

bool refuse_with_cause(problem_t *problem, extent_t where, ival_cause_t cause)
{
    const ival_signal_t signal =
        cause == IVAL_CAUSE_NAI_OPERAND ? IVAL_INTVL_PART_OF_NAI : IVAL_UNDEFINED_OPERATION;
    set_problem(problem, (ival_error_t){signal, cause, where.begin, where.end - where.begin});
    return false;
}

bool advise(problem_t *problem, extent_t where, const char *cause, const char *format, ...)
{
    if (problem->cause != NULL)
        return false;
    va_list values;
    va_start(values, format);
    describe(problem, where, cause, format, values);
    va_end(values);
    problem->is_warning = true;
    return true;
}

void add_note(problem_t *problem, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(problem->note, sizeof problem->note, format, values);
    va_end(values);
}

static void keep_if_valid(char *text, ival_kind_t kind, ival_flavor_t flavor)
{
    ival_error_t error;
    ival_literal_free(ival_literal_parse(text, strlen(text), kind, flavor, &error));
    if (error.signal != IVAL_OK)
        text[0] = '\0';
}

/* The literal that was meant, as ival_convert finds it, if that has the kind and flavor; or "". */
static void suggest(char out[SUGGESTION_SIZE], const char *text, size_t length, ival_kind_t kind,
                    ival_flavor_t flavor)
{
    if (length >= SUGGESTION_SIZE ||
        ival_convert(out, SUGGESTION_SIZE, text, length, NULL) >= SUGGESTION_SIZE)
        out[0] = '\0';
    const size_t size = strlen(out);
    if ((kind == IVAL_KIND_INTEGER || kind == IVAL_KIND_NUMBER) && size > 2 &&
        out[size - 1] == ']') {
        memmove(out, out + 1, size - 2);
        out[size - 2] = '\0';
    }
    keep_if_valid(out, kind, flavor);
}

/* The other reading of a plain number: the suggestion [1.5e3] gives 1.5?e3. */
static void suggest_half_ulp(char out[SUGGESTION_SIZE], const char *point, ival_kind_t kind,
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

ival_literal_t *parse_literal(problem_t *problem, const char *text, size_t offset, size_t length,
                              ival_kind_t kind, ival_flavor_t flavor)
{
    ival_error_t error;
    ival_literal_t *const literal = ival_literal_parse(text + offset, length, kind, flavor, &error);
    if (error.signal != IVAL_OK) {
        set_problem(problem, error);
        problem->offset += offset;
    }
    if (literal == NULL)
        suggest(problem->suggestion, text + offset, length, kind, flavor);
    if (error.cause == IVAL_CAUSE_PLAIN_NUMBER)
        suggest_half_ulp(problem->half_ulp, problem->suggestion, kind, flavor);
    return literal;
}

void explain_notation(problem_t *problem, const char *text, size_t length)
{
    if (length >= SUGGESTION_SIZE || problem->suggestion[0] != '\0' ||
        is_caused_by(problem, IVAL_CAUSE_OPEN_INTERVAL))
        return;
    ival_error_t error;
    ival_convert(NULL, 0, text, length, &error);
    /* The causes after this one are those of other notations. */
    if (error.cause > IVAL_CAUSE_INVALID_ARGUMENT && !is_caused_by(problem, error.cause))
        add_note(problem, "%s", ival_cause_message(error.cause));
}

const char *convert_text(const char *text, size_t length, unsigned marks, problem_t *problem)
{
    static char literal[IVAL_MAX_TEXT + 1];
    ival_error_t error;
    const size_t needed = ival_convert_with(literal, sizeof literal, text, length, marks, &error);
    if (error.cause != IVAL_CAUSE_NONE)
        set_problem(problem, error);
    return needed > 0 ? literal : NULL;
}

bool refuse_error_value(const char *text, size_t length, problem_t *problem)
{
    if (length == 0 || text[0] != '#' || !is_error_value(text, length))
        return false;
    refuse(problem, extent_at(0, length), "error-value", "this is a spreadsheet's error value");
    problem->signal = IVAL_UNDEFINED_OPERATION;
    return true;
}
