/* The loops of a vector back end. */
#ifndef IVAL_CORE_BACKEND_ARRAYS_H
#define IVAL_CORE_BACKEND_ARRAYS_H

#include "core/backend/formulas.h"

/* The including file defines this: run_some on LANES intervals, or something quicker. */
PRIMITIVE void run_block(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                         const ival_t *c);

/* n is from 1 to LANES. Loading reorders the intervals, and storing puts them back. */
PRIMITIVE bounds_t load(const ival_t *x, size_t n)
{
    const lanes_t front = load_pairs(&x->lo, n < PAIRS ? n : PAIRS);
    const lanes_t back = n > PAIRS ? load_pairs(&x[PAIRS].lo, n - PAIRS) : front;
    return (bounds_t){firsts(front, back), seconds(front, back)};
}

PRIMITIVE void store(ival_t *out, bounds_t x, size_t n)
{
    store_pairs(&out->lo, firsts(x.lo, x.hi), n < PAIRS ? n : PAIRS);
    if (n > PAIRS)
        store_pairs(&out[PAIRS].lo, seconds(x.lo, x.hi), n - PAIRS);
}

PRIMITIVE void run_some(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                        const ival_t *c, size_t n)
{
    store(out, evaluate(op, load(a, n), load(b, n), load(c, n)), n);
}

/* The two ends of an array, for all operations: a copy in each loop would only slow the build. */
TARGET __attribute__((noinline)) static void run_end(operation_t op, ival_t *out, const ival_t *a,
                                                     const ival_t *b, const ival_t *c, size_t n)
{
    run_some(op, out, a, b, c, n);
}

PRIMITIVE void run(operation_t op, ival_t *out, const ival_t *a, const ival_t *b, const ival_t *c,
                   size_t n)
{
    /* A store that straddles two cache lines costs as much as two, so start at a boundary. */
    const size_t to_boundary = -(uintptr_t)out % sizeof(lanes_t) / sizeof *out;
    const size_t start = n / LANES > 4 ? to_boundary : 0;
    const size_t stop = n - (n - start) % LANES;
    if (start > 0)
        run_end(op, out, a, b, c, start);
    switch (op) {
#define LOOP(constant)                                                                             \
    case constant:                                                                                 \
        for (size_t i = start; i < stop; i += LANES)                                               \
            run_block(constant, out + i, a + i, b + i, c + i);                                     \
        break
        LOOP(OP_ADD);
        LOOP(OP_SUB);
        LOOP(OP_MUL);
        LOOP(OP_DIV);
        LOOP(OP_SQR);
        LOOP(OP_SQRT);
        LOOP(OP_FMA);
        LOOP(OP_NEG);
        LOOP(OP_RECIP);
        LOOP(OP_ABS);
        LOOP(OP_MIN);
        LOOP(OP_MAX);
        LOOP(OP_INTERSECTION);
        LOOP(OP_HULL);
#undef LOOP
    }
    if (stop < n)
        run_end(op, out + stop, a + stop, b + stop, c + stop, n - stop);
}

#endif
