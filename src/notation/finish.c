/* What can be told only of a whole text: its decimal mark, its doubts and its name. */
#include "notation/notation.h"

enum { MAX_NUMERALS = 3 };

static bool shows(const notation_t *notation, mark_t mark)
{
    return notation->first.mark == mark || notation->second.mark == mark ||
           notation->third.mark == mark;
}

/* 1,234 follows the other numbers, if they show one convention. 1.234 is a literal's number, and
 * is in doubt only beside a decimal comma. Returns false if the mark stays in doubt. */
static bool settle_mark(numeral_t *numeral, bool points, bool commas)
{
    if (numeral->mark == MARK_POINT_OR_GROUP) {
        numeral->mark = MARK_POINT;
        return !commas;
    }
    if (numeral->mark == MARK_COMMA_OR_GROUP) {
        numeral->mark = points ? MARK_POINT : MARK_COMMA;
        return points != commas;
    }
    return true;
}

/* The number of digits after the decimal mark, or -1 if there is no mark. */
static int count_places(const notation_t *notation, const numeral_t *numeral)
{
    int places = -1;
    if (numeral->form != NUMERAL_DECIMAL)
        return places;
    for (uint32_t i = numeral->digits.begin; i < numeral->digits.end; i++) {
        const char character = notation->text[i];
        if (character == decimal_mark(numeral) || (places >= 0 && is_digit(character)))
            places++;
    }
    return places;
}

/* 5021.0(6.3) is absolute, and 5021.0(63) counts units in the last place. 1.234(5.6) is neither. */
static void settle_uncertainty(notation_t *notation)
{
    const int places = count_places(notation, &notation->second);
    if (places < 0)
        return;
    notation->shape = SHAPE_BALL;
    if (places < count_places(notation, &notation->first))
        ival__notation_refuse(notation, IVAL_CAUSE_AMBIGUOUS_UNCERTAINTY, notation->second.whole);
}

/* 61.20 +/- 1.35% has the look of two numbers in one unit. 4.7 +/- 5% and 47 +/- 5% have not. */
static void settle_doubt(notation_t *notation)
{
    const int places = count_places(notation, &notation->first);
    if (!is_bare_decimal(&notation->first) || places <= 0 ||
        (places != count_places(notation, &notation->second) &&
         places != count_places(notation, &notation->third)))
        notation->doubt = NO_FAULT;
}

static void settle_marks(notation_t *notation, numeral_t *const numerals[MAX_NUMERALS])
{
    /* A semicolon hints at decimal commas, as much as a point does against them. So 1,250 is in
     * doubt in [0.5; 1,250], and not in 0.5 to 1,250. */
    const bool points = shows(notation, MARK_POINT) && notation->separator != SEPARATOR_SEMICOLON;
    const bool commas = shows(notation, MARK_COMMA);
    /* A strict reader blames the comma only where all else is near a literal: [1,5; 2] or 3,5?1. */
    const ival_cause_t named = notation->name.cause;
    const bool like_a_literal =
        notation->shape == SHAPE_UNCERTAIN ||
        (notation->shape == SHAPE_BOUNDS && notation->text[notation->body.begin] == '[' &&
         (named == IVAL_CAUSE_NONE || named == IVAL_CAUSE_WRONG_SEPARATOR));

    for (size_t i = 0; i < MAX_NUMERALS; i++) {
        numeral_t *const numeral = numerals[i];
        const bool settled = settle_mark(numeral, points, commas);
        if (!settled)
            ival__notation_refuse(notation, IVAL_CAUSE_AMBIGUOUS_THOUSANDS, numeral->digits);
        if (like_a_literal && numeral->mark == MARK_COMMA && has_comma(notation, numeral))
            set_name(notation, settled ? IVAL_CAUSE_DECIMAL_COMMA : IVAL_CAUSE_AMBIGUOUS_THOUSANDS);
    }
}

static bool has_fortran_exponent(const notation_t *notation, const numeral_t *numeral)
{
    return is_given(numeral->power) && strchr("dDqQ", notation->text[numeral->power.begin]) != NULL;
}

void ival__notation_finish(notation_t *notation, size_t length)
{
    numeral_t *const numerals[] = {&notation->first, &notation->second, &notation->third};
    settle_marks(notation, numerals);
    if (notation->shape == SHAPE_CONCISE)
        settle_uncertainty(notation);
    if (notation->doubt.cause != IVAL_CAUSE_NONE)
        settle_doubt(notation);
    if (!is_given(notation->name.where))
        notation->name.where = span(0, length);

    /* A Fortran exponent is the more telling name, as it is in a would-be literal: [1d3; 2d3]. */
    for (size_t i = MAX_NUMERALS; i-- > 0;)
        if (has_fortran_exponent(notation, numerals[i]) &&
            notation->name.cause != IVAL_CAUSE_NONE &&
            notation->name.cause != IVAL_CAUSE_OPEN_INTERVAL)
            notation->name = (fault_t){IVAL_CAUSE_FORTRAN_EXPONENT, numerals[i]->whole};
    notation->complete = true;
}

void ival__notation_require_points(notation_t *notation)
{
    const numeral_t *const numerals[] = {&notation->first, &notation->second, &notation->third};
    for (size_t i = MAX_NUMERALS; i-- > 0;)
        if (numerals[i]->mark == MARK_COMMA)
            notation->refusal =
                (fault_t){has_comma(notation, numerals[i]) ? IVAL_CAUSE_DECIMAL_COMMA
                                                           : IVAL_CAUSE_MALFORMED_NUMBER,
                          numerals[i]->digits};
}
