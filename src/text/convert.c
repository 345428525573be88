/* ival_convert and ival_convert_with. The literal parser has the first word, and the last. */
#include "grammar/grammar.h"
#include "notation/rewrite.h"
#include "text/diagnose.h"

#include <stdlib.h>

enum { SHORT_LITERAL = 256 };

/* Returns whether the text has a literal's syntax. *fault is then about its value. */
static bool is_well_formed(fault_t *fault, const char *text, size_t length, ival_kind_t kind)
{
    ival_literal_t literal;
    literal_init(&literal);
    builder_t builder = {NULL, &literal, NO_FAULT};
    ival__parse_literal(&builder, text, length, kind);
    const bool well_formed = builder.fault.cause == IVAL_CAUSE_NONE;
    *fault = well_formed ? ival__literal_judge(&literal, IVAL_FLAVOR_SET_BASED) : builder.fault;
    literal_clear(&literal);
    return well_formed;
}

/* ---- Other notations ---- */

/* Moves a fault in the literal to the part of the notation that it came from. */
static fault_t locate(ival_cause_t cause, const notation_t *notation)
{
    const span_t suffix = notation->decoration;
    if (cause == IVAL_CAUSE_NONE)
        return NO_FAULT;
    if (cause == IVAL_CAUSE_UNBOUNDED_COM || cause == IVAL_CAUSE_EMPTY_NOT_TRV ||
        cause == IVAL_CAUSE_UNEXPECTED_DECORATION)
        return (fault_t){cause, span(suffix.begin + 1, suffix.end)};
    return (fault_t){cause, notation->body};
}

static ival_cause_t put_if_valid(writer_t *out, const writer_t *draft)
{
    fault_t fault;
    is_well_formed(&fault, draft->buffer, draft->length, IVAL_KIND_INTERVAL);
    if (report_fault(NULL, fault))
        put_bytes(out, draft->buffer, draft->length);
    return fault.cause;
}

/* A literal that outgrows the first draft is written again, now that its length is known. */
static ival_cause_t put_literal(writer_t *out, const notation_t *notation)
{
    char short_text[SHORT_LITERAL];
    writer_t draft = {short_text, sizeof short_text, 0};
    ival_cause_t cause = ival__rewrite(&draft, notation);
    if (cause != IVAL_CAUSE_NONE)
        return cause;
    if (draft.length < draft.size)
        return put_if_valid(out, &draft);
    if (draft.length > IVAL_MAX_TEXT)
        return IVAL_CAUSE_TOO_LONG;

    draft = (writer_t){malloc(draft.length + 1), draft.length + 1, 0};
    cause = draft.buffer == NULL ? IVAL_CAUSE_NO_MEMORY : ival__rewrite(&draft, notation);
    if (cause == IVAL_CAUSE_NONE)
        cause = put_if_valid(out, &draft);
    free(draft.buffer);
    return cause;
}

/* Of a text that neither grammar matches, the one that understood more gives the better account.
 * But a character that only a literal cannot have is not the fault: in "[\u22121, x]" that is the
 * x, and not the Unicode minus. */
static fault_t better_account(fault_t as_literal, fault_t as_notation)
{
    if (as_literal.cause == IVAL_CAUSE_NO_MEMORY || as_literal.cause == IVAL_CAUSE_SEVERAL_LITERALS)
        return as_literal;
    const bool is_lookalike = as_literal.cause == IVAL_CAUSE_UNICODE_MINUS ||
                              as_literal.cause == IVAL_CAUSE_UNICODE_SPACE ||
                              as_literal.cause == IVAL_CAUSE_UNICODE_INFINITY;
    const bool is_generic = as_notation.cause == IVAL_CAUSE_EXPECTED_NUMBER ||
                            as_notation.cause == IVAL_CAUSE_EXPECTED_BRACKET ||
                            as_notation.cause == IVAL_CAUSE_EXPECTED_INTERVAL ||
                            as_notation.cause == IVAL_CAUSE_TRAILING_TEXT;
    return is_lookalike || !is_generic || as_notation.where.begin > as_literal.where.end
               ? as_notation
               : as_literal;
}

