/* Values as text, in the style that the options ask for. */
#ifndef IVAL_CLI_OUTPUT_FORMAT_H
#define IVAL_CLI_OUTPUT_FORMAT_H

#include "cli/options.h"

/* Enough for any interval at any number of digits. */
typedef struct {
    char text[2 * IVAL_MAX_DIGITS + IVAL_TEXT_SIZE];
} formatted_t;

const char *kind_name(ival_kind_t kind);

static inline bool is_number_literal(const ival_literal_t *literal)
{
    return ival_literal_kind(literal) == IVAL_KIND_INTEGER ||
           ival_literal_kind(literal) == IVAL_KIND_NUMBER;
}

/* These return out->text. NaI is "[nai]", decorated or not. */
const char *format_interval(formatted_t *out, ivald_t x, bool decorated, const options_t *options);

/* Decimal digits are rounded in the given direction, so that a bound stays a bound. */
const char *format_number(formatted_t *out, double x, ival_rounding_t direction,
                          const options_t *options);

/* Returns a string to free, or NULL if memory runs out. */
char *format_rational(const ivalq_number_t *x);

/* The members "inf" and "sup", exactly, and "decoration". */
void print_json_bounds(ivald_t x, bool decorated);

/* Prints an interval as a command's result: a line, or JSON members. */
void print_interval(ivald_t x, bool decorated, const options_t *options);

/* The same for any other result that is text. */
void print_text(const char *text, const options_t *options);

#endif
