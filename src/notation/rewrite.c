#include "notation/rewrite.h"

#include "exact/number.h"
#include "exact/shallow.h"
#include "notation/scaled.h"
#include "notation/spell.h"

/* A bound that would have more gets an exponent instead. */
enum { MAX_LEADING_ZEROS = 5 };

/* ---- Writing exact numbers ---- */

/* The digits of |z|. They are held in an integer's limbs, so that running out of memory for them is
 * the same as for any number. */
typedef struct {
    mpz_t room;
    const char *text;
    size_t count;
} digits_t;

static void digits_init(digits_t *digits, mpz_srcptr z, int base)
{
    const size_t most = mpz_sizeinbase(z, base); /* in decimal, maybe one too many */
    mpz_init(digits->room);
    char *const text =
        (char *)mpz_limbs_write(digits->room, (mp_size_t)(most / sizeof(mp_limb_t) + 2));
    if (base == 10)
        ival__store_digits(text, most, z);
    else
        mpz_get_str(text, base, z);
    const bool padded = most > 1 && text[0] == '0';
    digits->text = text + (padded || text[0] == '-');
    digits->count = most - padded;
}

static void digits_clear(digits_t *digits)
{
    mpz_clear(digits->room);
}

static void put_integer(writer_t *out, const char *prefix, mpz_srcptr z, int base)
{
    digits_t digits;
    digits_init(&digits, z, base);
    put_text(out, mpz_sgn(z) < 0 ? "-" : "");
    put_text(out, prefix);
    put_bytes(out, digits.text, digits.count);
    digits_clear(&digits);
}

/* Writes z / 10^places, with that many digits after the point. */
static void put_significand(writer_t *out, mpz_srcptr z, long places)
{
    digits_t digits;
    digits_init(&digits, z, 10);
    put_text(out, mpz_sgn(z) < 0 ? "-" : "");
    put_digits(out, digits.text, digits.count, (int)((long)digits.count - places));
    digits_clear(&digits);
}

/* Writes the exponent that goes with that significand, where z's last digit has this place. */
static void put_power(writer_t *out, mpz_srcptr place, long places)
{
    mpz_t exponent;
    mpz_init_set_si(exponent, places);
    mpz_add(exponent, exponent, place);
    if (mpz_sgn(exponent) != 0) {
        put_char(out, 'e');
        put_integer(out, "", exponent, 10);
    }
    mpz_clear(exponent);
}

/* x's fraction is an integer. */
static bool put_decimal(writer_t *out, scaled_t *x)
{
    if (!ival__scaled_rescale(x, lesser_exponent(x->twos, x->fives),
                              lesser_exponent(x->twos, x->fives)))
        return false;
    mpz_srcptr digits = mpq_numref(x->fraction);
    const long count = (long)mpz_sizeinbase(digits, 10);
    long places = 0;
    if (mpz_sgn(x->twos) < 0 && mpz_cmp_si(x->twos, -count - MAX_LEADING_ZEROS) > 0)
        places = -mpz_get_si(x->twos);
    put_significand(out, digits, places);
    put_power(out, x->twos, places);
    return true;
}

static bool put_ratio(writer_t *out, scaled_t *x)
{
    word_view_t view;
    mpz_srcptr zero = ival__view_word(&view, 0, false);
    if (!ival__scaled_rescale(x, zero, zero))
        return false;
    put_integer(out, "", mpq_numref(x->fraction), 10);
    if (!scaled_is_whole(x))
        put_integer(out, "/", mpq_denref(x->fraction), 10);
    return true;
}

static bool put_number(writer_t *out, scaled_t *x)
{
    if (scaled_is_zero(x) || !scaled_is_whole(x))
        return put_ratio(out, x);
    if (mpz_sgn(x->fives) != 0 || mpz_sgn(x->twos) == 0)
        return put_decimal(out, x);
    put_integer(out, "0x", mpq_numref(x->fraction), 16);
    put_char(out, 'p');
    put_integer(out, "", x->twos, 10);
    return true;
}

