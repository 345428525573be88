#include "cli/eval/mistakes.h"

#include "cli/eval/operations.h"
#include "cli/input/ascii.h"

#include <stdio.h>

static const char DIGITS[] = "0123456789";

/* The symbols of each row are parted by spaces. */
static const struct {
    const char *symbols, *note;
} FOREIGN_SYMBOLS[] = {
    {"<", "write 'strictPrecedes(a, b)' if all of a must be below all of b, or 'strictLess(a, b)' "
          "if each bound of a must be below the same bound of b"},
    {">", "write 'strictPrecedes(b, a)' if all of a must be above all of b, or 'strictLess(b, a)' "
          "if each bound of a must be above the same bound of b"},
    {"<= ≤", "write 'precedes(a, b)' if all of a must be at most all of b, or 'less(a, b)' if each "
             "bound of a must be at most the same bound of b"},
    {">= ≥", "write 'precedes(b, a)' if all of a must be at least all of b, or 'less(b, a)' if "
             "each bound of a must be at least the same bound of b"},
    {"== =", "write 'equal(a, b)' to compare; '=' assigns, and only to a name that starts a "
             "statement"},
    {"!= <> ≠", "write 'disjoint(a, b)' if they must share no member; 'equal(a, b)' tells whether "
                "they are the same set"},
    {":=", "write '=' to assign"},
    {"+= -= *= /=", "write it out, as in 'x = x + 1'"},
    {"**", "write '^' for a power"},
    {"⁰ ¹ ² ³ ⁴ ⁵ ⁶ ⁷ ⁸ ⁹ ⁻", "write a power with '^', as in 'x^2'"},
    {"× · ⋅ ∗ ∙", "write '*' for a product"},
    {"÷ ∕ ⁄ :", "write '/' for a quotient"},
    {"//", "write 'floor(a / b)' for a whole quotient, or '#' to start a comment"},
    {"%", "write '/100' for a percentage, as in 'x +/- x*5/100'; there is no remainder"},
    {"+/ -/+ ∓ \xb1", "write '+/-' for plus or minus"},
    {"√", "write 'sqrt(x)'"},
    {"π", "write 'pi'"},
    {"°", "angles are in radians; write '* pi/180' for degrees"},
    {"|", "write 'abs(x)' for an absolute value, or 'convexHull(a, b)' for the hull of a union"},
    {"|| ∪", "write 'convexHull(a, b)' for the hull of a union"},
    {"& && ∩", "write 'intersection(a, b)'"},
    {"∈ in", "write 'isMember(m, x)' for a number, or 'subset(a, b)' for an interval"},
    {"⊂ ⊆ ⊃ ⊇", "write 'subset(a, b)', or 'interior(a, b)' if a must keep off the bounds of b"},
    {"∅", "write 'empty'"},
    {"{ }", "write '[a, b]' for an interval, and parentheses to group"},
    {"$", "write a column by its number, as in '$3', or by its heading alone"},
};

static const char *foreign_note(name_t token)
{
    for (size_t i = 0; i < sizeof FOREIGN_SYMBOLS / sizeof *FOREIGN_SYMBOLS; i++)
        for (const char *symbol = FOREIGN_SYMBOLS[i].symbols; *symbol != '\0';) {
            const size_t length = strcspn(symbol, " ");
            if (same_name((name_t){symbol, length}, token))
                return FOREIGN_SYMBOLS[i].note;
            symbol += length + (symbol[length] == ' ');
        }
    return NULL;
}

/* NUL for the end of the text, and for no token at all. */
static char first_of(const syntax_error_t *error, extent_t token)
{
    if (token.begin == token.end)
        return '\0';
    return error->text[token.begin];
}

/* The start of a text as a string, which is enough for a note. */
typedef struct {
    char text[64];
} excerpt_t;

static excerpt_t excerpt(const char *text, size_t length)
{
    excerpt_t copy = {""};
    memcpy(copy.text, text, length < sizeof copy.text ? length : sizeof copy.text - 1);
    return copy;
}

/* The length of the "e-5" at the start, or 0. */
static size_t exponent_length(const char *text)
{
    if (to_lower(text[0]) != 'e')
        return 0;
    const size_t start = text[1] == '+' || text[1] == '-' ? 2 : 1;
    const size_t digits = strspn(text + start, DIGITS);
    return digits > 0 ? start + digits : 0;
}

/* 1.23(4)e5 */
static bool note_concise_form(problem_t *problem, const syntax_error_t *error)
{
    const name_t number = name_at(error->text, error->previous);
    const excerpt_t rest =
        excerpt(error->text + error->found.end, error->length - error->found.end);
    const size_t digits = strspn(rest.text, DIGITS);
    if (digits == 0 || rest.text[digits] != ')')
        return false;
    const char *const exponent = rest.text + digits + 1;
    char literal[2 * sizeof rest.text];
    snprintf(literal, sizeof literal, "%.*s?%.*s%.*s", shown(number), number.text, (int)digits,
             rest.text, (int)exponent_length(exponent), exponent);
    if ((size_t)shown(number) < number.length || ivald_is_nai(ivald_from_text(literal, NULL)))
        return false;
    add_note(problem, "write '%s' for an uncertainty in the last digits, or '*' for a product",
             literal);
    return true;
}

static bool starts_operand(char character)
{
    return is_letter(character) || is_digit(character) || is_one_of(character, "_.([$");
}

