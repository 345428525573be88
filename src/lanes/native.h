/* Two lanes, in the best instruction set that this kind of CPU has for them. */
#if defined HAVE_X86_BACKENDS
#include "lanes/sse.h"
#elif defined __aarch64__
#include "lanes/neon.h"
#else
#include "lanes/generic.h"
#endif
