/* The real functions that a formula is made of, with their derivatives. */
#ifndef IVAL_CLI_RANGE_FUNCTIONS_H
#define IVAL_CLI_RANGE_FUNCTIONS_H

#include "cli/eval/operations.h"
#include "cli/range/rational.h"

/* The operands of a function, and its value on them. */
typedef struct {
    ival_t x, y, value;
    long n;
} site_t;

/* Says where a function is affine in an unknown, given that its operands are. */
typedef enum {
    NOT_LINEAR,
    LINEAR,
    LINEAR_IN_EITHER, /* if the other operand is free of the unknown */
    LINEAR_IN_FIRST   /* likewise */
} linearity_t;

typedef struct {
    ivald_t (*unary)(ivald_t); /* one of these three is set */
    ivald_t (*binary)(ivald_t, ivald_t);
    ivald_t (*indexed)(ivald_t, long);
    ival_t (*derivative[2])(const site_t *);
    unsigned cost; /* in additions, for all but rare arguments */
    rational_function_t *rational;
    linearity_t linearity;
    bool is_step; /* its slopes hold across its jumps too */
} real_function_t;

/* Those that the graph needs by name. RADIUS is the identity on the numbers from 0 up, and
 * POWER is x^y. The last two need MPFR. */
typedef enum {
    FUNCTION_ADD,
    FUNCTION_SUB,
    FUNCTION_MUL,
    FUNCTION_SQR,
    FUNCTION_RADIUS,
    FUNCTION_POWN,
    FUNCTION_POWER
} function_name_t;

const real_function_t *function_named(function_name_t name);

/* From index 0 on; then NULL. */
const real_function_t *function_at(size_t index);

/* NULL if the operation is not just one function. */
const real_function_t *function_of(const eval_operation_t *operation);

static inline size_t arity(const real_function_t *f)
{
    return f->binary != NULL ? 2 : 1;
}

static inline ivald_t apply_function(const real_function_t *f, ivald_t x, ivald_t y, long n)
{
    if (f->binary != NULL)
        return f->binary(x, y);
    return f->unary != NULL ? f->unary(x) : f->indexed(x, n);
}

/* Holds every difference quotient in that operand, if the function is `dac` on the site, or a step.
 */
ival_t slope(const real_function_t *f, size_t operand, const site_t *at);

#endif
