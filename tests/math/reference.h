/* Ranges of functions from MPFR, with no knowledge of the library's tables.
 *
 * An interval is split at -1, 0 and 1 into cells: points, and open intervals. On a cell, or a pair
 * of cells, every function here is either undefined throughout or continuous; and it is monotonic
 * in each argument, between the multiples of pi/2 if it is periodic. */
#ifndef IVAL_TESTS_MATH_REFERENCE_H
#define IVAL_TESTS_MATH_REFERENCE_H

#include "support/test.h"

#include <ival/math.h>
#include <mpfr.h>

/* One of the three functions is set. */
typedef struct reference {
    int (*unary)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    int (*binary)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    int (*power)(mpfr_ptr, mpfr_srcptr, long, mpfr_rnd_t);
    long n;
    bool periodic;
    /* In place of the cells, for a function that turns elsewhere. x is not Empty. */
    ival_t (*range)(const struct reference *f, ival_t x, bool *defined);
} reference_t;

#define NO_OPERAND ((ival_t){2, 2}) /* the second operand of a function that has none */

static inline ival_t just(double x)
{
    return (ival_t){x, x};
}

int reference_pow(mpfr_ptr out, mpfr_srcptr x, mpfr_srcptr y, mpfr_rnd_t direction);
int reference_rootn(mpfr_ptr out, mpfr_srcptr x, long n, mpfr_rnd_t direction);

/* Returns MPFR's ternary value. */
int reference_evaluate(mpfr_ptr out, const reference_t *f, mpfr_srcptr a, mpfr_srcptr b,
                       mpfr_rnd_t direction);

/* The tightest enclosure of MPFR's value, which outside the domain is a limit or NaN. */
ival_t reference_value(const reference_t *f, double a, double b);

/* The tightest enclosure of the range; *defined says whether the box is inside the domain. */
ival_t reference_range(const reference_t *f, ival_t a, ival_t b, bool *defined);

/* Whether f takes a value in c on the box. The points `a_without` and `b_without`, which may be
 * NaN, do not count. For a periodic f, a must hold no multiple of pi/2 but 0. */
bool reference_reaches(const reference_t *f, ival_t a, double a_without, ival_t b, double b_without,
                       ival_t c);

/* Like random_interval, but often near a domain's edge, a multiple of pi/2 or an overflow. */
ival_t random_argument(void);

#endif
