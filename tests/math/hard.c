/* Forward functions at arguments whose results lie so near a double that a kernel must decline.
 * One whose error bound is too small decides them instead, and gets some wrong. */
#include "math/cases.h"
#include "math/search.h"

/* One operand varies, and the other stays. */
typedef struct {
    const function_t *f;
    long n;
    double fixed;
    bool varies_second;
} slice_t;

static void along_slice(mpfr_ptr out, mpfr_srcptr x, const void *data)
{
    const slice_t *const slice = data;
    const reference_t reference = reference_with(slice->f, slice->n);
    MPFR_DECL_INIT(fixed, DBL_MANT_DIG);
    mpfr_set_d(fixed, slice->fixed, MPFR_RNDN);
    const mpfr_srcptr operands[] = {x, fixed};
    reference_evaluate(out, &reference, operands[slice->varies_second],
                       operands[!slice->varies_second], MPFR_RNDN);
}

static void add_on_slice(const slice_t *slice, ival_t x)
{
    const ival_t operands[] = {x, just(slice->fixed)};
    add_forward(slice->f, operands[slice->varies_second], operands[!slice->varies_second],
                slice->n);
}

/* As a point, or as either bound of an interval whose other bound is an ordinary one. */
static void add_hard_case(slice_t slice, double start, tally_t *tally)
{
    hard_case_t hard;
    if (!find_hard_case(&hard, along_slice, &slice, start, tally))
        return;
    if (random_int(0, 2) > 0) {
        add_on_slice(&slice, just(hard.x));
    } else {
        const double offset = hard.x * random_size(-50, -20);
        add_on_slice(&slice, between(hard.x, hard.x - offset));
        add_on_slice(&slice, between(hard.x, hard.x + offset));
    }
}

/* ---- Functions of one interval ---- */

/* Half of the searches sweep the usual range in even steps, and so pass through a kernel's tables.
 * The others start in any binade in which results still vary; or near a special place; or at small
 * arguments, where errors are relatively large and the search gets nearest. */
typedef struct {
    const char *name;
    int weight;
    ival_t usual;
    int least, greatest; /* binades */
    double special;
} domain_t;

static const domain_t domains[] = {
    {"exp", 6, {-3, 3}, -50, 9, 700},       {"exp2", 1, {-4, 4}, -50, 9, 1000},
    {"exp10", 1, {-2, 2}, -50, 8, 300},     {"expm1", 2, {-2, 2}, -48, 5, 690},
    {"log", 4, {0.5, 2}, -1022, 1022, 1},   {"log2", 1, {0.5, 2}, -1022, 1022, 1},
    {"log10", 1, {0.5, 2}, -1022, 1022, 1}, {"logp1", 2, {-0.9, 2}, -48, 110, -1},
    {"cbrt", 1, {-8, 8}, -1022, 1022, 1},   {"rsqrt", 1, {1, 4}, -1022, 1022, 1},
    {"sin", 4, {-7, 7}, -24, 20, M_PI_2},   {"cos", 4, {-7, 7}, -24, 20, M_PI_2},
    {"tan", 2, {-4, 4}, -24, 18, M_PI_2},   {"sec", 1, {-4, 4}, -24, 18, M_PI_2},
    {"csc", 1, {-4, 4}, -60, 18, M_PI_2},   {"cot", 1, {-4, 4}, -60, 18, M_PI_2},
    {"asin", 1, {-1, 1}, -24, -1, 1},       {"acos", 1, {-1, 1}, -50, -1, 1},
    {"atan", 3, {-3, 3}, -24, 50, 1},       {"sinh", 1, {-3, 3}, -24, 8, 700},
    {"cosh", 1, {-3, 3}, -24, 8, 700},      {"tanh", 1, {-3, 3}, -24, 3, 17},
    {"sech", 1, {-3, 3}, -24, 8, 700},      {"csch", 1, {-3, 3}, -60, 8, 700},
    {"coth", 1, {-3, 3}, -60, 3, 17},       {"asinh", 1, {-4, 4}, -24, 70, 1e300},
    {"acosh", 1, {1, 5}, 0, 70, 1},         {"atanh", 1, {-1, 1}, -24, -1, 1},
    {"sin_pi", 2, {-2, 2}, -60, 16, 0.5},   {"cos_pi", 2, {-2, 2}, -24, 16, 0.5},
};

