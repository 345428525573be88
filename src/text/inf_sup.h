/* Writing the bounds of a binary64 interval. */
#ifndef IVAL_TEXT_INF_SUP_H
#define IVAL_TEXT_INF_SUP_H

#include "base/writer.h"
#include "round/round.h"

/* As in printf's %g: whether a number of this decimal exponent is written without one. */
static inline bool is_positional(int exponent, int digits)
{
    return exponent >= -4 && exponent < digits;
}

/* 'e' or 'p', a sign, and at least two digits or one, as printf writes them. */
void ival__put_exponent(writer_t *out, char letter, int exponent);

enum { HEXADECIMAL = 0 }; /* in place of a number of digits: exact bounds */

void ival__put_inf_sup(writer_t *out, ival_t x, int digits);

#endif
