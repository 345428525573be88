/* From the digits of a number literal to its value (9.7.2). The scanner has checked the text, and
 * has taken the longest match, so every run of digits ends within it. */
#include "exact/number.h"

#include <string.h>

#define EACH_BYTE(value) (UINT64_C(0x0101010101010101) * (value))

static bool matches_letter(char character, char lower_case)
{
    return (character | 0x20) == lower_case;
}

/* Returns whether there was a minus. */
static inline bool skip_sign(const char **text)
{
    const bool negative = **text == '-';
    *text += negative | (**text == '+');
    return negative;
}

/* Eight characters, the first in the lowest byte. */
static inline uint64_t load_eight(const char *text)
{
    uint64_t bytes;
    memcpy(&bytes, text, sizeof bytes);
    return __BYTE_ORDER__ == __ORDER_BIG_ENDIAN__ ? __builtin_bswap64(bytes) : bytes;
}

/* The number that eight digit values spell. Each step joins neighbouring fields into one of twice
 * the width, which has room for them: 99 < 2^8, 9999 < 2^16 and 99999999 < 2^32. */
static inline uint64_t join_digits(uint64_t digits)
{
    digits = (digits * 10 + (digits >> 8)) & UINT64_C(0x00ff00ff00ff00ff);
    digits = (digits * 100 + (digits >> 16)) & UINT64_C(0x0000ffff0000ffff);
    return (digits * 10000 + (digits >> 32)) & UINT32_MAX;
}

/* These two append a run of digits to a word, modulo 2^64. */

/* Up to eight at a time, because a loop over single digits mispredicts where the run ends. */
static inline uint64_t append_decimal(const char **text, uint64_t word)
{
    static const uint32_t powers[] = {1,      10,      100,      1000,     10000,
                                      100000, 1000000, 10000000, 100000000};
    for (;;) {
        const uint64_t values = load_eight(*text) ^ EACH_BYTE('0');
        /* Marks the bytes above 9. A carry can only leave a byte that is marked already. */
        const uint64_t others = (values | (values + EACH_BYTE(0x76))) & EACH_BYTE(0x80);
        const int count = others == 0 ? 8 : __builtin_ctzll(others) / 8;
        word = word * powers[count] + join_digits(values << (32 - 4 * count) << (32 - 4 * count));
        *text += count;
        if (others != 0)
            return word;
    }
}

/* Only a point or the 'p' can end the run. Letters have bit 6 set, and count from 1 for 'a'. */
static uint64_t append_hexadecimal(const char **text, uint64_t word)
{
    for (; **text != '.' && !matches_letter(**text, 'p'); ++*text) {
        const unsigned code = (unsigned char)**text;
        word = word << 4 | ((code & 0xf) + 9 * (code >> 6));
    }
    return word;
}

/* The general case of set_from_digits. */
static bool set_many_digits(integer_t *x, uint64_t word, const char *first, const char *end,
                            int base)
{
    ptrdiff_t significant = 0;
    for (const char *digit = first; digit < end; digit++)
        significant += *digit != '.' && (significant > 0 || *digit != '0');
    if (significant > (base == 10 ? 19 : 16) || word > INT64_MAX)
        return ival__integer_set_digits(x, first, (size_t)(end - first), base);
    x->small = (int64_t)word;
    return true;
}

/* `word` is the value of the digits modulo 2^64, which is all of it if they are few. */
static inline bool set_from_digits(integer_t *x, uint64_t word, const char *first, const char *end,
                                   int base, bool negative)
{
    x->small = (int64_t)(word & INT64_MAX);
    if (end - first > (base == 10 ? 18 : 15) && !set_many_digits(x, word, first, end, base))
        return false;
    x->small *= 1 - 2 * negative;
    if (x->is_big && negative)
        mpz_neg(x->big, x->big);
    return true;
}

const char *ival__integer_read(integer_t *x, const char *text)
{
    const bool negative = skip_sign(&text);
    const char *const first = text;
    const uint64_t word = append_decimal(&text, 0);
    return set_from_digits(x, word, first, text, 10, negative) ? text : NULL;
}

__attribute__((always_inline)) static inline const char *
read_significand(number_t *x, const char *text, int base, bool negative)
{
    const char *const first = text;
    uint64_t word = base == 10 ? append_decimal(&text, 0) : append_hexadecimal(&text, 0);
    if (*text == '.') {
        const char *const fraction = ++text;
        word = base == 10 ? append_decimal(&text, word) : append_hexadecimal(&text, word);
        x->places = (text - fraction) * (base == 10 ? 1 : 4);
        x->exponent.small = -x->places;
        x->form = IVAL_FORM_DECIMAL;
    }
    return set_from_digits(&x->numerator, word, first, text, base, negative) ? text : NULL;
}

/* `text` is at the letter. */
static const char *read_exponent(number_t *x, const char *text)
{
    text = ival__integer_read(&x->exponent, text + 1);
    integer_t places;
    integer_init(&places, x->places);
    ival__integer_add_mul(&x->exponent, &places, -1);
    return text;
}

static const char *read_hexadecimal(number_t *x, const char *text, bool negative)
{
    text = read_significand(x, text + strlen("0x"), 16, negative);
    x->form = IVAL_FORM_HEXADECIMAL;
    x->radix = 2;
    return text == NULL ? NULL : read_exponent(x, text);
}

static const char *read_infinity(number_t *x, const char *text, const char *end, bool negative)
{
    x->form = IVAL_FORM_INFINITY;
    x->category = negative ? IVALQ_MINUS_INFINITY : IVALQ_PLUS_INFINITY;
    const char *const after_inf = text + strlen("inf");
    return after_inf < end && matches_letter(*after_inf, 'i') ? text + strlen("infinity")
                                                              : after_inf;
}

const char *ival__number_read(number_t *x, const char *text, const char *end)
{
    const bool negative = skip_sign(&text);
    if (matches_letter(text[0], 'i'))
        return read_infinity(x, text, end, negative);
    if (matches_letter(text[1], 'x') && text + 1 < end)
        return read_hexadecimal(x, text, negative);

    text = read_significand(x, text, 10, negative);
    if (text == NULL)
        return NULL;
    if (text < end && *text == '/') {
        x->form = IVAL_FORM_RATIONAL;
        return ival__integer_read(&x->denominator, text + 1);
    }
    if (text < end && matches_letter(*text, 'e')) {
        x->form = IVAL_FORM_DECIMAL;
        return read_exponent(x, text);
    }
    return text;
}
