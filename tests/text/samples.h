/* Texts in other notations, each made from a known exact value. The property test and the fuzz
 * target share them, and each defines `choose`. */
#ifndef IVAL_TESTS_TEXT_SAMPLES_H
#define IVAL_TESTS_TEXT_SAMPLES_H

#include <ival/exact.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int choose(int least, int greatest);

#define ONE_OF(...)                                                                                \
    ((const char *const[]){__VA_ARGS__}[choose(                                                    \
        0, (int)(sizeof((const char *const[]){__VA_ARGS__}) / sizeof(const char *)) - 1)])

typedef struct {
    char text[1024];
    const char *minus, *mark, *gap; /* one writer's habits */
    mpq_t lo, hi;
} sample_t;

/* ---- Numbers ---- */

static inline void append(sample_t *sample, const char *text)
{
    const size_t length = strlen(sample->text);
    snprintf(sample->text + length, sizeof sample->text - length, "%s", text);
}

static inline void scale(mpq_ptr x, unsigned long radix, int exponent)
{
    mpz_t power;
    mpz_init(power);
    mpz_ui_pow_ui(power, radix, (unsigned long)abs(exponent));
    mpz_ptr part = exponent < 0 ? mpq_denref(x) : mpq_numref(x);
    mpz_mul(part, part, power);
    mpq_canonicalize(x);
    mpz_clear(power);
}

static inline void append_digit(sample_t *sample, mpz_ptr digits, int least, unsigned long base)
{
    const int digit = choose(least, (int)base - 1);
    append(sample, (char[]){"0123456789abcdef"[digit], '\0'});
    mpz_mul_ui(digits, digits, base);
    mpz_add_ui(digits, digits, (unsigned long)digit);
}

static inline void append_digits(sample_t *sample, mpq_ptr x, int whole, int places)
{
    mpq_set_ui(x, 0, 1);
    for (int i = whole; i > 0; i--) {
        append_digit(sample, mpq_numref(x), i == whole && whole > 1, 10);
        append(sample, i % 3 == 1 && i > 1 ? sample->gap : "");
    }
    append(sample, places > 0 ? sample->mark : "");
    for (int i = 1; i <= places; i++) {
        append_digit(sample, mpq_numref(x), 0, 10);
        append(sample, i % 3 == 0 && i < places ? sample->gap : "");
    }
    scale(x, 10, -places);
}

static inline int some_length(void)
{
    return choose(0, 9) == 9 ? choose(0, 30) : choose(0, 4);
}

/* Returns the exponent, which is often 0 and not written. */
static inline int append_power(sample_t *sample)
{
    static const char *const raised[] = {"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹"};
    const int style = choose(0, 3);
    const int tens = choose(0, 9);
    const int ones = choose(0, 9);
    const bool negative = choose(0, 1);
    if (style == 2) {
        append(sample, ONE_OF("e", "E", "d", " e", "*^", " × 10^", "x10^", "*10**", "·10^"));
        append(sample, negative ? sample->minus : ONE_OF("", "+"));
        append(sample, (char[]){(char)('0' + tens), (char)('0' + ones), '\0'});
    } else if (style == 3) {
        append(sample, negative ? " × 10⁻" : "×10");
        append(sample, raised[tens]);
        append(sample, raised[ones]);
    }
    return style < 2 ? 0 : (negative ? -1 : 1) * (10 * tens + ones);
}

static inline void append_magnitude(sample_t *sample, mpq_ptr x)
{
    const int form = choose(0, 9);
    mpq_set_ui(x, 0, 1);
    if (form == 8) {
        append_digit(sample, mpq_numref(x), 0, 10);
        append(sample, "/");
        mpz_set_ui(mpq_denref(x), 0);
        for (int i = choose(1, 3); i > 0; i--)
            append_digit(sample, mpq_denref(x), 1, 10);
        mpq_canonicalize(x);
    } else if (form == 9) {
        const int places = some_length();
        const int exponent = choose(-200, 200);
        char power[16];
        append(sample, "0x");
        for (int i = 0; i <= places; i++) {
            append_digit(sample, mpq_numref(x), 0, 16);
            append(sample, i == 0 ? "." : "");
        }
        snprintf(power, sizeof power, "p%d", exponent);
        append(sample, power);
        scale(x, 2, exponent - 4 * places);
    } else {
        const int whole = 1 + some_length();
        append_digits(sample, x, whole, some_length());
        scale(x, 10, append_power(sample));
    }
}

static inline void append_number(sample_t *sample, mpq_ptr x, const char *plus)
{
    const bool negative = choose(0, 1);
    append(sample, negative ? sample->minus : plus);
    append_magnitude(sample, x);
    if (negative)
        mpq_neg(x, x);
}

/* ---- Notations. `lo` holds the midpoint at first. ---- */

static inline void surround(sample_t *sample, mpq_srcptr radius, int exponent)
{
    mpq_add(sample->hi, sample->lo, radius);
    mpq_sub(sample->lo, sample->lo, radius);
    scale(sample->lo, 10, exponent);
    scale(sample->hi, 10, exponent);
}