/* ---- Writing a midpoint and what surrounds it ---- */

static bool put_sum(writer_t *out, const scaled_t *midpoint, scaled_t *offset)
{
    scaled_t sum;
    ival__scaled_init(&sum);
    ival__scaled_set(&sum, midpoint);
    const bool within_limit = ival__scaled_add(&sum, offset) && put_number(out, &sum);
    ival__scaled_clear(&sum);
    return within_limit;
}

static bool put_sums(writer_t *out, const scaled_t *midpoint, scaled_t *below, scaled_t *above)
{
    put_char(out, '[');
    if (!put_sum(out, midpoint, below))
        return false;
    put_text(out, ", ");
    const bool within_limit = put_sum(out, midpoint, above);
    put_char(out, ']');
    return within_limit;
}

/* m?r from two decimals, with the exponent that m was written with. The one whose last digit is the
 * coarser gains zeros, and that takes no arithmetic. */
static bool put_uncertain(writer_t *out, const scaled_t *midpoint, const scaled_t *radius)
{
    const scaled_t *const model =
        scaled_is_zero(midpoint) && !scaled_is_zero(radius) ? radius : midpoint;
    long gap = 0;
    if (!scaled_is_zero(radius) && !ival__exponent_gap(&gap, model->twos, radius->twos))
        return false;
    digits_t digits;
    digits_init(&digits, mpq_numref(radius->fraction), 10);
    for (; gap > 0 && digits.text[digits.count - 1] == '0'; gap--)
        digits.count--;

    put_significand(out, mpq_numref(midpoint->fraction), model->places);
    if (gap > 0 && model->places == 0)
        put_char(out, '.');
    put_zeros(out, (int)gap);
    put_char(out, '?');
    put_bytes(out, digits.text, digits.count);
    put_zeros(out, (int)-gap);
    put_power(out, model->twos, model->places);
    digits_clear(&digits);
    return true;
}

static bool put_deviations(writer_t *out, const scaled_t *nominal, scaled_t *one, scaled_t *other)
{
    scaled_t difference;
    ival__scaled_init(&difference);
    ival__scaled_set(&difference, one);
    mpq_neg(difference.fraction, difference.fraction);
    const bool within_limit = ival__scaled_add(&difference, other);
    const bool rising = mpq_sgn(difference.fraction) >= 0;
    ival__scaled_clear(&difference);
    return within_limit && put_sums(out, nominal, rising ? one : other, rising ? other : one);
}

/* ---- Notations that need arithmetic ---- */

typedef struct {
    scaled_t first, second, third;
} values_t;

static bool read_values(values_t *values, const notation_t *notation)
{
    const char *const text = notation->text;
    if (!ival__scaled_read(&values->first, text, &notation->first) ||
        !ival__scaled_read(&values->second, text, &notation->second) ||
        !ival__scaled_read(&values->third, text, &notation->third))
        return false;
    if (notation->shape == SHAPE_CONCISE) {
        ival__scaled_shift(&values->second, -values->first.places);
        values->second.places = values->first.places;
    }
    scaled_t *const all[] = {&values->third, &values->second, &values->first};
    for (size_t i = notation->shape == SHAPE_DEVIATIONS ? 0 : 1; i < 3; i++) {
        if (notation->relative_shift != 0 && all[i] != &values->first) {
            ival__scaled_multiply(all[i], &values->first);
            ival__scaled_shift(all[i], notation->relative_shift);
            if (notation->shape == SHAPE_DEVIATIONS) /* 80% of 100 is 80, and not 80.00 */
                ival__scaled_drop_zeros(all[i], -notation->relative_shift);
        }
        ival__scaled_shift(all[i], notation->shift);
        if (!ival__scaled_apply_power(all[i], text, notation->power))
            return false;
    }
    return true;
}

