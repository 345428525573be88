/* Powers and roots that are exact, out of range, or right beside 1. All of this is integer
 * arithmetic. */
#include "math/kernel/settle.h"

/* Returns false on overflow. */
static bool integer_power(uint64_t *power, uint64_t base, uint64_t exponent)
{
    for (*power = 1;; exponent >>= 1) {
        if ((exponent & 1) != 0 && __builtin_mul_overflow(*power, base, power))
            return false;
        if (exponent <= 1)
            return true;
        if (__builtin_mul_overflow(base, base, &base))
            return false;
    }
}

/* The qth root of an odd number, or 0 if that is no integer. It is found bit by bit. */
static uint64_t odd_root(uint64_t odd, uint64_t q)
{
    if (q == 1 || odd == 1)
        return odd;
    if (q >= 64 || (q % 2 == 0 && odd % 8 != 1))
        return 0;
    uint64_t root = UINT64_C(1) << (unsigned)(63 - leading_zeros(odd)) / (unsigned)q;
    uint64_t power;
    for (uint64_t bit = root >> 1; bit > 1; bit >>= 1)
        root |= integer_power(&power, root | bit, q) && power < odd ? bit : 0;
    root |= 1;
    return integer_power(&power, root, q) && power == odd ? root : 0;
}

/* x^(p/q), if that is an integer of 64 bits times a power of two. x has an odd significand. */
static ival_t exact_power(unrounded_t x, long p, uint64_t q)
{
    enum { LIMIT = 2048 }; /* beyond which only a power of 1 is exact and in range */
    if (unsigned_abs(p) > LIMIT || q > LIMIT || (p < 0 && x.significand != 1))
        return DECLINED;
    if (q > 1) {
        if (x.exponent % (int)q != 0)
            return DECLINED;
        x.exponent /= (int)q;
        x.significand = odd_root(x.significand, q);
    }
    if (x.significand == 0 || !integer_power(&x.significand, x.significand, unsigned_abs(p)))
        return DECLINED;
    x.exponent *= (int)p;
    return enclose(x);
}

/* x^y where it is out of range or beside 1, for an exact y. Neither x = 1 nor y = 0 comes here.
 *
 * Let D be the distance from the bits of x to those of 1, over 2^52. Then |log2 x| is at most 2 D,
 * and at least the greater of D / 2 and D - 1/8. */
static ival_t extreme_power(double x, unrounded_t y)
{
    const bool above_one = x > 1;
    const int side = above_one != y.negative ? 1 : -1;
    const uint64_t distance = above_one ? to_bits(x) - to_bits(1) : to_bits(1) - to_bits(x);
    const uint64_t least = distance > HIDDEN_BIT / 4 ? distance - HIDDEN_BIT / 8 : distance / 2;
    y = normalize(y);

    /* D |y| is below 2^size. */
    const int size = 64 - leading_zeros(distance) - FRACTION_BITS + 64 + y.exponent;
    if (size <= -55)
        return beside(1, side);
    if (size <= 10)
        return DECLINED;
    const int shift = leading_zeros(least | 1);
    const unrounded_t product = {wide_mul(least << shift, y.significand).high,
                                 64 - shift - FRACTION_BITS + y.exponent, false, false};
    if (round_to_double(product, IVAL_ROUND_DOWN) < (side > 0 ? 1024 : 1075))
        return DECLINED;
    return beside(side > 0 ? INF : 0, -side);
}

/* x^y where x is 0 or infinite, or y is infinite. */
static ival_t limit_of_power(double x, bool positive_y)
{
    return point((x > 1) == positive_y ? INF : 0);
}

ival_t ival__rational_power_by_rule(double x, long p, uint64_t q)
{
    if (p == 0 || x == 1)
        return point(1);
    if (is_zero(x) || isinf(x))
        return limit_of_power(x, p > 0);
    const ival_t y = exact_power(odd_part(x), p, q);
    if (q > 1 || !isnan(y.lo))
        return y;
    return extreme_power(x, (unrounded_t){unsigned_abs(p), 0, p < 0, false});
}

ival_t ival__power_by_rule(double x, double y)
{
    if (is_zero(y) || x == 1)
        return point(1);
    if (is_zero(x) || isinf(x) || isinf(y))
        return limit_of_power(x, !signbit(y));
    const unrounded_t exponent = odd_part(y);
    if (exponent.exponent >= -10 && fabs(y) <= 2048) {
        const int whole = exponent.exponent > 0 ? exponent.exponent : 0;
        const long p = (long)(exponent.significand << whole);
        const ival_t power = exact_power(odd_part(x), exponent.negative ? -p : p,
                                         UINT64_C(1) << (whole - exponent.exponent));
        if (!isnan(power.lo))
            return power;
    }
    return extreme_power(x, exponent);
}

/* The hypotenuse exceeds the longer leg by a factor below 1 + (shorter / longer)^2 / 2. */
ival_t ival__hypot_by_rule(double a, double b)
{
    const double longer = greater(a, b);
    const double shorter = lesser(a, b);
    if (is_zero(shorter) || isinf(longer))
        return point(longer);
    const int top = normalize(unpack(longer)).exponent + 64;
    if (top - (normalize(unpack(shorter)).exponent + 64) > 27)
        return beside(longer, 1);

    /* Both legs as integers of 31 bits at most, times 2^unit. */
    const unrounded_t legs[2] = {odd_part(a), odd_part(b)};
    const int unit = legs[0].exponent < legs[1].exponent ? legs[0].exponent : legs[1].exponent;
    if (top - unit > 31)
        return DECLINED;
    uint64_t sum = 0;
    for (int i = 0; i < 2; i++) {
        const uint64_t leg = legs[i].significand << (legs[i].exponent - unit);
        sum += leg * leg;
    }
    /* One leg is odd. If both are, the sum is no square. */
    return sum % 2 == 0 ? DECLINED : exact_power((unrounded_t){sum, 2 * unit, false, false}, 1, 2);
}