/* Two operands side by side, or a comma between them. */
static void note_missing_operator(problem_t *problem, const syntax_error_t *error)
{
    const name_t previous = name_at(error->text, error->previous);
    const name_t found = name_at(error->text, error->found);
    const char next = first_of(error, error->found);
    const operation_t *const function = find_operation(previous);
    const bool after_digit = is_digit(previous.text[previous.length - 1]);
    if (next == ',') {
        const bool in_number = after_digit && error->found.begin == error->previous.end &&
                               error->found.end < error->length && is_digit(found.text[1]);
        add_note(problem,
                 in_number && error->opener.end == 0
                     ? "write a number with a decimal point and no grouping, as in '1234.5'"
                     : "write '[a, b]' for an interval, and ';' between statements");
    } else if (!starts_operand(next) || (next == '(' && note_concise_form(problem, error))) {
        return;
    } else if (function != NULL && function->parameters[0] != '\0') {
        add_note(problem, "write the argument in parentheses, as in '%s(x)'", function->name);
    } else if (exponent_length(excerpt(found.text, error->length - error->found.begin).text) > 0) {
        add_note(problem, "write a power of ten as a factor, as in '* 1e3'");
    } else if (after_digit && is_digit(next)) {
        add_note(problem, "write a number without spaces, or an operator between two numbers");
    } else if (next == '(' && is_digit(previous.text[0])) {
        add_note(problem, "write '*' for a product, or '+/-' for an uncertainty");
    } else {
        add_note(problem, "write '*' for a product");
    }
}

/* Brackets that hold no pair of expressions may be a faulty literal. The literal parser's word
 * counts if it knows a repair, or if it came as far. */
static bool explain_as_literal(problem_t *problem, const syntax_error_t *error)
{
    const char *const start = error->text + error->opener.begin;
    const char *const limit = error->text + error->length;
    const char *const closer = memchr(start, ']', (size_t)(limit - start));
    const char *end = closer != NULL ? closer + 1 : limit;
    while (end < limit && (*end == '_' || is_letter(*end)))
        end++;
    problem_t other = {0};
    ival_literal_t *const literal =
        parse_literal(&other, error->text, error->opener.begin, (size_t)(end - start),
                      IVAL_KIND_INTERVAL, IVAL_FLAVOR_SET_BASED);
    const bool counts =
        literal == NULL && (other.suggestion[0] != '\0' || other.offset >= error->found.begin ||
                            other.offset + other.length > error->found.begin);
    ival_literal_free(literal);
    if (counts)
        *problem = other;
    return counts;
}

/* The literal parser knows the characters that only look like ASCII. */
static bool explain_as_lookalike(problem_t *problem, const syntax_error_t *error)
{
    const name_t found = name_at(error->text, error->found);
    ival_error_t fault;
    ival_from_textn(found.text, found.length, &fault);
    if (fault.cause != IVAL_CAUSE_UNICODE_MINUS && fault.cause != IVAL_CAUSE_UNICODE_SPACE &&
        fault.cause != IVAL_CAUSE_UNICODE_INFINITY)
        return false;
    refuse_with_cause(problem, error->found, fault.cause);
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

void explain_syntax(problem_t *problem, const syntax_error_t *error)
{
    static const char *const messages[] = {
        [SURPRISE_CHARACTER] = "this character cannot appear in an expression",
        [SURPRISE_FOREIGN_OPERATOR] = "there is no such operator",
        [SURPRISE_NO_OPERAND] = "expected a number, an interval, a name or '('",
    };
    const char opener = first_of(error, error->opener);
    const char *const note = foreign_note(name_at(error->text, error->found));
    if ((opener == '[' && note == NULL && explain_as_literal(problem, error)) ||
        (error->surprise == SURPRISE_CHARACTER && explain_as_lookalike(problem, error)))
        return;
    const bool lacks_operator = error->surprise == SURPRISE_NO_OPERATOR;
    refuse(problem, error->found, "syntax", "%s",
           lacks_operator ? missing_operator_message(opener, first_of(error, error->found))
                          : messages[error->surprise]);
    if (note != NULL)
        add_note(problem, "%s", note);
    else if (lacks_operator)
        note_missing_operator(problem, error);
}

/* 2x, 1.5e3pi */
static void note_coefficient(problem_t *problem, name_t token)
{
    const excerpt_t copy = excerpt(token.text, token.length);
    size_t length = strspn(copy.text, ".0123456789");
    length += exponent_length(copy.text + length);
    const char *const name = copy.text + length;
    if (token.length < sizeof copy.text && is_letter(name[0]) && strpbrk(name, ".+-?") == NULL &&
        !is_caused_by(problem, IVAL_CAUSE_HEX_WITHOUT_EXPONENT))
        add_note(problem, "write '%.*s*%s' for a product", (int)length, copy.text, name);
}

void explain_literal(problem_t *problem, name_t token)
{
    if (problem->suggestion[0] != '\0' || problem->note[0] != '\0' ||
        is_caused_by(problem, IVAL_CAUSE_NO_MEMORY))
        return;
    if (token.text[0] != '[')
        note_coefficient(problem, token);
    else if (is_caused_by(problem, IVAL_CAUSE_EXPECTED_NUMBER) ||
             is_caused_by(problem, IVAL_CAUSE_EXPECTED_BRACKET) ||
             is_caused_by(problem, IVAL_CAUSE_MISPLACED_SPACE) ||
             is_caused_by(problem, IVAL_CAUSE_MALFORMED_NUMBER))
        if (memchr(token.text, ',', token.length) == NULL)
            add_note(problem, "write '[a, b]' for an interval, and parentheses to group");
}
