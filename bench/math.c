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

/* ---- Integer powers ---- */

static void divide(const work_t *work)
{
    const work_t w = *work;
    for (size_t i = 0; i < w.count; i++)
        w.out[i] = ival_div(w.a[i], w.b[i]);
}

static void pown_row(const char *name, long n, pass_t *ours, double ceiling)
{
    char exponent[NAME_SIZE];
    snprintf(exponent, sizeof exponent, "%ld", n);
    subject =
        (function_t){.name = name, .power = ival_pown, .n = n, .ranges = {{-10, 10}, {1, 10}}};
    row(exponent, draw_narrow, ours, "one ival_div", divide, ceiling);
}

static void bench_pown(void)
{
    begin_section("Integer powers");
    for (long n = -8; n <= 8; n++)
        pown_row("pown", n, call_ours, 5);
    pown_row("pown", 25, call_ours, 0);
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

/* ---- Arrays, decorated intervals and wide ones ---- */

static const struct {
    const char *name;
    void (*array)(ival_t *, const ival_t *, size_t);
    ivald_t (*decorated)(ivald_t);
} forms[] = {{"exp", ival_exp_n, ivald_exp},
             {"log", ival_log_n, ivald_log},
             {"sin", ival_sin_n, ivald_sin},
             {"cos", ival_cos_n, ivald_cos}};

static size_t which;

static void call_array(const work_t *work)
{
    forms[which].array(work->out, work->a, work->count);
}

static void call_pown_array(const work_t *work)
{
    ival_pown_n(work->out, work->a, subject.n, work->count);
}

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
        row_against_libm("array", draw_narrow, call_array, target_for(1, 0));
        row_against_libm("decorated", draw_narrow, call_decorated, 0);
        row_against_libm("wide", draw_wide, call_ours, 0);
    }
    pown_row("pown array", 3, call_pown_array, 0);
    pown_row("pown array", -8, call_pown_array, 0);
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
    bench_pown();
    bench_reverse();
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
