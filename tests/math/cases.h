/* A list of calls with their results, which MPFR works out once and every back end must give. */
#ifndef IVAL_TESTS_MATH_CASES_H
#define IVAL_TESTS_MATH_CASES_H

#include "math/functions.h"

typedef struct {
    const function_t *f;
    ival_t operands[3];
    long n;
    ivald_t expected;
    bool in_one_mode; /* one of so many like it that a single mode is enough for each */
} case_t;

void add_case(case_t call);

/* For a forward function, whose result comes from its reference. */
void add_forward(const function_t *f, ival_t a, ival_t b, long n);

/* The same for a function of one interval, where cases are too many to meet every mode. */
void add_sparingly(const function_t *f, ival_t x, long n);

/* The point x as the first operand, the intervals from it to each neighbour, and one neighbour. */
void add_around(const function_t *f, double x, ival_t b, long n);

/* Has list_cases add the cases, which it does without the library, and returns its failures. Then
 * makes the calls on each back end: bare, decorated and in arrays. Returns the exit status.
 * A call meets every rounding direction and every other control, and if IVAL_TEST_EFFORT is above
 * 1, every combination of the two.
 *
 * Listing takes an emulator long. If IVAL_TEST_CASES names a file, the list is read from it, or if
 * there is none yet, is written to it for a later run of the same program. */
int check_cases(int (*list_cases)(void));

/* ---- Making operands ---- */

/* That many doubles further up, or down if negative, short of infinity. */
double stepped(double x, int steps);

/* With all 53 bits random. */
double random_in(double least, double greatest);

/* Positive, and in one of the binades from 2^least to 2^greatest. */
double random_size(int least, int greatest);

#endif
