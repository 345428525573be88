/* Whether a well-formed literal is valid, and what it says. */
#include "exact/literal.h"

static fault_t judge_bounds(const ival_literal_t *literal)
{
    /* Every other form is in order by construction. */
    if (literal->form != IVAL_FORM_POINT && literal->form != IVAL_FORM_INF_SUP)
        return NO_FAULT;
    if (literal->lo.category == IVALQ_PLUS_INFINITY)
        return (fault_t){IVAL_CAUSE_LOWER_PLUS_INFINITY, literal->lo_text};
    if (upper_bound(literal)->category == IVALQ_MINUS_INFINITY)
        return (fault_t){IVAL_CAUSE_UPPER_MINUS_INFINITY, literal->hi_text};
    if (literal->is_point)
        return NO_FAULT;

    const span_t both = {literal->lo_text.begin, literal->hi_text.end};
    switch (ival__number_compare(&literal->lo, &literal->hi)) {
    case ORDER_GREATER:
        return (fault_t){IVAL_CAUSE_REVERSED_BOUNDS, both};
    case ORDER_UNKNOWN:
        return (fault_t){IVAL_CAUSE_UNDECIDED_ORDER, both};
    default:
        return NO_FAULT;
    }
}

static ival_dec_t strongest_decoration(const ival_literal_t *literal)
{
    if (literal_is_empty(literal))
        return IVAL_TRV;
    const bool bounded =
        literal->lo.category == IVALQ_FINITE && upper_bound(literal)->category == IVALQ_FINITE;
    return bounded ? IVAL_COM : IVAL_DAC;
}

fault_t ival__literal_judge(ival_literal_t *literal, ival_flavor_t flavor)
{
    if (flavor == IVAL_FLAVOR_ALL && literal->extension.cause != IVAL_CAUSE_NONE)
        return literal->extension;
    const fault_t bounds = judge_bounds(literal);
    if (signal_of(bounds.cause) == IVAL_UNDEFINED_OPERATION)
        return bounds;

    const ival_dec_t strongest = strongest_decoration(literal);
    if (literal->kind != IVAL_KIND_DECORATED)
        literal->dec = strongest;
    if (literal->dec > strongest)
        return (fault_t){strongest == IVAL_TRV ? IVAL_CAUSE_EMPTY_NOT_TRV
                                               : IVAL_CAUSE_UNBOUNDED_COM,
                         literal->dec_text};
    return bounds;
}

ival_kind_t ival_literal_kind(const ival_literal_t *literal)
{
    return literal->kind;
}

ival_form_t ival_literal_form(const ival_literal_t *literal)
{
    return literal->form;
}

bool ival_literal_is_all_flavor(const ival_literal_t *literal)
{
    return literal->extension.cause == IVAL_CAUSE_NONE;
}

ival_dec_t ival_literal_dec(const ival_literal_t *literal)
{
    return literal->dec;
}

bool ival_literal_value(ivalq_t *out, const ival_literal_t *literal, ival_error_t *err)
{
    const bool has_lo = ival__number_value(&out->lo, &literal->lo);
    if (has_lo && literal->is_point) {
        ivalq_inf(&out->hi, out);
    } else if (!has_lo || !ival__number_value(&out->hi, &literal->hi)) {
        ivalq_clear(out);
        ivalq_init(out);
        return report_fault(err, (fault_t){IVAL_CAUSE_EXPONENT_LIMIT,
                                           has_lo ? literal->hi_text : literal->lo_text});
    }
    return report(err, IVAL_CAUSE_NONE);
}
