/* From binary64 to decimal digits, rounded in a given direction. */
#include "round/power.h"
#include "round/round.h"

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
    unrounded_t scaled = unpack(x);
    if (try_power_of_ten(&scaled, -estimate - 1))
        return estimate + (normalize(scaled).exponent + 63 >= 0);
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

/* The integer part of |x| * 2^twos * 10^tens, which must be from 1 to 2^62. try_power_of_ten gives
 * 63 leading bits and whether more follow, so both the part and *inexact are certain. */
static inline bool try_truncate(uint64_t *units, bool *inexact, double x, int twos, int tens)
{
    unrounded_t scaled = unpack(x);
    scaled.exponent += twos;
    if (!try_power_of_ten(&scaled, tens))
        return false;
    scaled = normalize(scaled);
    *units = scaled.significand >> -scaled.exponent;
    *inexact = scaled.inexact || *units << -scaled.exponent != scaled.significand;
    return true;
}

bool ival__try_round_to_halves(int64_t *out, double x, int exponent, ival_rounding_t direction)
{
    uint64_t halves = 0;
    bool inexact = false;
    if (!is_zero(x) && !try_truncate(&halves, &inexact, x, 1, -exponent))
        return false;
    const bool negative = below(x, 0);
    halves += inexact && negative == (direction == IVAL_ROUND_DOWN);
    *out = negative ? -(int64_t)halves : (int64_t)halves;
    return true;
}

static bool try_word(decimal_t *out, double x, int digits, bool outward)
{
    int exponent = estimate_exponent(x);
    uint64_t units;
    bool inexact;
    if (digits > MAX_WORD_DIGITS || !try_truncate(&units, &inexact, x, 0, digits - 1 - exponent))
        return false;

    const uint64_t limit = word_power_of_ten(digits);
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
