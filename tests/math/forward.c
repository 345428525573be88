/* Forward functions: tightest, rightly decorated, and indifferent to the caller's state. */
#include "math/functions.h"

#include <limits.h>

static void check_function(const function_t *f, ival_t a, ival_t b, long n)
{
    const int mode = random_int(0, MODE_COUNT - 1);
    describe("%s of [%a, %a], [%a, %a] and %ld in mode %d", f->name, a.lo, a.hi, b.lo, b.hi, n,
             mode);
    enter_mode(mode);
    const ival_t bare = f->bare((ival_t[]){a, b}, n);
    const ivald_t decorated = f->decorated((ivald_t[]){ivald_new_dec(a), ivald_new_dec(b)}, n);
    leave_mode(mode);

    const ivald_t expected = expected_result(f, a, b, n);
    check_interval(expected.bare, bare);
    check_interval(expected.bare, decorated.bare);
    check(decorated.dec == expected.dec);

    /* This needs no theory of where the extremes lie. */
    if (!lacks_members(bare)) {
        const ivald_t sample =
            expected_result(f, just(random_member(a)), just(random_member(b)), n);
        check_interval(oracle_union(expected.bare, sample.bare), bare);
    }
}

static void check_unary(const function_t *f, ival_t x)
{
    check_function(f, x, NO_OPERAND, 0);
}

TEST(functions_of_one_interval)
{
    for (size_t f = 0; f < unary_count(); f++)
        for (int i = rounds(200); i > 0; i--)
            check_unary(&functions[f], random_argument());
}

/* Near the places below, values come so close to doubles that an error of 2^-85 would show, or a
 * way of reducing the argument begins or ends. */
TEST(short_offsets_from_special_places)
{
    static const char *const names[] = {"exp", "log", "atan"};
    static const double places[] = {0, 0, 1, 1, 0.375, 2.5, 0.75, 1.5, M_LN2, 1024, DBL_MIN};
    for (int i = rounds(6000); i > 0; i--) {
        const double offset = ldexp(random_int(-99, 99), -random_int(1, 55));
        const double place = places[random_int(0, COUNT(places) - 1)];
        const double anywhere = ldexp((double)(random_bits() >> 11), -random_int(43, 56));
        const double choices[] = {place + offset, random_int(1, 1075) * M_LN2, anywhere,
                                  random_double()};
        const double x = (random_int(0, 3) > 0 ? 1 : -1) * choices[random_int(0, 3)];
        check_unary(function_named(names[i % 3]), just(x));
    }
}

TEST(integer_powers_and_roots)
{
    static const long large[] = {LONG_MIN, LONG_MIN + 1, LONG_MAX - 1, LONG_MAX, 1075, -1024};
    for (int i = rounds(2000); i > 0; i--) {
        const long n = i % 5 == 0 ? large[random_int(0, COUNT(large) - 1)] : random_int(-9, 9);
        check_function(function_named(i % 2 ? "rootn" : "pown"), random_argument(), NO_OPERAND, n);
    }
    check_interval(((ival_t){-3, 5}), ival_rootn((ival_t){-243, 3125}, 5));
    check_interval(((ival_t){0.25, 0x1p358}), ival_rootn((ival_t){TINY, 64}, -3));
}

TEST(functions_of_two_intervals)
{
    static const char *const names[] = {"pow", "atan2", "hypot"};
    for (int i = rounds(1500); i > 0; i--) {
        const ival_t a = random_argument();
        check_function(function_named(names[i % 3]), a, random_argument(), 0);
    }
}

/* Of the multiples of 2^exponent with 53 bits, the one nearest a multiple of pi/2 is the last such
 * denominator among the convergents of 2^exponent / (pi/2). *distance is in units of pi/2. */
static double nearest_to_a_multiple(int exponent, double *distance)
{
    MPFR_DECL_INIT(ratio, 512);
    MPFR_DECL_INIT(rest, 512);
    mpfr_const_pi(ratio, MPFR_RNDN);
    mpfr_d_div(ratio, ldexp(2, exponent), ratio, MPFR_RNDN);
    mpfr_frac(rest, ratio, MPFR_RNDN);
    double denominators[] = {0, 1};
    for (;;) {
        mpfr_ui_div(rest, 1, rest, MPFR_RNDN);
        const double next = floor(mpfr_get_d(rest, MPFR_RNDD)) * denominators[1] + denominators[0];
        if (next >= 0x1p53)
            break;
        mpfr_frac(rest, rest, MPFR_RNDN);
        denominators[0] = denominators[1];
        denominators[1] = next;
    }
    mpfr_mul_d(ratio, ratio, denominators[1], MPFR_RNDN);
    mpfr_round(rest, ratio);
    mpfr_sub(rest, rest, ratio, MPFR_RNDN);
    *distance = fabs(mpfr_get_d(rest, MPFR_RNDN));
    return ldexp(denominators[1], exponent);
}

