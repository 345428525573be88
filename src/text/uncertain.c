/* Writing the uncertain form (9.7.4 b), with the finest ulp at which it fits the digits. */
#include "text/writer.h"

#include <stdlib.h>

/* midpoint?radius with an ulp of 10^place. */
typedef struct {
    mpz_t midpoint, radius;
    int place;
    bool half_ulp;  /* then the radius is not written */
    char direction; /* 'u', 'd' or none */
} uncertain_t;

static bool has_at_most(mpz_srcptr z, int digits)
{
    mpz_t limit;
    mpz_init(limit);
    mpz_ui_pow_ui(limit, 10, (unsigned long)digits);
    const bool fits = mpz_cmpabs(z, limit) < 0;
    mpz_clear(limit);
    return fits;
}

/* Rounds x outward to multiples of ulp / parts; gives the lower bound and the width. */
static void round_outward(uncertain_t *form, ival_t x, unsigned long parts)
{
    ival__round_to_units(form->midpoint, x.lo, parts, form->place, IVAL_ROUND_DOWN);
    ival__round_to_units(form->radius, x.hi, parts, form->place, IVAL_ROUND_UP);
    mpz_sub(form->radius, form->radius, form->midpoint);
}

/* m?, m?u or m?d, if x lies within half an ulp of some m. */
static bool fit_half_ulp(uncertain_t *form, ival_t x)
{
    round_outward(form, x, 2);
    const bool starts_between = mpz_odd_p(form->midpoint);
    if (mpz_cmp_ui(form->radius, 1) == 0 || (mpz_sgn(form->radius) == 0 && starts_between))
        form->direction = starts_between ? 'd' : 'u';
    else if (mpz_cmp_ui(form->radius, 2) == 0 && starts_between)
        form->direction = '\0';
    else
        return false;
    mpz_cdiv_q_2exp(form->midpoint, form->midpoint, 1);
    return true;
}

/* Returns whether that took no widening. An odd width gains one ulp, on the side away from zero. */
static bool centre(uncertain_t *form, ival_t x)
{
    round_outward(form, x, 1);
    const bool odd = mpz_odd_p(form->radius);
    mpz_sub_ui(form->midpoint, form->midpoint, odd && below(x.hi, -x.lo));
    mpz_cdiv_q_2exp(form->radius, form->radius, 1);
    mpz_add(form->midpoint, form->midpoint, form->radius);
    form->direction = '\0';
    return !odd;
}

/* Measures from the bound nearer zero. */
static void anchor(uncertain_t *form, ival_t x)
{
    round_outward(form, x, 1);
    form->direction = below(x.hi, -x.lo) ? 'd' : 'u';
    if (form->direction == 'd')
        mpz_add(form->midpoint, form->midpoint, form->radius);
}

static bool is_short(const uncertain_t *form, int digits, int radius_digits)
{
    return has_at_most(form->midpoint, digits) && has_at_most(form->radius, radius_digits);
}

/* Tries the forms with this ulp, tightest first. A brief one is never anchored. */
static bool fit(uncertain_t *form, ival_t x, int digits, bool brief)
{
    form->half_ulp = fit_half_ulp(form, x) && has_at_most(form->midpoint, digits);
    if (form->half_ulp)
        return true;
    const bool tight = centre(form, x);
    if (brief || (tight && is_short(form, digits, digits)))
        return is_short(form, digits, brief ? 2 : digits);
    anchor(form, x);
    if (!is_short(form, digits, digits))
        centre(form, x);
    return is_short(form, digits, digits);
}

static void drop_common_zeros(uncertain_t *form)
{
    while (!form->half_ulp && mpz_divisible_ui_p(form->midpoint, 10) &&
           mpz_divisible_ui_p(form->radius, 10)) {
        mpz_divexact_ui(form->midpoint, form->midpoint, 10);
        mpz_divexact_ui(form->radius, form->radius, 10);
        form->place++;
    }
}

static void put_form(writer_t *out, const uncertain_t *form, int digits)
{
    char midpoint_text[IVAL_MAX_DIGITS + 4];
    char radius[IVAL_MAX_DIGITS + 4];
    const bool negative = mpz_sgn(form->midpoint) < 0;
    const char *const midpoint = mpz_get_str(midpoint_text, 10, form->midpoint) + negative;
    const size_t count = strlen(midpoint);
    const int exponent = form->place + (int)count - 1;

    /* Zeros before the point shrink the ulp to 1, which only a written radius can make up for. */
    const int radius_exponent =
        form->place + (int)strlen(mpz_get_str(radius, 10, form->radius)) - 1;
    const bool positional = is_positional(exponent, digits) &&
                            (form->place <= 0 || (!form->half_ulp && radius_exponent < digits));

    if (negative)
        put_char(out, '-');
    const bool plain_zero = mpz_sgn(form->midpoint) == 0 && form->place > 0;
    ival__put_digits(out, midpoint, count, positional && !plain_zero ? exponent + 1 : 1);
    put_char(out, '?');
    if (!form->half_ulp)
        put_text(out, radius);
    if (positional && mpz_sgn(form->radius) != 0)
        put_zeros(out, form->place);
    if (form->direction != '\0')
        put_char(out, form->direction);
    if (!positional)
        ival__put_exponent(out, 'e', exponent);
}

bool ival__put_uncertain(writer_t *out, ival_t x, int digits, bool brief)
{
    if (is_empty(x) || !is_bounded(x))
        return false;
    if (is_zero(x.lo) && is_zero(x.hi)) {
        put_text(out, "0?0");
        return true;
    }
    const int lo_exponent = ival__decimal_exponent(is_zero(x.lo) ? x.hi : x.lo);
    const int hi_exponent = ival__decimal_exponent(is_zero(x.hi) ? x.lo : x.hi);
    if (abs(lo_exponent - hi_exponent) > 1)
        return false;

    /* From the finest ulp that could fit, to the last that leaves the smaller bound a digit. */
    const int smaller = lo_exponent < hi_exponent ? lo_exponent : hi_exponent;
    uncertain_t form = {.place = smaller - digits};
    mpz_inits(form.midpoint, form.radius, NULL);
    while (form.place <= smaller && !fit(&form, x, digits, brief))
        form.place++;
    const bool fits = form.place <= smaller;
    if (fits) {
        drop_common_zeros(&form);
        put_form(out, &form, digits);
    }
    mpz_clears(form.midpoint, form.radius, NULL);
    return fits;
}
