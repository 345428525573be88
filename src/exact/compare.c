/* The exact order of two numbers, whatever their exponents. */
#include "base/wide.h"
#include "exact/number.h"
#include "exact/shallow.h"

/* log2(5) * 2^128 lies between this integer and the next. */
static const char LOG2_FIVE[] = "25269e12f346e2bf924afdbfd36bf6d33";
enum { LOG2_FIVE_SCALE = 128 };

/* The largest power of five worth computing. It covers every exponent within the limit, even when
 * a literal's worth of digits follows the point. It also covers equal radices: if their magnitudes
 * are close, the exponents differ by no more than the number of digits. */
enum { MAX_FIVES = IVAL_MAX_EXPONENT + IVAL_MAX_TEXT };

static order_t order_of(int difference)
{
    return (order_t)((difference > 0) - (difference < 0));
}

/* Compares |a| with |b| by cross-multiplying, where the power between them fits a word together
 * with a denominator. Each side is then a product of two words, which is exact. */
static order_t compare_words(const number_t *a, const number_t *b)
{
    int64_t gap;
    if (!number_is_small(a) || !number_is_small(b) || a->radix != b->radix ||
        __builtin_sub_overflow(a->exponent.small, b->exponent.small, &gap))
        return ORDER_UNKNOWN;
    uint64_t factor_a = (uint64_t)b->denominator.small;
    uint64_t factor_b = (uint64_t)a->denominator.small;
    const uint64_t radix = (uint64_t)a->radix;
    /* With a denominator of 1 on the other side, an overflow settles it: 2^64 exceeds any word. */
    for (; gap > 0; gap--)
        if (__builtin_mul_overflow(factor_a, radix, &factor_a))
            return factor_b == 1 ? ORDER_GREATER : ORDER_UNKNOWN;
    for (; gap < 0; gap++)
        if (__builtin_mul_overflow(factor_b, radix, &factor_b))
            return factor_a == 1 ? ORDER_LESS : ORDER_UNKNOWN;
    const wide_t left = wide_mul(word_magnitude(a->numerator.small), factor_a);
    const wide_t right = wide_mul(word_magnitude(b->numerator.small), factor_b);
    return order_of(wide_less(right, left) - wide_less(left, right));
}

/* |a / b| as left / right * 2^twos * 5^fives. */
typedef struct {
    mpz_t left, right, twos, fives;
} ratio_t;

static void ratio_init(ratio_t *ratio, const number_t *a, const number_t *b)
{
    word_view_t first;
    word_view_t second;
    mpz_inits(ratio->left, ratio->right, ratio->twos, ratio->fives, NULL);
    ival__multiply(ratio->left, integer_view(&first, &a->numerator),
                   integer_view(&second, &b->denominator));
    ival__multiply(ratio->right, integer_view(&first, &b->numerator),
                   integer_view(&second, &a->denominator));
    mpz_srcptr exponent_a = integer_view(&first, &a->exponent);
    mpz_srcptr exponent_b = integer_view(&second, &b->exponent);
    mpz_sub(ratio->twos, exponent_a, exponent_b);
    if (a->radix == 10)
        mpz_add(ratio->fives, ratio->fives, exponent_a);
    if (b->radix == 10)
        mpz_sub(ratio->fives, ratio->fives, exponent_b);
}

/* Takes the sign of the ratio's logarithm, if an estimate can. The bit lengths give
 * log2(left / right) within 1, and the constant is off by less than 2^-128 for each five. */
static order_t compare_logarithms(const ratio_t *ratio)
{
    mpz_t estimate;
    mpz_t error;
    mpz_t log2_five;
    mpz_inits(estimate, error, NULL);
    mpz_init_set_str(log2_five, LOG2_FIVE, 16);

    mpz_add_ui(estimate, ratio->twos, mpz_sizeinbase(ratio->left, 2));
    mpz_sub_ui(estimate, estimate, mpz_sizeinbase(ratio->right, 2));
    mpz_mul_2exp(estimate, estimate, LOG2_FIVE_SCALE);
    mpz_addmul(estimate, ratio->fives, log2_five);

    mpz_setbit(error, LOG2_FIVE_SCALE);
    (mpz_sgn(ratio->fives) < 0 ? mpz_sub : mpz_add)(error, error, ratio->fives);

    const order_t order =
        mpz_cmpabs(estimate, error) > 0 ? order_of(mpz_sgn(estimate)) : ORDER_UNKNOWN;
    mpz_clears(estimate, error, log2_five, NULL);
    return order;
}

static order_t compare_magnitudes(const number_t *a, const number_t *b)
{
    order_t order = compare_words(a, b);
    if (order != ORDER_UNKNOWN)
        return order;

    ratio_t ratio;
    ratio_init(&ratio, a, b);
    order = compare_logarithms(&ratio);
    if (order == ORDER_UNKNOWN && mpz_cmpabs_ui(ratio.fives, MAX_FIVES) <= 0) {
        /* The logarithm is near 0, so the twos are of a practical size as well. */
        const long fives = mpz_get_si(ratio.fives);
        ival__scale_fraction(ratio.left, ratio.right, 10, fives);
        ival__scale_fraction(ratio.left, ratio.right, 2, mpz_get_si(ratio.twos) - fives);
        order = order_of(mpz_cmpabs(ratio.left, ratio.right));
    }
    mpz_clears(ratio.left, ratio.right, ratio.twos, ratio.fives, NULL);
    return order;
}

order_t ival__number_compare(const number_t *a, const number_t *b)
{
    if (a->category != IVALQ_FINITE || b->category != IVALQ_FINITE)
        return order_of(a->category - b->category);
    const int sign_a = integer_sign(&a->numerator);
    const int sign_b = integer_sign(&b->numerator);
    if (sign_a != sign_b || sign_a == 0)
        return order_of(sign_a - sign_b);
    return sign_a > 0 ? compare_magnitudes(a, b) : compare_magnitudes(b, a);
}
