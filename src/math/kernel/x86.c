/* The kernels for single intervals on x86-64. AVX-512 has nothing to add to two lanes. */
#include "lanes/sse.h"

#include "math/kernel/entries.h"

const kernels_t ival__avx2_kernels = {
#include "math/kernel/entries.def"
    .arrays = &ival__avx2_arrays};

const kernels_t ival__avx512_kernels = {
#include "math/kernel/entries.def"
    .arrays = &ival__avx512_arrays};
