/* The x86 register that holds the floating-point modes. */
#ifndef IVAL_CORE_BACKEND_MXCSR_H
#define IVAL_CORE_BACKEND_MXCSR_H

#include <stdint.h>

enum {
    MXCSR_FLAGS = 0x003f,
    MXCSR_DENORMALS_ARE_ZERO = 0x0040,
    MXCSR_NO_TRAPS = 0x1f80,
    MXCSR_ROUND_UP = 0x4000,
    MXCSR_FLUSH_TO_ZERO = 0x8000
};

static inline uint32_t read_mxcsr(void)
{
    uint32_t state;
    __asm__ volatile("vstmxcsr %0" : "=m"(state));
    return state;
}

/* No load or store moves across this, nor therefore any arithmetic between the two. */
static inline void write_mxcsr(uint32_t state)
{
    __asm__ volatile("vldmxcsr %0" : : "m"(state) : "memory");
}

#endif
