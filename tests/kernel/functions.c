/* Each function's estimate against MPFR, before it is rounded. A bound that is claimed too small
 * shows here long before it gives a wrong result. */
#include "kernel/measure.h"
#include "math/half_turns.h"

/* ---- Arguments of the kernels. As `index` counts up, they go through every table entry. ---- */

enum { VISITS = 4 }; /* to each entry: at its start, at its end, in the middle, and anywhere */

static double within_entry(int index)
{
    const double inset = ldexp(uniform(0, 1), -random_int(4, 20));
    const double places[VISITS] = {inset - 0.5, 0.5 - inset,
                                   either_sign(ldexp(inset, -random_int(0, 30))),
                                   uniform(-0.5, 0.5)};
    return places[index % VISITS];
}

/* The entries near 0 come first, and then those of a random period. */
static double steps(int index, int entries, int most_periods)
{
    const int entry = index / VISITS % entries - entries / 2;
    const int periods = index / VISITS / entries % 2 * random_int(-most_periods, most_periods);
    return entry + (double)entries * periods + within_entry(index);
}

static double for_exp(int index)
{
    return steps(index, 256, 1020) * M_LN2 / 256;
}

static double for_tanh(int index)
{
    return steps(index, 256, 56) * M_LN2 / 512;
}

/* Entries below 1 are half as wide. */
static double for_log(int index)
{
    const double entry = index / VISITS % 256 - 149 + within_entry(index);
    const int binade = index / VISITS / 256 % 2 * random_int(-1000, 1000) / random_int(1, 300);
    return ldexp(1 + entry / (entry < 0 ? 512 : 256), binade);
}

/* Some are beyond the short reduction, in any binade. */
static double for_sine(int index)
{
    /* The double that is nearest to a multiple of pi/2, or twice that. */
    if (index % 1000 == 999)
        return either_sign(ldexp(0x1.6ac5b262ca1ffp849, random_int(0, 1)));
    if (random_int(0, 7) == 0)
        return either_sign(ldexp(uniform(1, 2), random_int(20, 1023)));
    const int most_periods = random_int(0, 6) == 0 ? 1 << 29 : 160000;
    return steps(index, 512, most_periods >> random_int(0, 17)) * M_PI / 256;
}

static double for_sin_pi(int index)
{
    /* Here what is left of a step may have 54 bits. */
    if (index % 100 == 99)
        return either_sign(0x1p-9 * uniform(1 - 0x1p-13, 1));
    const double turns = random_int(0, 3) == 0 ? ldexp(random_int(-9, 9), random_int(1, 48)) : 0;
    return turns + steps(index, 512, 1 << random_int(0, 20)) / 256;
}

static double for_atan(int index)
{
    const double tangent = index / VISITS % 257 + within_entry(index);
    return either_sign(index / VISITS / 257 % 2 ? 256 / tangent : tangent / 256);
}

/* ---- Arguments of the other functions that give the kernels those ---- */

static double for_exp2(int index)
{
    return for_exp(index) / M_LN2;
}

static double for_exp10(int index)
{
    return for_exp(index) / M_LN10;
}

static double for_logp1(int index)
{
    return (for_log(index) - 1) * uniform(1, 1 + 0x1p-30);
}

static double for_asinh(int index)
{
    return sinh(log(for_log(index)));
}

static double for_acosh(int index)
{
    return cosh(log(for_log(index)));
}

static double for_atanh(int index)
{
    return tanh(log(for_log(index)) / 2);
}

static double for_asin(int index)
{
    return sin(atan(for_atan(index)));
}

/* Where terms cancel, or the error is largest beside the result: near 0, 1 and the multiples of
 * pi/2, and in the first few entries. */
static double awkward(void)
{
    const double offset = either_sign(ldexp(uniform(1, 2), -random_int(1, 56)));
    switch (random_int(0, 4)) {
    case 0:
        return offset;
    case 1:
        return either_sign(1 + offset);
    case 2:
        return (random_int(-600000, 600000) >> random_int(0, 19)) * M_PI_2 * (1 + offset / 4096);
    case 3:
        return random_int(0, 1) + either_sign(ldexp(uniform(1, 2), -random_int(7, 11)));
    default:
        return either_sign(ldexp(uniform(1, 2), random_int(-1022, 1023) / random_int(1, 30)));
    }
}

/* ---- Functions of one real ---- */

typedef int unary_reference_t(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);

