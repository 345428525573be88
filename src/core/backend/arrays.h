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
    if (n > 0)
        store(out, evaluate(op, load(a, n), load(b, n), load(c, n)), n);
}

PRIMITIVE void run(operation_t op, ival_t *out, const ival_t *a, const ival_t *b, const ival_t *c,
                   size_t n)
{
    /* A store that straddles two cache lines costs as much as two, so start at a boundary. */
    const size_t to_boundary = -(uintptr_t)out % sizeof(lanes_t) / sizeof *out;
    size_t i = n / LANES > 4 ? to_boundary : 0;
    run_some(op, out, a, b, c, i);
    for (; i + LANES <= n; i += LANES)
        run_block(op, out + i, a + i, b + i, c + i);
    if (i < n)
        run_some(op, out + i, a + i, b + i, c + i, n - i);
}

/* Gives each operation a loop of its own. */
PRIMITIVE void run_any(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                       const ival_t *c, size_t n)
{
    switch (op) {
    case OP_ADD:
        run(OP_ADD, out, a, b, c, n);
        break;
    case OP_SUB:
        run(OP_SUB, out, a, b, c, n);
        break;
    case OP_MUL:
        run(OP_MUL, out, a, b, c, n);
        break;
    case OP_DIV:
        run(OP_DIV, out, a, b, c, n);
        break;
    case OP_SQR:
        run(OP_SQR, out, a, b, c, n);
        break;
    case OP_SQRT:
        run(OP_SQRT, out, a, b, c, n);
        break;
    case OP_FMA:
        run(OP_FMA, out, a, b, c, n);
        break;
    }
}

#endif
