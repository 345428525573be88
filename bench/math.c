/* Elementary functions. BENCH_ROWS='^(exp|log)$' chooses rows by name. */
#include "elementary.h"

#ifdef HAVE_MPFR
static void row_against_libm(const char *variant, draw_t *draw, pass_t *ours, double ceiling)
{
    char peer_name[NAME_SIZE];
    snprintf(peer_name, sizeof peer_name, "two libm %s", subject.libm_name);
    row(variant, draw, ours, peer_name, call_libm, ceiling);
}

static void bench_forward(void)
{
    begin_section("Narrow intervals");
    for (const function_t *f = functions; f->name != NULL; f++) {
        subject = *f;
        row_against_libm("", draw_narrow, call_ours, f->ceiling);
    }
}

/* These have no kernel. */
static void bench_special(void)
{
    static const function_t special[] = {
        {"erf", ival_erf, .libm_name = "erf", .libm_unary = erf, .ranges = {{-6, 6}}},
        {"erfc", ival_erfc, .libm_name = "erfc", .libm_unary = erfc, .ranges = {{-6, 28}}},
        {"gamma", ival_gamma, .libm_name = "tgamma", .libm_unary = tgamma, .ranges = {{-20, 20}}},
        {"lgamma", ival_lgamma, .libm_name = "lgamma", .libm_unary = lgamma, .ranges = {{0, 20}}}};
    for (size_t i = 0; i < LENGTH(special); i++) {
        subject = special[i];
        subject.count = 100;
        row_against_libm("", draw_narrow, call_ours, 0);
    }
}

/* ---- Angles ---- */

static void call_sin(const work_t *work)
{
    ival_t (*const own)(ival_t) = subject.unary;
    subject.unary = ival_sin;
    call_ours(work);
    subject.unary = own;
}

/* Of every size in the range alike, and about as wide as a millionth of a turn, or else points. */
static void draw_large(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        const double x = exp(random_between(log(subject.ranges[0].lo), log(subject.ranges[0].hi)));
        work->a[i] = (ival_t){x, x + random_between(0, 1e-5)};
    }
}

static void bench_angles(void)
{
    static const char *const names[] = {"sin", "cos", "tan"};
    /* glibc has a short reduction up to about 10^8. */
    static const struct {
        const char *name;
        ival_t range;
    } sizes[] = {
        {"2^20 to 1e8", {0x1p20, 1e8}}, {"Unix time", {1e9, 2e9}}, {"to 1e308", {1e10, 1e308}}};
    begin_section("Angles");
    for (size_t i = 0; i < LENGTH(names) * LENGTH(sizes); i++) {
        subject = *function_named(names[i / LENGTH(sizes)]);
        subject.ranges[0] = sizes[i % LENGTH(sizes)].range;
        row_against_libm(sizes[i % LENGTH(sizes)].name, draw_large, call_ours, 3);
    }
    for (int cosine = 0; cosine <= 1; cosine++) {
        subject = *function_named(cosine ? "cos_pi" : "sin_pi");
        subject.count = MANY;
        row("beside sin", draw_narrow, call_ours, "one ival_sin", call_sin, 1);
    }
}

/* ---- Integer powers ---- */

PASS(divide, w.out[i] = ival_div(w.a[i], w.b[i]))

static void choose_pown(long n)
{
    static char name[NAME_SIZE];
    snprintf(name, sizeof name, "pown %ld", n);
    subject = (function_t){.name = name,
                           .power = ival_pown,
                           .array.power = ival_pown_n,
                           .n = n,
                           .ranges = {{-10, 10}, {1, 10}}};
}

static void pown_row(long n, double ceiling)
{
    choose_pown(n);
    row("", draw_narrow, call_ours, "one ival_div", divide, ceiling);
}

static void bench_pown(void)
{
    begin_section("Integer powers");
    for (long n = -8; n <= 8; n++)
        pown_row(n, 5);
    pown_row(25, 0);
}

/* ---- Reverse functions: a narrow c, and an x of one to three periods ---- */

static void draw_periods(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        work->a[i] = narrow_in(subject.ranges[0]);
        work->b[i] = (ival_t){random_between(-10, -3.2), random_between(3.2, 10)};
    }
}

/* On the bounds of x, since those of c are too small to need reducing. */
static void two_sines(const work_t *work)
{
    const work_t w = *work;
    for (size_t i = 0; i < w.count; i++)
        w.out[i] = (ival_t){sin(w.b[i].lo), sin(w.b[i].hi)};
}

static ival_t all_roots(ival_t c, long p)
{
    return ival_pown_rev(c, (ival_t){-100, 100}, p);
}

static void bench_reverse(void)
{
    static const function_t periodic[] = {
        {.name = "sinRev", .binary = ival_sin_rev, .ranges = {{-1, 1}}},
        {.name = "cosRev", .binary = ival_cos_rev, .ranges = {{-1, 1}}},
        {.name = "tanRev", .binary = ival_tan_rev, .ranges = {{-10, 10}}}};
    static const long exponents[] = {2, 3, 4, 7, -2, -3};
    begin_section("Reverse functions");
    for (size_t i = 0; i < LENGTH(periodic); i++) {
        subject = periodic[i];
        row("", draw_periods, call_ours, "two libm sin", two_sines, 20);
    }
    for (size_t i = 0; i < LENGTH(exponents); i++) {
        char exponent[NAME_SIZE];
        snprintf(exponent, sizeof exponent, "%ld", exponents[i]);
        subject = (function_t){.name = "pownRev",
                               .power = all_roots,
                               .n = exponents[i],
                               .libm_name = "cbrt",
                               .libm_unary = cbrt,
                               .ranges = {{0.01, 100}}};
        row_against_libm(exponent, draw_narrow, call_ours, 10);
    }
}

