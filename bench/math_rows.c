/* Running one row of the elementary functions' benchmark. */
#include "elementary.h"

#ifdef HAVE_MPFR
#include <dlfcn.h>
#include <mpfr.h>
#include <regex.h>

function_t subject;

void call_ours(const work_t *work)
{
    const function_t f = subject;
    const work_t w = *work;
    if (f.unary != NULL)
        for (size_t i = 0; i < w.count; i++)
            w.out[i] = f.unary(w.a[i]);
    else if (f.binary != NULL)
        for (size_t i = 0; i < w.count; i++)
            w.out[i] = f.binary(w.a[i], w.b[i]);
    else
        for (size_t i = 0; i < w.count; i++)
            w.out[i] = f.power(w.a[i], f.n);
}

void call_array(const work_t *work)
{
    if (subject.unary != NULL)
        subject.array.unary(work->out, work->a, work->count);
    else if (subject.binary != NULL)
        subject.array.binary(work->out, work->a, work->b, work->count);
    else
        subject.array.power(work->out, work->a, subject.n, work->count);
}

void call_libm(const work_t *work)
{
    const function_t f = subject;
    const work_t w = *work;
    if (f.libm_unary != NULL)
        for (size_t i = 0; i < w.count; i++)
            w.out[i] = (ival_t){f.libm_unary(w.a[i].lo), f.libm_unary(w.a[i].hi)};
    else
        for (size_t i = 0; i < w.count; i++)
            w.out[i] =
                (ival_t){f.libm_binary(w.a[i].lo, w.b[i].lo), f.libm_binary(w.a[i].hi, w.b[i].hi)};
}

ival_t narrow_in(ival_t range)
{
    /* The second draw fills the bits that the first leaves zero. */
    const double lo = fmax(range.lo, random_between(range.lo, range.hi) - random_between(0, 1e-12));
    return (ival_t){lo, fmin(range.hi, lo + fabs(lo) * random_between(0, 1e-6))};
}

void draw_narrow(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        work->a[i] = narrow_in(subject.ranges[0]);
        work->b[i] = narrow_in(subject.ranges[1]);
    }
}

/* ---- How often the kernels decline ---- */

static long mpfr_entries;

/* The library calls this once each time that it enters MPFR, and finds this definition first. */
mpfr_flags_t(mpfr_flags_save)(void)
{
    static mpfr_flags_t (*original)(void);
    if (original == NULL)
        original = (mpfr_flags_t(*)(void))dlsym(RTLD_NEXT, "mpfr_flags_save");
    mpfr_entries++;
    return original();
}

/* Stops at 100 entries, which give the rate to a tenth, or else at half a million calls. */
static double entries_in_100_calls(draw_t *draw, pass_t *ours, const work_t *work)
{
    size_t calls = 0;
    for (mpfr_entries = 0; mpfr_entries < 100 && calls < 500000; calls += work->count) {
        draw(work);
        ours(work);
    }
    return 100 * (double)mpfr_entries / (double)calls;
}

/* ---- Rows ---- */

static const char *pending_title;

void begin_section(const char *title)
{
    pending_title = title;
}

static bool is_chosen(const char *name)
{
    const char *const pattern = getenv("BENCH_ROWS");
    regex_t compiled;
    if (pattern == NULL)
        return true;
    if (regcomp(&compiled, pattern, REG_EXTENDED | REG_NOSUB) != 0) {
        fprintf(stderr, "BENCH_ROWS is not a regular expression: %s\n", pattern);
        exit(EXIT_FAILURE);
    }
    const bool matches = regexec(&compiled, name, 0, NULL, 0) == 0;
    regfree(&compiled);
    return matches;
}

typedef void comparison_t(const char *, pass_t *, const char *, pass_t *, double, const work_t *);

static void run_row(comparison_t *comparison, const char *variant, draw_t *draw, pass_t *ours,
                    const char *peer_name, pass_t *peer, double target)
{
    char name[NAME_SIZE];
    char label[2 * NAME_SIZE];
    snprintf(name, sizeof name, "%s%s%s", subject.name, variant[0] != '\0' ? " " : "", variant);
    if (!is_chosen(name))
        return;
    if (pending_title != NULL) {
        snprintf(label, sizeof label, "%-21s%7s", pending_title, "MPFR %");
        print_heading(label);
        pending_title = NULL;
    }
    const work_t work = allocate_work(subject.count != 0 ? subject.count : COUNT);
    srand48(1788);
    snprintf(label, sizeof label, "%-21s%7.3f", name, entries_in_100_calls(draw, ours, &work));
    /* The count ends on operands that enter MPFR, which are no fair sample. */
    draw(&work);
    comparison(label, ours, peer_name, peer, target, &work);
    free_work(work);
}

void row(const char *variant, draw_t *draw, pass_t *ours, const char *peer_name, pass_t *peer,
         double ceiling)
{
    run_row(compare_cost, variant, draw, ours, peer_name, peer, ceiling);
}

void speed_row(const char *variant, draw_t *draw, pass_t *ours, const char *peer_name, pass_t *peer,
               double target)
{
    run_row(compare, variant, draw, ours, peer_name, peer, target);
}
#endif