/* The decimal mark is '\0' unless it was stated. */
static fault_t convert(writer_t *out, const char *text, size_t length, char decimal_mark)
{
    fault_t fault;
    if (is_well_formed(&fault, text, length, IVAL_KIND_INTERVAL) ||
        fault.cause == IVAL_CAUSE_NO_MEMORY) {
        if (report_fault(NULL, fault))
            put_bytes(out, text, length);
        return fault;
    }
    notation_t notation;
    ival__parse_notation(&notation, text, length);
    if (!notation.complete)
        return better_account(ival__diagnose(fault, text, length, IVAL_KIND_INTERVAL),
                              notation.refusal);
    if (decimal_mark == '.')
        ival__notation_require_points(&notation);
    if (notation.refusal.cause != IVAL_CAUSE_NONE)
        return notation.refusal;
    fault = locate(put_literal(out, &notation), &notation);
    return fault.cause == IVAL_CAUSE_NONE ? notation.doubt : fault;
}

/* ---- A stated decimal mark ---- */

/* Returns whether the text is a valid literal or a finite number, and if so writes the literal. */
static bool put_if_standard(writer_t *out, const char *text, size_t length)
{
    const bool is_number = text[0] != '[' && memchr(text, '?', length) == NULL;
    if (is_number &&
        (length + 2 > IVAL_MAX_TEXT || (!is_digit(text[length - 1]) && text[length - 1] != '.')))
        return false;
    fault_t fault;
    is_well_formed(&fault, text, length, is_number ? IVAL_KIND_NUMBER : IVAL_KIND_INTERVAL);
    if (fault.cause != IVAL_CAUSE_NONE)
        return false;
    put_text(out, is_number ? "[" : "");
    put_bytes(out, text, length);
    put_text(out, is_number ? "]" : "");
    return true;
}

static fault_t put_marked_number(writer_t *out, const char *text, size_t length, char decimal_mark)
{
    if (length + 2 > IVAL_MAX_TEXT)
        return (fault_t){IVAL_CAUSE_TOO_LONG, span(0, length)};
    writer_t local = *out; /* which the stores cannot alias */
    put_char(&local, '[');
    for (size_t i = 0; i < length; i++) {
        if (text[i] != ',')
            put_char(&local, text[i]);
        else if (decimal_mark == ',')
            put_char(&local, '.');
    }
    put_char(&local, ']');
    *out = local;
    return NO_FAULT;
}

static fault_t convert_marked(writer_t *out, marks_t *marks, char decimal_mark)
{
    const fault_t refusal = ival__marks_settle(marks);
    if (refusal.cause != IVAL_CAUSE_NONE)
        return refusal;

    workspace_t draft;
    if (!workspace_init(&draft, marks->respelled, marks->length))
        return (fault_t){IVAL_CAUSE_NO_MEMORY, span(0, marks->length)};
    const bool done = put_if_standard(out, draft.text, ival__marks_to_literal(draft.text, marks));
    workspace_clear(&draft);
    if (done)
        return NO_FAULT;
    if (marks->unless_literal.cause != IVAL_CAUSE_NONE)
        return marks->unless_literal;
    return convert(out, marks->respelled, marks->length, decimal_mark);
}

static fault_t convert_with(writer_t *out, const char *text, size_t length, unsigned options)
{
    if (options > IVAL_CONVERT_DECIMAL_POINT)
        return (fault_t){IVAL_CAUSE_INVALID_ARGUMENT, {0, 0}};
    fault_t fault = check_length(text, length);
    if (fault.cause != IVAL_CAUSE_NONE)
        return fault;
    if (options == 0)
        return convert(out, text, length, '\0');

    workspace_t workspace;
    if (!workspace_init(&workspace, text, length))
        return (fault_t){IVAL_CAUSE_NO_MEMORY, span(0, length)};
    const char decimal_mark = options == IVAL_CONVERT_DECIMAL_COMMA ? ',' : '.';
    marks_t marks = {.text = text, .length = length, .respelled = workspace.text};
    if (ival__scan_marks(&marks, &workspace, decimal_mark))
        fault = put_marked_number(out, text, length, decimal_mark);
    else
        fault = convert_marked(out, &marks, decimal_mark);
    workspace_clear(&workspace);
    return fault;
}

static size_t write_conversion(writer_t out, const char *text, size_t length, unsigned options,
                               ival_error_t *err)
{
    report_fault(err, convert_with(&out, text, length, options));
    return finish(&out);
}

size_t ival_convert_with(char *buffer, size_t size, const char *text, size_t length,
                         unsigned options, ival_error_t *err)
{
    return write_conversion((writer_t){buffer, size, 0}, text, length, options, err);
}

size_t ival_convert(char *buffer, size_t size, const char *text, size_t length, ival_error_t *err)
{
    const size_t needed = write_conversion((writer_t){buffer, size, 0}, text, length, 0, err);
    if (err != NULL && err->signal == IVAL_OK)
        report(err, IVAL_CAUSE_NONE);
    return needed;
}
