/* From the digits of a number literal to its value (9.7.2). The scanner has checked the text. */
#include "exact/number.h"

typedef struct {
    const char *next, *end;
} cursor_t;

static bool skip(cursor_t *text, char character)
{
    const bool found = text->next < text->end && *text->next == character;
    text->next += found;
    return found;
}

/* Returns whether there was a minus. */
static bool skip_sign(cursor_t *text)
{
    const bool negative = *text->next == '-';
    text->next += negative | (*text->next == '+');
    return negative;
}

/* At least `base` for a character that is no digit. */
static inline unsigned digit_value(char character, unsigned base)
{
    const unsigned code = (unsigned char)character;
    if (base == 10 || code <= '9')
        return code - '0';
    return (code | 0x20U) - 'a' + 10;
}

/* Appends a run of digits to a word, modulo 2^64. */
static inline uint64_t accumulate(cursor_t *text, uint64_t word, unsigned base)
{
    for (; text->next < text->end && digit_value(*text->next, base) < base; text->next++)
        word = word * base + digit_value(*text->next, base);
    return word;
}

/* Whether the digits are too few to have wrapped a word around. */
static bool fit_a_word(cursor_t digits, unsigned base)
{
    const ptrdiff_t most = base == 10 ? 19 : 16;
    if (digits.end - digits.next <= most)
        return true;
    ptrdiff_t significant = 0;
    for (; digits.next < digits.end; digits.next++)
        significant += *digits.next != '.' && (significant > 0 || *digits.next != '0');
    return significant <= most;
}

/* Reads digits as one integer. *places counts those after the point, if there is one. */
static inline bool read_digits(integer_t *x, int64_t *places, cursor_t *text, unsigned base,
                               bool negative)
{
    const char *const first = text->next;
    uint64_t word = accumulate(text, 0, base);
    *places = 0;
    if (skip(text, '.')) {
        const char *const fraction = text->next;
        word = accumulate(text, word, base);
        *places = text->next - fraction;
    }
    if (word <= INT64_MAX && fit_a_word((cursor_t){first, text->next}, base)) {
        x->small = negative ? -(int64_t)word : (int64_t)word;
        return true;
    }
    if (!ival__integer_set_digits(x, first, (size_t)(text->next - first), (int)base))
        return false;
    if (negative)
        mpz_neg(x->big, x->big);
    return true;
}

static bool read_integer(integer_t *x, cursor_t *text)
{
    int64_t places;
    const bool negative = skip_sign(text);
    return read_digits(x, &places, text, 10, negative);
}

/* Reads what follows a significand: nothing, or a letter and an integer. */
static inline bool read_exponent(number_t *x, cursor_t *text)
{
    if (text->next == text->end) {
        x->exponent.small = -x->places;
        return true;
    }
    text->next++;
    if (!read_integer(&x->exponent, text))
        return false;
    ival__integer_add_mul(&x->exponent, &(integer_t){.small = x->places}, -1);
    return true;
}

static bool read_decimal(number_t *x, cursor_t text)
{
    const bool negative = skip_sign(&text);
    return read_digits(&x->numerator, &x->places, &text, 10, negative) && read_exponent(x, &text);
}

static bool read_hexadecimal(number_t *x, cursor_t text)
{
    const bool negative = skip_sign(&text);
    text.next += 2; /* 0x */
    if (!read_digits(&x->numerator, &x->places, &text, 16, negative))
        return false;
    x->radix = 2;
    x->places *= 4;
    return read_exponent(x, &text);
}

static bool read_rational(number_t *x, cursor_t text)
{
    return read_integer(&x->numerator, &text) && skip(&text, '/') &&
           read_integer(&x->denominator, &text);
}

bool ival__number_read(number_t *x, ival_form_t form, const char *text, size_t length)
{
    const cursor_t whole = {text, text + length};
    switch (form) {
    case IVAL_FORM_INFINITY:
        x->category = text[0] == '-' ? IVALQ_MINUS_INFINITY : IVALQ_PLUS_INFINITY;
        return true;
    case IVAL_FORM_HEXADECIMAL:
        return read_hexadecimal(x, whole);
    case IVAL_FORM_RATIONAL:
        return read_rational(x, whole);
    default:
        return read_decimal(x, whole);
    }
}
