/* The one rule by which every operation decorates its result. */
#ifndef IVAL_CORE_DECORATE_H
#define IVAL_CORE_DECORATE_H

#include "base/interval.h"

static inline ival_dec_t weaker(ival_dec_t a, ival_dec_t b)
{
    return a < b ? a : b;
}

/* Stores both bounds at once. A caller copies them so, and would stall on two halves. */
static inline ivald_t with_decoration(ival_t x, ival_dec_t dec)
{
    typedef double pair_t __attribute__((vector_size(sizeof x)));
    const pair_t bounds = {x.lo, x.hi};
    ivald_t result;
    memcpy(&result.bare, &bounds, sizeof bounds);
    result.dec = dec;
    return result;
}

/* `operands` is their weakest decoration. `own` says what holds of the operation on their box:
 *   com  defined, and continuous at each point
 *   dac  defined, and continuous when restricted to the box
 *   def  defined
 *   trv  nothing is claimed
 * Boundedness is seen to here; an unbounded operand is never com in the first place. */
static inline ivald_t decorate(ival_t result, ival_dec_t own, ival_dec_t operands)
{
    if (operands == IVAL_ILL)
        return with_decoration(EMPTY, IVAL_ILL);
    const ival_dec_t if_nonempty = is_bounded(result) ? IVAL_COM : IVAL_DAC;
    const ival_dec_t permitted = is_empty(result) ? IVAL_TRV : if_nonempty;
    return with_decoration(result, weaker(permitted, weaker(own, operands)));
}

/* `own` for a function that is continuous on its domain. */
static inline ival_dec_t com_if(bool inside_domain)
{
    return inside_domain ? IVAL_COM : IVAL_TRV;
}

#endif
