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

work_t allocate_work(size_t count);
void free_work(work_t work);
double random_between(double least, double greatest);

void print_heading(const char *title);

/* Times the two in turn, and prints a row. A NULL peer or a target of 0 is left out. */
void compare(const char *name, pass_t *ours, const char *peer_name, pass_t *peer, double target,
             const work_t *work);

/* The same for a target of at most `ceiling` times as long as the peer. */
void compare_cost(const char *name, pass_t *ours, const char *peer_name, pass_t *peer,
                  double ceiling, const work_t *work);

void bench_text(void);
void bench_arithmetic(void);
void bench_math(void);

/* Each is NULL where that peer is not installed. The arrays hold add, mul and div. */
typedef struct {
    pass_t *cgal_protected[3], *cgal_unprotected[3], *boost[3];
    pass_t *fast_float, *vector_add;
} peers_t;

extern const peers_t peers;

#ifdef __cplusplus
}
#endif

#endif
