/* The back end in use, against other interval libraries. */
#include "bench.h"

#include <math.h>
#include <stdio.h>
#include <string.h>

#ifdef HAVE_MPFI
#include <mpfi.h>
#endif

enum { SMALL = 1024, LARGE = 10000000 };

#define PASSES(op)                                                                                 \
    static void one_##op(const work_t *work)                                                       \
    {                                                                                              \
        const work_t w = *work;                                                                    \
        for (size_t i = 0; i < w.count; i++)                                                       \
            w.out[i] = ival_##op(w.a[i], w.b[i]);                                                  \
    }                                                                                              \
    static void array_##op(const work_t *work)                                                     \
    {                                                                                              \
        ival_##op##_n(work->out, work->a, work->b, work->count);                                   \
    }

PASSES(add)
PASSES(mul)
PASSES(div)

static const char *const names[] = {"add", "mul", "div"};
static pass_t *const one[] = {one_add, one_mul, one_div};
static pass_t *const array[] = {array_add, array_mul, array_div};

/* The operation that the passes below perform, on their own copies of the operands. */
static int op;
static ivald_t decorated[3][SMALL];

static void one_decorated(const work_t *work)
{
    ivald_t (*const f)(ivald_t, ivald_t) = op == 0 ? ivald_add : op == 1 ? ivald_mul : ivald_div;
    for (size_t i = 0; i < work->count; i++)
        decorated[0][i] = f(decorated[1][i], decorated[2][i]);
}

#ifdef HAVE_MPFI
static mpfi_t multiple[3][SMALL];

static void one_mpfi(const work_t *work)
{
    int (*const functions[])(mpfi_ptr, mpfi_srcptr, mpfi_srcptr) = {mpfi_add, mpfi_mul, mpfi_div};
    for (size_t i = 0; i < work->count; i++)
        functions[op](multiple[0][i], multiple[1][i], multiple[2][i]);
}
#endif

/* Both bounds share one random sign; or each has its own, so that half the intervals hold 0. */
static ival_t random_interval(bool mixed)
{
    const double first = random_between(-100, 100);
    const double second =
        mixed ? random_between(-100, 100) : copysign(random_between(0, 100), first);
    return (ival_t){fmin(first, second), fmax(first, second)};
}

static work_t random_work(size_t count, bool mixed)
{
    const work_t work = allocate_work(count);
    for (size_t i = 0; i < count; i++) {
        work.out[i] = work.a[i] = random_interval(mixed);
        work.b[i] = random_interval(mixed);
    }
    return work;
}

static void copy_operands(const work_t *work)
{
    for (size_t i = 0; i < 3 * work->count; i++) {
        decorated[i / SMALL][i % SMALL] = ivald_new_dec(work->out[i]);
#ifdef HAVE_MPFI
        mpfi_init2(multiple[i / SMALL][i % SMALL], 53);
        mpfi_interv_d(multiple[i / SMALL][i % SMALL], work->out[i].lo, work->out[i].hi);
#endif
    }
}

static void row(const char *form, pass_t *ours, const char *peer_name, pass_t *peer, double target,
                const work_t *work)
{
    char name[32];
    snprintf(name, sizeof name, "%s %s", form, names[op]);
    compare(name, ours, peer_name, peer, target, work);
}

void bench_arithmetic(void)
{
    const bool avx512 = strcmp(ival_backend(), "avx512") == 0;
    const double has_target = strcmp(ival_backend(), "portable") != 0;
    const double array_targets[] = {avx512 ? 1.25 : has_target, avx512 ? 2 : has_target,
                                    has_target};
    char title[32];
    snprintf(title, sizeof title, "Arithmetic, %s", ival_backend());
    print_heading(title);

    const work_t work = random_work(SMALL, false);
    const work_t mixed = random_work(SMALL, true);
    copy_operands(&work);
    for (op = 0; op < 3; op++) {
        row("one", one[op], "CGAL, protected", peers.cgal_protected[op],
            avx512 ? 4 : 1.5 * has_target, &work);
        if (peers.boost[op] != NULL)
            row("one", one[op], "Boost.Interval", peers.boost[op], 0, &work);
#ifdef HAVE_MPFI
        row("one", one[op], "MPFI", one_mpfi, 0, &work);
#endif
        row("decorated", one_decorated, "bare", one[op], 0, &work);
        row("array", array[op], "CGAL, mode set once", peers.cgal_unprotected[op],
            array_targets[op], &work);
        row("half around 0, array", array[op], "CGAL, mode set once", peers.cgal_unprotected[op],
            array_targets[op], &mixed);
    }
    compare("array add", array_add, "plain vector add", peers.vector_add, 0, &work);
    free_work(work);
    free_work(mixed);

    const work_t large = random_work(LARGE, false);
    for (op = 0; op < 3; op++)
        row("ten million,", array[op], "CGAL, mode set once", peers.cgal_unprotected[op], 0,
            &large);
    compare("ten million, add", array_add, "plain vector add", peers.vector_add, 0, &large);
    free_work(large);
}
