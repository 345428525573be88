/* The library's functions, each beside its reference, and all called in the same way. */
#ifndef IVAL_TESTS_MATH_FUNCTIONS_H
#define IVAL_TESTS_MATH_FUNCTIONS_H

#include "math/reference.h"

typedef struct {
    const char *name;
    size_t arity; /* not counting the integer n, which most ignore */
    ival_t (*bare)(const ival_t *x, long n);
    ivald_t (*decorated)(const ivald_t *x, long n);
    /* NULL for a reverse function. */
    void (*array)(ival_t *out, const ival_t *x, const ival_t *y, long n, size_t count);
    reference_t reference; /* of a reverse function, that of the forward one */
} function_t;

/* The forward functions of one interval and no integer come first, up to pown. */
extern const function_t functions[];
size_t unary_count(void);

const function_t *function_named(const char *name);

reference_t reference_with(const function_t *f, long n);

/* What a forward function must give, for operands decorated by newDec. */
ivald_t expected_result(const function_t *f, ival_t a, ival_t b, long n);

#endif
