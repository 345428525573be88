/* Values that take several MPFR operations. Each is bounded from both sides at rising precision,
 * until no double lies strictly between the bounds. That always comes to pass: by Lindemann's
 * theorem these values are irrational, unless they are 0, which is computed exactly. */
#include "math/kernel/bridge.h"
#include "math/kernel/settle.h"

enum { FIRST_PRECISION = 96 };

/* Sets out to a lower or an upper bound, at its precision. */
typedef void bound_function_t(mpfr_ptr out, bool upper, const void *operands);

static mpfr_rnd_t toward(bool upper)
{
    return upper ? MPFR_RNDU : MPFR_RNDD;
}

static ival_t enclose_bound(bound_function_t *bound, bool upper, const void *operands,
                            mpfr_prec_t precision)
{
    mpfr_t value;
    mpfr_init2(value, precision);
    bound(value, upper, operands);
    slot_t slot;
    const int ternary = mpfr_set(blank(&slot, DBL_MANT_DIG), value, MPFR_RNDZ);
    mpfr_clear(value);
    return enclose_mpfr(&slot, ternary);
}

static ival_t refine(bound_function_t *bound, const void *operands, mpfr_prec_t precision)
{
    for (;; precision *= 2) {
        const ival_t y = {enclose_bound(bound, false, operands, precision).lo,
                          enclose_bound(bound, true, operands, precision).hi};
        if (rank(y.hi) <= rank(y.lo) + 1)
            return y;
    }
}

/* ---- factor * f(argument) ---- */

typedef struct {
    double factor;
    function_t f;
    double argument;
} multiple_t;

static void bound_multiple(mpfr_ptr out, bool upper, const void *operands)
{
    const multiple_t *const multiple = operands;
    slot_t slot;
    ival__mpfr_function(multiple->f)(out, to_mpfr(&slot, multiple->argument),
                                     toward(upper == below(0, multiple->factor)));
    mpfr_mul(out, out, to_mpfr(&slot, multiple->factor), toward(upper));
}

static ival_t multiple_value(multiple_t multiple)
{
    const caller_state_t state = enter_mpfr();
    const ival_t y = refine(bound_multiple, &multiple, FIRST_PRECISION);
    leave_mpfr(state);
    return y;
}

ival_t ival__times_tan(double x, double angle)
{
    return multiple_value((multiple_t){x, F_TAN, angle});
}

ival_t ival__times_cot(double y, double angle)
{
    return multiple_value((multiple_t){y, F_COT, angle});
}

/* ---- angle + half_turns * pi ---- */

typedef struct {
    multiple_t angle;
    mpz_t half_turns;
} crossing_t;

static void bound_crossing(mpfr_ptr out, bool upper, const void *operands)
{
    const crossing_t *const crossing = operands;
    mpfr_t turns;
    mpfr_init2(turns, mpfr_get_prec(out));
    mpfr_const_pi(turns, toward(upper == (mpz_sgn(crossing->half_turns) > 0)));
    mpfr_mul_z(turns, turns, crossing->half_turns, toward(upper));
    bound_multiple(out, upper, &crossing->angle);
    mpfr_add(out, out, turns, toward(upper));
    mpfr_clear(turns);
}

/* The floor of something within a hair of x / pi. */
static void estimate_half_turns(mpz_t out, double x, mpfr_prec_t precision)
{
    slot_t slot;
    mpfr_t quotient;
    mpfr_init2(quotient, precision);
    mpfr_const_pi(quotient, MPFR_RNDN);
    mpfr_div(quotient, to_mpfr(&slot, x), quotient, MPFR_RNDN);
    mpfr_get_z(out, quotient, MPFR_RNDD);
    mpfr_clear(quotient);
}

ival_t ival__mpfr_next_crossing(const crossings_t *crossings, double start)
{
    const caller_state_t state = enter_mpfr();
    const int whole_bits = unpack(start).exponent + DBL_MANT_DIG;
    const mpfr_prec_t precision = FIRST_PRECISION + (whole_bits > 0 ? whole_bits : 0);
    crossing_t crossing = {.angle = {crossings->sign, crossings->inverse, crossings->level}};
    mpz_init(crossing.half_turns);

    /* An angle is at most pi, so a crossing two half turns below the estimate is not beyond the
     * start. Begin with the first that has more. */
    estimate_half_turns(crossing.half_turns, start, precision);
    mpz_sub_ui(crossing.half_turns, crossing.half_turns, 1);
    if (mpz_fdiv_ui(crossing.half_turns, crossings->period) != crossings->offset)
        mpz_add_ui(crossing.half_turns, crossing.half_turns, 1);

    ival_t found = refine(bound_crossing, &crossing, precision);
    while (at_most(found.hi, start)) {
        mpz_add_ui(crossing.half_turns, crossing.half_turns, crossings->period);
        found = refine(bound_crossing, &crossing, precision);
    }
    mpz_clear(crossing.half_turns);
    leave_mpfr(state);
    return found;
}
