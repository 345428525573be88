/* The kernels on the other CPUs that have a fused multiply-add. */
#include "lanes/native.h"

#define ARRAY_KERNELS ival__fma_arrays
#include "math/kernel/arrays.h"
#include "math/kernel/entries.h"
