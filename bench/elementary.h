/* What the parts of the elementary functions' benchmark share. */
#ifndef IVAL_BENCH_ELEMENTARY_H
#define IVAL_BENCH_ELEMENTARY_H

#include "bench.h"

#ifdef HAVE_MPFR
#include <ival/math.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define LENGTH(array) (sizeof(array) / sizeof *(array))

/* One entry into MPFR costs as much as a thousand elements of an array. It takes MANY operands for
 * those to have their usual share. */
enum { COUNT = 1024, MANY = 16384, NAME_SIZE = 48 };

/* One of the three functions is set, and one of the two from libm. */
typedef struct {
    const char *name;
    ival_t (*unary)(ival_t);
    ival_t (*binary)(ival_t, ival_t);
    ival_t (*power)(ival_t, long);
    union { /* its array form, if that has a kernel */
        void (*unary)(ival_t *, const ival_t *, size_t);
        void (*binary)(ival_t *, const ival_t *, const ival_t *, size_t);
        void (*power)(ival_t *, const ival_t *, long, size_t);
    } array;
    long n;
    const char *libm_name;
    double (*libm_unary)(double);
    double (*libm_binary)(double, double);
    double ceiling;    /* the target, as a multiple of libm's time */
    ival_t ranges[2];  /* of the operands; libm's pow gets an exponent even where ours has none */
    const char *exact; /* operands with exact results, or NULL */
    ival_t saturating; /* operands whose results are at or beside a limit, or zeros */
    size_t count;      /* of operands, if not COUNT */
} function_t;

/* ---- math_functions.c ---- */

/* Ends with one that has no name. */
extern const function_t functions[];

const function_t *function_named(const char *name);

/* ---- math_rows.c ---- */

/* The function in hand, which the passes and draws below go by. */
extern function_t subject;

void call_ours(const work_t *work);
void call_array(const work_t *work);
void call_libm(const work_t *work);

/* Fills the operands, with new ones each time. */
typedef void draw_t(const work_t *work);

void draw_narrow(const work_t *work);

/* An interval a millionth as wide as it is far from 0, at most, and a point if the range is one. */
ival_t narrow_in(ival_t range);

/* The heading is printed with the first row under it that is chosen. */
void begin_section(const char *title);

/* A row of compare_cost, named after the subject and the variant, with the number of times that
 * MPFR is entered in 100 calls. BENCH_ROWS, an extended regular expression, chooses rows by name.
 */
void row(const char *variant, draw_t *draw, pass_t *ours, const char *peer_name, pass_t *peer,
         double ceiling);

/* The same with compare. */
void speed_row(const char *variant, draw_t *draw, pass_t *ours, const char *peer_name, pass_t *peer,
               double target);

/* ---- The sections that have a file of their own ---- */

void bench_everyday_arguments(void);
void bench_against_mpfi(void);
#endif

#endif
