/* The interchange encodings (clause 14). */
#include "base/error.h"
#include "base/interval.h"

enum { BOUND_BYTES = 8 };

#define QUIET_NAN UINT64_C(0x7ff8000000000000)

static int shift_of(int index, ival_byte_order_t order)
{
    return 8 * (order == IVAL_LITTLE_ENDIAN ? index : BOUND_BYTES - 1 - index);
}

static void store_bounds(unsigned char *out, uint64_t lo, uint64_t hi, ival_byte_order_t order)
{
    for (int i = 0; i < BOUND_BYTES; i++) {
        out[i] = (unsigned char)(lo >> shift_of(i, order));
        out[BOUND_BYTES + i] = (unsigned char)(hi >> shift_of(i, order));
    }
}

static uint64_t load_bound(const unsigned char *bytes, ival_byte_order_t order)
{
    uint64_t bits = 0;
    for (int i = 0; i < BOUND_BYTES; i++)
        bits |= (uint64_t)bytes[i] << shift_of(i, order);
    return bits;
}

/* On the bits, so that a signalling NaN never reaches the floating-point unit. */
static bool encodes_nan(uint64_t bits)
{
    return (bits & ~SIGN_BIT) > to_bits(INF);
}

void ival_to_bytes(unsigned char out[IVAL_BYTES], ival_t x, ival_byte_order_t order)
{
    store_bounds(out, to_bits(ival_inf(x)), to_bits(ival_sup(x)), order);
}

void ivald_to_bytes(unsigned char out[IVALD_BYTES], ivald_t x, ival_byte_order_t order)
{
    if (x.dec == IVAL_ILL)
        store_bounds(out, QUIET_NAN, QUIET_NAN, order);
    else
        ival_to_bytes(out, x.bare, order);
    out[IVAL_BYTES] = (unsigned char)x.dec;
}

/* Bytes are valid if the interval that they suggest is stored as just those bytes. */
static bool decode(ival_t *out, const unsigned char *bytes, ival_byte_order_t order)
{
    const uint64_t lo = load_bound(bytes, order);
    const uint64_t hi = load_bound(bytes + BOUND_BYTES, order);
    if (encodes_nan(lo) || encodes_nan(hi))
        return false;
    *out = ival_from_nums(from_bits(lo), from_bits(hi), NULL);
    return to_bits(out->lo) == lo && to_bits(out->hi) == hi;
}

static ivald_t refuse_bytes(ival_error_t *err, size_t begin, size_t end)
{
    report_fault(err, (fault_t){IVAL_CAUSE_INVALID_ENCODING, span(begin, end)});
    return NAI;
}

ival_t ival_from_bytes(const unsigned char bytes[IVAL_BYTES], ival_byte_order_t order,
                       ival_error_t *err)
{
    ival_t x;
    report(err, IVAL_CAUSE_NONE);
    return decode(&x, bytes, order) ? x : refuse_bytes(err, 0, IVAL_BYTES).bare;
}

ivald_t ivald_from_bytes(const unsigned char bytes[IVALD_BYTES], ival_byte_order_t order,
                         ival_error_t *err)
{
    const ival_dec_t dec = (ival_dec_t)bytes[IVAL_BYTES];
    report(err, IVAL_CAUSE_NONE);
    if (dec == IVAL_ILL && encodes_nan(load_bound(bytes, order)) &&
        encodes_nan(load_bound(bytes + BOUND_BYTES, order)))
        return NAI;
    ival_t bare;
    if (!decode(&bare, bytes, order))
        return refuse_bytes(err, 0, IVAL_BYTES);
    const ivald_t x = ivald_set_dec(bare, dec, NULL);
    return dec != IVAL_ILL && x.dec == dec ? x : refuse_bytes(err, IVAL_BYTES, IVALD_BYTES);
}
