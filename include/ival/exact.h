/* The exact values of literals, rational intervals, and their rounding to binary64.
 * As in GMP, results come first and must have been initialised. */
#ifndef IVAL_EXACT_H
#define IVAL_EXACT_H

#include <gmp.h>
#include <ival.h>

#ifdef __cplusplus
extern "C" {
#endif
#ifdef __GNUC__
#pragma GCC visibility push(default)
#endif

/* The largest written exponent, in magnitude, that ival_literal_value multiplies out. */
#define IVAL_MAX_EXPONENT 1000000

/* ---- Rational intervals ---- */

typedef enum {
    IVALQ_MINUS_INFINITY = -1,
    IVALQ_FINITE = 0,
    IVALQ_PLUS_INFINITY = 1,
    IVALQ_UNDEFINED = 2 /* what a numeric function gives where it has no value */
} ivalq_category_t;

typedef struct {
    ivalq_category_t category;
    mpq_t value; /* canonical; 0 unless the category is IVALQ_FINITE */
} ivalq_number_t;

/* Empty is {+inf, -inf}, as in ival_t. */
typedef struct {
    ivalq_number_t lo, hi;
} ivalq_t;

void ivalq_number_init(ivalq_number_t *number); /* to 0 */
void ivalq_number_clear(ivalq_number_t *number);
void ivalq_init(ivalq_t *x); /* to Empty */
void ivalq_clear(ivalq_t *x);

/* A NULL bound is infinite. If lo > hi, gives Empty and false. */
bool ivalq_set_mpq(ivalq_t *out, mpq_srcptr lo, mpq_srcptr hi, ival_error_t *err);
void ivalq_set_ival(ivalq_t *out, ival_t x);

/* Table 9.2. Only inf and sup have a value for Empty, and mid has none if x is unbounded. */
void ivalq_inf(ivalq_number_t *out, const ivalq_t *x);
void ivalq_sup(ivalq_number_t *out, const ivalq_t *x);
void ivalq_mid(ivalq_number_t *out, const ivalq_t *x);
void ivalq_wid(ivalq_number_t *out, const ivalq_t *x);
void ivalq_rad(ivalq_number_t *out, const ivalq_t *x);
void ivalq_mag(ivalq_number_t *out, const ivalq_t *x);
void ivalq_mig(ivalq_number_t *out, const ivalq_t *x);

/* Table 9.3. */
bool ivalq_is_empty(const ivalq_t *x);
bool ivalq_equal(const ivalq_t *a, const ivalq_t *b);
bool ivalq_subset(const ivalq_t *a, const ivalq_t *b);
bool ivalq_interior(const ivalq_t *a, const ivalq_t *b);
bool ivalq_disjoint(const ivalq_t *a, const ivalq_t *b);

/* ---- Rounding ----
 * The nearest bounds on either side; a zero is -0 below and +0 above.
 * q needs a positive denominator, but need not be in lowest terms. */

double ival_mpq_down(mpq_srcptr q);
double ival_mpq_up(mpq_srcptr q);
ival_t ival_mpq_hull(mpq_srcptr q);
ival_t ivalq_hull(const ivalq_t *x);

/* ---- Literals (9.7) ---- */

typedef enum {
    IVAL_KIND_INTERVAL, /* bare or decorated */
    IVAL_KIND_INTEGER,
    IVAL_KIND_NUMBER,
    IVAL_KIND_BARE,
    IVAL_KIND_DECORATED
} ival_kind_t;

typedef enum { IVAL_FLAVOR_SET_BASED, IVAL_FLAVOR_ALL } ival_flavor_t;

typedef enum {
    IVAL_FORM_INTEGER,
    IVAL_FORM_DECIMAL,
    IVAL_FORM_HEXADECIMAL,
    IVAL_FORM_RATIONAL,
    IVAL_FORM_INFINITY,
    IVAL_FORM_POINT,
    IVAL_FORM_INF_SUP,
    IVAL_FORM_UNCERTAIN,
    IVAL_FORM_EMPTY,
    IVAL_FORM_ENTIRE,
    IVAL_FORM_NAI
} ival_form_t;

typedef struct ival_literal ival_literal_t;

/* Returns NULL if the text is not a valid literal of that kind and flavor. The result does not
 * refer to the text. It may come with IVAL_POSSIBLY_UNDEFINED_OPERATION. */
ival_literal_t *ival_literal_parse(const char *text, size_t length, ival_kind_t kind,
                                   ival_flavor_t flavor, ival_error_t *err);
void ival_literal_free(ival_literal_t *literal); /* accepts NULL */

ival_kind_t ival_literal_kind(const ival_literal_t *literal); /* never IVAL_KIND_INTERVAL */
ival_form_t ival_literal_form(const ival_literal_t *literal);
bool ival_literal_is_all_flavor(const ival_literal_t *literal);

/* The decoration as written, or else the one that newDec gives the exact value. */
ival_dec_t ival_literal_dec(const ival_literal_t *literal);

/* The exact bounds. A number, even an infinite one, is both bounds; NaI gives Empty.
 * Past IVAL_MAX_EXPONENT, gives Empty and false. */
bool ival_literal_value(ivalq_t *out, const ival_literal_t *literal, ival_error_t *err);

/* The tightest enclosure, whatever the exponents. An infinite number gives Empty. */
ivald_t ival_literal_hull(const ival_literal_t *literal);

/* Whether that bound of the hull differs from the exact one. */
bool ival_literal_rounds_inf(const ival_literal_t *literal);
bool ival_literal_rounds_sup(const ival_literal_t *literal);

#ifdef __GNUC__
#pragma GCC visibility pop
#endif
#ifdef __cplusplus
}
#endif

#endif
