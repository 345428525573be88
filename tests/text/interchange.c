/* The interchange encodings. The bytes here are what users have stored: they never change. */
#include "support/test.h"

static const unsigned char *from_hex(const char *hex)
{
    static unsigned char bytes[IVALD_BYTES];
    for (size_t i = 0; i < IVALD_BYTES; i++, hex += 2) {
        hex += *hex == ' ';
        bytes[i] = (unsigned char)strtoul((char[]){hex[0], hex[1], '\0'}, NULL, 16);
    }
    return bytes;
}

TEST(known_encodings)
{
    static const struct {
        ivald_t x;
        ival_byte_order_t order;
        const char *hex;
    } cases[] = {
        {{{-1, 3}, IVAL_COM}, IVAL_BIG_ENDIAN, "bff0000000000000 4008000000000000 10"},
        {{{-1, 3}, IVAL_DEF}, IVAL_LITTLE_ENDIAN, "000000000000f0bf 0000000000000840 08"},
        {{{0.0, -0.0}, IVAL_COM}, IVAL_BIG_ENDIAN, "8000000000000000 0000000000000000 10"},
        {{{TINY, INF}, IVAL_DAC}, IVAL_BIG_ENDIAN, "0000000000000001 7ff0000000000000 0c"},
        {{{INF, -INF}, IVAL_TRV}, IVAL_BIG_ENDIAN, "7ff0000000000000 fff0000000000000 04"},
        {{{INF, -INF}, IVAL_ILL}, IVAL_BIG_ENDIAN, "7ff8000000000000 7ff8000000000000 00"},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        unsigned char bytes[IVALD_BYTES];
        ival_error_t error;
        ivald_to_bytes(bytes, cases[i].x, cases[i].order);
        assert_memory_equal(from_hex(cases[i].hex), bytes, IVALD_BYTES);
        const ivald_t back = ivald_from_bytes(bytes, cases[i].order, &error);
        check_interval(cases[i].x.bare, back.bare);
        check(back.dec == cases[i].x.dec && error.signal == IVAL_OK);
    }
}

TEST(invalid_bytes_are_refused)
{
    static const struct {
        const char *hex;
        bool bounds_are_valid;
    } cases[] = {
        {"4008000000000000 bff0000000000000 10", false},
        {"0000000000000002 0000000000000001 10", false},
        {"0000000000000000 3ff0000000000000 10", false},
        {"bff0000000000000 8000000000000000 10", false},
        {"7ff0000000000000 7ff0000000000000 04", false},
        {"7ff0000000000000 3ff0000000000000 04", false},
        {"7ff8000000000000 7ff8000000000000 04", false},
        {"7ff0000000000001 3ff0000000000000 00", false},
        {"bff0000000000000 4008000000000000 00", true},
        {"bff0000000000000 4008000000000000 11", true},
        {"bff0000000000000 7ff0000000000000 10", true},
        {"7ff0000000000000 fff0000000000000 08", true},
        {"7ff0000000000000 fff0000000000000 00", true},
    };
    for (size_t i = 0; i < COUNT(cases); i++) {
        ival_error_t error;
        describe("%s", cases[i].hex);
        check(ivald_is_nai(ivald_from_bytes(from_hex(cases[i].hex), IVAL_BIG_ENDIAN, &error)));
        check(error.signal == IVAL_INVALID_OPERAND);
        const ival_t bare = ival_from_bytes(from_hex(cases[i].hex), IVAL_BIG_ENDIAN, &error);
        check(cases[i].bounds_are_valid
                  ? error.signal == IVAL_OK
                  : error.signal == IVAL_INVALID_OPERAND && lacks_members(bare));
    }
}

TEST(bytes_come_back_identical)
{
    for (int i = rounds(10000); i > 0; i--) {
        const ivald_t x =
            ivald_set_dec(random_interval(), (ival_dec_t)(4 * random_int(0, 4)), NULL);
        const ival_byte_order_t order = (ival_byte_order_t)random_int(0, 1);
        unsigned char bytes[IVALD_BYTES];
        describe_operands("interchange", &x.bare, 1);
        enter_mode(i);
        ivald_to_bytes(bytes, x, order);
        const ivald_t back = ivald_from_bytes(bytes, order, NULL);
        ival_to_bytes(bytes, x.bare, order);
        const ival_t bare = ival_from_bytes(bytes, order, NULL);
        leave_mode(i);
        check(back.dec == x.dec);
        check_interval(x.bare, back.bare);
        check_interval(x.bare, bare);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(known_encodings),
        cmocka_unit_test(invalid_bytes_are_refused),
        cmocka_unit_test(bytes_come_back_identical),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
