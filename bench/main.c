#include "bench.h"

#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

static const double ROW_NS = 1e9;
static const double TRIAL_NS = 1e6;

static void *allocate(size_t size)
{
    void *const block = aligned_alloc(64, size);
    if (block == NULL) {
        fputs("out of memory\n", stderr);
        exit(EXIT_FAILURE);
    }
    return block;
}

work_t allocate_work(size_t count)
{
    ival_t *const intervals = allocate(3 * count * sizeof(ival_t));
    return (work_t){count, intervals, intervals + count, intervals + 2 * count,
                    allocate(count * IVAL_TEXT_SIZE)};
}

void free_work(work_t work)
{
    free(work.out);
    free(work.texts);
}

double random_between(double least, double greatest)
{
    return least + (greatest - least) * drand48();
}

static ival_t random_interval(shape_t shape)
{
    const double first = random_between(-100, 100);
    const double second = shape == HALF_AROUND_ZERO ? random_between(-100, 100)
                                                    : copysign(random_between(0, 100), first);
    return (ival_t){fmin(first, second), fmax(first, second)};
}

work_t random_work(size_t count, shape_t shape)
{
    const work_t work = allocate_work(count);
    for (size_t i = 0; i < count; i++) {
        work.out[i] = work.a[i] = random_interval(shape);
        work.b[i] = random_interval(shape);
        if (shape == FIRST_UNBOUNDED)
            work.a[i].hi = HUGE_VAL;
        if (shape == FIRST_EMPTY)
            work.a[i] = ival_empty();
    }
    return work;
}

static double now_ns(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (double)now.tv_sec * 1e9 + (double)now.tv_nsec;
}

/* Nanoseconds for each input. */
static double trial(pass_t *pass, const work_t *work)
{
    const double start = now_ns();
    double elapsed = 0;
    size_t done = 0;
    for (size_t batch = 1; elapsed < TRIAL_NS; batch *= 2) {
        for (size_t i = 0; i < batch; i++)
            pass(work);
        done += batch * work->count;
        elapsed = now_ns() - start;
    }
    return elapsed / (double)done;
}

double target_for(double avx512, double avx2)
{
    if (strcmp(ival_backend(), "avx512") == 0)
        return avx512;
    return strcmp(ival_backend(), "avx2") == 0 ? avx2 : 0;
}

void print_heading(const char *title)
{
    printf("\n%-28s %8s  %-22s %8s %15s  %s\n", title, "ns", "peer", "ns", "ratio", "target");
}

typedef struct {
    double ours, peer;
} times_t;

/* Prints the row up to its ratio. BENCH_MS in the environment sets how long that takes. */
static times_t race(const char *name, pass_t *ours, const char *peer_name, pass_t *peer,
                    const work_t *work)
{
    const char *const milliseconds = getenv("BENCH_MS");
    times_t best = {HUGE_VAL, HUGE_VAL};
    /* A first pass may convert its operands. */
    if (peer != NULL)
        peer(work);
    const double deadline = now_ns() + (milliseconds ? 1e6 * strtod(milliseconds, NULL) : ROW_NS);
    while (now_ns() < deadline) {
        best.ours = fmin(best.ours, trial(ours, work));
        if (peer != NULL)
            best.peer = fmin(best.peer, trial(peer, work));
    }
    printf("%-28s %8.2f", name, best.ours);
    if (peer != NULL)
        printf("  %-22s %8.2f", peer_name, best.peer);
    return best;
}

void compare(const char *name, pass_t *ours, const char *peer_name, pass_t *peer, double target,
             const work_t *work)
{
    const times_t best = race(name, ours, peer_name, peer, work);
    if (peer != NULL)
        printf(" %6.2fx as fast", best.peer / best.ours);
    if (peer != NULL && target > 0)
        printf("  at least %g: %s", target, best.peer / best.ours >= target ? "met" : "MISSED");
    putchar('\n');
    fflush(stdout);
}

void compare_cost(const char *name, pass_t *ours, const char *peer_name, pass_t *peer,
                  double ceiling, const work_t *work)
{
    const times_t best = race(name, ours, peer_name, peer, work);
    printf(" %6.2fx as long", best.ours / best.peer);
    if (ceiling > 0)
        printf("  at most %g: %s", ceiling, best.ours / best.peer <= ceiling ? "met" : "MISSED");
    putchar('\n');
    fflush(stdout);
}

/* Usage: bench text | bench BACK-END | bench math BACK-END */
int main(int argc, char **argv)
{
    const char *const part = argc > 1 ? argv[1] : "";
    const char *const backend = argc > 2 ? argv[2] : part;
    if (strcmp(part, "text") == 0)
        bench_text();
    else if (strcmp(backend, ival_backend()) != 0)
        printf("\nThis CPU has no back end '%s'.\n", backend);
    else if (strcmp(part, "math") == 0)
        bench_math();
    else
        bench_arithmetic();
    return EXIT_SUCCESS;
}