/* 5%, or at most or at least that. */
static bool put_parts(writer_t *out, const notation_t *notation, values_t *values)
{
    const bool is_upper = notation->first.form == NUMERAL_ABSENT;
    put_text(out, is_upper ? "[-inf, " : "[");
    const bool within_limit = put_number(out, is_upper ? &values->second : &values->first);
    put_text(out, notation->shape == SHAPE_BOUNDS && !is_upper ? ", inf]" : "]");
    return within_limit;
}

static bool put_values(writer_t *out, const notation_t *notation, values_t *values)
{
    if (notation->shape == SHAPE_POINT || notation->shape == SHAPE_BOUNDS)
        return put_parts(out, notation, values);
    if (notation->shape == SHAPE_DEVIATIONS)
        return put_deviations(out, &values->first, &values->second, &values->third);
    if (notation->first.form == NUMERAL_DECIMAL && notation->second.form == NUMERAL_DECIMAL)
        return put_uncertain(out, &values->first, &values->second);
    ival__scaled_set(&values->third, &values->second);
    mpq_neg(values->third.fraction, values->third.fraction);
    return put_sums(out, &values->first, &values->third, &values->second);
}

static ival_cause_t put_computed(writer_t *out, const notation_t *notation)
{
    values_t values;
    ival__scaled_init(&values.first);
    ival__scaled_init(&values.second);
    ival__scaled_init(&values.third);
    ival_cause_t cause = IVAL_CAUSE_NO_MEMORY;
    if (read_values(&values, notation))
        cause = put_values(out, notation, &values) ? IVAL_CAUSE_NONE : IVAL_CAUSE_EXPONENT_LIMIT;
    ival__scaled_clear(&values.first);
    ival__scaled_clear(&values.second);
    ival__scaled_clear(&values.third);
    return cause;
}

/* ---- Notations that need only another spelling ---- */

static void put_bound(writer_t *out, const char *text, const numeral_t *bound,
                      const char *if_absent)
{
    if (bound->form == NUMERAL_ABSENT) {
        put_text(out, if_absent);
        return;
    }
    ival__spell_digits(out, text, bound);
    ival__spell_power(out, text, bound->power);
}

/* Returns false, having written nothing, for any other. */
static bool respell(writer_t *out, const notation_t *notation)
{
    static const char *const constants[] = {
        [SHAPE_EMPTY] = "[empty]", [SHAPE_ENTIRE] = "[entire]", [SHAPE_NAI] = "[nai]"};
    const char *const text = notation->text;
    switch (notation->shape) {
    case SHAPE_POINT:
    case SHAPE_BOUNDS:
        if (notation->shift != 0)
            return false;
        put_char(out, '[');
        put_bound(out, text, &notation->first, "-inf");
        if (notation->shape == SHAPE_BOUNDS) {
            put_text(out, ", ");
            put_bound(out, text, &notation->second, "inf");
        }
        put_char(out, ']');
        return true;
    case SHAPE_UNCERTAIN:
        ival__spell_digits(out, text, &notation->first);
        put_bytes(out, text + notation->tail.begin, notation->tail.end - notation->tail.begin);
        ival__spell_power(out, text, notation->power);
        return true;
    case SHAPE_EMPTY:
    case SHAPE_ENTIRE:
    case SHAPE_NAI:
        put_text(out, constants[notation->shape]);
        return true;
    case SHAPE_BALL:
    case SHAPE_CONCISE:
    case SHAPE_DEVIATIONS:
        break;
    }
    if (notation->second.form == NUMERAL_INFINITY)
        put_text(out, "[-inf, inf]");
    return notation->second.form == NUMERAL_INFINITY;
}

ival_cause_t ival__rewrite(writer_t *out, const notation_t *notation)
{
    const ival_cause_t cause =
        respell(out, notation) ? IVAL_CAUSE_NONE : put_computed(out, notation);
    if (is_given(notation->decoration)) {
        put_char(out, '_');
        put_text(out, ival_dec_name(notation->dec));
    }
    return cause;
}
