/* The grammar's actions: the value of each form of literal (9.7.2 to 9.7.5). */
#include "exact/literal.h"

static bool is_absent(span_t text)
{
    return text.begin == text.end;
}

static void read_number(reading_t *reading, number_t *x, ival_form_t form, span_t text)
{
    if (!ival__number_read(x, form, reading->text + text.begin, text.end - text.begin))
        reading->fault = (fault_t){IVAL_CAUSE_NO_MEMORY, text};
}

static void read_bound(reading_t *reading, number_t *x, numeral_t bound, ivalq_category_t missing)
{
    if (is_absent(bound.text))
        x->category = missing;
    else
        read_number(reading, x, bound.form, bound.text);
}

void ival__build_point(reading_t *reading, numeral_t number)
{
    ival_literal_t *const literal = reading->literal;
    literal->form = IVAL_FORM_POINT;
    literal->is_point = true;
    literal->lo_text = literal->hi_text = number.text;
    read_number(reading, &literal->lo, number.form, number.text);
}

void ival__build_number(reading_t *reading, ival_kind_t kind, numeral_t number)
{
    ival__build_point(reading, number);
    reading->literal->kind = kind;
    reading->literal->form = number.form;
}

void ival__build_inf_sup(reading_t *reading, numeral_t lo, numeral_t hi)
{
    ival_literal_t *const literal = reading->literal;
    literal->form = IVAL_FORM_INF_SUP;
    literal->lo_text = lo.text;
    literal->hi_text = hi.text;
    read_bound(reading, &literal->lo, lo, IVALQ_MINUS_INFINITY);
    read_bound(reading, &literal->hi, hi, IVALQ_PLUS_INFINITY);
}

/* The parts of m?rEe. All but the midpoint are integers. */
typedef struct {
    number_t midpoint, radius, exponent;
    bool half_ulp;
} uncertain_t;

/* x = (m + sign * r ulps) * 10^e. Half an ulp is 5 in the next decimal place. */
static void offset_midpoint(number_t *x, const uncertain_t *parts, int sign)
{
    if (sign != 0 && parts->radius.category != IVALQ_FINITE) {
        x->category = sign < 0 ? IVALQ_MINUS_INFINITY : IVALQ_PLUS_INFINITY;
        return;
    }
    x->places = parts->midpoint.places + parts->half_ulp;
    x->exponent.small = -x->places;
    ival__integer_add_mul(&x->exponent, &parts->exponent.numerator, 1);
    x->numerator.small = parts->half_ulp ? 5 * sign : 0;
    ival__integer_add_mul(&x->numerator, &parts->midpoint.numerator, parts->half_ulp ? 10 : 1);
    ival__integer_add_mul(&x->numerator, &parts->radius.numerator, sign);
}

void ival__build_uncertain(reading_t *reading, span_t midpoint, numeral_t radius, side_t side,
                           span_t exponent)
{
    uncertain_t parts;
    number_init(&parts.midpoint);
    number_init(&parts.radius);
    number_init(&parts.exponent);
    parts.half_ulp = is_absent(radius.text);
    read_number(reading, &parts.midpoint, IVAL_FORM_DECIMAL,
                (span_t){midpoint.begin, midpoint.end - 1});
    if (!parts.half_ulp)
        read_number(reading, &parts.radius, radius.form, radius.text);
    if (!is_absent(exponent))
        read_number(reading, &parts.exponent, IVAL_FORM_INTEGER,
                    (span_t){exponent.begin + 1, exponent.end});

    ival_literal_t *const literal = reading->literal;
    literal->form = IVAL_FORM_UNCERTAIN;
    literal->lo_text = literal->hi_text = (span_t){midpoint.begin, exponent.end};
    offset_midpoint(&literal->lo, &parts, side == SIDE_UP ? 0 : -1);
    offset_midpoint(&literal->hi, &parts, side == SIDE_DOWN ? 0 : 1);

    number_clear(&parts.midpoint);
    number_clear(&parts.radius);
    number_clear(&parts.exponent);
}

void ival__build_constant(reading_t *reading, ival_form_t form, span_t text)
{
    ival_literal_t *const literal = reading->literal;
    const bool entire = form == IVAL_FORM_ENTIRE;
    literal->form = form;
    literal->lo_text = literal->hi_text = text;
    literal->lo.category = entire ? IVALQ_MINUS_INFINITY : IVALQ_PLUS_INFINITY;
    literal->hi.category = entire ? IVALQ_PLUS_INFINITY : IVALQ_MINUS_INFINITY;
    if (form == IVAL_FORM_NAI) {
        ival__build_decoration(reading, IVAL_ILL, text);
        ival__note_extension(reading, IVAL_CAUSE_FLAVOR_NAI, text);
    } else {
        ival__note_extension(reading, entire ? IVAL_CAUSE_FLAVOR_INFINITY : IVAL_CAUSE_FLAVOR_EMPTY,
                             text);
    }
}

void ival__build_decoration(reading_t *reading, ival_dec_t dec, span_t text)
{
    reading->literal->kind = IVAL_KIND_DECORATED;
    reading->literal->dec = dec;
    reading->literal->dec_text = text;
}

void ival__note_extension(reading_t *reading, ival_cause_t cause, span_t text)
{
    if (reading->literal->extension.cause == IVAL_CAUSE_NONE)
        reading->literal->extension = (fault_t){cause, text};
}
