/* Writing the uncertain form. */
#include "text/uncertain.h"

#include <stdlib.h>

/* A form that fits has bounds below 2 * 10^digits ulps, so no finer place can serve. The coarsest
 * is the last that leaves the smaller bound a digit. */
bool ival__plan_search(place_search_t *out, ival_t x, int digits, bool brief)
{
    const int lo_exponent = ival__decimal_exponent(is_zero(x.lo) ? x.hi : x.lo);
    const int hi_exponent = ival__decimal_exponent(is_zero(x.hi) ? x.lo : x.hi);
    const int smaller = lo_exponent < hi_exponent ? lo_exponent : hi_exponent;
    const int spread = abs(lo_exponent - hi_exponent);
    *out = (place_search_t){smaller + spread - digits, smaller, digits, brief};
    return spread <= 1;
}

static void put_form(writer_t *out, const uncertain_t *form, int digits)
{
    const size_t count = strlen(form->midpoint);
    const int exponent = form->place + (int)count - 1;

    /* Zeros before the point shrink the ulp to 1, which only a written radius can make up for. */
    const int radius_exponent = form->place + (int)strlen(form->radius) - 1;
    const bool positional = is_positional(exponent, digits) &&
                            (form->place <= 0 || (!form->half_ulp && radius_exponent < digits));

    if (form->negative)
        put_char(out, '-');
    const bool plain_zero = form->midpoint[0] == '0' && form->place > 0;
    put_digits(out, form->midpoint, count, positional && !plain_zero ? exponent + 1 : 1);
    put_char(out, '?');
    if (!form->half_ulp)
        put_text(out, form->radius);
    if (positional && form->radius[0] != '0')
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
    place_search_t search;
    uncertain_t form;
    if (!ival__plan_search(&search, x, digits, brief) || !ival__fit(&form, x, search))
        return false;
    put_form(out, &form, digits);
    return true;
}
