/* Solving x^y = z for x or for y. The solution is often exactly a double, which no enclosure can
 * prove. So these take the double nearest to an estimate, and ask pow on which side it lies. */
#include "math/kernel/bridge.h"

/* An estimate made at this precision has a relative error below 2^-110 wherever it is within the
 * range of doubles. The solution is then strictly between the nearest double's neighbours. */
enum { ESTIMATE_BITS = 128 };

/* Kept finite and not 0; the neighbour beyond is then infinity or 0. */
static double nearest_double(mpfr_srcptr estimate)
{
    slot_t slot;
    const int ternary = mpfr_set(blank(&slot, 64), estimate, MPFR_RNDZ);
    const double nearest = round_to_double(from_mpfr(&slot, ternary), IVAL_ROUND_NEAREST);
    if (is_zero(nearest))
        return from_rank(1);
    return lesser(nearest, DBL_MAX);
}

/* The sign of x^y - z, exactly. */
static int compare_power(mpfr_srcptr x, mpfr_srcptr y, mpfr_srcptr z)
{
    slot_t slot;
    mpfr_ptr power = blank(&slot, DBL_MANT_DIG);
    const bool inexact = mpfr_pow(power, x, y, MPFR_RNDZ) != 0;
    return mpfr_less_p(power, z) ? -1 : inexact || mpfr_greater_p(power, z);
}

/* `excess` has the sign of guess - solution. */
static ival_t enclose_beside(double guess, int excess)
{
    return interval(from_rank(rank(guess) - (excess > 0)), from_rank(rank(guess) + (excess < 0)));
}

static ival_t root(double z, mpfr_srcptr y)
{
    slot_t slots[2];
    mpfr_srcptr target = to_mpfr(&slots[0], z);
    MPFR_DECL_INIT(estimate, ESTIMATE_BITS);
    mpfr_ui_div(estimate, 1, y, MPFR_RNDN);
    mpfr_pow(estimate, target, estimate, MPFR_RNDN);
    const double x = nearest_double(estimate);
    return enclose_beside(x, mpfr_sgn(y) * compare_power(to_mpfr(&slots[1], x), y, target));
}

ival_t ival__root_value(double z, double y)
{
    slot_t slot;
    const caller_state_t state = enter_mpfr();
    const ival_t x = root(z, to_mpfr(&slot, y));
    leave_mpfr(state);
    return x;
}

ival_t ival__rootn_value(double x, long n)
{
    if (is_zero(x) || isinf(x))
        return point(is_zero(x) == (n > 0) ? 0 : INF);
    slot_t slot;
    const caller_state_t state = enter_mpfr();
    mpfr_set_si(blank(&slot, 64), n, MPFR_RNDN);
    const ival_t y = root(x, slot.header);
    leave_mpfr(state);
    return y;
}

ival_t ival__log_base_value(double z, double x)
{
    slot_t slots[3];
    const caller_state_t state = enter_mpfr();
    mpfr_srcptr target = to_mpfr(&slots[0], z);
    mpfr_srcptr base = to_mpfr(&slots[1], x);
    MPFR_DECL_INIT(estimate, ESTIMATE_BITS);
    MPFR_DECL_INIT(log_of_base, ESTIMATE_BITS);
    mpfr_log(estimate, target, MPFR_RNDN);
    mpfr_log(log_of_base, base, MPFR_RNDN);
    mpfr_div(estimate, estimate, log_of_base, MPFR_RNDN);
    const double y = nearest_double(estimate);
    const int excess = mpfr_sgn(log_of_base) * compare_power(base, to_mpfr(&slots[2], y), target);
    leave_mpfr(state);
    return enclose_beside(y, excess);
}
