/* Other tools' notations: what grammar/notation.y makes of a text, and the actions by which it
 * does. These only note where the numbers are, so that naming a notation costs no arithmetic. */
#ifndef IVAL_NOTATION_NOTATION_H
#define IVAL_NOTATION_NOTATION_H

#include "base/error.h"

typedef enum {
    NUMERAL_ABSENT,
    NUMERAL_DECIMAL,
    NUMERAL_HEXADECIMAL,
    NUMERAL_RATIO,
    NUMERAL_INFINITY
} numeral_form_t;

/* Which of point and comma is a numeral's decimal mark. The other one can only group digits. */
typedef enum {
    MARK_NONE,           /* 1234 */
    MARK_POINT,          /* 1.5 and 1,234,567 */
    MARK_COMMA,          /* 1,5 and 1.234.567 */
    MARK_POINT_OR_GROUP, /* 1.234 */
    MARK_COMMA_OR_GROUP  /* 1,234 */
} mark_t;

/* A number as it was written. */
typedef struct {
    numeral_form_t form;
    mark_t mark;
    bool spaced;      /* spaces group its digits */
    bool may_be_pair; /* 1,5 */
    span_t digits;    /* with the sign */
    span_t power;     /* the exponent of ten after a decimal, if any */
    span_t whole;
} numeral_t;

/* A sign for parts of a whole, such as %. */
typedef struct {
    int shift; /* its exponent of ten, or 0 if there is no sign */
    span_t where;
} parts_t;

typedef struct {
    numeral_t number;
    parts_t parts;
} deviation_t;

typedef enum {
    SHAPE_POINT,      /* first */
    SHAPE_BOUNDS,     /* first and second; one that is absent is infinite */
    SHAPE_BALL,       /* first +/- second, times ten to the `power` */
    SHAPE_CONCISE,    /* first(second), times ten to the `power` */
    SHAPE_DEVIATIONS, /* from first + second to first + third, times ten to the `power` */
    SHAPE_UNCERTAIN,  /* first and `tail`, times ten to the `power` */
    SHAPE_EMPTY,
    SHAPE_ENTIRE,
    SHAPE_NAI
} shape_t;

typedef enum { SEPARATOR_COMMA, SEPARATOR_SEMICOLON, SEPARATOR_DOTS, SEPARATOR_SPACE } separator_t;

typedef struct {
    const char *text;
    shape_t shape;
    numeral_t first, second, third;
    separator_t separator;
    span_t power, tail, decoration;
    int shift;          /* a further exponent of ten: -2 for 5% and for (47 +/- 5)% */
    int relative_shift; /* if not 0, second and third are in units of |first| * 10^this */
    span_t body;        /* all but the decoration */
    ival_dec_t dec;

    bool complete;   /* the grammar matches the whole text */
    fault_t name;    /* then the cause that a strict reader gives, if the notation has one */
    fault_t refusal; /* why it cannot be converted, or where the parser stopped */
    fault_t doubt;   /* a mark on the last number that may be meant for all */
} notation_t;

/* Each of these that returns false has found that the text is not in that notation after all. */

void ival__notation_refuse(notation_t *notation, ival_cause_t cause, span_t where);

void ival__notation_number(notation_t *notation, numeral_t number);
bool ival__notation_parts_of_one(notation_t *notation, numeral_t number, int shift);
bool ival__notation_uncertain(notation_t *notation, numeral_t midpoint, span_t tail, span_t power);

/* The midpoint may be absent. */
bool ival__notation_ball(notation_t *notation, numeral_t midpoint, numeral_t radius, parts_t parts);
bool ival__notation_concise(notation_t *notation, numeral_t value, numeral_t uncertainty,
                            span_t power);
bool ival__notation_deviations(notation_t *notation, numeral_t nominal, deviation_t one,
                               deviation_t other);
bool ival__notation_scripts(notation_t *notation, numeral_t nominal, deviation_t one,
                            deviation_t other);

/* Deviations with no slash between them. This one sets the refusal when it returns false. */
bool ival__notation_spaced(notation_t *notation, numeral_t nominal, deviation_t one,
                           deviation_t other);

/* The radius or the deviations have brackets of their own, so a power after those is shared. */
bool ival__notation_set_apart(notation_t *notation, span_t power);
bool ival__notation_radius_in(notation_t *notation, span_t open, span_t power);

/* Two numbers with no brackets, and at most space between them. */
bool ival__notation_neighbours(notation_t *notation, numeral_t first, numeral_t second);

/* `between` is the place of the separator, unless that is space. */
bool ival__notation_bounds(notation_t *notation, numeral_t lo, separator_t separator,
                           span_t between, numeral_t hi);

/* One of the two is absent. */
bool ival__notation_limit(notation_t *notation, numeral_t lo, numeral_t hi, int shift);
void ival__notation_open_end(notation_t *notation, const numeral_t *bound, span_t where);

/* These put brackets around a number, a midpoint with its spread, or two bounds. */
bool ival__notation_point_in(notation_t *notation, span_t open, numeral_t number, span_t close);
bool ival__notation_spread_in(notation_t *notation, span_t open, span_t close, span_t power,
                              int shift);
bool ival__notation_bounds_in(notation_t *notation, span_t open, span_t close);
bool ival__notation_constant_in(notation_t *notation, span_t open, shape_t constant, span_t close);

/* For a text that is complete: settles what its points and commas mean, and its name. */
void ival__notation_finish(notation_t *notation, size_t length);

/* After the decimal point was stated: refuses a number that has a decimal comma. */
void ival__notation_require_points(notation_t *notation);

static inline bool is_given(span_t text)
{
    return text.begin != text.end;
}

static inline bool is_digit(char character)
{
    return character >= '0' && character <= '9';
}

static inline bool has_character(const notation_t *notation, span_t text, char character)
{
    return memchr(notation->text + text.begin, character, text.end - text.begin) != NULL;
}

static inline bool has_comma(const notation_t *notation, const numeral_t *numeral)
{
    return has_character(notation, numeral->digits, ',');
}

static inline bool is_bare_decimal(const numeral_t *numeral)
{
    return numeral->form == NUMERAL_DECIMAL && !is_given(numeral->power);
}

/* The name covers the whole text, unless it is given a place afterwards. */
static inline void set_name(notation_t *notation, ival_cause_t cause)
{
    notation->name = (fault_t){cause, {0, 0}};
}

static inline char decimal_mark(const numeral_t *numeral)
{
    return numeral->mark == MARK_COMMA ? ',' : '.';
}

/* Every numeral that begins with this byte of UTF-8 begins with a dash, but the infinity sign. */
static inline bool has_minus(const char *text, const numeral_t *numeral)
{
    const char *const first = text + numeral->digits.begin;
    return numeral->form != NUMERAL_ABSENT &&
           (first[0] == '-' || (first[0] == '\xe2' && first[2] != '\x9e'));
}

#endif
