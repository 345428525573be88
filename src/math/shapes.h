/* The functions of functions.def, and their shapes. */
#ifndef IVAL_MATH_SHAPES_H
#define IVAL_MATH_SHAPES_H

#include "base/interval.h"

/* Functions of one real. pown and rootn take an integer n too, which the others ignore. */
typedef enum {
#define FUNCTION(f, ...) f,
#include "math/functions.def"
    FUNCTION_COUNT
} function_t;

typedef enum {
#define BINARY(f, ...) f,
#include "math/functions.def"
    BINARY_COUNT
} binary_t;

/* Each function gets its own copy of such logic, from which its shape removes most. */
#define SPECIALIZED __attribute__((always_inline)) static inline

/* ---- Functions that are monotonic, or are on each side of 0 ---- */

typedef struct {
    enum { RISING, FALLING } slope;
    enum { ONE_PIECE, EVEN, ODD } symmetry; /* which gives the piece below 0 */
    enum { CLOSED, OPEN } ends;             /* the finite ones */
    ival_t domain;                          /* of the monotonic piece */
} monotonic_t;

static const monotonic_t monotonic_shapes[FUNCTION_COUNT] = {
#define MONOTONIC(f, name, mpfr, kernel, slope, symmetry, ends, least, greatest)                   \
    [f] = {slope, symmetry, ends, {least, greatest}},
#include "math/functions.def"
};

SPECIALIZED monotonic_t power_shape(function_t f, long n)
{
    const bool odd = n % 2 != 0;
    if (f == F_ROOTN && n == 0)
        return (monotonic_t){RISING, ONE_PIECE, CLOSED, EMPTY};
    if (odd && n > 0)
        return (monotonic_t){RISING, ONE_PIECE, CLOSED, ENTIRE};
    monotonic_t shape = {n < 0 ? FALLING : RISING, ODD, n < 0 ? OPEN : CLOSED, NONNEGATIVE};
    if (!odd)
        shape.symmetry = f == F_POWN ? EVEN : ONE_PIECE;
    return shape;
}

/* ---- Periodic functions, which are monotonic in each quadrant ---- */

typedef enum { RADIANS, HALF_TURNS } angle_unit_t;

typedef struct {
    enum { SINE, COSECANT, TANGENT, COTANGENT } course;
    unsigned lead;     /* in quadrants: the cosine is the sine, one quadrant on */
    angle_unit_t unit; /* only a SINE may be in half turns, where a pole could be any bound */
} periodic_t;

static const periodic_t periodic_shapes[FUNCTION_COUNT] = {
#define PERIODIC(f, name, mpfr, kernel, course, lead, unit) [f] = {course, lead, unit},
#include "math/functions.def"
};

typedef enum { ZERO, PLUS_ONE, MINUS_ONE, POLE } landmark_t;

/* What a function has at that many right angles: a zero, a turning point, or a pole. */
static inline landmark_t landmark_at(periodic_t shape, int64_t right_angles)
{
    static const landmark_t landmarks[][4] = {[SINE] = {ZERO, PLUS_ONE, ZERO, MINUS_ONE},
                                              [COSECANT] = {POLE, PLUS_ONE, POLE, MINUS_ONE},
                                              [TANGENT] = {ZERO, POLE, ZERO, POLE},
                                              [COTANGENT] = {POLE, ZERO, POLE, ZERO}};
    return landmarks[shape.course][((uint64_t)right_angles + shape.lead) % 4];
}

/* Whether it rises in the quadrant that starts there. */
static inline bool rises_from(periodic_t shape, int64_t right_angles)
{
    static const bool rises[][4] = {[SINE] = {true, false, false, true},
                                    [COSECANT] = {false, true, true, false},
                                    [TANGENT] = {true, true, true, true},
                                    [COTANGENT] = {false, false, false, false}};
    return rises[shape.course][((uint64_t)right_angles + shape.lead) % 4];
}

#endif
