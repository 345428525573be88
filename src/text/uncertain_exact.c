/* Finding the uncertain form in exact integers, for any number of digits. */
#include "text/uncertain.h"

/* midpoint?radius with an ulp of 10^place. */
typedef struct {
    mpz_t midpoint, radius;
    int place;
    bool half_ulp;  /* then the radius is not written */
    char direction; /* 'u', 'd' or none */
} exact_form_t;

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
static void round_outward(exact_form_t *form, ival_t x, unsigned long parts)
{
    ival__round_to_units(form->midpoint, x.lo, parts, form->place, IVAL_ROUND_DOWN);
    ival__round_to_units(form->radius, x.hi, parts, form->place, IVAL_ROUND_UP);
    mpz_sub(form->radius, form->radius, form->midpoint);
}

/* m?, m?u or m?d, if x lies within half an ulp of some m. */
static bool fit_half_ulp(exact_form_t *form, ival_t x)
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
static bool centre(exact_form_t *form, ival_t x)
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
static void anchor(exact_form_t *form, ival_t x)
{
    round_outward(form, x, 1);
    form->direction = below(x.hi, -x.lo) ? 'd' : 'u';
    if (form->direction == 'd')
        mpz_add(form->midpoint, form->midpoint, form->radius);
}

static bool is_short(const exact_form_t *form, int digits, int radius_digits)
{
    return has_at_most(form->midpoint, digits) && has_at_most(form->radius, radius_digits);
}

/* Tries the forms with this ulp, tightest first. A brief one is never anchored. */
static bool fit(exact_form_t *form, ival_t x, int digits, bool brief)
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

static void drop_common_zeros(exact_form_t *form)
{
    while (!form->half_ulp && mpz_divisible_ui_p(form->midpoint, 10) &&
           mpz_divisible_ui_p(form->radius, 10)) {
        mpz_divexact_ui(form->midpoint, form->midpoint, 10);
        mpz_divexact_ui(form->radius, form->radius, 10);
        form->place++;
    }
}

bool ival__fit_exactly(uncertain_t *out, ival_t x, place_search_t search)
{
    exact_form_t form = {.place = search.finest};
    mpz_inits(form.midpoint, form.radius, NULL);
    while (form.place <= search.coarsest && !fit(&form, x, search.digits, search.brief))
        form.place++;
    const bool fits = form.place <= search.coarsest;
    if (fits) {
        drop_common_zeros(&form);
        out->negative = mpz_sgn(form.midpoint) < 0;
        out->place = form.place;
        out->half_ulp = form.half_ulp;
        out->direction = form.direction;
        mpz_abs(form.midpoint, form.midpoint);
        mpz_get_str(out->midpoint, 10, form.midpoint);
        mpz_get_str(out->radius, 10, form.radius);
    }
    mpz_clears(form.midpoint, form.radius, NULL);
    return fits;
}
