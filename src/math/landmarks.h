/* The course of each trigonometric function, by quadrant. */
#ifndef IVAL_MATH_LANDMARKS_H
#define IVAL_MATH_LANDMARKS_H

#include "math/kernel/kernels.h"

typedef enum { SLOPE, PLUS_ONE, MINUS_ONE, POLE } landmark_t;

/* What a function has at 0, pi/2, pi and 3 pi/2: nothing of note, a turning point, or a pole. */
static const landmark_t landmarks[][4] = {
    [F_SIN] = {SLOPE, PLUS_ONE, SLOPE, MINUS_ONE}, [F_COS] = {PLUS_ONE, SLOPE, MINUS_ONE, SLOPE},
    [F_TAN] = {SLOPE, POLE, SLOPE, POLE},          [F_CSC] = {POLE, PLUS_ONE, POLE, MINUS_ONE},
    [F_SEC] = {PLUS_ONE, POLE, MINUS_ONE, POLE},   [F_COT] = {POLE, SLOPE, POLE, SLOPE},
};

/* Whether it rises in the quadrant that starts there. */
static const bool rises[][4] = {
    [F_SIN] = {true, false, false, true}, [F_COS] = {false, false, true, true},
    [F_TAN] = {true, true, true, true},   [F_CSC] = {false, true, true, false},
    [F_SEC] = {true, true, false, false}, [F_COT] = {false, false, false, false},
};

#endif