/* Those that have a kernel. */
static const struct {
    const char *name;
    unary_reference_t *reference;
    double (*argument)(int index);
} functions[FUNCTION_COUNT] = {
    [F_EXP] = {"exp", mpfr_exp, for_exp},
    [F_EXP2] = {"exp2", mpfr_exp2, for_exp2},
    [F_EXP10] = {"exp10", mpfr_exp10, for_exp10},
    [F_EXPM1] = {"expm1", mpfr_expm1, for_exp},
    [F_LOG] = {"log", mpfr_log, for_log},
    [F_LOG2] = {"log2", mpfr_log2, for_log},
    [F_LOG10] = {"log10", mpfr_log10, for_log},
    [F_LOGP1] = {"logp1", mpfr_log1p, for_logp1},
    [F_SIN] = {"sin", mpfr_sin, for_sine},
    [F_COS] = {"cos", mpfr_cos, for_sine},
    [F_TAN] = {"tan", mpfr_tan, for_sine},
    [F_SEC] = {"sec", mpfr_sec, for_sine},
    [F_CSC] = {"csc", mpfr_csc, for_sine},
    [F_COT] = {"cot", mpfr_cot, for_sine},
    [F_ASIN] = {"asin", mpfr_asin, for_asin},
    [F_ACOS] = {"acos", mpfr_acos, for_asin},
    [F_ATAN] = {"atan", mpfr_atan, for_atan},
    [F_SINH] = {"sinh", mpfr_sinh, for_exp},
    [F_COSH] = {"cosh", mpfr_cosh, for_exp},
    [F_TANH] = {"tanh", mpfr_tanh, for_tanh},
    [F_SECH] = {"sech", mpfr_sech, for_exp},
    [F_CSCH] = {"csch", mpfr_csch, for_exp},
    [F_COTH] = {"coth", mpfr_coth, for_tanh},
    [F_ASINH] = {"asinh", mpfr_asinh, for_asinh},
    [F_ACOSH] = {"acosh", mpfr_acosh, for_acosh},
    [F_ATANH] = {"atanh", mpfr_atanh, for_atanh},
    [F_CBRT] = {"cbrt", mpfr_cbrt, for_log},
    [F_RSQRT] = {"rsqrt", mpfr_rec_sqrt, for_log},
    [F_POWN] = {"pown", NULL, for_log},
    [F_ROOTN] = {"rootn", NULL, for_log},
    [F_SIN_PI] = {"sinPi", reference_sin_pi, for_sin_pi},
    [F_COS_PI] = {"cosPi", reference_cos_pi, for_sin_pi},
};

/* One call of an estimate. */
typedef struct {
    enum { OF_ONE, OF_TWO, CROSSING, SOLUTION } kind;
    function_t f;
    binary_t g;
    crossings_t crossings;
    solution_t solution;
    double x, y;
    long n;
} call_t;

TARGET static bool estimate_unary(result_t *y, function_t f, lanes_t x, long n)
{
    angle_t angle;
#define MONOTONIC(g, name, mpfr, kernel, ...)                                                      \
    if (f == (g))                                                                                  \
        return kernel(y, x);
#define IRREGULAR(g, name, mpfr, kernel) MONOTONIC(g, name, mpfr, kernel, )
#define POWER(g, name, mpfr, kernel)                                                               \
    if (f == (g))                                                                                  \
        return kernel(y, x, n);
#define PERIODIC(g, name, mpfr, kernel, course, lead, unit)                                        \
    if (f == (g) && reduce_angle(&angle, x, unit)) {                                               \
        *y = kernel(angle);                                                                        \
        return true;                                                                               \
    }
#include "math/functions.def"
    return false;
}

TARGET static bool estimate_binary(result_t *y, binary_t g, lanes_t a, lanes_t b)
{
    switch (g) {
#define BINARY(f, name, mpfr, kernel)                                                              \
    case f:                                                                                        \
        return kernel(y, a, b);
#include "math/functions.def"
    case BINARY_COUNT:
        break;
    }
    return false;
}

TARGET __attribute__((noinline)) static void estimate(volatile sample_t *out, const call_t *call)
{
    result_t y;
    const lanes_t x = splat(call->x);
    const lanes_t second = splat(call->y);
    const bool taken = call->kind == OF_ONE     ? estimate_unary(&y, call->f, x, call->n)
                       : call->kind == OF_TWO   ? estimate_binary(&y, call->g, x, second)
                       : call->kind == SOLUTION ? estimate_solution(&y, call->solution, x, second)
                                                : estimate_crossing(&y, &call->crossings, x);
    *out = taken ? sample_of(y) : (sample_t){0};
}

