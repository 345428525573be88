/* Checking a reverse operation against its definition. */
#ifndef IVAL_TESTS_SUPPORT_SOLUTIONS_H
#define IVAL_TESTS_SUPPORT_SOLUTIONS_H

#include "test.h"

/* Whether the number t solves the equation, decided independently of the library. */
typedef bool solves_t(double t, const void *equation);

/* No sampled solution may be lost, least of all just outside the result. And a bound that is
 * no solution must be there for the sake of one inside the next gap, so that nothing is found once
 * x stops at that bound; `again` solves the same equation in another x. */
static inline void check_solutions(ival_t result, ival_t x, solves_t *solves,
                                   ival_t (*again)(ival_t x, const void *equation),
                                   const void *equation)
{
    check_interval(oracle_intersection(result, x), result);
    if (lacks_members(x))
        return;
    const double samples[] = {nextafter(result.lo, -INF),
                              nextafter(result.hi, INF),
                              x.lo,
                              x.hi,
                              result.lo,
                              result.hi,
                              0,
                              1,
                              -1,
                              random_member(x),
                              random_member(x)};
    for (size_t i = 0; i < COUNT(samples); i++) {
        const double t = samples[i];
        if (isinf(t) || !has(x, t))
            continue;
        const bool is_solution = solves(t, equation);
        check(!is_solution || has(result, t));
        check_interval(is_solution ? ((ival_t){t, t}) : EMPTY, again((ival_t){t, t}, equation));
    }
    if (result.lo < result.hi) {
        const double after_lo = nextafter(result.lo, INF);
        const double before_hi = nextafter(result.hi, -INF);
        check(isinf(result.lo) || !lacks_members(again((ival_t){result.lo, after_lo}, equation)));
        check(isinf(result.hi) || !lacks_members(again((ival_t){before_hi, result.hi}, equation)));
    }
}

#endif
