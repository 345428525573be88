/* The widest lanes of the avx2 or the fma back end, whichever this kind of CPU has. */
#if defined __x86_64__
#include "lanes/avx2.h"
#elif defined __aarch64__
#include "lanes/neon.h"
#else
#include "lanes/generic.h"
#endif
