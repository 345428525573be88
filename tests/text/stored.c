/* Exact text and interchange bytes that version 0.1.0 wrote. They must always open unchanged. */
#include "text/rows.h"

static void read_bytes(unsigned char *bytes, size_t count, const char *hex)
{
    check(strlen(hex) == 2 * count);
    for (size_t i = 0; i < count; i++)
        bytes[i] = (unsigned char)strtoul((char[]){hex[2 * i], hex[2 * i + 1], '\0'}, NULL, 16);
}

/* What the big-endian bytes mean by clause 14, worked out without the library. */
static ivald_t meaning_of(const unsigned char bytes[IVALD_BYTES])
{
    double bounds[2];
    for (size_t i = 0; i < 2; i++) {
        uint64_t bits = 0;
        for (size_t j = 0; j < sizeof bits; j++)
            bits = bits << 8 | bytes[i * sizeof bits + j];
        memcpy(&bounds[i], &bits, sizeof bits);
    }
    const ival_dec_t dec = (ival_dec_t)bytes[IVAL_BYTES];
    return (ivald_t){dec == IVAL_ILL ? EMPTY : (ival_t){bounds[0], bounds[1]}, dec};
}

static void check_opened(ivald_t expected, ivald_t opened, const ival_error_t *error)
{
    check(error->signal == IVAL_OK && opened.dec == expected.dec);
    check_interval(expected.bare, opened.bare);
}

static void check_bytes(ivald_t x, const unsigned char stored[IVALD_BYTES], ival_byte_order_t order)
{
    ival_error_t error;
    unsigned char written[IVALD_BYTES];
    check_opened(x, ivald_from_bytes(stored, order, &error), &error);
    ivald_to_bytes(written, x, order);
    check(memcmp(written, stored, IVALD_BYTES) == 0);
    if (x.dec != IVAL_ILL)
        check_opened(x, (ivald_t){ival_from_bytes(stored, order, &error), x.dec}, &error);
}

static void check_row(char *const cells[MAX_CELLS])
{
    unsigned char big[IVALD_BYTES];
    unsigned char little[IVALD_BYTES];
    read_bytes(big, sizeof big, cells[1]);
    read_bytes(little, sizeof little, cells[2]);
    const ivald_t x = meaning_of(big);
    check_bytes(x, big, IVAL_BIG_ENDIAN);
    check_bytes(x, little, IVAL_LITTLE_ENDIAN);

    ival_error_t error;
    char text[IVAL_TEXT_SIZE];
    check_opened(x, ivald_from_exact(cells[0], &error), &error);
    ivald_to_exact(text, sizeof text, x);
    check_text(cells[0], text);
    if (x.dec != IVAL_ILL)
        check_opened(x, (ivald_t){ival_from_exact(cells[3], &error), x.dec}, &error);
}

TEST(what_0_1_0_wrote)
{
    assert_int_equal(36, for_each_row("stored-0.1.0.tsv", check_row));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_0_1_0_wrote),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
