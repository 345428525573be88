/* The notation grammar's actions: which notation a text is in, and whether it has one reading. */
#include "notation/notation.h"

static bool has_sign(const notation_t *notation, const numeral_t *numeral)
{
    return has_minus(notation->text, numeral) || has_character(notation, numeral->digits, '+');
}

static bool is_finite(const numeral_t *numeral)
{
    return numeral->form != NUMERAL_ABSENT && numeral->form != NUMERAL_INFINITY;
}

static span_t both(const numeral_t *first, const numeral_t *last)
{
    return span(first->whole.begin, last->whole.end);
}

void ival__notation_refuse(notation_t *notation, ival_cause_t cause, span_t where)
{
    if (notation->refusal.cause == IVAL_CAUSE_NONE)
        notation->refusal = (fault_t){cause, where};
}

/* For a text whose usual name would be true of only one of its readings: [31 415.926]. */
static void name_and_refuse(notation_t *notation, ival_cause_t cause, span_t where)
{
    notation->name = (fault_t){cause, where};
    ival__notation_refuse(notation, cause, where);
}

/* ---- One number ---- */

void ival__notation_number(notation_t *notation, numeral_t number)
{
    notation->shape = SHAPE_POINT;
    notation->first = number;
    if (!has_comma(notation, &number) && !has_character(notation, number.whole, '_') &&
        notation->refusal.cause != IVAL_CAUSE_TRUNCATED_DIGITS)
        set_name(notation, IVAL_CAUSE_PLAIN_NUMBER);
    if (number.may_be_pair)
        ival__notation_refuse(notation, IVAL_CAUSE_AMBIGUOUS_COMMA, number.whole);
}

bool ival__notation_parts_of_one(notation_t *notation, numeral_t number, int shift)
{
    notation->shape = SHAPE_POINT;
    notation->shift = shift;
    notation->first = number;
    return is_bare_decimal(&number);
}

bool ival__notation_uncertain(notation_t *notation, numeral_t midpoint, span_t tail, span_t power)
{
    notation->shape = SHAPE_UNCERTAIN;
    notation->first = midpoint;
    notation->tail = tail;
    notation->power = power;
    return is_bare_decimal(&midpoint);
}

/* ---- A number and how far the value may be from it ---- */

static void require_finite_midpoint(notation_t *notation)
{
    const numeral_t *const midpoint = &notation->first;
    if (midpoint->form == NUMERAL_INFINITY)
        ival__notation_refuse(notation,
                              has_minus(notation->text, midpoint) ? IVAL_CAUSE_UPPER_MINUS_INFINITY
                                                                  : IVAL_CAUSE_LOWER_PLUS_INFINITY,
                              midpoint->whole);
}

/* 1.25 +/- 0.05 x 10^3 is often written for (1.25 +/- 0.05) x 10^3. So is 1.25 +/- 0.05e3, but
 * that has a reading of its own. */
static void require_own_power(notation_t *notation, const numeral_t *last)
{
    const numeral_t *const first = &notation->first;
    if (!is_given(last->power) || !is_finite(first) || is_given(first->power))
        return;
    if (last->power.begin != last->digits.end)
        ival__notation_refuse(notation, IVAL_CAUSE_AMBIGUOUS_EXPONENT, both(first, last));
    notation->doubt = (fault_t){IVAL_CAUSE_DOUBTFUL_EXPONENT, last->power};
}

/* For brackets that show whose the exponent is, as in Arb's [3.14 +/- 1.60e-3]. */
static void trust_exponent(notation_t *notation)
{
    if (notation->doubt.cause == IVAL_CAUSE_DOUBTFUL_EXPONENT)
        notation->doubt = NO_FAULT;
}

static void take_last_marks(notation_t *notation, const numeral_t *last, parts_t parts)
{
    notation->relative_shift = parts.shift;
    if (parts.shift == 0)
        require_own_power(notation, last);
    else
        notation->doubt = (fault_t){IVAL_CAUSE_DOUBTFUL_PERCENT, parts.where};
}

