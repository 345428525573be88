/* The register that holds the floating-point modes.
 *
 * start_rounding_up() also turns subnormals on and traps off. It returns the caller's state, for
 * restore_control(). No load or store moves across either, nor therefore any arithmetic that lies
 * between a load and a store of memory that the compiler cannot see into, as is a caller's.
 * LANES_OPERAND is the constraint that holds lanes in assembly. */
#ifndef IVAL_CORE_BACKEND_CONTROL_H
#define IVAL_CORE_BACKEND_CONTROL_H

#include <stdbool.h>
#include <stdint.h>

#if defined __x86_64__

#define LANES_OPERAND "+x"

typedef uint32_t control_t;

enum {
    MXCSR_FLAGS = 0x003f,
    MXCSR_DENORMALS_ARE_ZERO = 0x0040,
    MXCSR_NO_TRAPS = 0x1f80,
    MXCSR_ROUND_UP = 0x4000,
    MXCSR_FLUSH_TO_ZERO = 0x8000
};

static inline control_t read_control(void)
{
    control_t state;
    __asm__ volatile("vstmxcsr %0" : "=m"(state));
    return state;
}

static inline void restore_control(control_t state)
{
    __asm__ volatile("vldmxcsr %0" : : "m"(state) : "memory");
}

static inline bool flushes_subnormals(control_t state)
{
    return (state & (MXCSR_FLUSH_TO_ZERO | MXCSR_DENORMALS_ARE_ZERO)) != 0;
}

static inline control_t start_rounding_up(void)
{
    const control_t state = read_control();
    /* A constant need not wait for that read. With every flag raised, no operation raises one. */
    restore_control(MXCSR_FLAGS | MXCSR_NO_TRAPS | MXCSR_ROUND_UP);
    return state;
}

#elif defined __aarch64__

#define LANES_OPERAND "+w"

typedef uint64_t control_t;

enum { FPCR_ROUND_UP = 1 << 22 };

static inline void restore_control(control_t state)
{
    __asm__ volatile("msr fpcr, %0" : : "r"(state) : "memory");
}

static inline control_t start_rounding_up(void)
{
    control_t state;
    __asm__ volatile("mrs %0, fpcr" : "=r"(state));
    restore_control(FPCR_ROUND_UP);
    return state;
}

#else

#include <fenv.h>

#define LANES_OPERAND "+m"

typedef fenv_t control_t;

static inline void restore_control(control_t state)
{
    fesetenv(&state);
}

static inline control_t start_rounding_up(void)
{
    control_t state;
    fegetenv(&state);
    fesetenv(FE_DFL_ENV);
    fesetround(FE_UPWARD);
    return state;
}

#endif
#endif
