/* Everyday arguments, which for directed rounding are the hard ones, against random ones. */
#include "elementary.h"

#ifdef HAVE_MPFR
static work_t usual;

static void call_on_usual(const work_t *work)
{
    (void)work;
    call_ours(&usual);
}

static ival_t half_in(ival_t range)
{
    const double least = ceil(2 * fmax(range.lo, -10));
    const double greatest = floor(2 * fmin(range.hi, 10));
    const double x = floor(random_between(least, greatest + 1)) / 2;
    return (ival_t){x, x};
}

static void draw_halves(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        work->a[i] = half_in(subject.ranges[0]);
        work->b[i] = half_in(subject.ranges[1]);
    }
}

static void draw_exact(const work_t *work)
{
    double numbers[32];
    size_t count = 0;
    char *end;
    for (const char *text = subject.exact; *text != '\0'; text = end)
        numbers[count++] = strtod(text, &end);
    const size_t arity = subject.binary != NULL ? 2 : 1;
    const size_t choices = count / arity;
    for (size_t i = 0; i < work->count; i++) {
        const double *const x = &numbers[arity * (size_t)random_between(0, (double)choices)];
        work->a[i] = (ival_t){x[0], x[0]};
        work->b[i] = (ival_t){x[arity - 1], x[arity - 1]};
    }
}

/* Half are from 2^-60 to 2^-10, where a kernel gives way to a rule; the rest go down to 2^-300. */
static void draw_tiny(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        const double scale = ldexp(1, -(int)random_between(10, i % 2 ? 60 : 300));
        const ival_t x = narrow_in((ival_t){1, 2});
        const ival_t tiny = {x.lo * scale, x.hi * scale};
        /* It is a tiny exponent that takes a power to the side of 1. */
        const bool second = subject.binary == ival_pow;
        work->a[i] = second ? narrow_in(subject.ranges[0]) : tiny;
        work->b[i] = second ? tiny : narrow_in(subject.ranges[1]);
    }
}

static void draw_saturating(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        work->a[i] = narrow_in(subject.saturating);
        work->b[i] = narrow_in(subject.saturating);
    }
}

/* Points, and intervals between two. */
static void draw_whole(const work_t *work)
{
    for (size_t i = 0; i < work->count; i++) {
        const double x = floor(random_between(subject.ranges[0].lo, subject.ranges[0].hi));
        work->a[i] = (ival_t){x, x + floor(random_between(0, 3))};
    }
}

static void everyday_rows(void)
{
    static const char peer[] = "random arguments";
    draw_narrow(&usual);
    row("halves", draw_halves, call_ours, peer, call_on_usual, 3);
    if (subject.unary == ival_exp2)
        row("whole", draw_whole, call_ours, peer, call_on_usual, 2);
    if (subject.exact != NULL)
        row("exact", draw_exact, call_ours, peer, call_on_usual, 3);
    if (subject.ranges[0].lo < 1)
        row("tiny", draw_tiny, call_ours, peer, call_on_usual, 3);
    if (subject.saturating.lo != 0)
        row("saturated", draw_saturating, call_ours, peer, call_on_usual, 3);
}

void bench_everyday_arguments(void)
{
    usual = allocate_work(COUNT);
    begin_section("Everyday arguments");
    for (const function_t *f = functions; f->name != NULL; f++) {
        subject = *f;
        everyday_rows();
    }
    subject = (function_t){.name = "pown 3",
                           .power = ival_pown,
                           .n = 3,
                           .ranges = {{-10, 10}},
                           .exact = "0 1 2 -3 1.5 10 1000"};
    everyday_rows();
    subject.name = "pown -2";
    subject.n = -2;
    subject.exact = "1 2 -4 0.5";
    everyday_rows();
    free_work(usual);
}
#endif
