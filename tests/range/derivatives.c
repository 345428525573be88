/* Each function's slopes against difference quotients from MPFR. */
#include "cli/range/functions.h"
#include "cli/range/translate.h"
#include "support/test.h"

#include "math/half_turns.h"

enum { PRECISION = 400 };

typedef struct {
    const char *name;
    int (*unary)(mpfr_ptr, mpfr_srcptr, mpfr_rnd_t);
    int (*binary)(mpfr_ptr, mpfr_srcptr, mpfr_srcptr, mpfr_rnd_t);
    int (*indexed)(mpfr_ptr, mpfr_srcptr, long, mpfr_rnd_t);
} oracle_t;

static int recip(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t r)
{
    return mpfr_ui_div(out, 1, x, r);
}

static int sign(mpfr_ptr out, mpfr_srcptr x, mpfr_rnd_t r)
{
    return mpfr_set_si(out, (mpfr_sgn)(x), r);
}

static int rootn(mpfr_ptr out, mpfr_srcptr x, long n, mpfr_rnd_t r)
{
    mpfr_rootn_ui(out, x, (unsigned long)labs(n), r);
    return n < 0 ? recip(out, out, r) : 0;
}

/* clang-format off */
#define SAME(name) {#name, mpfr_##name, NULL, NULL}
#define PAIR(name) {#name, NULL, mpfr_##name, NULL}
static const oracle_t oracles[] = {
    PAIR(add), PAIR(sub), PAIR(mul), PAIR(div), PAIR(min), PAIR(max),
    PAIR(pow), PAIR(hypot), PAIR(atan2),
    SAME(neg), SAME(sqr), SAME(sqrt), SAME(abs), SAME(cbrt),
    SAME(exp), SAME(exp2), SAME(exp10), SAME(expm1), SAME(log), SAME(log2), SAME(log10),
    SAME(sin), SAME(cos), SAME(tan), SAME(sec), SAME(csc), SAME(cot),
    SAME(asin), SAME(acos), SAME(atan), SAME(asinh), SAME(acosh), SAME(atanh),
    SAME(sinh), SAME(cosh), SAME(tanh), SAME(sech), SAME(csch), SAME(coth),
    SAME(erf), SAME(erfc), SAME(gamma),
    {"lgamma", .unary = mpfr_lngamma}, {"logp1", .unary = mpfr_log1p},
    {"rsqrt", .unary = mpfr_rec_sqrt}, {"recip", .unary = recip},
    {"sinPi", .unary = reference_sin_pi}, {"cosPi", .unary = reference_cos_pi},
    {"sign", .unary = sign}, {"ceil", .unary = mpfr_rint_ceil},
    {"floor", .unary = mpfr_rint_floor}, {"trunc", .unary = mpfr_rint_trunc},
    {"roundTiesToEven", .unary = mpfr_rint_roundeven},
    {"roundTiesToAway", .unary = mpfr_rint_round},
    {"rootn", .indexed = rootn}, {"pown", .indexed = mpfr_pow_si},
    {"^", .binary = mpfr_pow}, {"radius", .unary = mpfr_set},
};
/* clang-format on */

static const real_function_t *function_for(const oracle_t *oracle)
{
    if (strcmp(oracle->name, "^") == 0)
        return function_named(FUNCTION_POWER);
    if (strcmp(oracle->name, "pown") == 0)
        return function_named(FUNCTION_POWN);
    if (strcmp(oracle->name, "radius") == 0)
        return function_named(FUNCTION_RADIUS);
    const eval_operation_t *const operation = find_operation(name_of(oracle->name));
    check(operation != NULL);
    return function_of(operation);
}

TEST(every_function_has_an_entry_and_an_oracle)
{
    const eval_operation_t *operation;
    for (size_t i = 0; (operation = operation_at(i)) != NULL; i++) {
        describe("%s", operation->name);
        check(is_translatable(operation) == is_real_function(operation));
    }
    const real_function_t *f;
    for (size_t i = 0; (f = function_at(i)) != NULL; i++) {
        size_t found = 0;
        for (size_t k = 0; k < COUNT(oracles); k++)
            found += function_for(&oracles[k]) == f;
        describe("function %zu", i);
        check(found == 1);
    }
}

