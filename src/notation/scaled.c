#include "notation/scaled.h"

#include "exact/lowest.h"
#include "exact/number.h"
#include "exact/shallow.h"
#include "notation/spell.h"
#include "scanner/workspace.h"

void ival__scaled_init(scaled_t *x)
{
    mpq_init(x->fraction);
    mpz_inits(x->twos, x->fives, NULL);
    x->places = 0;
}

void ival__scaled_clear(scaled_t *x)
{
    mpq_clear(x->fraction);
    mpz_clears(x->twos, x->fives, NULL);
}

void ival__scaled_set(scaled_t *out, const scaled_t *x)
{
    mpq_set(out->fraction, x->fraction);
    mpz_set(out->twos, x->twos);
    mpz_set(out->fives, x->fives);
    out->places = x->places;
}

/* ---- Reading: a numeral is spelled as a literal's number, and read as one ---- */

static bool open_draft(workspace_t *room, writer_t *spelled, const char *text, span_t place)
{
    if (!workspace_init(room, text + place.begin, place.end - place.begin))
        return false;
    *spelled = (writer_t){room->text, room->length + PADDING, 0};
    return true;
}

static void set_number(scaled_t *out, const number_t *number)
{
    word_view_t view;
    mpz_set(mpq_numref(out->fraction), integer_view(&view, &number->numerator));
    mpz_set(mpq_denref(out->fraction), integer_view(&view, &number->denominator));
    if (number->form == IVAL_FORM_RATIONAL)
        mpq_canonicalize(out->fraction);
    mpz_set(out->twos, integer_view(&view, &number->exponent));
    if (number->radix == 10) {
        mpz_set(out->fives, out->twos);
        out->places = (long)number->places;
    }
}

bool ival__scaled_read(scaled_t *out, const char *text, const numeral_t *numeral)
{
    workspace_t room;
    writer_t spelled;
    if (numeral->form == NUMERAL_ABSENT)
        return true;
    if (!open_draft(&room, &spelled, text, numeral->digits))
        return false;
    ival__spell_digits(&spelled, text, numeral);
    number_t number;
    number_init(&number);
    const bool read = ival__number_read(&number, room.text, room.text + finish(&spelled)) != NULL;
    if (read)
        set_number(out, &number);
    number_clear(&number);
    workspace_clear(&room);
    return read && ival__scaled_apply_power(out, text, numeral->power);
}

static void add_to_exponents(scaled_t *x, mpz_srcptr amount)
{
    mpz_add(x->twos, x->twos, amount);
    mpz_add(x->fives, x->fives, amount);
}

bool ival__scaled_apply_power(scaled_t *x, const char *text, span_t power)
{
    workspace_t room;
    writer_t spelled;
    if (!is_given(power))
        return true;
    if (!open_draft(&room, &spelled, text, power))
        return false;
    ival__spell_power(&spelled, text, power);
    finish(&spelled);
    integer_t exponent;
    word_view_t view;
    integer_init(&exponent, 0);
    const bool read = ival__integer_read(&exponent, room.text + 1) != NULL;
    add_to_exponents(x, integer_view(&view, &exponent));
    integer_clear(&exponent);
    workspace_clear(&room);
    return read;
}

/* ---- Arithmetic ---- */

void ival__scaled_shift(scaled_t *x, long shift)
{
    word_view_t view;
    add_to_exponents(x, ival__view_word(&view, word_magnitude(shift), shift < 0));
}

void ival__scaled_drop_zeros(scaled_t *x, int most)
{
    mpz_ptr digits = mpq_numref(x->fraction);
    for (; most > 0 && mpz_divisible_ui_p(digits, 10); most--) {
        mpz_divexact_ui(digits, digits, 10);
        ival__scaled_shift(x, 1);
    }
}

void ival__scaled_multiply(scaled_t *x, const scaled_t *factor)
{
    if (scaled_is_whole(x) && scaled_is_whole(factor))
        ival__multiply(mpq_numref(x->fraction), mpq_numref(x->fraction),
                       mpq_numref(factor->fraction));
    else
        mpq_mul(x->fraction, x->fraction, factor->fraction);
    if (mpq_sgn(factor->fraction) < 0)
        mpq_neg(x->fraction, x->fraction);
    mpz_add(x->twos, x->twos, factor->twos);
    mpz_add(x->fives, x->fives, factor->fives);
}

bool ival__exponent_gap(long *difference, mpz_srcptr a, mpz_srcptr b)
{
    mpz_t gap;
    mpz_init(gap);
    mpz_sub(gap, a, b);
    const bool near = mpz_cmpabs_ui(gap, IVAL_MAX_EXPONENT) <= 0;
    *difference = near ? mpz_get_si(gap) : 0;
    mpz_clear(gap);
    return near;
}

bool ival__scaled_rescale(scaled_t *x, mpz_srcptr twos, mpz_srcptr fives)
{
    long extra_twos;
    long extra_fives;
    if (!scaled_is_zero(x)) {
        if (!ival__exponent_gap(&extra_twos, x->twos, twos) ||
            !ival__exponent_gap(&extra_fives, x->fives, fives))
            return false;
        ival__scale_rational(x->fraction, extra_twos, extra_fives);
    }
    mpz_set(x->twos, twos);
    mpz_set(x->fives, fives);
    return true;
}

bool ival__scaled_add(scaled_t *x, scaled_t *y)
{
    if (scaled_is_zero(y))
        return true;
    if (scaled_is_zero(x)) {
        ival__scaled_set(x, y);
        return true;
    }
    if (!ival__scaled_rescale(x, lesser_exponent(x->twos, y->twos),
                              lesser_exponent(x->fives, y->fives)) ||
        !ival__scaled_rescale(y, x->twos, x->fives))
        return false;
    mpq_add(x->fraction, x->fraction, y->fraction);
    return true;
}
