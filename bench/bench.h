/* The benchmark's timing, and its peers. */
#ifndef IVAL_BENCH_BENCH_H
#define IVAL_BENCH_BENCH_H

#include <ival.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

/* One pass over `count` inputs. Text is read from `texts`, everything else from `a` and `b`. */
typedef struct {
    size_t count;
    ival_t *out, *a, *b;
    char (*texts)[IVAL_TEXT_SIZE];
} work_t;

typedef void pass_t(const work_t *work);

/* Defines a pass that runs the statement for each i, with the work as w. */
#define PASS(name, statement)                                                                      \
    static void name(const work_t *work)                                                           \
    {                                                                                              \
        const work_t w = *work;                                                                    \
        for (size_t i = 0; i < w.count; i++)                                                       \
            (statement);                                                                           \
    }

work_t allocate_work(size_t count);
void free_work(work_t work);
double random_between(double least, double greatest);

/* Both bounds share one random sign, or in HALF_AROUND_ZERO each has its own. */
typedef enum { ONE_SIGN, HALF_AROUND_ZERO, FIRST_UNBOUNDED, FIRST_EMPTY } shape_t;
work_t random_work(size_t count, shape_t shape);

/* The target of the back end in use. The others have none. */
double target_for(double avx512, double avx2);

void print_heading(const char *title);

/* Times the two in turn, and prints a row. A NULL peer or a target of 0 is left out. */
void compare(const char *name, pass_t *ours, const char *peer_name, pass_t *peer, double target,
             const work_t *work);

/* The same for a target of at most `ceiling` times as long as the peer. */
void compare_cost(const char *name, pass_t *ours, const char *peer_name, pass_t *peer,
                  double ceiling, const work_t *work);

void bench_text(void);
void bench_arithmetic(void);
void bench_array_forms(void);
void bench_camel(void);
void bench_solver(void);
void bench_math(void);

/* Each is NULL where that peer is not installed. The arrays hold add, mul and div. */
typedef struct {
    pass_t *cgal_protected[3], *cgal_unprotected[3], *boost[3];
    pass_t *camel_protected, *camel_unprotected;
    pass_t *fast_float, *vector_add;
} peers_t;

extern const peers_t peers;

/* NULL without a C++ compiler. */
extern pass_t *const camel_on_batches;

#ifdef __cplusplus
}
#endif

#endif