/* In each rounding direction, with the other modes in turn. */
static void measure_call(tally_t *tally, const call_t *call, mpfr_srcptr exact)
{
    const int first = 4 * random_int(0, MODE_COUNT / 4 - 1);
    for (int mode = first; mode < first + 4; mode++) {
        volatile sample_t y;
        enter_mode(mode);
        estimate(&y, call);
        leave_mode(mode);
        if (y.scale != 0)
            measure(tally, y, exact);
    }
}

static bool is_taken(const call_t *call)
{
    volatile sample_t y;
    estimate(&y, call);
    return y.scale != 0;
}

static long random_exponent(void)
{
    const long n = random_int(0, 3) ? 1 + (random_int(0, 69) >> random_int(0, 1) * 4)
                                    : 1 + (long)(random_bits() >> 34);
    return random_int(0, 1) ? n : -n;
}

/* The error of a power grows with the logarithm of its result, so a third of them have any size. */
static double unary_argument(function_t f, int index, long n)
{
    if (f == F_POWN && index % 3 == 0)
        return either_sign(exp(uniform(-EXP_LIMIT, EXP_LIMIT) / (double)n));
    const double x = functions[f].argument(index);
    if ((f == F_ROOTN || f == F_CBRT) && index % 3 == 0)
        return either_sign(ldexp(x, random_int(-1021, 1023) - ilogb(x)));
    return x;
}

static void exact_unary(mpfr_ptr y, const call_t *call)
{
    mpfr_set_d(y, call->x, MPFR_RNDN);
    if (call->f == F_POWN) {
        mpfr_pow_si(y, y, call->n, MPFR_RNDN);
    } else if (call->f == F_ROOTN) {
        MPFR_DECL_INIT(exponent, PRECISION);
        mpfr_set_si(exponent, call->n, MPFR_RNDN);
        mpfr_ui_div(exponent, 1, exponent, MPFR_RNDN);
        mpfr_abs(y, y, MPFR_RNDN);
        mpfr_pow(y, y, exponent, MPFR_RNDN);
        mpfr_setsign(y, y, call->x < 0, MPFR_RNDN);
    } else {
        functions[call->f].reference(y, y, MPFR_RNDN);
    }
}

TEST(functions_of_one_real_keep_their_bounds)
{
    MPFR_DECL_INIT(exact, PRECISION);
    for (function_t f = 0; f < FUNCTION_COUNT; f++) {
        if (functions[f].name == NULL) {
            describe("function %d has a kernel, but no row here", (int)f);
            for (int i = 0; i < 100; i++)
                check(!is_taken(&(call_t){OF_ONE, f, .x = awkward()}));
            continue;
        }
        tally_t tally = {0};
        const bool is_periodic =
            functions[f].argument == for_sine || functions[f].argument == for_sin_pi;
        const int sweep = 2 * VISITS * (is_periodic ? 512 : 257);
        for (int index = 0; index < rounds(sweep + 1500); index++) {
            const int place = index % (sweep + 1500);
            call_t call = {OF_ONE, f, .n = random_exponent()};
            call.x = place < sweep ? unary_argument(f, place, call.n) : awkward();
            if (f == F_ROOTN && call.n % 2 == 0)
                call.x = fabs(call.x);
            if (!is_taken(&call))
                continue;
            describe("%s of %a, n = %ld", functions[f].name, call.x, call.n);
            exact_unary(exact, &call);
            measure_call(&tally, &call, exact);
        }
        report(functions[f].name, tally);
    }
}

/* ---- The others ---- */

static call_t binary_call(binary_t g, int index)
{
    if (g == F_POW) {
        const double x = index % 5 == 4 ? fabs(awkward()) : for_log(index);
        return (call_t){OF_TWO, .g = g, .x = x, .y = for_exp(random_int(0, 2047)) / log(x)};
    }
    const double size = ldexp(uniform(1, 2), random_int(-310, 310));
    const double other = size * (index % 5 == 4 ? awkward() : for_atan(index));
    return (call_t){OF_TWO, .g = g, .x = size, .y = g == F_HYPOT ? fabs(other) : other};
}

TEST(functions_of_two_reals_keep_their_bounds)
{
    static const struct {
        const char *name;
        int (*reference)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    } binary[] = {[F_POW] = {"pow", mpfr_pow},
                  [F_ATAN2] = {"atan2", mpfr_atan2},
                  [F_HYPOT] = {"hypot", mpfr_hypot}};
    MPFR_DECL_INIT(exact, PRECISION);
    MPFR_DECL_INIT(second, PRECISION);
    for (binary_t g = F_POW; g <= F_HYPOT; g++) {
        tally_t tally = {0};
        for (int index = 0; index < rounds(4200); index++) {
            const call_t call = binary_call(g, index);
            if (isnan(call.y) || !is_taken(&call))
                continue;
            describe("%s of %a and %a", binary[g].name, call.x, call.y);
            mpfr_set_d(exact, call.x, MPFR_RNDN);
            mpfr_set_d(second, call.y, MPFR_RNDN);
            binary[g].reference(exact, exact, second, MPFR_RNDN);
            measure_call(&tally, &call, exact);
        }
        report(binary[g].name, tally);
    }
}

