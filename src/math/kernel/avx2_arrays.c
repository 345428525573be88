/* The kernels for arrays with AVX2. */
#include "lanes/avx2.h"

#define ARRAY_KERNELS ival__avx2_arrays
#include "math/kernel/arrays.h"
