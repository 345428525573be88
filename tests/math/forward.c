/* Forward functions: tightest, rightly decorated, and indifferent to the caller's state. */
#include "math/reference.h"

#include <limits.h>

static void check_result(const reference_t *f, const ival_t x[2], ival_t bare, ivald_t decorated)
{
    bool defined;
    const ival_t expected = reference_range(f, x[0], x[1], &defined);
    check_interval(expected, bare);
    check_interval(expected, decorated.bare);

    const bool all_common = oracle_decoration(x[0]) == IVAL_COM &&
                            oracle_decoration(x[1]) == IVAL_COM &&
                            oracle_decoration(expected) == IVAL_COM;
    ival_dec_t dec = all_common ? IVAL_COM : IVAL_DAC;
    if (f->binary == mpfr_atan2 && has(x[0], 0) && x[1].hi < 0)
        dec = x[0].lo < 0 ? IVAL_DEF : IVAL_DAC;
    check(decorated.dec == (defined ? dec : IVAL_TRV));

    /* This needs no theory of where the extremes lie. */
    if (!lacks_members(expected)) {
        const double a = random_member(x[0]);
        const double b = random_member(x[1]);
        const ival_t sample = reference_range(f, (ival_t){a, a}, (ival_t){b, b}, &defined);
        check_interval(oracle_union(expected, sample), bare);
    }
}

#define FUNCTION(name, mpfr, is_periodic)                                                          \
    {                                                                                              \
#name, ival_##name, ivald_##name,                                                          \
        {                                                                                          \
            .unary = (mpfr), .periodic = (is_periodic)                                             \
        }                                                                                          \
    }

static const struct {
    const char *name;
    ival_t (*bare)(ival_t);
    ivald_t (*decorated)(ivald_t);
    reference_t reference;
} unary[] = {
    FUNCTION(exp, mpfr_exp, false),     FUNCTION(exp2, mpfr_exp2, false),
    FUNCTION(exp10, mpfr_exp10, false), FUNCTION(expm1, mpfr_expm1, false),
    FUNCTION(log, mpfr_log, false),     FUNCTION(log2, mpfr_log2, false),
    FUNCTION(log10, mpfr_log10, false), FUNCTION(logp1, mpfr_log1p, false),
    FUNCTION(cbrt, mpfr_cbrt, false),   FUNCTION(rsqrt, mpfr_rec_sqrt, false),
    FUNCTION(sin, mpfr_sin, true),      FUNCTION(cos, mpfr_cos, true),
    FUNCTION(tan, mpfr_tan, true),      FUNCTION(sec, mpfr_sec, true),
    FUNCTION(csc, mpfr_csc, true),      FUNCTION(cot, mpfr_cot, true),
    FUNCTION(asin, mpfr_asin, false),   FUNCTION(acos, mpfr_acos, false),
    FUNCTION(atan, mpfr_atan, false),   FUNCTION(sinh, mpfr_sinh, false),
    FUNCTION(cosh, mpfr_cosh, false),   FUNCTION(tanh, mpfr_tanh, false),
    FUNCTION(sech, mpfr_sech, false),   FUNCTION(csch, mpfr_csch, false),
    FUNCTION(coth, mpfr_coth, false),   FUNCTION(asinh, mpfr_asinh, false),
    FUNCTION(acosh, mpfr_acosh, false), FUNCTION(atanh, mpfr_atanh, false),
};

static void check_unary(size_t f, ival_t x)
{
    const int mode = random_int(0, MODE_COUNT - 1);
    describe_operands(unary[f].name, &x, 1);
    enter_mode(mode);
    const ival_t bare = unary[f].bare(x);
    const ivald_t decorated = unary[f].decorated(ivald_new_dec(x));
    leave_mode(mode);
    check_result(&unary[f].reference, (ival_t[]){x, NO_OPERAND}, bare, decorated);
}

TEST(functions_of_one_interval)
{
    for (int i = rounds(300); i > 0; i--)
        for (size_t f = 0; f < COUNT(unary); f++)
            check_unary(f, random_argument());
}