bool ival__notation_ball(notation_t *notation, numeral_t midpoint, numeral_t radius, parts_t parts)
{
    notation->shape = SHAPE_BALL;
    notation->first = midpoint;
    notation->second = radius;
    set_name(notation, IVAL_CAUSE_PLUS_MINUS);
    require_finite_midpoint(notation);
    if (has_minus(notation->text, &radius))
        ival__notation_refuse(notation, IVAL_CAUSE_NEGATIVE_RADIUS, radius.whole);
    take_last_marks(notation, &radius, parts);
    return parts.shift == 0 || is_finite(&radius);
}

bool ival__notation_concise(notation_t *notation, numeral_t value, numeral_t uncertainty,
                            span_t power)
{
    notation->shape = SHAPE_CONCISE;
    notation->first = value;
    notation->second = uncertainty;
    notation->power = is_given(power) ? power : value.power;
    notation->first.power = span(0, 0);
    set_name(notation, IVAL_CAUSE_CONCISE_NOTATION);
    return value.form == NUMERAL_DECIMAL && !(is_given(power) && is_given(value.power)) &&
           is_bare_decimal(&uncertainty) && !has_sign(notation, &uncertainty);
}

/* 0 or 0.00, with no sign. The 000 of "40 000/-5" is a group of digits. */
static bool is_plain_zero(const notation_t *notation, const numeral_t *numeral)
{
    const span_t digits = numeral->digits;
    bool is_zero = numeral->form == NUMERAL_DECIMAL;
    for (uint32_t i = digits.begin; i < digits.end && is_zero; i++)
        is_zero = i == digits.begin + 1 ? !is_digit(notation->text[i]) : notation->text[i] == '0';
    return is_zero;
}

/* Each has a sign, but that one may be a plain zero. */
static bool are_deviations(const notation_t *notation, const numeral_t *one, const numeral_t *other)
{
    if (!is_finite(one) || !is_finite(other))
        return false;
    if (has_sign(notation, one))
        return has_sign(notation, other) || is_plain_zero(notation, other);
    return has_sign(notation, other) && is_plain_zero(notation, one) &&
           one->whole.begin != notation->first.whole.end;
}

/* A percent sign on the last serves both, as in 100 +80/-20%. So does the one in 100 +5%/0. */
static void take_deviations_marks(notation_t *notation, deviation_t one, deviation_t other)
{
    const span_t all = both(&notation->first, &other.number);
    if (one.parts.shift == 0) {
        take_last_marks(notation, &other.number, other.parts);
        if (is_given(one.number.power))
            trust_exponent(notation);
    } else {
        notation->relative_shift = one.parts.shift;
        if (other.parts.shift != one.parts.shift && !is_plain_zero(notation, &other.number))
            ival__notation_refuse(notation, IVAL_CAUSE_AMBIGUOUS_PERCENT, all);
    }
    if (notation->relative_shift != 0 && has_minus(notation->text, &notation->first))
        ival__notation_refuse(notation, IVAL_CAUSE_AMBIGUOUS_DIRECTION, all);
}

bool ival__notation_deviations(notation_t *notation, numeral_t nominal, deviation_t one,
                               deviation_t other)
{
    notation->shape = SHAPE_DEVIATIONS;
    notation->first = nominal;
    notation->second = one.number;
    notation->third = other.number;
    set_name(notation, IVAL_CAUSE_PLUS_MINUS);
    require_finite_midpoint(notation);
    take_deviations_marks(notation, one, other);
    return are_deviations(notation, &one.number, &other.number);
}

