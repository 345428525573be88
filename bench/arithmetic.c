/* The back end in use, against other interval libraries. */
#include "bench.h"

#include <stdio.h>

#ifdef HAVE_MPFI
#include <mpfi.h>
#endif

enum { SMALL = 1024, LARGE = 10000000 };

#define PASSES(op)                                                                                 \
    PASS(one_##op, w.out[i] = ival_##op(w.a[i], w.b[i]))                                           \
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

static void bench_cached(void)
{
    const double array_targets[] = {target_for(1.25, 1), target_for(2, 1), target_for(1, 1)};
    const work_t work = random_work(SMALL, ONE_SIGN);
    const work_t mixed = random_work(SMALL, HALF_AROUND_ZERO);
    const work_t unbounded = random_work(SMALL, FIRST_UNBOUNDED);
    const work_t empty = random_work(SMALL, FIRST_EMPTY);
    copy_operands(&work);
    for (op = 0; op < 3; op++) {
        pass_t *const cgal = peers.cgal_protected[op];
        row("one", one[op], "CGAL, protected", cgal, target_for(4, 4), &work);
        if (peers.boost[op] != NULL)
            row("one", one[op], "Boost.Interval", peers.boost[op], 0, &work);
#ifdef HAVE_MPFI
        row("one", one[op], "MPFI", one_mpfi, 0, &work);
#endif
        row("half around 0, one", one[op], "CGAL, protected", cgal, 0, &mixed);
        row("unbounded, one", one[op], "CGAL, protected", cgal, 0, &unbounded);
        row("Empty, one", one[op], NULL, NULL, 0, &empty);
        row("decorated", one_decorated, "bare", one[op], 0, &work);
        row("array", array[op], "CGAL, mode set once", peers.cgal_unprotected[op],
            array_targets[op], &work);
        row("half around 0, array", array[op], "CGAL, mode set once", peers.cgal_unprotected[op], 0,
            &mixed);
    }
    compare("array add", array_add, "plain vector add", peers.vector_add, 0, &work);
    free_work(work);
    free_work(mixed);
    free_work(unbounded);
    free_work(empty);
}

static void bench_in_memory(void)
{
    const work_t large = random_work(LARGE, ONE_SIGN);
    for (op = 0; op < 3; op++)
        row("ten million,", array[op], "CGAL, mode set once", peers.cgal_unprotected[op], 0,
            &large);
    compare("ten million, add", array_add, "plain vector add", peers.vector_add, 0, &large);
    free_work(large);
}

void bench_arithmetic(void)
{
    char title[32];
    snprintf(title, sizeof title, "Arithmetic, %s", ival_backend());
    print_heading(title);
    bench_cached();
    bench_array_forms();
    bench_camel();
    bench_solver();
    bench_in_memory();
}
