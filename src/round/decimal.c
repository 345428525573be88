/* From binary64 to decimal digits, rounded in a given direction. */
#include "round/power.h"
#include "round/round.h"

/* The word path may hold one digit more than was asked for, and 10^18 < 2^62. */
enum { MAX_WORD_DIGITS = 17 };

void ival__round_to_units(mpz_t out, double x, unsigned long factor, int exponent,
                          ival_rounding_t direction)
{
    mpz_t denominator;
    mpz_init(denominator);
    ival__double_expand(out, denominator, x);
    mpz_mul_ui(out, out, factor);
    ival__scale_fraction(out, denominator, 10, -exponent);
    (direction == IVAL_ROUND_UP ? mpz_cdiv_q : mpz_fdiv_q)(out, out, denominator);
    mpz_clear(denominator);
}

/* With 2^k <= |x| < 2^(k + 1), the floor of log10(2^k): x's decimal exponent, or one less.
 * The offset keeps the shifted value positive. */
static int estimate_exponent(double x)
{
    const int k = normalize(unpack(x)).exponent + 63;
    return ((k * 315653 + (512 << 20)) >> 20) - 512;
}

int ival__decimal_exponent(double x)
{
    const int estimate = estimate_exponent(x);
    mpz_t units;
    mpz_init(units);
    ival__round_to_units(units, fabs(x), 1, estimate + 1, IVAL_ROUND_DOWN);
    const int exponent = estimate + mpz_sgn(units);
    mpz_clear(units);
    return exponent;
}

static void write_word(decimal_t *out, uint64_t word, size_t count)
{
    out->count = count;
    for (; count > 0; word /= 10)
        out->digits[--count] = (char)('0' + word % 10);
}

/* try_power_of_ten gives the leading bits of |x| * 10^k and whether more follow. The integer part
 * is below 10^18, so it lies within those bits, and its floor and ceiling are known exactly. */
static bool try_word(decimal_t *out, double x, int digits, bool outward)
{
    int exponent = estimate_exponent(x);
    unrounded_t scaled = unpack(x);
    if (digits > MAX_WORD_DIGITS || !try_power_of_ten(&scaled, digits - 1 - exponent))
        return false;
    scaled = normalize(scaled);
    uint64_t units = scaled.significand >> -scaled.exponent;
    bool inexact = scaled.inexact || units << -scaled.exponent != scaled.significand;

    const uint64_t limit = word_power_of_five(digits) << digits;
    if (units >= limit) {
        inexact |= units % 10 != 0;
        units /= 10;
        exponent++;
    }
    units += outward && inexact;
    if (units == limit) {
        units /= 10;
        exponent++;
    }
    out->exponent = exponent;
    write_word(out, units, (size_t)digits);
    return true;
}

static void round_exactly(decimal_t *out, double x, int digits, bool outward)
{
    const int last_place = ival__decimal_exponent(x) - digits + 1;
    mpz_t units;
    mpz_init(units);
    ival__round_to_units(units, fabs(x), 1, last_place, outward ? IVAL_ROUND_UP : IVAL_ROUND_DOWN);
    out->count = strlen(mpz_get_str(out->digits, 10, units));
    out->exponent = last_place + (int)out->count - 1;
    mpz_clear(units);
}

void ival__round_to_decimal(decimal_t *out, double x, int digits, ival_rounding_t direction)
{
    const bool outward = (direction == IVAL_ROUND_UP) == below(0, x);
    if (!try_word(out, x, digits, outward))
        round_exactly(out, x, digits, outward);
    while (out->count > 1 && out->digits[out->count - 1] == '0')
        out->count--;
}
