/* From a literal's exact value to its binary64 hull. */
#include "exact/literal.h"
#include "round/power.h"
#include "round/round.h"

/* Past this exponent a value is out of range whatever its digits, even in radix 2. */
enum { HOPELESS_EXPONENT = 8 * IVAL_MAX_TEXT };

/* Numbers made of single words. Only a power of ten can make this attempt fail. */
static inline bool try_words(unrounded_t *out, const number_t *x)
{
    const int64_t exponent = x->exponent.small;
    *out = (unrounded_t){word_magnitude(x->numerator.small), 0, x->numerator.small < 0, false};
    if (out->significand == 0)
        return true;
    if (x->denominator.small != 1) {
        *out = divide(*out, (unrounded_t){.significand = (uint64_t)x->denominator.small});
        return true;
    }
    if (x->radix == 10)
        return try_power_of_ten(out, exponent);
    if (word_magnitude(exponent) > HOPELESS_EXPONENT)
        return false;
    out->exponent = (int)exponent;
    return true;
}

/* Recognises a value far outside the range of doubles without multiplying it out.
 * A nonzero exponent means a denominator of 1, so 1 <= |numerator| < radix^digits bounds it. */
static bool try_magnitude(unrounded_t *out, const number_t *x)
{
    const bool negative = integer_sign(&x->numerator) < 0;
    const int64_t range = x->radix == 10 ? 330 : 1100;
    word_view_t view;
    const int64_t digits = (int64_t)mpz_sizeinbase(integer_view(&view, &x->numerator), x->radix);
    if (!x->exponent.is_big && x->exponent.small <= range && x->exponent.small >= -range - digits)
        return false;
    *out = integer_sign(&x->exponent) > 0 ? overflowing(negative) : underflowing(negative);
    return true;
}

static unrounded_t leading_bits_exactly(const number_t *x)
{
    unrounded_t result = {0};
    if (integer_sign(&x->numerator) == 0 || try_magnitude(&result, x))
        return result;
    mpz_t numerator;
    mpz_t denominator;
    mpz_inits(numerator, denominator, NULL);
    ival__number_expand(numerator, denominator, x);
    result = ival__divide_integers(numerator, denominator);
    mpz_clears(numerator, denominator, NULL);
    return result;
}

__attribute__((always_inline)) static inline unrounded_t leading_bits(const number_t *x)
{
    unrounded_t result;
    return number_is_small(x) && try_words(&result, x) ? result : leading_bits_exactly(x);
}

static bool needs_rounding(const number_t *x)
{
    return x->category == IVALQ_FINITE && !is_point(enclose(leading_bits(x)));
}

bool ival_literal_rounds_inf(const ival_literal_t *literal)
{
    return needs_rounding(&literal->lo);
}

bool ival_literal_rounds_sup(const ival_literal_t *literal)
{
    return needs_rounding(upper_bound(literal));
}

static ival_t bare_hull(const ival_literal_t *literal)
{
    if (literal_is_empty(literal))
        return EMPTY;
    if (literal->is_point)
        return enclose(leading_bits(&literal->lo));
    /* Bounds in an undecided order are far out of range on one side, and share their hull. */
    ival_t x = ENTIRE;
    if (literal->lo.category == IVALQ_FINITE)
        x.lo = round_to_double(leading_bits(&literal->lo), IVAL_ROUND_DOWN);
    if (literal->hi.category == IVALQ_FINITE)
        x.hi = round_to_double(leading_bits(&literal->hi), IVAL_ROUND_UP);
    return interval(x.lo, x.hi);
}

ivald_t ival_literal_hull(const ival_literal_t *literal)
{
    const ival_t x = bare_hull(literal);
    const bool overflowed = literal->dec == IVAL_COM && !is_bounded(x);
    return (ivald_t){x, overflowed ? IVAL_DAC : literal->dec};
}
