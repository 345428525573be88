/* The kernels for single intervals on x86-64. AVX-512 has nothing to add to two lanes. */
#include "lanes/sse.h"

#include "math/kernel/entries.h"
