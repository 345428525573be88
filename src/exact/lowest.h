/* Lowest terms without a gcd. A decimal or hexadecimal value can share only twos and fives with its
 * denominator, and a gcd of long numbers takes seconds, and more stack than a thread may have. */
#ifndef IVAL_EXACT_LOWEST_H
#define IVAL_EXACT_LOWEST_H

#include <gmp.h>

/* In both, the operands are in lowest terms, and so is the result. */

/* q *= 2^twos * 5^fives. */
void ival__scale_rational(mpq_ptr q, long twos, long fives);

/* out = a + sign * b, where sign is 1 or -1. out may be an operand. */
void ival__add_rationals(mpq_ptr out, mpq_srcptr a, mpq_srcptr b, int sign);

#endif
