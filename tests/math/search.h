/* Finding arguments at which a smooth function comes very near a double. */
#ifndef IVAL_TESTS_MATH_SEARCH_H
#define IVAL_TESTS_MATH_SEARCH_H

#include "math/reference.h"

enum { CURVE_PRECISION = 192 };

/* The value lies from 2^-LEAST_CLOSENESS to 2^-GREATEST_CLOSENESS of itself away from a double. */
enum { LEAST_CLOSENESS = 68, GREATEST_CLOSENESS = 87 };

/* Sets `out` to nearly CURVE_PRECISION bits. */
typedef void curve_t(mpfr_ptr out, mpfr_srcptr x, const void *data);

typedef struct {
    double x;
    ival_t value; /* the tightest enclosure */
} hard_case_t;

typedef struct {
    int sought, found;
    int above;     /* of those found, the ones whose value is just above a double */
    int very_near; /* and those nearer than 2^-74 */
} tally_t;

/* Looks near `start`, unless the curve is so flat that it has to go further. MPFR confirms what is
 * found. Fails where the curve is undefined, saturated or too sharply bent. */
bool find_hard_case(hard_case_t *found, curve_t *curve, const void *data, double start,
                    tally_t *tally);

/* Checks that most searches succeeded, on both sides of a double and at every closeness. */
void check_tally(const char *name, tally_t tally);

#endif
