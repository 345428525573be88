/* The interface of a back end, and the choice of one. */
#ifndef IVAL_CORE_BACKEND_BACKEND_H
#define IVAL_CORE_BACKEND_BACKEND_H

#include <ival.h>
#include <stdatomic.h>

typedef enum {
    OP_ADD,
    OP_SUB,
    OP_MUL,
    OP_DIV,
    OP_SQR,
    OP_SQRT,
    OP_FMA,
    /* On arrays alone */
    OP_NEG,
    OP_RECIP,
    OP_ABS,
    OP_MIN,
    OP_MAX,
    OP_INTERSECTION,
    OP_HULL
} operation_t;

typedef enum { MEASURE_MID, MEASURE_WID, MEASURE_RAD, MEASURE_COUNT } measure_t;

/* An operation on arrays. Operands that it does not take repeat the first. */
typedef void array_function_t(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                              const ival_t *c, size_t n);

/* As ival_inflate, for valid amounts. Where it cannot prove its answer, it gives Empty. */
typedef ival_t inflation_t(ival_t x, double relative, double absolute);

typedef struct {
    const char *name;
    ival_t (*add)(ival_t a, ival_t b);
    ival_t (*sub)(ival_t a, ival_t b);
    ival_t (*mul)(ival_t a, ival_t b);
    ival_t (*div)(ival_t a, ival_t b);
    ival_t (*sqr)(ival_t x);
    ival_t (*sqrt)(ival_t x);
    ival_t (*fma)(ival_t a, ival_t b, ival_t c);
    double (*measure[MEASURE_COUNT])(ival_t x);
    array_function_t *each;
    inflation_t *try_inflate;
} backend_t;

#pragma GCC visibility push(hidden)

extern const backend_t ival__portable, ival__fma, ival__avx2, ival__avx512;
array_function_t ival__switched_each, ival__avx512_each;
inflation_t ival__try_inflate;

/* No operand is Empty. */
ival_t ival__switched_one(operation_t op, ival_t a, ival_t b, ival_t c);

/* Starts as a back end that makes the choice and passes the call on. It only ever points to
 * constants, so relaxed accesses are enough. */
extern _Atomic(const backend_t *) ival__backend;

#pragma GCC visibility pop

static inline const backend_t *backend(void)
{
    return atomic_load_explicit(&ival__backend, memory_order_relaxed);
}

/* Operands that the operation does not take repeat the first. */
static inline ival_t perform(const backend_t *by, operation_t op, ival_t a, ival_t b, ival_t c)
{
    switch (op) {
    case OP_ADD:
        return by->add(a, b);
    case OP_SUB:
        return by->sub(a, b);
    case OP_MUL:
        return by->mul(a, b);
    case OP_DIV:
        return by->div(a, b);
    case OP_SQR:
        return by->sqr(a);
    case OP_SQRT:
        return by->sqrt(a);
    case OP_FMA:
        return by->fma(a, b, c);
    case OP_NEG: /* these are on arrays alone */
    case OP_RECIP:
    case OP_ABS:
    case OP_MIN:
    case OP_MAX:
    case OP_INTERSECTION:
    case OP_HULL:
        break;
    }
    __builtin_trap();
}

#endif
