/* The interchange decoder: what it accepts is an interval, and is encoded just so. */
#include "fuzz/fuzz.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    if (size < IVALD_BYTES + 1)
        return 0;
    const ival_byte_order_t order = (ival_byte_order_t)(data[IVALD_BYTES] & 1);
    unsigned char bytes[IVALD_BYTES];
    ival_error_t error;

    const ival_t bare = ival_from_bytes(data, order, &error);
    ival_to_bytes(bytes, bare, order);
    require((error.signal == IVAL_OK) == (memcmp(bytes, data, IVAL_BYTES) == 0));
    require(error.signal == IVAL_OK ||
            (error.signal == IVAL_INVALID_OPERAND && ival_is_empty(bare)));
    require_printable(ivald_new_dec(bare), data[IVALD_BYTES] / 2);

    const ivald_t x = ivald_from_bytes(data, order, &error);
    ivald_to_bytes(bytes, x, order);
    require(ivald_is_nai(x) || (error.signal == IVAL_OK && memcmp(bytes, data, IVALD_BYTES) == 0));
    require_printable(x, 0);
    return 0;
}
