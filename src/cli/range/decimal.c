#include "cli/range/decimal.h"

#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* The magnitude is digits[0].digits[1]... times 10^exponent. */
typedef struct {
    char digits[IVAL_MAX_DIGITS + 8];
    long exponent;
    bool is_inexact; /* more digits follow that are not all 0 */
} expansion_t;

/* Long division, of numbers that are not 0 and have room for another digit. */
static void expand_words(expansion_t *out, unsigned long rest, unsigned long denominator, int count)
{
    for (out->exponent = 0; rest / 10 >= denominator; out->exponent++)
        denominator *= 10;
    for (; rest < denominator; out->exponent--)
        rest *= 10;
    int length = 0;
    for (; length < count && rest != 0; rest = rest % denominator * 10)
        out->digits[length++] = (char)('0' + rest / denominator);
    memset(out->digits + length, '0', (size_t)(count - length));
    out->digits[count] = '\0';
    out->is_inexact = rest != 0;
}

static bool has_room_for_digit(mpz_srcptr x)
{
    return mpz_cmpabs_ui(x, ULONG_MAX / 10) <= 0;
}

/* Gives at least `count` digits, cut off. x is not 0. */
static void expand(expansion_t *out, mpq_srcptr x, int count)
{
    if (has_room_for_digit(mpq_numref(x)) && has_room_for_digit(mpq_denref(x))) {
        expand_words(out, mpz_get_ui(mpq_numref(x)), mpz_get_ui(mpq_denref(x)), count);
        return;
    }
    /* Each size may be one too great. */
    const long shift = count + 1 - (long)mpz_sizeinbase(mpq_numref(x), 10) +
                       (long)mpz_sizeinbase(mpq_denref(x), 10);
    mpz_t scaled;
    mpz_t rest;
    mpz_init2(scaled, 256);
    mpz_init2(rest, 256);
    mpz_ui_pow_ui(rest, 10, (unsigned long)labs(shift));
    mpz_mul(scaled, rest, shift >= 0 ? mpq_numref(x) : mpq_denref(x));
    mpz_tdiv_qr(scaled, rest, shift >= 0 ? scaled : mpq_numref(x),
                shift >= 0 ? mpq_denref(x) : scaled);
    mpz_abs(scaled, scaled);
    mpz_get_str(out->digits, 10, scaled);
    out->exponent = (long)strlen(out->digits) - 1 - shift;
    out->is_inexact = mpz_sgn(rest) != 0;
    mpz_clear(scaled);
    mpz_clear(rest);
}

/* Leaves no 0 at the end. */
static void round_to(expansion_t *x, int count, bool away_from_zero)
{
    char *end = x->digits + count;
    x->is_inexact |= end[strspn(end, "0")] != '\0';
    const bool rises = away_from_zero && x->is_inexact;
    while (end > x->digits && end[-1] == (rises ? '9' : '0'))
        end--;
    if (end == x->digits) {
        *end++ = '1';
        x->exponent++;
    } else if (rises) {
        end[-1]++;
    }
    *end = '\0';
}

/* As %g does. */
static void spell(char *out, const expansion_t *x, int digits)
{
    const bool is_scientific = x->exponent < -4 || x->exponent >= digits;
    const long length = (long)strlen(x->digits);
    const long point = is_scientific ? 1 : x->exponent + 1;
    for (long i = point > 0 ? 0 : point - 1; i < length || i < point; i++) {
        if (i == point)
            *out++ = '.';
        *out++ = (char)(i >= 0 && i < length ? x->digits[i] : '0');
    }
    *out = '\0';
    if (is_scientific)
        snprintf(out, 24, "e%+03ld", x->exponent);
}

/* A number of up to `width` whole digits has no exponent. */
static const char *format_rounded(bound_text_t *out, const ivalq_number_t *x, end_side_t side,
                                  int digits, int width)
{
    const bool is_negative = x->category < 0 || mpq_sgn(x->value) < 0;
    char *const text = out->text + is_negative;
    out->text[0] = '-';
    if (!is_finite(x)) {
        memcpy(text, "inf", sizeof "inf");
    } else if (mpq_sgn(x->value) == 0) {
        memcpy(text, "0", sizeof "0");
    } else {
        expansion_t expansion;
        expand(&expansion, x->value, digits);
        round_to(&expansion, digits, is_negative == (side == LOWER));
        spell(text, &expansion, width);
    }
    return out->text;
}

const char *format_decimal(bound_text_t *out, const ivalq_number_t *x, end_side_t side, int digits)
{
    digits = digits < IVAL_MAX_DIGITS ? digits : IVAL_MAX_DIGITS;
    return format_rounded(out, x, side, digits, digits);
}

enum { MOST_PLACES = 17 };

static bool is_integer(mpq_srcptr x)
{
    return mpz_cmp_ui(mpq_denref(x), 1) == 0;
}

static const char *spell_uncertain(bound_text_t *out, mpz_ptr mid, unsigned long radius, int places,
                                   int digits)
{
    const bool is_negative = mpz_sgn(mid) < 0;
    char all[2 * MOST_PLACES];
    mpz_abs(mid, mid);
    if (gmp_snprintf(NULL, 0, "%Zd", mid) >
        (digits > 0 && digits < MOST_PLACES ? digits : MOST_PLACES))
        return NULL;
    const int whole = gmp_snprintf(all, sizeof all, "%0*Zd", places + 1, mid) - places;
    snprintf(out->text, sizeof out->text, "%s%.*s%s%s?%lu", is_negative ? "-" : "", whole, all,
             places > 0 ? "." : "", all + whole, radius);
    return out->text;
}

const char *format_exactly_uncertain(bound_text_t *out, mpq_srcptr lo, mpq_srcptr hi, int digits)
{
    mpq_t mid;
    mpq_t radius;
    mpq_t ten;
    mpq_inits(mid, radius, ten, NULL);
    mpq_set_ui(ten, 10, 1);
    mpq_sub(radius, hi, lo);
    mpq_div_2exp(radius, radius, 1);
    mpq_add(mid, lo, radius);
    int places = 0;
    for (; places < MOST_PLACES && !(is_integer(mid) && is_integer(radius)); places++) {
        mpq_mul(mid, mid, ten);
        mpq_mul(radius, radius, ten);
    }
    const char *text = NULL;
    if (is_integer(mid) && is_integer(radius) && mpz_cmp_ui(mpq_numref(radius), 100) < 0)
        text =
            spell_uncertain(out, mpq_numref(mid), mpz_get_ui(mpq_numref(radius)), places, digits);
    mpq_clears(mid, radius, ten, NULL);
    return text;
}

const char *format_member(bound_text_t *out, ival_t x)
{
    ivalq_number_t member;
    ivalq_number_init(&member);
    if (ival_is_member(0, x))
        set_to_double(&member, 0);
    else
        set_to_double(&member, isinf(x.hi) ? x.hi : x.lo);
    /* No decimal of 17 digits need lie in a single double, but one lies next to it. */
    int count = 1;
    for (; count < 17 && is_finite(&member); count++) {
        char literal[sizeof out->text + 2];
        snprintf(literal, sizeof literal, "[%s]", format_decimal(out, &member, UPPER, count));
        if (ival_from_text(literal, NULL).hi <= x.hi)
            break;
    }
    format_rounded(out, &member, UPPER, count, 17);
    ivalq_number_clear(&member);
    return out->text;
}
