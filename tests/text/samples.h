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

/* How a number was written. */
typedef struct {
    bool is_decimal, is_negative;
    int places;
    bool is_grouped;
    bool is_like_thousands; /* 1,234 */
    bool has_power;
    bool is_set_off; /* its power does not touch its digits */
} written_t;

/* What a text is made to provoke. Any other refusal or doubt is a fault. */
typedef enum { NEVER, PERHAPS, ALWAYS } chance_t;

typedef struct {
    char text[1024];
    const char *minus, *mark, *gap; /* one writer's habits */
    unsigned options;
    written_t numbers[3];
    int count;
    mpq_t lo, hi;
    bool is_unbounded_below, is_unbounded_above;
    chance_t refusals[IVAL_CAUSE_DOUBTFUL_PERCENT];
    ival_cause_t doubt;
} sample_t;

static inline void refuse_if(sample_t *sample, bool condition, ival_cause_t cause, chance_t chance)
{
    if (condition)
        sample->refusals[cause] = chance;
}

static inline written_t *latest(sample_t *sample)
{
    return &sample->numbers[sample->count - 1];
}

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
    sample->numbers[sample->count++] =
        (written_t){.is_decimal = true,
                    .places = places,
                    .is_grouped = *sample->gap != '\0' && (whole > 3 || places > 3),
                    .is_like_thousands = whole <= 3 && places == 3 && mpq_sgn(x) != 0};
    append(sample, places > 0 ? sample->mark : "");
    for (int i = 1; i <= places; i++) {
        append_digit(sample, mpq_numref(x), 0, 10);
        append(sample, i % 3 == 0 && i < places && *sample->gap != ',' ? sample->gap : "");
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
    latest(sample)->has_power = style >= 2;
    latest(sample)->is_set_off = style == 3 || (style == 2 && choose(0, 1));
    if (style == 2) {
        append(sample, latest(sample)->is_set_off ? ONE_OF(" e", " × 10^", "x10^", "*10**", "·10^")
                                                  : ONE_OF("e", "E", "d", "*^"));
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
    const int form = choose(0, sample->options == IVAL_CONVERT_DECIMAL_COMMA ? 8 : 9);
    mpq_set_ui(x, 0, 1);
    if (form >= 8)
        sample->numbers[sample->count++] = (written_t){0};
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
    latest(sample)->is_negative = negative;
    if (negative)
        mpq_neg(x, x);
}

/* Returns the sign's exponent of ten. */
static inline int append_parts(sample_t *sample, int kind)
{
    append(sample, kind == 0 ? ONE_OF("%", " %", "\\%") : kind == 1 ? " ‰" : " ppm");
    return (int[]){-2, -3, -6}[kind];
}

/* Leaves the account of the numbers as it is. */
static inline int append_shared_power(sample_t *sample, bool *is_written)
{
    const written_t last = *latest(sample);
    const int exponent = append_power(sample);
    *is_written = latest(sample)->has_power;
    *latest(sample) = last;
    return exponent;
}

/* ---- What may be refused, or doubted ---- */

/* 61.20 +/- 1.35 */
static inline bool has_same_decimals(const sample_t *sample)
{
    const written_t *const numbers = sample->numbers;
    return numbers[0].places > 0 && !numbers[0].has_power &&
           (numbers[0].places == numbers[1].places || numbers[0].places == numbers[2].places);
}

/* 1.25 +/- 0.05 x 10^3 is refused, and 1.25 +/- 0.05e3 is doubted unless `is_clear`. */
static inline void expect_of_last_power(sample_t *sample, bool is_clear)
{
    refuse_if(sample, latest(sample)->is_set_off && !sample->numbers[0].has_power,
              IVAL_CAUSE_AMBIGUOUS_EXPONENT, ALWAYS);
    if (latest(sample)->has_power && has_same_decimals(sample) && !is_clear)
        sample->doubt = IVAL_CAUSE_DOUBTFUL_EXPONENT;
}

/* 1,234, unless an option or another number shows the decimal comma. */
static inline void expect_of_thousands(sample_t *sample)
{
    bool is_in_doubt = false;
    bool is_shown = false;
    for (int i = 0; i < sample->count; i++) {
        is_in_doubt |= sample->numbers[i].is_like_thousands;
        is_shown |= sample->numbers[i].places > 0 && !sample->numbers[i].is_like_thousands;
    }
    refuse_if(sample, sample->options == 0 && *sample->mark == ',' && is_in_doubt && !is_shown,
              IVAL_CAUSE_AMBIGUOUS_THOUSANDS, ALWAYS);
}

/* Under an option, the only comma in brackets may seem to part two bounds: (5 +- 1,5). */
static inline void expect_of_brackets(sample_t *sample, bool are_around_all)
{
    int commas = 0;
    for (int i = 0; i < sample->count; i++)
        commas += sample->numbers[i].places > 0;
    if (!are_around_all && (sample->numbers[0].places > 0 || !sample->numbers[0].is_negative))
        return;
    refuse_if(sample, sample->options == IVAL_CONVERT_DECIMAL_COMMA && commas == 1,
              IVAL_CAUSE_AMBIGUOUS_COMMA, PERHAPS);
}

/* ---- Notations. `lo` holds the midpoint at first. ---- */

static inline void surround(sample_t *sample, mpq_srcptr radius, int exponent)
{
    mpq_add(sample->hi, sample->lo, radius);
    mpq_sub(sample->lo, sample->lo, radius);
    scale(sample->lo, 10, exponent);
    scale(sample->hi, 10, exponent);
}

static inline void make_point(sample_t *sample)
{
    append_number(sample, sample->lo, "");
    mpq_set(sample->hi, sample->lo);
    const written_t *const number = latest(sample);
    refuse_if(sample,
              sample->options == 0 && *sample->mark == ',' && number->places > 0 &&
                  !number->is_grouped && !number->is_like_thousands,
              IVAL_CAUSE_AMBIGUOUS_COMMA, ALWAYS); /* 1,5 */
}

static inline void make_ball(sample_t *sample, mpq_ptr radius)
{
    enum { BARE, SQUARE, ROUND, AROUND_RADIUS };
    const int brackets = choose(BARE, AROUND_RADIUS);
    append(sample, (const char *[]){"", "[", "(", ""}[brackets]);
    append_number(sample, sample->lo, "");
    append(sample, brackets == AROUND_RADIUS ? " (" : "");
    append(sample, ONE_OF(" ± ", "±", " +/- ", "+/-", " +- ", " \\pm "));
    append_magnitude(sample, radius);
    const bool is_relative = choose(0, 3) == 3;
    if (is_relative) {
        mpq_mul(radius, radius, sample->lo);
        mpq_abs(radius, radius);
        scale(radius, 10, append_parts(sample, choose(0, 2)));
    }
    append(sample, (const char *[]){"", "]", ")", ")"}[brackets]);
    bool is_shared = false;
    surround(sample, radius, brackets == ROUND ? append_shared_power(sample, &is_shared) : 0);

    if (!is_relative)
        expect_of_last_power(sample, is_shared || brackets == SQUARE || brackets == AROUND_RADIUS);
    else if (has_same_decimals(sample))
        sample->doubt = IVAL_CAUSE_DOUBTFUL_PERCENT;
    if (brackets != BARE)
        expect_of_brackets(sample, brackets != AROUND_RADIUS);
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

static inline void append_deviation(sample_t *sample, mpq_ptr x, bool is_plain_zero)
{
    if (!is_plain_zero) {
        append_number(sample, x, "+");
        return;
    }
    append(sample, latest(sample)->places >= 3 ? " 0" : "0"); /* or 1.234 0 is one number */
    sample->numbers[sample->count++] = (written_t){.is_decimal = true};
}

static inline void make_deviations(sample_t *sample, mpq_ptr nominal)
{
    static const char *const styles[][3] = {{" ", "/", ""},     {" ", " / ", ""},
                                            {" ", " ", ""},     {" (", "/", ")"},
                                            {"^{", "}_{", "}"}, {"_{", "}^{", "}"}};
    const int style = choose(0, 5);
    const bool has_scripts = style >= 4;
    const int zero = choose(0, 5);   /* 1 or 2: that deviation is a plain zero */
    const int parts = choose(-6, 2); /* if not negative, the kind of sign */
    const bool has_both_signs = parts >= 0 && (has_scripts || choose(0, 1));
    append_number(sample, nominal, "");
    append(sample, styles[style][0]);
    append_deviation(sample, sample->lo, zero == 1);
    if (has_both_signs)
        append_parts(sample, parts);
    append(sample, styles[style][1]);
    append_deviation(sample, sample->hi, zero == 2);
    const int shift = parts >= 0 ? append_parts(sample, parts) : 0;
    append(sample, styles[style][2]);
    bool is_shared = false;
    const int exponent =
        style >= 3 && !sample->numbers[0].has_power ? append_shared_power(sample, &is_shared) : 0;

    if (mpq_cmp(sample->lo, sample->hi) > 0)
        mpq_swap(sample->lo, sample->hi);
    mpq_ptr bounds[] = {sample->lo, sample->hi};
    for (int i = 0; i < 2; i++) {
        if (parts >= 0)
            mpq_mul(bounds[i], bounds[i], nominal);
        scale(bounds[i], 10, shift);
        mpq_add(bounds[i], bounds[i], nominal);
        scale(bounds[i], 10, exponent);
    }

    if (parts < 0 && !has_scripts)
        expect_of_last_power(sample, style == 3 || sample->numbers[1].has_power);
    if (parts >= 0 && !has_both_signs && has_same_decimals(sample))
        sample->doubt = IVAL_CAUSE_DOUBTFUL_PERCENT;
    refuse_if(sample, parts >= 0 && sample->numbers[0].is_negative, IVAL_CAUSE_AMBIGUOUS_DIRECTION,
              ALWAYS); /* -100 +80/-20% */
}

/* These may be in the wrong order. */
static inline void make_bounds(sample_t *sample)
{
    static const char *const styles[][3] = {
        {"[", "; ", "]"}, {"[ ", " .. ", " ]"}, {"", " to ", ""},           {"[", ":", "]"},
        {"[", ", ", "]"}, {"{", ", ", "}"},     {"Interval[{", ", ", "}]"}, {"[", " ", "]"}};
    const int last = *sample->gap == '\0' ? 7 : 6;
    const int style = choose(0, *sample->mark == ',' ? 3 : last);
    append(sample, styles[style][0]);
    append_number(sample, sample->lo, "");
    append(sample, styles[style][1]);
    append_number(sample, sample->hi, "");
    append(sample, styles[style][2]);

    refuse_if(sample, mpq_cmp(sample->lo, sample->hi) > 0, IVAL_CAUSE_REVERSED_BOUNDS, ALWAYS);
    if (style == 1 || style == 2)
        expect_of_last_power(sample, style == 1);
    const written_t *const lo = &sample->numbers[0];
    refuse_if(sample,
              style == 7 && lo->is_decimal && !lo->has_power && !latest(sample)->is_negative &&
                  (lo->places % 3 == 0 || lo->places == 5),
              IVAL_CAUSE_AMBIGUOUS_SPACE, PERHAPS); /* [100 200] and [4.669 20] */
}

static inline void make_limit(sample_t *sample)
{
    const bool is_open = choose(0, 5) == 5;
    sample->is_unbounded_below = choose(0, 1);
    sample->is_unbounded_above = !sample->is_unbounded_below;
    if (sample->is_unbounded_below)
        append(sample, is_open ? "<" : ONE_OF("<=", "≤", "⩽", "≦", "\\le", "\\leq"));
    else
        append(sample, is_open ? ">" : ONE_OF(">=", "≥", "⩾", "≧", "\\ge", "\\geqslant"));
    append(sample, ONE_OF("", " "));
    append_number(sample, sample->lo, "");
    if (latest(sample)->is_decimal && !latest(sample)->has_power && choose(0, 3) == 3)
        scale(sample->lo, 10, append_parts(sample, choose(0, 2)));
    mpq_set(sample->hi, sample->lo);
    refuse_if(sample, is_open, IVAL_CAUSE_OPEN_END, ALWAYS);
}

static inline void make_sample(sample_t *sample)
{
    mpq_t spare;
    *sample = (sample_t){0};
    mpq_inits(spare, sample->lo, sample->hi, NULL);
    sample->minus = ONE_OF("-", "\u2212", "\u2013");
    sample->mark = ONE_OF(".", ".", ",");
    sample->gap = ONE_OF("", "", "", " ", "\u2009", "\u202f", "\u00a0", "_");
    if (choose(0, 1))
        sample->options =
            *sample->mark == ',' ? IVAL_CONVERT_DECIMAL_COMMA : IVAL_CONVERT_DECIMAL_POINT;
    if (sample->options == IVAL_CONVERT_DECIMAL_POINT && choose(0, 1))
        sample->gap = ",";
    switch (choose(0, 7)) {
    case 0:
        make_point(sample);
        break;
    case 1:
        make_bounds(sample);
        break;
    case 2:
        make_concise(sample, spare);
        break;
    case 3:
    case 4:
        make_deviations(sample, spare);
        break;
    case 5:
        make_limit(sample);
        break;
    default:
        make_ball(sample, spare);
    }
    expect_of_thousands(sample);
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

static inline bool is_bound(const ivalq_number_t *bound, bool is_infinite, mpq_srcptr value)
{
    return is_infinite ? bound->category != IVALQ_FINITE
                       : bound->category == IVALQ_FINITE && mpq_equal(bound->value, value);
}

static inline bool is_right_for(const sample_t *sample, const char *literal, ival_error_t error)
{
    if (error.signal != IVAL_OK)
        return sample->refusals[error.cause] != NEVER;
    for (size_t i = 0; i < sizeof sample->refusals / sizeof *sample->refusals; i++)
        if (sample->refusals[i] == ALWAYS)
            return false;
    ivalq_t value;
    ivalq_init(&value);
    const bool right = error.cause == sample->doubt && read_value(&value, literal) &&
                       is_bound(&value.lo, sample->is_unbounded_below, sample->lo) &&
                       is_bound(&value.hi, sample->is_unbounded_above, sample->hi);
    ivalq_clear(&value);
    return right;
}

#endif
