/* Where gamma turns, and its value there. The slope of log |gamma| is digamma, which rises through
 * 0 once on each branch. Its own slope, the sum of 1 / (x + k)^2 over k >= 0, exceeds 1/2 below 2.
 */
#include "math/kernel/bridge.h"
#include "math/kernel/settle.h"

enum { SEARCH_BITS = 128 };

bool ival__gamma_grows(double x)
{
    /* Above 0 it turns at 1.4616. */
    if (below(0, x) && (x < 1.46 || x > 1.47))
        return x > 1.47;
    slot_t operand;
    slot_t slope;
    const caller_state_t state = enter_mpfr();
    mpfr_digamma(blank(&slope, 33), to_mpfr(&operand, x), MPFR_RNDN);
    leave_mpfr(state);
    return !mpfr_signbit(slope.header);
}

static double rounded_down(mpfr_srcptr x)
{
    slot_t slot;
    const int ternary = mpfr_set(blank(&slot, DBL_MANT_DIG), x, MPFR_RNDZ);
    return enclose_mpfr(&slot, ternary).lo;
}

/* Two bounds on the least height, each rounded down, from any x between the same integers. As
 * log |gamma| is so convex, it lies nowhere more than slope^2 below its value at x. The height and
 * the slope are rounded to nearest, for which the margin has room: |lgamma| is below 1 here. */
static ival_t least_height(function_t f, mpfr_srcptr x, mpfr_srcptr slope)
{
    MPFR_DECL_INIT(height, SEARCH_BITS);
    MPFR_DECL_INIT(margin, SEARCH_BITS);
    MPFR_DECL_INIT(bound, SEARCH_BITS);
    ival__mpfr_function(f)(height, x, MPFR_RNDN);
    mpfr_set_ui_2exp(bound, 1, 8 - SEARCH_BITS, MPFR_RNDN);
    mpfr_fma(margin, slope, slope, bound, MPFR_RNDU);
    if (f == F_GAMMA) {
        mpfr_abs(height, height, MPFR_RNDN);
        mpfr_mul(margin, margin, height, MPFR_RNDU);
    }
    mpfr_sub(bound, height, margin, MPFR_RNDD);
    const double lower = rounded_down(bound);
    mpfr_add(bound, height, margin, MPFR_RNDU);
    return (ival_t){lower, rounded_down(bound)};
}

/* By the secant method. There are only 201 branches to search, and the test tries each. */
double ival__least_gamma(function_t f, double whole)
{
    if (whole < GAMMA_VANISHES)
        return 0;
    MPFR_DECL_INIT(x, SEARCH_BITS);
    MPFR_DECL_INIT(step, SEARCH_BITS);
    MPFR_DECL_INIT(slope, SEARCH_BITS);
    MPFR_DECL_INIT(earlier_slope, SEARCH_BITS);
    slot_t slot;
    const caller_state_t state = enter_mpfr();
    mpfr_set_ui_2exp(step, 1, -3, MPFR_RNDN);
    mpfr_set(x, to_mpfr(&slot, whole + 0.25), MPFR_RNDN);
    mpfr_digamma(slope, x, MPFR_RNDN);
    ival_t least = ENTIRE;
    while (!is_point(least)) {
        mpfr_add(x, x, step, MPFR_RNDN);
        mpfr_set(earlier_slope, slope, MPFR_RNDN);
        mpfr_digamma(slope, x, MPFR_RNDN);
        if (mpfr_get_exp(slope) < -32)
            least = least_height(f, x, slope);
        mpfr_sub(earlier_slope, earlier_slope, slope, MPFR_RNDN);
        mpfr_mul(step, step, slope, MPFR_RNDN);
        mpfr_div(step, step, earlier_slope, MPFR_RNDN);
    }
    leave_mpfr(state);
    return least.lo;
}
