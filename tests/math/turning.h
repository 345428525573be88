/* Ranges, from MPFR, of the functions that turn elsewhere than reference.h expects. */
#ifndef IVAL_TESTS_MATH_TURNING_H
#define IVAL_TESTS_MATH_TURNING_H

#include "math/reference.h"

ival_t half_turn_range(const reference_t *f, ival_t x, bool *defined);
ival_t gamma_range(const reference_t *f, ival_t x, bool *defined);
ival_t lgamma_range(const reference_t *f, ival_t x, bool *defined);

/* Further down, all of gamma is nearer to 0 than any other double is. */
enum { LAST_BRANCH = -210 };

/* The doubles around the place where gamma turns between `whole` and the next integer. That is 1,
 * or from -1 down to LAST_BRANCH. */
ival_t gamma_turning_point(int whole);

#endif
