/* ival_convert. The literal parser has the first word, and the last. */
#include "grammar/grammar.h"
#include "notation/rewrite.h"
#include "text/diagnose.h"

#include <stdlib.h>

enum { SHORT_LITERAL = 256 };

/* Returns whether the text has a literal's syntax. *fault is then about its value. */
static bool is_well_formed(fault_t *fault, const char *text, size_t length)
{
    ival_literal_t literal;
    literal_init(&literal);
    reading_t reading = {NULL, &literal, NO_FAULT};
    ival__parse_literal(&reading, text, length, IVAL_KIND_INTERVAL);
    const bool well_formed = reading.fault.cause == IVAL_CAUSE_NONE;
    *fault = well_formed ? ival__literal_judge(&literal, IVAL_FLAVOR_SET_BASED) : reading.fault;
    literal_clear(&literal);
    return well_formed;
}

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
    is_well_formed(&fault, draft->buffer, draft->length);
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
 * But a character that this one takes is not the fault. */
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

static fault_t convert(writer_t *out, const char *text, size_t length)
{
    fault_t fault = check_length(text, length);
    if (fault.cause != IVAL_CAUSE_NONE)
        return fault;
    if (is_well_formed(&fault, text, length) || fault.cause == IVAL_CAUSE_NO_MEMORY) {
        if (report_fault(NULL, fault))
            put_bytes(out, text, length);
        return fault;
    }
    notation_t notation;
    ival__parse_notation(&notation, text, length);
    if (!notation.complete)
        return better_account(ival__diagnose(fault, text, length, IVAL_KIND_INTERVAL),
                              notation.refusal);
    if (notation.refusal.cause != IVAL_CAUSE_NONE)
        return notation.refusal;
    return locate(put_literal(out, &notation), &notation);
}

static size_t write_conversion(writer_t out, const char *text, size_t length, ival_error_t *err)
{
    report_fault(err, convert(&out, text, length));
    return finish(&out);
}

size_t ival_convert(char *buffer, size_t size, const char *text, size_t length, ival_error_t *err)
{
    return write_conversion((writer_t){buffer, size, 0}, text, length, err);
}
