/* From text to a literal, and on to an interval: textToInterval and exactToInterval. */
#include "base/interval.h"
#include "grammar/grammar.h"
#include "text/diagnose.h"

#include <stdlib.h>

/* *literal must be cleared afterwards, whatever the outcome. */
static inline fault_t parse(ival_literal_t *literal, const char *text, size_t length,
                            ival_kind_t kind, ival_flavor_t flavor)
{
    literal_init(literal);
    const fault_t unfit = check_length(text, length);
    if (unfit.cause != IVAL_CAUSE_NONE)
        return unfit;

    builder_t builder = {NULL, literal, NO_FAULT};
    ival__parse_literal(&builder, text, length, kind);
    if (builder.fault.cause != IVAL_CAUSE_NONE)
        return ival__diagnose(builder.fault, text, length, kind);
    return ival__literal_judge(literal, flavor);
}

ival_literal_t *ival_literal_parse(const char *text, size_t length, ival_kind_t kind,
                                   ival_flavor_t flavor, ival_error_t *err)
{
    if ((unsigned)kind > IVAL_KIND_DECORATED || (unsigned)flavor > IVAL_FLAVOR_ALL) {
        report(err, IVAL_CAUSE_INVALID_ARGUMENT);
        return NULL;
    }
    ival_literal_t *const literal = malloc(sizeof *literal);
    if (literal == NULL) {
        report(err, IVAL_CAUSE_NO_MEMORY);
        return NULL;
    }
    if (report_fault(err, parse(literal, text, length, kind, flavor)))
        return literal;
    ival_literal_free(literal);
    return NULL;
}

void ival_literal_free(ival_literal_t *literal)
{
    if (literal != NULL)
        literal_clear(literal);
    free(literal);
}

typedef enum { MAY_ROUND, MUST_BE_EXACT } exactness_t;

static fault_t find_rounding(const ival_literal_t *literal)
{
    if (ival_literal_rounds_inf(literal))
        return (fault_t){IVAL_CAUSE_INEXACT_BOUND, literal->lo_text};
    if (ival_literal_rounds_sup(literal))
        return (fault_t){IVAL_CAUSE_INEXACT_BOUND, literal->hi_text};
    return NO_FAULT;
}

__attribute__((always_inline)) static inline ivald_t construct(const char *text, size_t length,
                                                               ival_kind_t kind,
                                                               exactness_t exactness,
                                                               ival_error_t *err)
{
    ival_literal_t literal;
    bool valid = report_fault(err, parse(&literal, text, length, kind, IVAL_FLAVOR_SET_BASED));
    if (valid && exactness == MUST_BE_EXACT)
        valid = report_fault(err, find_rounding(&literal));
    const ivald_t x = valid ? ival_literal_hull(&literal) : NAI;
    literal_clear(&literal);
    return (ivald_t){{x.bare.lo, x.bare.hi}, x.dec};
}

/* Stops counting just past the limit, so that a vast string is refused at once. */
static size_t length_of(const char *text)
{
    return text == NULL ? 0 : strnlen(text, IVAL_MAX_TEXT + 1);
}

ival_t ival_from_textn(const char *text, size_t length, ival_error_t *err)
{
    return construct(text, length, IVAL_KIND_BARE, MAY_ROUND, err).bare;
}

ival_t ival_from_exactn(const char *text, size_t length, ival_error_t *err)
{
    return construct(text, length, IVAL_KIND_BARE, MUST_BE_EXACT, err).bare;
}

ivald_t ivald_from_textn(const char *text, size_t length, ival_error_t *err)
{
    return construct(text, length, IVAL_KIND_INTERVAL, MAY_ROUND, err);
}

ivald_t ivald_from_exactn(const char *text, size_t length, ival_error_t *err)
{
    return construct(text, length, IVAL_KIND_INTERVAL, MUST_BE_EXACT, err);
}

ival_t ival_from_text(const char *text, ival_error_t *err)
{
    return ival_from_textn(text, length_of(text), err);
}

ival_t ival_from_exact(const char *text, ival_error_t *err)
{
    return ival_from_exactn(text, length_of(text), err);
}

ivald_t ivald_from_text(const char *text, ival_error_t *err)
{
    return ivald_from_textn(text, length_of(text), err);
}

ivald_t ivald_from_exact(const char *text, ival_error_t *err)
{
    return ivald_from_exactn(text, length_of(text), err);
}
