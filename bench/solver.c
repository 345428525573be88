/* What a solver calls in its inner loop, against one division or a plain sum. */
#include "bench.h"

enum { COUNT = 1024 };

/* No constant, so that the results are kept. */
double numbers_out[COUNT];
static double numbers[2][COUNT];
static ival_t domains[COUNT];

PASS(division, w.out[i] = ival_div(w.a[i], w.b[i]))
PASS(mid, numbers_out[i] = ival_mid(w.a[i]))
PASS(wid, numbers_out[i] = ival_wid(w.a[i]))
PASS(rad, numbers_out[i] = ival_rad(w.a[i]))
PASS(mul_rev, w.out[i] = ival_mul_rev(w.b[i], w.a[i], domains[i]))
PASS(sqr_rev, w.out[i] = ival_sqr_rev(w.a[i], domains[i]))
PASS(inflate, w.out[i] = ival_inflate(w.a[i], 0.1, 1e-300))
PASS(cancel_minus, w.out[i] = ival_cancel_minus(w.a[i], w.b[i]))

static void plain_sum(const work_t *work)
{
    double total = 0;
    for (size_t i = 0; i < work->count; i++)
        total += numbers[0][i];
    numbers_out[0] = total;
}

static void sum(const work_t *work)
{
    numbers_out[0] = ival_sum(numbers[0], work->count, IVAL_ROUND_NEAREST);
}

static void dot(const work_t *work)
{
    numbers_out[0] = ival_dot(numbers[0], numbers[1], work->count, IVAL_ROUND_NEAREST);
}

static void interval_sum(const work_t *work)
{
    work->out[0] = ival_interval_sum(work->a, work->count);
}

static void interval_dot(const work_t *work)
{
    work->out[0] = ival_interval_dot(work->a, work->b, work->count);
}

static void against_division(const char *name, pass_t *pass, double ceiling, const work_t *work)
{
    compare_cost(name, pass, "ival_div", division, target_for(ceiling, ceiling), work);
}

static void against_plain_sum(const char *name, pass_t *pass, double ceiling, const work_t *work)
{
    compare_cost(name, pass, "plain sum", plain_sum, target_for(ceiling, ceiling), work);
}

static void draw_numbers(double least)
{
    for (size_t i = 0; i < COUNT; i++) {
        numbers[0][i] = random_between(least, 100);
        numbers[1][i] = random_between(least, 100);
    }
}

void bench_solver(void)
{
    const work_t work = random_work(COUNT, ONE_SIGN);
    const work_t mixed = random_work(COUNT, HALF_AROUND_ZERO);
    const work_t narrow = allocate_work(COUNT);
    for (size_t i = 0; i < COUNT; i++) {
        domains[i] = (ival_t){random_between(-10, 0), random_between(0, 10)};
        narrow.b[i] = ival_from_mid_rad(random_between(-100, 100), 1e-12, NULL);
        narrow.a[i] = ival_add(narrow.b[i], ival_from_double(random_between(-100, 100), NULL));
    }

    against_division("mid", mid, 1, &work);
    against_division("wid", wid, 1, &work);
    against_division("rad", rad, 2, &work);
    against_division("mulRev", mul_rev, 4, &work);
    against_division("mulRev, half around 0", mul_rev, 4, &mixed);
    against_division("sqrRev", sqr_rev, 4, &work);
    against_division("sqrRev, half around 0", sqr_rev, 4, &mixed);
    against_division("inflate", inflate, 5, &work);
    against_division("inflate, narrow", inflate, 5, &narrow);
    against_division("cancelMinus", cancel_minus, 5, &work);
    against_division("cancelMinus, of a sum", cancel_minus, 5, &narrow);

    draw_numbers(-100);
    against_plain_sum("sum", sum, 4, &work);
    against_plain_sum("dot", dot, 6, &work);
    draw_numbers(0);
    against_plain_sum("sum, all positive", sum, 4, &work);
    against_plain_sum("dot, all positive", dot, 6, &work);
    against_plain_sum("interval sum", interval_sum, 0, &work);
    against_plain_sum("interval dot", interval_dot, 0, &work);
    free_work(work);
    free_work(mixed);
    free_work(narrow);
}
