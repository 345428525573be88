/* What every test program includes. */
#ifndef IVAL_TESTS_SUPPORT_TEST_H
#define IVAL_TESTS_SUPPORT_TEST_H

#include <setjmp.h>
#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>

#include <cmocka.h>

#include <float.h>
#include <ival/exact.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Otherwise Clang may compute an expected value after the modes have changed. */
#if defined __clang__ && defined __x86_64__ && !defined __FAST_MATH__
#pragma STDC FENV_ACCESS ON
#endif

/* On Windows CMocka prints with Microsoft's printf, which knows neither %zu nor %a. */
#ifdef _WIN32
#define print_message(...) (printf(__VA_ARGS__), fflush(stdout))
#define print_error(...) (fprintf(stderr, __VA_ARGS__), fflush(stderr))
#endif

#if defined _WIN32 && !defined __cplusplus
/* With dllimport, mpfr_cos would have one address in a table and another in a comparison. */
#undef __GMP_DECLSPEC
#define __GMP_DECLSPEC /* NOLINT(bugprone-reserved-identifier,cert-dcl*) */

/* mingw's round takes 0.49999999999999994 to 1. */
static inline double round_half_away(double x)
{
    return fabs(x - trunc(x)) >= 0.5 ? trunc(x) + copysign(1, x) : trunc(x);
}
#define round round_half_away
#endif

#define COUNT(array) (sizeof(array) / sizeof *(array))
#define INF ((double)INFINITY)
#define TINY 0x1p-1074
#define EMPTY ((ival_t){INF, -INF})
#define ENTIRE ((ival_t){-INF, INF})

#define TEST(name) static void name(__attribute__((unused)) void **state)

enum { EXIT_SKIPPED = 77 };

/* ---- check.c ---- */

/* Describes the case in hand, for the message of a later failure. */
#ifdef __MINGW_PRINTF_FORMAT
__attribute__((format(__MINGW_PRINTF_FORMAT, 1, 2)))
#else
__attribute__((format(printf, 1, 2)))
#endif
void describe(const char *format, ...);
void describe_operands(const char *name, const ival_t *operands, size_t count);

#define check(condition) check_that(condition, #condition, __FILE__, __LINE__)
#define check_double(expected, actual) check_double_at(expected, actual, __FILE__, __LINE__)
#define check_interval(expected, actual) check_interval_at(expected, actual, __FILE__, __LINE__)
#define check_text(expected, actual) check_text_at(expected, actual, __FILE__, __LINE__)

void check_that(bool holds, const char *text, const char *file, int line);
void check_text_at(const char *expected, const char *actual, const char *file, int line);

/* Bit for bit, except that any NaN matches any other. */
void check_double_at(double expected, double actual, const char *file, int line);

/* Bit for bit, once the expected zeros have been given the signs that ival stores. */
void check_interval_at(ival_t expected, ival_t actual, const char *file, int line);

/* Initialises x to the exact value of a bare literal, which must be valid. */
void init_from(ivalq_t *x, const char *text);

/* Runs the tests once on each back end that this CPU has, in a process of its own.
 * Must come before any other use of the library. Returns the exit status. */
int on_each_backend(int (*run_group)(void));

/* ---- posix.c or windows.c ---- */

/* Whether `run` returns 0 in a new process, in which IVAL_BACKEND names that back end.
 * Windows cannot fork, so there the process starts at main, and must come to the same call. */
bool succeeds_in_child(const char *backend, int (*run)(const char *backend));

/* The end of at least 4 KiB of memory. To touch what follows it is a fault. */
void *end_before_guard_page(void);

/* ---- random.c: IVAL_TEST_SEED replays a run, and IVAL_TEST_EFFORT multiplies its length ---- */

uint64_t random_seed(void);
int rounds(int usual);
uint64_t random_bits(void);
int random_int(int least, int greatest);
double random_sign(void);

/* Finite. Covers the whole range, with extra weight on its ends and on short significands. */
double random_double(void);

/* Of every kind: Empty, unbounded, with zero bounds of either sign, points and narrow ones. */
ival_t random_interval(void);

/* Often shares a bound or a magnitude with x, so that things cancel and touch. */
ival_t random_interval_near(ival_t x);

/* A finite member of x, which is not Empty. */
double random_member(ival_t x);

/* ---- modes.c: each rounding direction, with flush-to-zero and the like where the CPU has them
 * ---- */

extern const int MODE_COUNT;

/* Whether fesetround(direction) has its effect here. If not, says so once. */
bool can_round(int direction);

/* Stays with rounding to nearest where the mode's direction cannot be set. */
void enter_mode(int mode);

/* Checks that the mode is still set, and returns to the default. */
void leave_mode(int mode);

/* ---- oracle.c: expected values, from plain rational comparisons ---- */

ival_t oracle_hull(mpq_srcptr q);

/* The exact dot product of finite numbers, and its hull. */
void oracle_exact_dot(mpq_ptr sum, const double *a, const double *b, size_t n);
ival_t oracle_dot(const double *a, const double *b, size_t n);

ival_t oracle_union(ival_t a, ival_t b);
ival_t oracle_intersection(ival_t a, ival_t b);

/* The decoration that newDec gives. */
ival_dec_t oracle_decoration(ival_t x);

/* The bounds in either order. */
static inline ival_t between(double a, double b)
{
    return a <= b ? (ival_t){a, b} : (ival_t){b, a};
}

static inline bool has(ival_t x, double member)
{
    return x.lo <= member && member <= x.hi;
}

static inline bool lacks_members(ival_t x)
{
    return x.lo > x.hi;
}

#endif
