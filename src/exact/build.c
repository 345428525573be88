/* The grammar's actions: the value of each form of literal (9.7.2 to 9.7.5). */
#include "exact/literal.h"

static bool is_absent(span_t text)
{
    return text.begin == text.end;
}

static bool succeeded(builder_t *builder, const char *number_end)
{
    if (number_end == NULL)
        builder->fault.cause = IVAL_CAUSE_NO_MEMORY;
    return number_end != NULL;
}

/* Reads the number at the start of `within`, and returns its place. */
static span_t read_number(builder_t *builder, number_t *x, span_t within)
{
    const char *const text = builder->text;
    const char *const end = ival__number_read(x, text + within.begin, text + within.end);
    return succeeded(builder, end) ? span(within.begin, (size_t)(end - text)) : within;
}

static void read_integer(builder_t *builder, integer_t *x, uint32_t begin)
{
    succeeded(builder, ival__integer_read(x, builder->text + begin));
}

static uint32_t skip_space(const builder_t *builder, uint32_t at)
{
    while (builder->text[at] == ' ' || builder->text[at] == '\t')
        at++;
    return at;
}

/* `within` starts at the bracket or comma before the bound. */
static inline span_t read_bound(builder_t *builder, number_t *x, span_t within,
                                ivalq_category_t if_left_out)
{
    const uint32_t begin = skip_space(builder, within.begin + 1);
    if (builder->text[begin] != ',' && builder->text[begin] != ']')
        return read_number(builder, x, (span_t){begin, within.end});
    x->category = if_left_out;
    return (span_t){begin, begin};
}

void ival__build_number(builder_t *builder, ival_kind_t kind, span_t text)
{
    ival_literal_t *const literal = builder->literal;
    literal->kind = kind;
    literal->is_point = true;
    literal->lo_text = literal->hi_text = read_number(builder, &literal->lo, text);
    literal->form = literal->lo.form;
}

void ival__build_point(builder_t *builder, span_t text)
{
    ival__build_number(builder, IVAL_KIND_BARE,
                       (span_t){skip_space(builder, text.begin + 1), text.end});
    builder->literal->form = IVAL_FORM_POINT;
}

void ival__build_inf_sup(builder_t *builder, span_t text)
{
    ival_literal_t *const literal = builder->literal;
    literal->form = IVAL_FORM_INF_SUP;
    literal->lo_text = read_bound(builder, &literal->lo, text, IVALQ_MINUS_INFINITY);
    if (builder->fault.cause != IVAL_CAUSE_NONE)
        return;
    const span_t rest = {skip_space(builder, literal->lo_text.end), text.end};
    literal->hi_text = read_bound(builder, &literal->hi, rest, IVALQ_PLUS_INFINITY);
}

/* The parts of m?rEe. */
typedef struct {
    number_t midpoint;
    integer_t radius, exponent;
    bool half_ulp, unbounded;
} uncertain_parts_t;

/* x = (m + sign * r ulps) * 10^e. Half an ulp is 5 in the next decimal place. */
static void offset_midpoint(number_t *x, const uncertain_parts_t *parts, int sign)
{
    if (sign != 0 && parts->unbounded) {
        x->category = sign < 0 ? IVALQ_MINUS_INFINITY : IVALQ_PLUS_INFINITY;
        return;
    }
    x->places = parts->midpoint.places + parts->half_ulp;
    x->exponent.small = -x->places;
    ival__integer_add_mul(&x->exponent, &parts->exponent, 1);
    x->numerator.small = parts->half_ulp ? 5 * sign : 0;
    ival__integer_add_mul(&x->numerator, &parts->midpoint.numerator, parts->half_ulp ? 10 : 1);
    ival__integer_add_mul(&x->numerator, &parts->radius, sign);
}

void ival__build_uncertain(builder_t *builder, span_t midpoint, span_t radius, side_t side,
                           span_t exponent)
{
    uncertain_parts_t parts;
    number_init(&parts.midpoint);
    integer_init(&parts.radius, 0);
    integer_init(&parts.exponent, 0);
    parts.half_ulp = is_absent(radius);
    parts.unbounded = !parts.half_ulp && builder->text[radius.begin] == '?';
    read_number(builder, &parts.midpoint, midpoint);
    if (!parts.half_ulp && !parts.unbounded)
        read_integer(builder, &parts.radius, radius.begin);
    if (!is_absent(exponent))
        read_integer(builder, &parts.exponent, exponent.begin + 1);

    ival_literal_t *const literal = builder->literal;
    literal->form = IVAL_FORM_UNCERTAIN;
    literal->lo_text = literal->hi_text = (span_t){midpoint.begin, exponent.end};
    offset_midpoint(&literal->lo, &parts, side == SIDE_UP ? 0 : -1);
    offset_midpoint(&literal->hi, &parts, side == SIDE_DOWN ? 0 : 1);

    number_clear(&parts.midpoint);
    integer_clear(&parts.radius);
    integer_clear(&parts.exponent);
}

void ival__build_constant(builder_t *builder, ival_form_t form, span_t text)
{
    ival_literal_t *const literal = builder->literal;
    const bool entire = form == IVAL_FORM_ENTIRE;
    literal->form = form;
    literal->lo_text = literal->hi_text = text;
    literal->lo.category = entire ? IVALQ_MINUS_INFINITY : IVALQ_PLUS_INFINITY;
    literal->hi.category = entire ? IVALQ_PLUS_INFINITY : IVALQ_MINUS_INFINITY;
    if (form == IVAL_FORM_NAI) {
        ival__build_decoration(builder, IVAL_ILL, text);
        ival__note_extension(builder, IVAL_CAUSE_FLAVOR_NAI, text);
    } else {
        ival__note_extension(builder, entire ? IVAL_CAUSE_FLAVOR_INFINITY : IVAL_CAUSE_FLAVOR_EMPTY,
                             text);
    }
}

void ival__build_decoration(builder_t *builder, ival_dec_t dec, span_t text)
{
    builder->literal->kind = IVAL_KIND_DECORATED;
    builder->literal->dec = dec;
    builder->literal->dec_text = text;
}

void ival__note_extension(builder_t *builder, ival_cause_t cause, span_t text)
{
    if (builder->literal->extension.cause == IVAL_CAUSE_NONE)
        builder->literal->extension = (fault_t){cause, text};
}
