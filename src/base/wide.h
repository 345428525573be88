/* Unsigned 128-bit arithmetic, with or without the compiler's help. */
#ifndef IVAL_BASE_WIDE_H
#define IVAL_BASE_WIDE_H

#include <stdbool.h>
#include <stdint.h>

typedef struct {
    uint64_t high, low;
} wide_t;

#ifdef __SIZEOF_INT128__
__extension__ typedef unsigned __int128 native_wide_t;
#endif

/* x must not be 0. */
static inline int leading_zeros(uint64_t x)
{
    return __builtin_clzll(x);
}

static inline bool wide_is_zero(wide_t x)
{
    return (x.high | x.low) == 0;
}

static inline bool wide_less(wide_t a, wide_t b)
{
    return a.high != b.high ? a.high < b.high : a.low < b.low;
}

static inline wide_t wide_add(wide_t a, wide_t b)
{
    const uint64_t low = a.low + b.low;
    return (wide_t){a.high + b.high + (low < a.low), low};
}

static inline wide_t wide_sub(wide_t a, wide_t b)
{
    return (wide_t){a.high - b.high - (a.low < b.low), a.low - b.low};
}

/* Both shifts take a count from 0 to 127. */
static inline wide_t wide_shift_left(wide_t x, int count)
{
    if (count >= 64)
        return (wide_t){x.low << (count - 64), 0};
    return (wide_t){x.high << count | x.low >> 1 >> (63 - count), x.low << count};
}

static inline wide_t wide_shift_right(wide_t x, int count)
{
    if (count >= 64)
        return (wide_t){0, x.high >> (count - 64)};
    return (wide_t){x.high >> count, x.low >> count | x.high << 1 << (63 - count)};
}

static inline wide_t wide_mul(uint64_t a, uint64_t b)
{
#ifdef __SIZEOF_INT128__
    const native_wide_t product = (native_wide_t)a * b;
    return (wide_t){(uint64_t)(product >> 64), (uint64_t)product};
#else
    const uint64_t a0 = a & UINT32_MAX, a1 = a >> 32, b0 = b & UINT32_MAX, b1 = b >> 32;
    const uint64_t first = a1 * b0 + (a0 * b0 >> 32);
    const uint64_t second = a0 * b1 + (first & UINT32_MAX);
    return (wide_t){a1 * b1 + (first >> 32) + (second >> 32), a * b};
#endif
}

/* In two's complement. */
static inline wide_t wide_signed_mul(int64_t a, int64_t b)
{
#ifdef __SIZEOF_INT128__
    const native_wide_t product = __extension__(native_wide_t)((__int128)a * b);
    return (wide_t){(uint64_t)(product >> 64), (uint64_t)product};
#else
    wide_t product = wide_mul((uint64_t)a, (uint64_t)b);
    product.high -= (a < 0 ? (uint64_t)b : 0) + (b < 0 ? (uint64_t)a : 0);
    return product;
#endif
}

/* Needs dividend.high < divisor, so that the quotient fits. */
static inline uint64_t wide_div(wide_t dividend, uint64_t divisor, uint64_t *remainder)
{
#ifdef __SIZEOF_INT128__
    const uint64_t quotient =
        (uint64_t)(((native_wide_t)dividend.high << 64 | dividend.low) / divisor);
    *remainder = dividend.low - quotient * divisor;
    return quotient;
#else
    for (int bit = 0; bit < 64; bit++) {
        const bool carry = dividend.high >> 63;
        dividend = wide_shift_left(dividend, 1);
        if (carry || dividend.high >= divisor) {
            dividend.high -= divisor;
            dividend.low |= 1;
        }
    }
    *remainder = dividend.high;
    return dividend.low;
#endif
}

#endif
