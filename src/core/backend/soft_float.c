#include "core/backend/soft_float.h"

/* The floor of sqrt(m * 2^52), for 2^52 <= m < 2^54, bit by bit from the top.
 * Throughout, rest is the radicand so far less root^2, and is at most 2 * root. */
static uint64_t integer_sqrt(uint64_t m, bool *inexact)
{
    uint64_t root = 0;
    uint64_t rest = 0;
    uint64_t pending = m << 10;
    for (int bit = 0; bit < DBL_MANT_DIG; bit++, pending <<= 2) {
        rest = rest << 2 | pending >> 62;
        const uint64_t trial = root << 2 | 1;
        const uint64_t fits = rest >= trial;
        rest -= trial & -fits;
        root = root << 1 | fits;
    }
    *inexact = rest != 0;
    return root;
}

/* 53 bits of the root are enough, since no caller rounds to nearest. */
double ival__rounded_sqrt(double x, ival_rounding_t direction)
{
    if (at_most(x, 0) || isinf(x))
        return x;
    const unrounded_t v = normalize(unpack(x));
    const int shift = v.exponent % 2 == 0 ? 10 : 11;
    unrounded_t root = {.exponent = (v.exponent + shift - FRACTION_BITS) / 2};
    root.significand = integer_sqrt(v.significand >> shift, &root.inexact);
    return round_to_double(root, direction);
}

/* A nonzero term of an fma, with its leading bit at 126 and at least 21 zero bits at the end. */
typedef struct {
    wide_t significand;
    int exponent;
    bool negative;
} term_t;

static int wide_leading_zeros(wide_t x)
{
    return x.high != 0 ? leading_zeros(x.high) : 64 + leading_zeros(x.low);
}

static term_t product_term(double x, double y)
{
    const unrounded_t a = unpack(x);
    const unrounded_t b = unpack(y);
    const wide_t product = wide_mul(a.significand, b.significand);
    const int shift = wide_leading_zeros(product) - 1;
    return (term_t){wide_shift_left(product, shift), a.exponent + b.exponent - shift,
                    a.negative != b.negative};
}

/* As unrounded_sum, in 128 bits. */
static unrounded_t add_terms(term_t large, term_t small)
{
    const int gap = large.exponent - small.exponent < 127 ? large.exponent - small.exponent : 127;
    wide_t addend = wide_shift_right(small.significand, gap);
    addend.low |= wide_less(wide_shift_left(addend, gap), small.significand);

    const wide_t total = large.negative == small.negative ? wide_add(large.significand, addend)
                                                          : wide_sub(large.significand, addend);
    if (wide_is_zero(total))
        return (unrounded_t){0};
    const int shift = wide_leading_zeros(total);
    const wide_t leading = wide_shift_left(total, shift);
    return (unrounded_t){leading.high, large.exponent + 64 - shift, large.negative,
                         leading.low != 0};
}

double ival__rounded_fma(double x, double y, double z, ival_rounding_t direction)
{
    if (isinf(z) || is_zero(x) || is_zero(y))
        return z;
    if (isinf(x) || isinf(y) || is_zero(z))
        return rounded_mul(x, y, direction);
    const term_t p = product_term(x, y);
    const term_t q = product_term(z, 1);
    const bool p_is_smaller = p.exponent != q.exponent ? p.exponent < q.exponent
                                                       : wide_less(p.significand, q.significand);
    return round_to_double(p_is_smaller ? add_terms(q, p) : add_terms(p, q), direction);
}