TEST(crossings_keep_their_bounds)
{
    MPFR_DECL_INIT(exact, PRECISION);
    MPFR_DECL_INIT(turns, PRECISION);
    tally_t tally = {0};
    for (int index = 0; index < rounds(2100); index++) {
        const function_t f = (function_t[]){F_ASIN, F_ACOS, F_ATAN}[index % 3];
        const double level = index % 7 == 0 ? random_int(-1, 1) : functions[f].argument(index);
        const double count = either_sign(ldexp(random_int(1, 3), random_int(0, 1) * index % 46));
        const int sign = random_int(0, 1) ? 1 : -1;
        const call_t call = {CROSSING, .crossings = {.inverse = f, .level = level, .sign = sign},
                             .x = f == F_ACOS ? 2 * count : count};
        describe("%d %s(%a) + %a pi", sign, functions[f].name, level, call.x);
        mpfr_set_d(exact, level, MPFR_RNDN);
        functions[f].reference(exact, exact, MPFR_RNDN);
        mpfr_mul_si(exact, exact, sign, MPFR_RNDN);
        mpfr_const_pi(turns, MPFR_RNDN);
        mpfr_mul_d(turns, turns, call.x, MPFR_RNDN);
        mpfr_add(exact, exact, turns, MPFR_RNDN);
        measure_call(&tally, &call, exact);
    }
    report("crossing", tally);
}

static call_t solution_call(solution_t which, int index)
{
    const double a = index % 5 == 4 ? fabs(awkward()) : for_log(index);
    const double seconds[] = {[SOLVE_BASE] = log(a) / for_exp(random_int(0, 2047)),
                              [SOLVE_EXPONENT] =
                                  index % 3 ? for_log(random_int(0, 2047)) : fabs(awkward()),
                              [SOLVE_TIMES_TAN] = index % 3 ? for_sine(index) : awkward(),
                              [SOLVE_TIMES_COT] = index % 3 ? for_sine(index) : awkward()};
    return (call_t){SOLUTION, .solution = which, .x = which >= SOLVE_TIMES_TAN ? either_sign(a) : a,
                    .y = seconds[which]};
}

static void exact_solution(mpfr_ptr y, const call_t *call)
{
    MPFR_DECL_INIT(b, PRECISION);
    mpfr_set_d(y, call->x, MPFR_RNDN);
    mpfr_set_d(b, call->y, MPFR_RNDN);
    if (call->solution == SOLVE_BASE) {
        mpfr_ui_div(b, 1, b, MPFR_RNDN);
        mpfr_pow(y, y, b, MPFR_RNDN);
    } else if (call->solution == SOLVE_EXPONENT) {
        mpfr_log(y, y, MPFR_RNDN);
        mpfr_log(b, b, MPFR_RNDN);
        mpfr_div(y, y, b, MPFR_RNDN);
    } else {
        (call->solution == SOLVE_TIMES_TAN ? mpfr_tan : mpfr_cot)(b, b, MPFR_RNDN);
        mpfr_mul(y, y, b, MPFR_RNDN);
    }
}

TEST(solutions_keep_their_bounds)
{
    static const char *const names[] = {"base", "exponent", "a tan b", "a cot b"};
    MPFR_DECL_INIT(exact, PRECISION);
    for (solution_t which = SOLVE_BASE; which <= SOLVE_TIMES_COT; which++) {
        tally_t tally = {0};
        for (int index = 0; index < rounds(4200); index++) {
            const call_t call = solution_call(which, index);
            if (isnan(call.y) || !is_taken(&call))
                continue;
            describe("%s from %a and %a", names[which], call.x, call.y);
            exact_solution(exact, &call);
            measure_call(&tally, &call, exact);
        }
        report(names[which], tally);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(functions_of_one_real_keep_their_bounds),
        cmocka_unit_test(functions_of_two_reals_keep_their_bounds),
        cmocka_unit_test(crossings_keep_their_bounds),
        cmocka_unit_test(solutions_keep_their_bounds),
    };
    const int status = can_run_kernels() ? cmocka_run_group_tests(tests, NULL, NULL) : EXIT_SKIPPED;
    mpfr_free_cache();
    return status;
}
