#include "cli/eval/power.h"

#include <float.h>
#include <ival/math.h>
#include <limits.h>
#include <math.h>

static const ival_t NONNEGATIVE = {0, HUGE_VAL};
static const ival_t NONPOSITIVE = {-HUGE_VAL, 0};

/* With room for a step of 1 either way. */
static bool fits_long(double n)
{
    return fabs(n) < (double)LONG_MAX;
}

static bool is_odd(double n)
{
    return fmod(n, 2) != 0;
}

/* pown for an integer beyond long, which lies in n and has the given parity. Where long has 64
 * bits this is tightest, since from there on all doubles but 1 and -1 overflow or underflow. */
static ival_t vast_pown(ival_t x, ival_t n, bool odd)
{
    const ival_t left = ival_pow(ival_neg(ival_intersection(x, NONPOSITIVE)), n);
    const ival_t right = ival_pow(ival_intersection(x, NONNEGATIVE), n);
    return ival_convex_hull(odd ? ival_neg(left) : left, right);
}

/* x^(n + step), where n is whole, and the sum need not be a double. */
static ival_t pown_beside(ival_t x, double n, int step)
{
    if (fits_long(n))
        return ival_pown(x, (long)n + step);
    const ival_t sum = ival_add((ival_t){n, n}, (ival_t){step, step});
    return vast_pown(x, sum, is_odd(n) != (step != 0));
}

/* The powers of x <= 0. Over the integers of one parity each is monotonic in the exponent, so the
 * first two and the last two have the extremes; 0^0 alone stands apart. DBL_MAX stands for an
 * infinite end, since the powers have reached their limits there, as far as doubles can tell. */
static ival_t integer_powers(ival_t x, ival_t y)
{
    const double first = ceil(y.lo);
    const double last = floor(y.hi);
    if (ival_is_empty(x) || first > last)
        return ival_empty();
    ival_t powers = ival_is_member(0, y) ? ival_pown(x, 0) : ival_empty();
    for (int step = 0; step <= (first < last); step++) {
        powers = ival_convex_hull(powers, pown_beside(x, fmax(first, -DBL_MAX), step));
        powers = ival_convex_hull(powers, pown_beside(x, fmin(last, DBL_MAX), -step));
    }
    return powers;
}

/* pown on one integer has the domain and the continuity that pow has on |x|. */
static ivald_t decorated_vast_pown(ivald_t x, ivald_t n, bool odd)
{
    return ivald_set_dec(vast_pown(x.bare, n.bare, odd), ivald_pow(ivald_abs(x), n).dec, NULL);
}

ivald_t real_power(ivald_t x, ivald_t y, const value_t *written)
{
    if (written->is_long)
        return limited(ivald_pown(x, written->integer), y.dec);
    if (written->is_whole)
        return decorated_vast_pown(x, y, written->is_odd);
    const double n = y.bare.lo;
    if (ivald_is_singleton(y) && n == floor(n))
        return fits_long(n) ? limited(ivald_pown(x, (long)n), y.dec)
                            : decorated_vast_pown(x, y, is_odd(n));

    /* Where pow is defined throughout, pown adds nothing to it. */
    const ivald_t power = ivald_pow(x, y);
    if (power.dec != IVAL_TRV)
        return power;
    const ival_t rest = integer_powers(ival_intersection(x.bare, NONPOSITIVE), y.bare);
    return ivald_set_dec(ival_convex_hull(power.bare, rest), IVAL_TRV, NULL);
}
