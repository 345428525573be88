/* Exact bounds as decimal text, in the style of the library's. */
#ifndef IVAL_CLI_RANGE_DECIMAL_H
#define IVAL_CLI_RANGE_DECIMAL_H

#include "cli/range/number.h"

typedef struct {
    char text[IVAL_MAX_DIGITS + 32];
} bound_text_t;

/* Rounds to that side, unless so many significant digits hold the number. Returns out->text. */
const char *format_decimal(bound_text_t *out, const ivalq_number_t *x, end_side_t side, int digits);

/* The uncertain form that is just [lo, hi], or NULL if none is as short as the library would make
 * it: a radius of two digits, and a midpoint of `digits`, or 17 if that is 0. */
const char *format_exactly_uncertain(bound_text_t *out, mpq_srcptr lo, mpq_srcptr hi, int digits);

/* The shortest decimal in a narrow interval, or else its infinite end. */
const char *format_member(bound_text_t *out, ival_t x);

#endif
