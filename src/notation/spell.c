/* The scanner has checked the text, so the last byte of a character is enough to tell it by. */
#include "notation/spell.h"

/* The length of the UTF-8 character that starts with this byte. None here has four bytes. */
static uint32_t width_of(char first)
{
    const unsigned char byte = (unsigned char)first;
    return 1U + (byte >= 0xc0) + (byte >= 0xe0);
}

/* Outside a decimal, the only character beyond ASCII is the minus of a binary exponent. */
static char in_digits(const char *character, const numeral_t *numeral)
{
    if (numeral->form != NUMERAL_DECIMAL)
        return (char)(width_of(*character) > 1 ? '-' : *character);
    if (*character == decimal_mark(numeral))
        return '.';
    return (char)(is_digit(*character) ? *character : '\0');
}

void ival__spell_digits(writer_t *out, const char *text, const numeral_t *numeral)
{
    const bool negative = has_minus(text, numeral);
    uint32_t i = numeral->digits.begin;
    if (negative || text[i] == '+')
        i += width_of(text[i]);
    if (negative)
        put_char(out, '-');
    if (numeral->form == NUMERAL_INFINITY) {
        put_text(out, "inf");
        return;
    }
    for (; i < numeral->digits.end; i += width_of(text[i])) {
        const char spelled = in_digits(text + i, numeral);
        if (spelled != '\0')
            put_char(out, spelled);
    }
}

static char in_power(const char *character)
{
    const uint32_t width = width_of(*character);
    const unsigned char last = (unsigned char)character[width - 1];
    if (width == 1)
        return (char)(is_digit(*character) || last == '-' || last == '+' ? last : '\0');
    if (last < 0xb0) /* a dash, and not a raised character */
        return '-';
    if (width == 2 && last == 0xb9) /* the raised 1, which Latin-1 puts where the 9 would be */
        return '1';
    return "0123456789+-"[last - 0xb0];
}

void ival__spell_power(writer_t *out, const char *text, span_t power)
{
    if (is_given(power))
        put_char(out, 'e');
    for (uint32_t i = power.begin; i < power.end; i += width_of(text[i])) {
        const char spelled = in_power(text + i);
        if (spelled != '\0')
            put_char(out, spelled);
    }
}
