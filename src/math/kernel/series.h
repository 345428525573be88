/* Kernels that come before MPFR. */
#ifndef IVAL_MATH_KERNEL_SERIES_H
#define IVAL_MATH_KERNEL_SERIES_H

#include "math/kernel.h"

/* Either proves the tightest enclosure of f(x), or returns false. */
bool ival__try_series(ival_t *out, function_t f, double x);

#endif
