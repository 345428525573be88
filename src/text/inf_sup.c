/* Writing the inf-sup form, in decimal and in hexadecimal. */
#include "text/inf_sup.h"

void ival__put_exponent(writer_t *out, char letter, int exponent)
{
    put_char(out, letter);
    put_char(out, exponent < 0 ? '-' : '+');
    const int magnitude = exponent < 0 ? -exponent : exponent;
    int unit = letter == 'e' ? 10 : 1;
    while (magnitude / unit >= 10)
        unit *= 10;
    for (; unit > 0; unit /= 10)
        put_char(out, (char)('0' + magnitude / unit % 10));
}

static void put_decimal(writer_t *out, double x, int digits, ival_rounding_t direction)
{
    if (is_zero(x)) {
        put_char(out, '0');
        return;
    }
    decimal_t decimal;
    ival__round_to_decimal(&decimal, x, digits, direction);
    const bool positional = is_positional(decimal.exponent, digits);
    put_digits(out, decimal.digits, decimal.count, positional ? decimal.exponent + 1 : 1);
    if (!positional)
        ival__put_exponent(out, 'e', decimal.exponent);
}

static void put_hex(writer_t *out, double x)
{
    const unrounded_t parts = unpack(x);
    uint64_t fraction = parts.significand << (64 - FRACTION_BITS);
    put_text(out, parts.significand >= HIDDEN_BIT ? "0x1" : "0x0");
    if (fraction != 0)
        put_char(out, '.');
    for (; fraction != 0; fraction <<= 4)
        put_char(out, "0123456789abcdef"[fraction >> 60]);
    ival__put_exponent(out, 'p', is_zero(x) ? 0 : parts.exponent + FRACTION_BITS);
}

static void put_bound(writer_t *out, double x, int digits, ival_rounding_t direction)
{
    if (below(x, 0))
        put_char(out, '-');
    if (isinf(x))
        put_text(out, "inf");
    else if (digits == HEXADECIMAL)
        put_hex(out, x);
    else
        put_decimal(out, x, digits, direction);
}

void ival__put_inf_sup(writer_t *out, ival_t x, int digits)
{
    if (is_empty(x)) {
        put_text(out, "[empty]");
        return;
    }
    put_char(out, '[');
    put_bound(out, x.lo, digits, IVAL_ROUND_DOWN);
    put_text(out, ", ");
    put_bound(out, x.hi, digits, IVAL_ROUND_UP);
    put_char(out, ']');
}