/* Often with an end at an integer or a half, where domains end and functions jump. */
static ival_t random_operand(bool is_narrow)
{
    const double scale = random_int(0, 9) == 0 ? 8 : 1;
    const double start = is_narrow || random_int(0, 1) ? random_int(-4000, 4000) / 1001.0 * scale
                                                       : random_int(-4, 4) / 2.0;
    const double width = is_narrow ? 0x1p-30 : ldexp(random_int(0, 8), random_int(-6, -1));
    return random_int(0, 1) ? (ival_t){start, start + width} : (ival_t){start - width, start};
}

static double member_of(ival_t x)
{
    return fmin(x.hi, fmax(x.lo, x.lo + (x.hi - x.lo) * random_int(-2, 10) / 8)) + 0.0;
}

static void value_at(mpfr_ptr out, const oracle_t *oracle, const double at[2], long n)
{
    MPFR_DECL_INIT(x, 53);
    MPFR_DECL_INIT(y, 53);
    mpfr_set_d(x, at[0], MPFR_RNDN);
    mpfr_set_d(y, at[1], MPFR_RNDN);
    if (oracle->unary != NULL)
        oracle->unary(out, x, MPFR_RNDN);
    else if (oracle->binary != NULL)
        oracle->binary(out, x, y, MPFR_RNDN);
    else
        oracle->indexed(out, x, n, MPFR_RNDN);
}

/* The quotient is good to far more than a double's bits, so its nearest double is in the slopes. */
static void check_quotient(const oracle_t *oracle, const site_t *site, size_t operand,
                           ival_t slopes)
{
    MPFR_DECL_INIT(first, PRECISION);
    MPFR_DECL_INIT(second, PRECISION);
    double at[2] = {member_of(site->x), member_of(site->y)};
    const double from = at[operand];
    const double to = member_of(operand == 0 ? site->x : site->y);
    if (from == to)
        return;
    value_at(first, oracle, at, site->n);
    at[operand] = to;
    value_at(second, oracle, at, site->n);
    mpfr_sub(second, second, first, MPFR_RNDN);
    mpfr_set_d(first, to, MPFR_RNDN);
    mpfr_sub_d(first, first, from, MPFR_RNDN);
    mpfr_div(second, second, first, MPFR_RNDN);
    const double quotient = mpfr_get_d(second, MPFR_RNDN);
    check(has(slopes, quotient) || (fabs(quotient) < 0x1p-300 && ival_mig(slopes) < 0x1p-300));
}

static void check_function(const oracle_t *oracle)
{
    const real_function_t *const f = function_for(oracle);
    int narrow_count = 0;
    for (int round = 0; round < rounds(300) || narrow_count == 0; round++) {
        const bool is_narrow = round % 3 == 0;
        site_t site = {random_operand(is_narrow), random_operand(is_narrow), EMPTY,
                       random_int(-5, 5)};
        const ivald_t value =
            apply_function(f, ivald_new_dec(site.x), ivald_new_dec(site.y), site.n);
        site.value = value.bare;
        for (size_t operand = 0; operand < arity(f) && (value.dec >= IVAL_DAC || f->is_step);
             operand++) {
            describe("%s in operand %zu on [%a, %a], [%a, %a], %ld", oracle->name, operand,
                     site.x.lo, site.x.hi, site.y.lo, site.y.hi, site.n);
            const ival_t slopes = slope(f, operand, &site);
            for (int pair = 0; pair < 3; pair++)
                check_quotient(oracle, &site, operand, slopes);
            /* Entire would be true, and of no use. */
            const bool is_tight = ival_wid(slopes) <= 1e-6 * (1 + ival_mig(slopes));
            narrow_count += is_narrow && is_tight && operand + 1 == arity(f);
        }
        check(round < 1000 || narrow_count > 0);
    }
}

TEST(slopes_hold_every_difference_quotient)
{
    for (size_t i = 0; i < COUNT(oracles); i++)
        check_function(&oracles[i]);
    mpfr_free_cache();
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_function_has_an_entry_and_an_oracle),
        cmocka_unit_test(slopes_hold_every_difference_quotient),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
