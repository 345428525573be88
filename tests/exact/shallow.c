/* Arithmetic that needs little stack, against GMP's own. */
#include "exact/shallow.h"
#include "support/test.h"

static gmp_randstate_t generator;

/* Long runs of ones and zeros bring out the carries, and the quotients that need correcting. */
static void random_long(mpz_t z)
{
    const int limbs =
        random_int(0, 1) ? random_int(1, 6 * SHALLOW_LIMBS) : SHALLOW_LIMBS + random_int(0, 3);
    mpz_rrandomb(z, generator,
                 (mp_bitcnt_t)(limbs * GMP_NUMB_BITS - random_int(0, GMP_NUMB_BITS - 1)));
    if (random_int(0, 1))
        mpz_neg(z, z);
}

TEST(products_and_quotients)
{
    mpz_t a, b, results[2], expected[2];
    mpz_inits(a, b, results[0], results[1], expected[0], expected[1], NULL);
    for (int i = rounds(500); i > 0; i--) {
        random_long(a);
        random_long(b);
        describe("%zu and %zu limbs", mpz_size(a), mpz_size(b));
        mpz_mul(expected[0], a, b);
        ival__multiply(a, a, b);
        check(mpz_cmp(expected[0], a) == 0);

        /* At, just below and just above a multiple. */
        mpz_abs(b, b);
        (i % 2 ? mpz_add_ui : mpz_sub_ui)(a, a, i % 3 != 0);
        if (i % 5 == 0)
            random_long(a);
        mpz_tdiv_qr(expected[0], expected[1], a, b);
        ival__divide(results[0], results[1], a, b);
        check(mpz_cmp(expected[0], results[0]) == 0 && mpz_cmp(expected[1], results[1]) == 0);
    }
    mpz_clears(a, b, results[0], results[1], expected[0], expected[1], NULL);
}

TEST(digits)
{
    static char expected[3 * SHALLOW_LIMBS * GMP_NUMB_BITS];
    static char stored[sizeof expected];
    mpz_t z;
    mpz_init(z);
    for (int i = rounds(100); i > 0; i--) {
        random_long(z);
        if (i % 4 == 0)
            mpz_ui_pow_ui(z, 10, mpz_sizeinbase(z, 10));
        const size_t count = mpz_sizeinbase(z, 10) + (size_t)random_int(0, 2);
        ival__store_digits(stored, count, z);
        mpz_abs(z, z);
        gmp_snprintf(expected, sizeof expected, "%0*Zd", (int)count, z);
        check(memcmp(expected, stored, count) == 0);
    }
    mpz_clear(z);
}

static int sign_of(int order)
{
    return (order > 0) - (order < 0);
}

TEST(order)
{
    mpq_t q[2];
    mpq_inits(q[0], q[1], NULL);
    for (int i = rounds(200); i > 0; i--) {
        mpq_ptr changed = q[i % 2];
        random_long(mpq_numref(changed));
        random_long(mpq_denref(changed));
        mpz_abs(mpq_denref(changed), mpq_denref(changed));
        check(sign_of(ival__compare_rationals(q[0], q[1])) == sign_of(mpq_cmp(q[0], q[1])));
        check(ival__compare_rationals(changed, changed) == 0);
        mpq_set(q[1 - i % 2], changed);
        mpz_add_ui(mpq_numref(changed), mpq_numref(changed), 1);
        check(ival__compare_rationals(changed, q[1 - i % 2]) > 0);
    }
    mpq_clears(q[0], q[1], NULL);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(products_and_quotients),
        cmocka_unit_test(digits),
        cmocka_unit_test(order),
    };
    gmp_randinit_default(generator);
    gmp_randseed_ui(generator, (unsigned long)random_seed());
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    gmp_randclear(generator);
    return failures;
}
