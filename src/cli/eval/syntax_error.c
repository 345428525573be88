#include "cli/eval/syntax_error.h"

#include "cli/input/ascii.h"

static bool note_notation(const parsing_t *parsing, extent_t where)
{
    char literal[MESSAGE_SIZE / 2];
    const name_t text = name_at(parsing->text, where);
    ival_error_t error;
    if (text.length >= sizeof literal ||
        ival_convert_with(literal, sizeof literal, text.text, text.length, 0, &error) >=
            sizeof literal ||
        error.cause != IVAL_CAUSE_NONE)
        return false;
    add_note(parsing->problem, "write '%s' if '%.*s' is one interval", literal, shown(text),
             text.text);
    return true;
}

/* In 2 * 1.23(4)e5 + 1, the longest text from the number on that ival_convert takes. */
static bool note_concise_form(const parsing_t *parsing)
{
    enum { LONGEST = 32 };
    const extent_t found = parsing->last;
    if (first_byte(parsing, found) != '(')
        return false;
    for (size_t end = found.end + LONGEST; end > found.end; end--) {
        const char next = first_byte(parsing, (extent_t){end, parsing->length});
        if (end <= parsing->length && !is_digit(next) && !is_letter(next) &&
            parsing->text[end - 1] != ' ' &&
            note_notation(parsing, (extent_t){parsing->previous.begin, end}))
            return true;
    }
    return false;
}

/* Brackets that hold no pair of expressions may be a faulty literal. The literal parser's word
 * counts if it knows a repair, or if it came as far. */
static bool explain_as_literal(const parsing_t *parsing)
{
    const char *const start = parsing->text + parsing->opener.begin;
    const char *const limit = parsing->text + parsing->length;
    const char *const closer = memchr(start, ']', (size_t)(limit - start));
    const char *end = closer != NULL ? closer + 1 : limit;
    while (end < limit && (*end == '_' || is_letter(*end)))
        end++;
    problem_t other = {0};
    ival_literal_t *const literal =
        parse_literal(&other, parsing->text, parsing->opener.begin, (size_t)(end - start),
                      IVAL_KIND_INTERVAL, IVAL_FLAVOR_SET_BASED);
    const bool counts =
        literal == NULL && (other.suggestion[0] != '\0' || other.offset >= parsing->last.begin ||
                            other.offset + other.length > parsing->last.begin);
    ival_literal_free(literal);
    if (counts)
        *parsing->problem = other;
    return counts;
}

/* The literal parser knows the characters that only look like ASCII. */
static bool explain_as_lookalike(const parsing_t *parsing)
{
    const name_t found = name_at(parsing->text, parsing->last);
    ival_error_t fault;
    ival_from_textn(found.text, found.length, &fault);
    if (fault.cause != IVAL_CAUSE_UNICODE_MINUS && fault.cause != IVAL_CAUSE_UNICODE_SPACE &&
        fault.cause != IVAL_CAUSE_UNICODE_INFINITY)
        return false;
    refuse_with_cause(parsing->problem, parsing->last, fault.cause);
    return true;
}

static const char *missing_operator_message(char opener, char found)
{
    if (opener == '(')
        return "expected an operator or ')'";
    if (opener == '[' && found == ',')
        return ival_cause_message(IVAL_CAUSE_TOO_MANY_BOUNDS);
    if (opener == '[')
        return found == ']' ? "expected ',' and an upper bound"
                            : "expected an operator, ',' or ']'";
    if (found == ']')
        return "this ']' has no '['";
    return found == ')' ? "this ')' has no '('" : "expected an operator";
}

void explain_syntax(const parsing_t *parsing, bool lacks_operand, bool is_stray)
{
    problem_t *const problem = parsing->problem;
    const char opener = first_byte(parsing, parsing->opener);
    const char found = first_byte(parsing, parsing->last);
    if ((opener == '[' && explain_as_literal(parsing)) || explain_as_lookalike(parsing))
        return;
    refuse(problem, parsing->last, "syntax", "%s",
           is_stray        ? "this character cannot appear in an expression"
           : lacks_operand ? "expected a number, an interval, a name or '('"
                           : missing_operator_message(opener, found));
    if (note_notation(parsing, (extent_t){0, parsing->length}) || note_concise_form(parsing))
        return;
    if (is_one_of(found, "<>"))
        add_note(problem,
                 "write 'strictPrecedes(a, b)' if all of a must be below all of b, or "
                 "'strictLess(a, b)' if each bound of a must be below the same bound of b");
}