/* A power or a percent sign in braces is that number's alone, even in 100^{+8}_{-2%}. */
bool ival__notation_scripts(notation_t *notation, numeral_t nominal, deviation_t one,
                            deviation_t other)
{
    if (one.parts.shift == 0 && other.parts.shift != 0 && !is_plain_zero(notation, &one.number))
        ival__notation_refuse(notation, IVAL_CAUSE_AMBIGUOUS_PERCENT, other.parts.where);
    const bool matches = ival__notation_deviations(notation, nominal, one, other);
    notation->doubt = NO_FAULT;
    if (notation->refusal.cause == IVAL_CAUSE_AMBIGUOUS_EXPONENT)
        notation->refusal = NO_FAULT;
    return matches;
}

/* 1 +2 -3 has deviations, and 1+2-3 is a sum. */
bool ival__notation_spaced(notation_t *notation, numeral_t nominal, deviation_t one,
                           deviation_t other)
{
    const uint32_t between = one.parts.shift != 0 ? one.parts.where.end : one.number.whole.end;
    if (nominal.whole.end != one.number.whole.begin && between != other.number.whole.begin &&
        ival__notation_deviations(notation, nominal, one, other))
        return true;
    notation->refusal = (fault_t){has_sign(notation, &other.number) ? IVAL_CAUSE_EXPRESSION
                                                                    : IVAL_CAUSE_TRAILING_TEXT,
                                  other.number.digits};
    return false;
}

bool ival__notation_set_apart(notation_t *notation, span_t power)
{
    trust_exponent(notation);
    notation->power = power;
    return !is_given(power) || !is_given(notation->first.power);
}

/* 1.234(+/-5) may be 1.234(5). */
bool ival__notation_radius_in(notation_t *notation, span_t open, span_t power)
{
    const numeral_t *const radius = &notation->second;
    if (open.begin == notation->first.whole.end && notation->first.mark != MARK_NONE &&
        is_bare_decimal(radius) && radius->mark == MARK_NONE && notation->relative_shift == 0)
        ival__notation_refuse(notation, IVAL_CAUSE_AMBIGUOUS_UNCERTAINTY, radius->whole);
    return ival__notation_set_apart(notation, power);
}

/* ---- Two numbers ---- */

/* In "1-2" the second number has taken the dash, or a plus, for its sign. */
static bool refuse_touching(notation_t *notation, const numeral_t *first, const numeral_t *second)
{
    ival__notation_refuse(notation,
                          has_minus(notation->text, second) ? IVAL_CAUSE_AMBIGUOUS_DASH
                                                            : IVAL_CAUSE_EXPRESSION,
                          both(first, second));
    return has_sign(notation, second);
}

bool ival__notation_neighbours(notation_t *notation, numeral_t first, numeral_t second)
{
    if (first.whole.end == second.whole.begin)
        return refuse_touching(notation, &first, &second);
    ival__notation_refuse(notation, IVAL_CAUSE_AMBIGUOUS_PAIR, both(&first, &second));
    return !has_comma(notation, &first) && !has_comma(notation, &second);
}

static bool part_by_space(notation_t *notation, const numeral_t *lo, const numeral_t *hi)
{
    if (lo->whole.end == hi->whole.begin) {
        set_name(notation, IVAL_CAUSE_NONE);
        return refuse_touching(notation, lo, hi);
    }
    if (lo->spaced || hi->spaced)
        name_and_refuse(notation, IVAL_CAUSE_AMBIGUOUS_SPACE, both(lo, hi));
    return !has_comma(notation, lo) && !has_comma(notation, hi);
}

/* Where the bounds have commas too, only a space can tell the separator: [1,5, 2,5]. */
static bool part_by_comma(notation_t *notation, const numeral_t *lo, span_t comma,
                          const numeral_t *hi)
{
    const bool tight = lo->whole.end == comma.begin && comma.end == hi->whole.begin;
    set_name(notation, IVAL_CAUSE_NONE);
    if (has_comma(notation, lo) || has_comma(notation, hi))
        return has_comma(notation, lo) && has_comma(notation, hi) && comma.end != hi->whole.begin;
    if (tight && (lo->spaced || hi->spaced) && lo->mark == MARK_NONE && hi->mark == MARK_NONE)
        name_and_refuse(notation, IVAL_CAUSE_AMBIGUOUS_COMMA, both(lo, hi));
    return true;
}