/* ---- The reverses of pow and atan2: one operand, from the other and the result ---- */

static const struct {
    const char *name, *forward;
    ival_t (*reverse)(ival_t known, ival_t result, ival_t x);
    bool seeks_first;
} reverses[] = {{"powRev1", "pow", ival_pow_rev1, true},
                {"powRev2", "pow", ival_pow_rev2, false},
                {"atan2Rev1", "atan2", ival_atan2_rev1, true},
                {"atan2Rev2", "atan2", ival_atan2_rev2, false}};

static size_t which;
static ival_t results[COUNT];

static void draw_results(const work_t *work)
{
    draw_narrow(work);
    subject.array.binary(results, work->a, work->b, work->count);
}

static void call_reverse(const work_t *work)
{
    const work_t w = *work;
    const ival_t *const known = reverses[which].seeks_first ? w.b : w.a;
    for (size_t i = 0; i < w.count; i++)
        w.out[i] = reverses[which].reverse(known[i], results[i], (ival_t){-100, 100});
}

static void bench_binary_reverses(void)
{
    for (which = 0; which < LENGTH(reverses); which++) {
        char peer_name[NAME_SIZE];
        snprintf(peer_name, sizeof peer_name, "one ival_%s", reverses[which].forward);
        subject = *function_named(reverses[which].forward);
        subject.name = reverses[which].name;
        row("", draw_results, call_reverse, peer_name, call_ours, 25);
    }
}

/* ---- Arrays ---- */

static void array_row(void)
{
    subject.count = MANY;
    speed_row("array", draw_narrow, call_array, "single calls", call_ours, target_for(2.5, 1.5));
}

static void bench_arrays(void)
{
    static const long exponents[] = {3, 4, -8, 25, 100};
    begin_section("Arrays");
    for (const function_t *f = functions; f->name != NULL; f++) {
        subject = *f;
        array_row();
    }
    for (size_t i = 0; i < LENGTH(exponents); i++) {
        choose_pown(exponents[i]);
        array_row();
    }
}

/* ---- Other forms: arrays against libm, decorated intervals and wide ones ---- */

static const struct {
    const char *name;
    ivald_t (*decorated)(ivald_t);
} forms[] = {{"exp", ivald_exp}, {"log", ivald_log}, {"sin", ivald_sin}, {"cos", ivald_cos}};

static void call_decorated(const work_t *work)
{
    ivald_t (*const f)(ivald_t) = forms[which].decorated;
    const work_t w = *work;
    for (size_t i = 0; i < w.count; i++)
        w.out[i] = f((ivald_t){w.a[i], IVAL_COM}).bare;
}

static void draw_wide(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        const double lo = narrow_in(subject.ranges[0]).lo;
        work->a[i] = (ival_t){lo, lo + random_between(0, 5)};
    }
}

static void bench_forms(void)
{
    begin_section("Other forms");
    for (which = 0; which < LENGTH(forms); which++) {
        subject = *function_named(forms[which].name);
        row_against_libm("array, libm", draw_narrow, call_array, target_for(1, 0));
        row_against_libm("decorated", draw_narrow, call_decorated, 0);
        row_against_libm("wide", draw_wide, call_ours, 0);
    }
}

/* ---- A whole formula: exp(-x^2) sin(y) + log(1 + y^4) cos(x)^3 ---- */

static ival_t formula(ival_t x, ival_t y)
{
    const ival_t wave = ival_mul(ival_exp(ival_neg(ival_pown(x, 2))), ival_sin(y));
    const ival_t growth = ival_log(ival_add((ival_t){1, 1}, ival_pown(y, 4)));
    return ival_add(wave, ival_mul(growth, ival_pown(ival_cos(x), 3)));
}

static double formula_in_doubles(double x, double y)
{
    const double c = cos(x);
    return exp(-x * x) * sin(y) + log(1 + y * y * (y * y)) * (c * c * c);
}

static void bench_formula(void)
{
    subject = (function_t){.name = "formula",
                           .binary = formula,
                           .libm_binary = formula_in_doubles,
                           .ranges = {{-3, 3}, {-3, 3}}};
    row("", draw_narrow, call_ours, "twice in doubles", call_libm, 0);
}

void bench_math(void)
{
    /* There are over 200 rows, so each gets less time than elsewhere. */
    setenv("BENCH_MS", "200", 0);
    printf("\nElementary functions on %s. MPFR %% is the entries into MPFR in 100 calls.\n",
           ival_backend());
    bench_forward();
    bench_special();
    bench_angles();
    bench_pown();
    bench_reverse();
    bench_binary_reverses();
    bench_arrays();
    bench_forms();
    bench_formula();
    bench_everyday_arguments();
    bench_against_mpfi();
}
#else
#include <stdio.h>

void bench_math(void)
{
    puts("\nElementary functions: built without MPFR.");
}
#endif
