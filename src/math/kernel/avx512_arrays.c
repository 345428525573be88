/* The kernels for arrays with AVX-512. */
#include "lanes/avx512.h"

#define ARRAY_KERNELS ival__avx512_arrays
#include "math/kernel/arrays.h"
