/* The operations on estimates, with low parts as large as they may be, and the rounding test. */
#include "kernel/measure.h"

typedef enum { SUM, PRODUCT, QUOTIENT, ROOT } operation_t;

/* Low parts are a multiple of 2^-140 of the high parts, so that PRECISION holds their sum. */
static sample_t random_operand(mpfr_ptr exact, double high)
{
    const double ratio = random_int(0, 1) ? uniform(0.9, 1) : ldexp(1, -random_int(1, 40));
    const sample_t x = {high, either_sign(high * SPREAD * ratio), 0, 1};
    mpfr_set_d(exact, x.high, MPFR_RNDN);
    mpfr_add_d(exact, exact, x.low, MPFR_RNDN);
    return x;
}

PRIMITIVE estimate_t spread(sample_t x)
{
    return (estimate_t){splat(x.high), splat(x.low), splat(x.error)};
}

TARGET __attribute__((noinline)) static void operate(volatile sample_t *out, operation_t op,
                                                     sample_t x, sample_t y)
{
    const estimate_t a = spread(x);
    const estimate_t b = spread(y);
    *out = sample_of(unscaled(op == SUM        ? sum_of(a, b, 1024)
                              : op == PRODUCT  ? product_of(a, b)
                              : op == QUOTIENT ? quotient_of(a, b)
                                               : root_of(a)));
}

static void measure_operation(const char *name, operation_t op)
{
    MPFR_DECL_INIT(a, PRECISION);
    MPFR_DECL_INIT(b, PRECISION);
    tally_t tally = {0};
    for (int round = 0; round < rounds(4000); round++) {
        const double size = ldexp(uniform(1, 2), random_int(-200, 200));
        const double factor =
            round % 3 == 0 ? -uniform(1.002, 1.01) : ldexp(uniform(1, 2), random_int(-70, 70));
        const sample_t x = random_operand(a, op == ROOT ? size : either_sign(size));
        const sample_t y = random_operand(b, x.high * factor);
        describe("%s of %a + %a and %a + %a", name, x.high, x.low, y.high, y.low);
        if (op == ROOT)
            mpfr_sqrt(a, a, MPFR_RNDN);
        else
            (op == SUM ? mpfr_add : op == PRODUCT ? mpfr_mul : mpfr_div)(a, a, b, MPFR_RNDN);
        volatile sample_t result;
        enter_mode(round);
        operate(&result, op, x, y);
        leave_mode(round);
        measure(&tally, result, a);
    }
    report(name, tally);
}

TEST(operations_keep_their_bounds)
{
    measure_operation("sum", SUM);
    measure_operation("product", PRODUCT);
    measure_operation("quotient", QUOTIENT);
    measure_operation("root", ROOT);
}

/* Empty where the rounding is not certain. */
TARGET __attribute__((noinline)) static void round_sample(volatile ival_t *out, sample_t x)
{
    const rounding_t rounding = rounding_of(scaled(spread(x), splat(x.scale)));
    const lanes_t bounds = rounded(rounding, upper_lanes());
    *out = all(rounding.certain) ? (ival_t){bounds[0], bounds[1]} : EMPTY;
}

/* The estimate lies a few errors from a double, which is often a power of two. */
TEST(rounding_is_certain_only_if_no_double_is_within_the_error)
{
    MPFR_DECL_INIT(least, PRECISION);
    MPFR_DECL_INIT(greatest, PRECISION);
    int certain = 0;
    for (int round = 0; round < rounds(20000); round++) {
        const double near = either_sign(random_int(0, 2) ? uniform(1, 2) : 1);
        const double error = ldexp(1, -random_int(56, 85));
        const double errors = random_int(0, 1) ? uniform(0.999, 1.001) : uniform(0, 4);
        const double high = near + random_int(-2, 2) * 0x1p-52;
        const sample_t x = {high, (near - high) + either_sign(near * error * errors), error,
                            either_sign(ldexp(1, random_int(-1000, 1000)))};
        describe("%a + %a within %a, times %a", x.high, x.low, x.error, x.scale);
        volatile ival_t y;
        enter_mode(round);
        round_sample(&y, x);
        leave_mode(round);
        if (lacks_members(y))
            continue;

        certain++;
        mpfr_set_d(least, x.high, MPFR_RNDN);
        mpfr_add_d(least, least, x.low, MPFR_RNDN);
        mpfr_mul_d(least, least, x.scale, MPFR_RNDN);
        mpfr_mul_d(greatest, least, error, MPFR_RNDN);
        mpfr_abs(greatest, greatest, MPFR_RNDN);
        mpfr_sub(least, least, greatest, MPFR_RNDN);
        mpfr_mul_2ui(greatest, greatest, 1, MPFR_RNDN);
        mpfr_add(greatest, least, greatest, MPFR_RNDN);
        check(mpfr_cmp_d(least, y.lo) > 0 && mpfr_cmp_d(greatest, y.hi) < 0);
        check_double(nextafter(y.lo, INF), y.hi);
    }
    check(certain > rounds(20000) / 3);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(operations_keep_their_bounds),
        cmocka_unit_test(rounding_is_certain_only_if_no_double_is_within_the_error),
    };
    return can_run_kernels() ? cmocka_run_group_tests(tests, NULL, NULL) : EXIT_SKIPPED;
}
