/* Each array form of the core, against a loop of single calls. */
#include "bench.h"

#define FORM(name, of_single, of_arrays)                                                           \
    PASS(loop_##name, w.out[i] = ival_##name of_single)                                            \
    static void array_##name(const work_t *w)                                                      \
    {                                                                                              \
        ival_##name##_n of_arrays;                                                                 \
    }
#define UNARY(name) FORM(name, (w.a[i]), (w->out, w->a, w->count))
#define BINARY(name) FORM(name, (w.a[i], w.b[i]), (w->out, w->a, w->b, w->count))

UNARY(neg)
BINARY(add)
BINARY(sub)
BINARY(mul)
BINARY(div)
UNARY(recip)
UNARY(sqr)
UNARY(sqrt)
FORM(fma, (w.a[i], w.b[i], w.a[i]), (w->out, w->a, w->b, w->a, w->count))
UNARY(abs)
BINARY(min)
BINARY(max)
BINARY(intersection)
BINARY(convex_hull)

#define ROW(name) compare(#name "_n", array_##name, "single calls", loop_##name, target, &work)

void bench_array_forms(void)
{
    const work_t work = random_work(1024, HALF_AROUND_ZERO);
    const double target = target_for(2.5, 1.5);
    ROW(neg);
    ROW(add);
    ROW(sub);
    ROW(mul);
    ROW(div);
    ROW(recip);
    ROW(sqr);
    ROW(sqrt);
    ROW(fma);
    ROW(abs);
    ROW(min);
    ROW(max);
    ROW(intersection);
    ROW(convex_hull);
    free_work(work);
}