static double start_in(const domain_t *domain, const function_t *f, int turn, int turns)
{
    const ival_t usual = domain->usual;
    if (turn % 2 == 0)
        return usual.lo + (usual.hi - usual.lo) * random_in(turn, turn + 2) / turns;
    for (;;) {
        const double multiple = f->reference.periodic ? random_int(1, 12) : 1;
        const double offset = random_sign() * random_size(-18, -4);
        const double sizes[] = {random_size(domain->least, domain->greatest),
                                multiple * domain->special * (1 + offset), random_size(-13, -4)};
        const double x = random_sign() * sizes[random_int(0, COUNT(sizes) - 1)];
        if (!isnan(reference_value(&f->reference, x, 0).lo))
            return x;
    }
}

TEST(functions_of_one_interval)
{
    for (size_t i = 0; i < COUNT(domains); i++) {
        const function_t *const f = function_named(domains[i].name);
        const int turns = rounds(160) * domains[i].weight;
        tally_t tally = {0};
        for (int turn = 0; turn < turns; turn++)
            add_hard_case((slice_t){f, .fixed = 2}, start_in(&domains[i], f, turn, turns), &tally);
        check_tally(f->name, tally);
    }
}

/* ---- The others ---- */

static void add_for_exponents(const char *name, bool is_root)
{
    static const long exponents[] = {2,    3,  4,  5,  6,  7,  8,  9,  12, 17, 63,  64,  65,
                                     1000, -1, -2, -3, -4, -5, -6, -7, -8, -9, -31, -64, -500};
    const function_t *const f = function_named(name);
    tally_t tally = {0};
    for (size_t i = 0; i < COUNT(exponents); i++) {
        const long n = exponents[i];
        const int widest = is_root ? 1021 : 1021 / (int)labs(n);
        for (int turn = rounds(30); turn > 0; turn--) {
            const int binades = turn % 2 == 0 || widest < 4 ? widest : 4;
            const double sign = is_root && n % 2 == 0 ? 1 : random_sign();
            add_hard_case((slice_t){f, n, 2, false}, sign * random_size(-binades, binades - 1),
                          &tally);
        }
    }
    check_tally(name, tally);
}

TEST(integer_powers_and_roots)
{
    add_for_exponents("pown", false);
    add_for_exponents("rootn", true);
}

static void add_pair(const function_t *f, double a, double b, bool varies_second, tally_t *tally)
{
    add_hard_case((slice_t){f, 0, varies_second ? a : b, varies_second}, varies_second ? b : a,
                  tally);
}

/* The error of the logarithm is multiplied by y, so large results and bases near 1 matter most. */
TEST(powers)
{
    const function_t *const f = function_named("pow");
    tally_t tally = {0};
    for (int turn = rounds(900); turn > 0; turn--) {
        const double bases[] = {random_in(0.1, 10), random_in(0.5, 2), random_size(-1022, 1022),
                                1 + random_sign() * random_size(-40, -4), random_int(2, 10)};
        const double x = bases[random_int(0, COUNT(bases) - 1)];
        const double logarithms[] = {random_in(-5, 5), random_in(-700, 700),
                                     random_sign() * random_size(-40, 5)};
        if (turn % 6 == 0)
            add_pair(f, random_size(-20, 20), random_sign() * random_int(3, 20) / 2, false, &tally);
        else
            add_pair(f, x, logarithms[random_int(0, 2)] / log(x), true, &tally);
    }
    check_tally(f->name, tally);
}

static void add_in_the_plane(const char *name, int widest_ratio)
{
    const function_t *const f = function_named(name);
    tally_t tally = {0};
    for (int turn = rounds(700); turn > 0; turn--) {
        const double a =
            random_sign() * (turn % 4 == 0 ? random_size(-950, 950) : random_size(-4, 4));
        const double ratios[] = {random_size(-widest_ratio, -1), random_size(-9, -4),
                                 random_in(0, 1)};
        const double b = random_sign() * a * ratios[random_int(0, COUNT(ratios) - 1)];
        if (random_int(0, 1))
            add_pair(f, a, b, true, &tally);
        else
            add_pair(f, b, a, false, &tally);
    }
    check_tally(name, tally);
}

TEST(angles_and_lengths)
{
    add_in_the_plane("atan2", 60);
    add_in_the_plane("hypot", 26);
}

static int list_cases(void)
{
    const struct CMUnitTest searches[] = {
        cmocka_unit_test(functions_of_one_interval),
        cmocka_unit_test(integer_powers_and_roots),
        cmocka_unit_test(powers),
        cmocka_unit_test(angles_and_lengths),
    };
    return cmocka_run_group_tests(searches, NULL, NULL);
}

int main(void)
{
    return check_cases(list_cases);
}