TEST(doubles_nearest_to_multiples_of_half_pi)
{
    for (int exponent = -52; exponent <= 4; exponent++) {
        double distance;
        const double x = nearest_to_a_multiple(exponent, &distance);
        check(distance > 0x1p-62 && distance < 0x1p-51);
        for (const function_t *f = functions; f < functions + unary_count(); f++) {
            if (f->reference.periodic) {
                check_unary(f, just(x));
                check_unary(f, (ival_t){x, nextafter(x, INF)});
                check_unary(f, (ival_t){-x, nextafter(-x, INF)});
            }
        }
    }
}

TEST(constants)
{
    bool defined;
    const reference_t exponential = {.unary = mpfr_exp};
    const reference_t arc_cosine = {.unary = mpfr_acos};
    check_interval(reference_range(&exponential, (ival_t){1, 1}, NO_OPERAND, &defined),
                   ivald_e().bare);
    check_interval(reference_range(&arc_cosine, (ival_t){-1, -1}, NO_OPERAND, &defined),
                   ivald_pi().bare);
    check(ivald_e().dec == IVAL_COM && ivald_pi().dec == IVAL_COM);
}

TEST(known_pitfalls)
{
    const ivald_t tangent = ivald_tan((ivald_t){{6.638314112824137, 8.38263151220128}, IVAL_COM});
    check_interval(ENTIRE, tangent.bare);
    check(tangent.dec == IVAL_TRV);
    check_interval(((ival_t){-0x1.921fb54442d19p1, 0x1.921fb54442d19p1}),
                   ival_atan2((ival_t){-2, 0}, (ival_t){-2, 0}));
    check_interval(EMPTY, ival_atanh((ival_t){1, 1}));
}

enum { PROBE_COUNT = 7 };

/* One call into each kernel. */
static void probe(ival_t out[PROBE_COUNT])
{
    const ival_t x = {1e-300, 700};
    const ival_t results[PROBE_COUNT] = {ival_exp(x),
                                         ival_pow(x, x),
                                         ival_rootn(x, 3),
                                         ival_pow_rev1(x, (ival_t){1e9, 1e300}, ENTIRE),
                                         ival_pow_rev2((ival_t){3, 4}, x, ENTIRE),
                                         ival_sin_rev((ival_t){0.5, 0.5}, x),
                                         ival_atan2_rev1(x, (ival_t){0.5, 1}, ENTIRE)};
    memcpy(out, results, sizeof results);
}

TEST(the_state_of_mpfr_neither_matters_nor_changes)
{
    ival_t usual[PROBE_COUNT];
    ival_t cramped[PROBE_COUNT];
    probe(usual);
    ival_free_cache();
    mpfr_set_emin(-5);
    mpfr_set_emax(5);
    mpfr_set_default_prec(2);
    mpfr_set_default_rounding_mode(MPFR_RNDU);
    mpfr_flags_restore(MPFR_FLAGS_OVERFLOW | MPFR_FLAGS_NAN, MPFR_FLAGS_ALL);
    probe(cramped);
    check(mpfr_get_emin() == -5 && mpfr_get_emax() == 5 && mpfr_get_default_prec() == 2);
    check(mpfr_flags_save() == (MPFR_FLAGS_OVERFLOW | MPFR_FLAGS_NAN));
    mpfr_set_emin(MPFR_EMIN_DEFAULT);
    mpfr_set_emax(MPFR_EMAX_DEFAULT);
    for (size_t i = 0; i < PROBE_COUNT; i++)
        check_interval(usual[i], cramped[i]);
}

static int run_group(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(functions_of_one_interval),
        cmocka_unit_test(short_offsets_from_special_places),
        cmocka_unit_test(integer_powers_and_roots),
        cmocka_unit_test(functions_of_two_intervals),
        cmocka_unit_test(doubles_nearest_to_multiples_of_half_pi),
        cmocka_unit_test(constants),
        cmocka_unit_test(known_pitfalls),
        cmocka_unit_test(the_state_of_mpfr_neither_matters_nor_changes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

int main(void)
{
    return on_each_backend(run_group);
}