static size_t index_of(const char *name)
{
    size_t f = 0;
    while (strcmp(unary[f].name, name) != 0)
        f++;
    return f;
}

/* The series kernels against MPFR. Near the places below, values come so close to doubles that an
 * error of 2^-85 would show, and each way of reducing the argument begins or ends. */
TEST(series_kernels)
{
    static const char *const names[] = {"exp", "log", "atan"};
    static const double places[] = {0, 0, 1, 1, 0.375, 2.5, 0.75, 1.5, M_LN2, 1024, DBL_MIN};
    for (int i = rounds(15000); i > 0; i--) {
        const double offset = ldexp(random_int(-99, 99), -random_int(1, 55));
        const double place = places[random_int(0, COUNT(places) - 1)];
        const double anywhere = ldexp((double)(random_bits() >> 11), -random_int(43, 56));
        const double choices[] = {place + offset, random_int(1, 1075) * M_LN2, anywhere,
                                  random_double()};
        const double x = (random_int(0, 3) > 0 ? 1 : -1) * choices[random_int(0, 3)];
        check_unary(index_of(names[i % 3]), (ival_t){x, x});
    }
}

TEST(integer_powers_and_roots)
{
    static const long large[] = {LONG_MIN, LONG_MIN + 1, LONG_MAX - 1, LONG_MAX, 1075, -1024};
    for (int i = rounds(2000); i > 0; i--) {
        const ival_t x[] = {random_argument(), NO_OPERAND};
        const long n = i % 5 == 0 ? large[random_int(0, COUNT(large) - 1)] : random_int(-7, 7);
        const bool root = i % 2;
        describe("%s of [%a, %a] and %ld", root ? "rootn" : "pown", x[0].lo, x[0].hi, n);
        enter_mode(i / 2);
        const ival_t bare = (root ? ival_rootn : ival_pown)(x[0], n);
        const ivald_t decorated = (root ? ivald_rootn : ivald_pown)(ivald_new_dec(x[0]), n);
        leave_mode(i / 2);
        check_result(&(reference_t){.power = root ? reference_rootn : mpfr_pow_si, .n = n}, x, bare,
                     decorated);
    }
    check_interval(((ival_t){-3, 5}), ival_rootn((ival_t){-243, 3125}, 5));
    check_interval(((ival_t){0.25, 0x1p358}), ival_rootn((ival_t){TINY, 64}, -3));
}

TEST(functions_of_two_intervals)
{
    static const struct {
        const char *name;
        ival_t (*bare)(ival_t, ival_t);
        ivald_t (*decorated)(ivald_t, ivald_t);
        reference_t reference;
    } binary[] = {{"pow", ival_pow, ivald_pow, {.binary = reference_pow}},
                  {"atan2", ival_atan2, ivald_atan2, {.binary = mpfr_atan2}},
                  {"hypot", ival_hypot, ivald_hypot, {.binary = mpfr_hypot}}};
    for (int i = rounds(1500); i > 0; i--) {
        const ival_t x[] = {random_argument(), random_argument()};
        const size_t f = (size_t)i % COUNT(binary);
        describe_operands(binary[f].name, x, 2);
        enter_mode(i);
        const ival_t bare = binary[f].bare(x[0], x[1]);
        const ivald_t decorated = binary[f].decorated(ivald_new_dec(x[0]), ivald_new_dec(x[1]));
        leave_mode(i);
        check_result(&binary[f].reference, x, bare, decorated);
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
        for (size_t f = 0; f < COUNT(unary); f++) {
            if (unary[f].reference.periodic) {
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

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(functions_of_one_interval),
        cmocka_unit_test(series_kernels),
        cmocka_unit_test(integer_powers_and_roots),
        cmocka_unit_test(functions_of_two_intervals),
        cmocka_unit_test(doubles_nearest_to_multiples_of_half_pi),
        cmocka_unit_test(constants),
        cmocka_unit_test(known_pitfalls),
        cmocka_unit_test(the_state_of_mpfr_neither_matters_nor_changes),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
