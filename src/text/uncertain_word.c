/* Finding the uncertain form in words, by the rules of uncertain_exact.c.
 *
 * The bounds are rounded outward just once, to half ulps of the finest place. Rounding an integer
 * on in the same direction gives what rounding the bound itself would, so whole ulps and coarser
 * places follow by division. Each bound is below 2 * 10^18, so that sums and differences fit too.
 */
#include "round/power.h"
#include "text/uncertain.h"

typedef struct {
    int64_t lo, hi;
} units_t;

typedef struct {
    int64_t midpoint, radius;
    bool half_ulp;
    char direction;
} word_form_t;

/* What the midpoint and the radius must stay below. */
typedef struct {
    int64_t midpoint, radius;
} limits_t;

static inline int64_t divide_down(int64_t x, int64_t divisor)
{
    return (x < 0 ? x - (divisor - 1) : x) / divisor;
}

static inline int64_t divide_up(int64_t x, int64_t divisor)
{
    return -divide_down(-x, divisor);
}

static inline units_t coarsen(units_t x, int64_t divisor)
{
    return (units_t){divide_down(x.lo, divisor), divide_up(x.hi, divisor)};
}

static bool is_short(word_form_t form, limits_t limits)
{
    return form.midpoint < limits.midpoint && -form.midpoint < limits.midpoint &&
           form.radius < limits.radius;
}

static bool fit_half_ulp(word_form_t *form, units_t halves)
{
    const int64_t width = halves.hi - halves.lo;
    const bool starts_between = halves.lo % 2 != 0;
    *form = (word_form_t){divide_up(halves.lo, 2), width, true, starts_between ? 'd' : 'u'};
    if (width == 2)
        form->direction = '\0';
    return width == 1 || (width <= 2 && starts_between);
}

/* `negative` is whether the lower bound is the further from zero. */
static bool fit(word_form_t *form, units_t halves, bool negative, limits_t limits, bool brief)
{
    if (fit_half_ulp(form, halves) && is_short(*form, limits))
        return true;
    const units_t x = coarsen(halves, 2);
    const int64_t width = x.hi - x.lo;
    const bool odd = width % 2 != 0;
    const int64_t radius = (width + 1) / 2;
    const word_form_t centred = {x.lo - (odd && negative) + radius, radius, false, '\0'};
    const word_form_t anchored = {negative ? x.hi : x.lo, width, false, negative ? 'd' : 'u'};
    const bool may_anchor = !brief && (odd || !is_short(centred, limits));
    *form = may_anchor && is_short(anchored, limits) ? anchored : centred;
    return is_short(*form, limits);
}

static void write_digits(char *out, int64_t x)
{
    char reversed[MAX_WORD_DIGITS];
    int count = 0;
    for (uint64_t rest = word_magnitude(x); count == 0 || rest != 0; rest /= 10)
        reversed[count++] = (char)('0' + rest % 10);
    while (count > 0)
        *out++ = reversed[--count];
    *out = '\0';
}

static void spell_form(uncertain_t *out, word_form_t form, int place)
{
    for (; !form.half_ulp && form.midpoint % 10 == 0 && form.radius % 10 == 0; place++) {
        form.midpoint /= 10;
        form.radius /= 10;
    }
    out->negative = form.midpoint < 0;
    out->half_ulp = form.half_ulp;
    out->direction = form.direction;
    out->place = place;
    write_digits(out->midpoint, form.midpoint);
    write_digits(out->radius, form.radius);
}

bool ival__fit(uncertain_t *out, ival_t x, place_search_t search)
{
    units_t halves;
    if (search.digits > MAX_WORD_DIGITS ||
        !ival__try_round_to_halves(&halves.lo, x.lo, search.finest, IVAL_ROUND_DOWN) ||
        !ival__try_round_to_halves(&halves.hi, x.hi, search.finest, IVAL_ROUND_UP))
        return ival__fit_exactly(out, x, search);

    const int64_t limit = (int64_t)word_power_of_ten(search.digits);
    const limits_t limits = {limit, search.brief ? 100 : limit};
    const bool negative = below(x.hi, -x.lo);
    for (int place = search.finest; place <= search.coarsest; place++) {
        word_form_t form;
        /* A radius is at least a quarter of the width in halves. */
        if (halves.hi - halves.lo < 4 * limits.radius &&
            fit(&form, halves, negative, limits, search.brief)) {
            spell_form(out, form, place);
            return true;
        }
        halves = coarsen(halves, 10);
    }
    return false;
}