static inline void make_ball(sample_t *sample, mpq_ptr radius)
{
    const int brackets = choose(0, 2);
    append(sample, (const char *[]){"", "[", "("}[brackets]);
    append_number(sample, sample->lo, "");
    append(sample, ONE_OF(" ± ", "±", " +/- ", "+/-", " +- ", " \\pm "));
    append_magnitude(sample, radius);
    if (choose(0, 3) == 3) {
        const int parts = choose(0, 2);
        append(sample, (const char *[]){"%", " ‰", " ppm"}[parts]);
        mpq_mul(radius, radius, sample->lo);
        mpq_abs(radius, radius);
        scale(radius, 10, (int[]){-2, -3, -6}[parts]);
    }
    append(sample, (const char *[]){"", "]", ")"}[brackets]);
    surround(sample, radius, brackets == 2 ? append_power(sample) : 0);
}

static inline void make_concise(sample_t *sample, mpq_ptr radius)
{
    const int places = some_length();
    const bool absolute = places > 0 && choose(0, 1);
    const bool power_first = choose(0, 1);
    append_digits(sample, sample->lo, 1 + some_length(), places);
    int exponent = power_first ? append_power(sample) : 0;
    append(sample, ONE_OF("(", " ("));
    append_digits(sample, radius, choose(1, 3), absolute ? places : 0);
    append(sample, ")");
    exponent += power_first ? 0 : append_power(sample);
    scale(radius, 10, absolute ? 0 : -places);
    surround(sample, radius, exponent);
}

static inline void make_deviations(sample_t *sample, mpq_ptr nominal)
{
    append_number(sample, nominal, "");
    append(sample, " ");
    append_number(sample, sample->lo, "+");
    append(sample, "/");
    append_number(sample, sample->hi, "+");
    if (mpq_cmp(sample->lo, sample->hi) > 0)
        mpq_swap(sample->lo, sample->hi);
    mpq_add(sample->lo, sample->lo, nominal);
    mpq_add(sample->hi, sample->hi, nominal);
}

/* These may be in the wrong order. */
static inline void make_bounds(sample_t *sample)
{
    static const char *const styles[][3] = {
        {"[", "; ", "]"}, {"[ ", " .. ", " ]"}, {"", " to ", ""},           {"[", ":", "]"},
        {"[", ", ", "]"}, {"{", ", ", "}"},     {"Interval[{", ", ", "}]"}, {"[", " ", "]"}};
    const int last = *sample->gap == '\0' ? 7 : 6;
    const char *const *const style = styles[choose(0, *sample->mark == ',' ? 3 : last)];
    append(sample, style[0]);
    append_number(sample, sample->lo, "");
    append(sample, style[1]);
    append_number(sample, sample->hi, "");
    append(sample, style[2]);
}

static inline void make_sample(sample_t *sample)
{
    mpq_t spare;
    mpq_inits(spare, sample->lo, sample->hi, NULL);
    sample->text[0] = '\0';
    sample->minus = ONE_OF("-", "\u2212", "\u2013");
    sample->mark = ONE_OF(".", ".", ",");
    sample->gap = ONE_OF("", "", "", " ", "\u2009", "\u202f", "\u00a0", "_");
    switch (choose(0, 5)) {
    case 0:
        append_number(sample, sample->lo, "");
        mpq_set(sample->hi, sample->lo);
        break;
    case 1:
        make_bounds(sample);
        break;
    case 2:
        make_concise(sample, spare);
        break;
    case 3:
        make_deviations(sample, spare);
        break;
    default:
        make_ball(sample, spare);
    }
    mpq_clear(spare);
}

static inline void clear_sample(sample_t *sample)
{
    mpq_clears(sample->lo, sample->hi, NULL);
}

/* ---- Judging a conversion ---- */

/* Returns false unless the text is a valid literal whose exponents can be multiplied out. */
static inline bool read_value(ivalq_t *out, const char *text)
{
    ival_literal_t *const literal =
        ival_literal_parse(text, strlen(text), IVAL_KIND_INTERVAL, IVAL_FLAVOR_SET_BASED, NULL);
    const bool read = literal != NULL && ival_literal_value(out, literal, NULL);
    ival_literal_free(literal);
    return read;
}

/* A sample may be refused only if it has two readings, or is no interval. */
static inline bool is_right_for(const sample_t *sample, const char *literal, ival_cause_t cause)
{
    if (cause == IVAL_CAUSE_REVERSED_BOUNDS)
        return mpq_cmp(sample->lo, sample->hi) > 0;
    if (cause != IVAL_CAUSE_NONE)
        return strncmp(ival_cause_name(cause), "ambiguous-", strlen("ambiguous-")) == 0;
    ivalq_t value;
    ivalq_init(&value);
    const bool right = read_value(&value, literal) && value.lo.category == IVALQ_FINITE &&
                       value.hi.category == IVALQ_FINITE && mpq_equal(value.lo.value, sample->lo) &&
                       mpq_equal(value.hi.value, sample->hi);
    ivalq_clear(&value);
    return right;
}

#endif