bool ival__notation_bounds(notation_t *notation, numeral_t lo, separator_t separator,
                           span_t between, numeral_t hi)
{
    notation->shape = SHAPE_BOUNDS;
    notation->first = lo;
    notation->second = hi;
    notation->separator = separator;
    notation->name = (fault_t){IVAL_CAUSE_WRONG_SEPARATOR,
                               span(lo.form == NUMERAL_ABSENT ? between.begin : lo.whole.end,
                                    hi.form == NUMERAL_ABSENT ? between.end : hi.whole.begin)};
    if (separator == SEPARATOR_COMMA)
        return part_by_comma(notation, &lo, between, &hi);
    if (separator == SEPARATOR_DOTS)
        require_own_power(notation, &hi);
    return separator != SEPARATOR_SPACE || part_by_space(notation, &lo, &hi);
}

bool ival__notation_limit(notation_t *notation, numeral_t lo, numeral_t hi, int shift)
{
    notation->shape = SHAPE_BOUNDS;
    notation->first = lo;
    notation->second = hi;
    notation->shift = shift;
    return shift == 0 || is_bare_decimal(&lo) || is_bare_decimal(&hi);
}

void ival__notation_open_end(notation_t *notation, const numeral_t *bound, span_t where)
{
    if (is_finite(bound))
        ival__notation_refuse(notation, IVAL_CAUSE_OPEN_END, where);
}

/* ---- Brackets ---- */

static bool are(const notation_t *notation, span_t open, span_t close, const char *brackets)
{
    return notation->text[open.begin] == brackets[0] && notation->text[close.begin] == brackets[1];
}

bool ival__notation_point_in(notation_t *notation, span_t open, numeral_t number, span_t close)
{
    notation->shape = SHAPE_POINT;
    notation->first = number;
    if (number.spaced)
        name_and_refuse(notation, IVAL_CAUSE_AMBIGUOUS_SPACE, number.whole);
    return are(notation, open, close, "[]") && !has_comma(notation, &number);
}

/* [1 -2 -3] is a vector, so deviations take parentheses alone. */
bool ival__notation_spread_in(notation_t *notation, span_t open, span_t close, span_t power,
                              int shift)
{
    const bool is_square = are(notation, open, close, "[]");
    notation->power = power;
    notation->shift = shift;
    if (is_square || is_given(power))
        trust_exponent(notation);
    if (shift != 0)
        notation->doubt = NO_FAULT;
    return (is_square && notation->shape == SHAPE_BALL) || are(notation, open, close, "()");
}

bool ival__notation_bounds_in(notation_t *notation, span_t open, span_t close)
{
    trust_exponent(notation);
    if (has_character(notation, open, '{') || has_character(notation, close, '}')) {
        set_name(notation, IVAL_CAUSE_NONE);
        return are(notation, open, close, "{}") && notation->first.form != NUMERAL_ABSENT &&
               notation->second.form != NUMERAL_ABSENT;
    }
    const bool open_below = !has_character(notation, open, '[');
    const bool open_above = !has_character(notation, close, ']');
    if (open_below || open_above)
        set_name(notation, IVAL_CAUSE_OPEN_INTERVAL);
    if (open_below)
        ival__notation_open_end(notation, &notation->first, open);
    if (open_above)
        ival__notation_open_end(notation, &notation->second, close);
    return true;
}

bool ival__notation_constant_in(notation_t *notation, span_t open, shape_t constant, span_t close)
{
    notation->shape = constant;
    return are(notation, open, close, "[]") || are(notation, open, close, "{}");
}
