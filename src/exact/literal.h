/* A literal's exact value, and the actions by which the grammar builds it. */
#ifndef IVAL_EXACT_LITERAL_H
#define IVAL_EXACT_LITERAL_H

#include "base/error.h"
#include "exact/number.h"

struct ival_literal {
    ival_kind_t kind;
    ival_form_t form;
    ival_dec_t dec;
    fault_t extension; /* the first thing that only the set-based flavor allows */
    bool is_point;     /* then lo is both bounds */
    number_t lo, hi;
    span_t lo_text, hi_text, dec_text;
};

/* A literal in the making. */
typedef struct {
    const char *text; /* the scanner's padded copy */
    ival_literal_t *literal;
    fault_t fault;
} builder_t;

typedef enum { SIDE_BOTH, SIDE_DOWN, SIDE_UP } side_t;

void ival__build_number(builder_t *builder, ival_kind_t kind, span_t text);

/* The text includes the brackets. */
void ival__build_point(builder_t *builder, span_t text);
void ival__build_inf_sup(builder_t *builder, span_t text);

/* `midpoint` ends with the question mark, and `exponent` starts with its letter.
 * The radius and the exponent may have no text. */
void ival__build_uncertain(builder_t *builder, span_t midpoint, span_t radius, side_t side,
                           span_t exponent);

/* Empty, Entire or NaI. */
void ival__build_constant(builder_t *builder, ival_form_t form, span_t text);
void ival__build_decoration(builder_t *builder, ival_dec_t dec, span_t text);
void ival__note_extension(builder_t *builder, ival_cause_t cause, span_t text);

/* Applies the rules that a grammar cannot state, and gives a bare literal its decoration. */
fault_t ival__literal_judge(ival_literal_t *literal, ival_flavor_t flavor);

static inline void literal_init(ival_literal_t *literal)
{
    literal->kind = IVAL_KIND_BARE;
    literal->extension = NO_FAULT;
    literal->is_point = false;
    number_init(&literal->lo);
    number_init(&literal->hi);
}

static inline void literal_clear(ival_literal_t *literal)
{
    number_clear(&literal->lo);
    number_clear(&literal->hi);
}

static inline const number_t *upper_bound(const ival_literal_t *literal)
{
    return literal->is_point ? &literal->lo : &literal->hi;
}

/* Whether the value has no real number in it: Empty, NaI or an infinite number. */
static inline bool literal_is_empty(const ival_literal_t *literal)
{
    return literal->lo.category == IVALQ_PLUS_INFINITY ||
           upper_bound(literal)->category == IVALQ_MINUS_INFINITY;
}

#endif
