/* Choosing the kernels that go with libival's back end. */
#include "math/kernel/dispatch.h"

/* ---- The kernels that decline everything ----
 * They serve the portable back end. They also stand in at first, and make the choice: the call that
 * they decline is answered a slower way, with the same result. */

static ival_t decline(void)
{
    (void)ival__array_kernels();
    return DECLINED;
}

static ival_t no_bounds(double least, double greatest, long n)
{
    (void)least, (void)greatest, (void)n;
    return decline();
}

static ival_t no_binary_bounds(binary_t f, corner_t least, corner_t greatest)
{
    (void)f, (void)least, (void)greatest;
    return decline();
}

static ival_t no_crossing(const crossings_t *crossings, double half_turns)
{
    (void)crossings, (void)half_turns;
    return decline();
}

static ival_t no_solution(solution_t which, double a, double b)
{
    (void)which, (void)a, (void)b;
    return decline();
}

static ival_t no_range(ival_t x, long n)
{
    (void)x, (void)n;
    return decline();
}

static const array_kernels_t no_arrays = {{NULL}, {NULL}};

static const kernels_t none = {
#define FUNCTION(f, ...) .bounds[f] = no_bounds, .range[f] = no_range,
#include "math/functions.def"
    .binary_bounds = no_binary_bounds,
    .crossing = no_crossing,
    .solution = no_solution,
};

_Atomic(const kernels_t *) ival__kernels = &none;

/* NULL until the choice is made. */
static _Atomic(const array_kernels_t *) chosen_arrays;

/* ---- The choice. Threads that race here make the same one. ---- */

static const array_kernels_t *arrays_for(const char *backend)
{
#ifdef HAVE_X86_BACKENDS
    if (strcmp(backend, "avx512") == 0)
        return &ival__avx512_arrays;
    if (strcmp(backend, "avx2") == 0)
        return &ival__avx2_arrays;
#endif
#ifdef HAVE_FMA_BACKEND
    if (strcmp(backend, "fma") == 0)
        return &ival__fma_arrays;
#endif
    (void)backend;
    return &no_arrays;
}

const array_kernels_t *ival__array_kernels(void)
{
    const array_kernels_t *arrays = atomic_load_explicit(&chosen_arrays, memory_order_relaxed);
    if (arrays != NULL)
        return arrays;
    arrays = arrays_for(ival_backend());
#if defined HAVE_X86_BACKENDS || defined HAVE_FMA_BACKEND
    if (arrays != &no_arrays)
        atomic_store_explicit(&ival__kernels, &ival__two_lane_kernels, memory_order_relaxed);
#endif
    atomic_store_explicit(&chosen_arrays, arrays, memory_order_relaxed);
    return arrays;
}
