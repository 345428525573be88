/* Choosing the kernels that go with libival's back end. */
#include "math/kernel/kernels.h"

/* ---- The kernels that decline everything ----
 * They serve the portable back end. They also stand in at first, and make the choice: the call that
 * they decline is answered a slower way, with the same result. */

static void choose(void);

static ival_t decline(void)
{
    choose();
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

static ival_t no_wave_range(ival_t x)
{
    (void)x;
    return decline();
}

static ival_t no_pown_range(ival_t x, long n)
{
    (void)x, (void)n;
    return decline();
}

static size_t no_blocks(function_t f, ival_t *out, const ival_t *x, long n, size_t count)
{
    (void)f, (void)out, (void)x, (void)n, (void)count;
    choose();
    return 0;
}

#define LIST_ENTRY(f) [f] = no_bounds,
#define NO_KERNELS                                                                                 \
    {                                                                                              \
        {EACH_FUNCTION(LIST_ENTRY)}, no_binary_bounds, no_crossing, no_wave_range, no_wave_range,  \
            no_pown_range, no_blocks                                                               \
    }

static const kernels_t undecided = NO_KERNELS;
static const kernels_t none = NO_KERNELS;

_Atomic(const kernels_t *) ival__kernels = &undecided;

/* ---- The choice. Threads that race here make the same one. ---- */

static const kernels_t *kernels_for(const char *backend)
{
#ifdef HAVE_X86_BACKENDS
    if (strcmp(backend, "avx512") == 0)
        return &ival__avx512_kernels;
    if (strcmp(backend, "avx2") == 0)
        return &ival__avx2_kernels;
#endif
#ifdef HAVE_FMA_BACKEND
    if (strcmp(backend, "fma") == 0)
        return &ival__fma_kernels;
#endif
    (void)backend;
    return &none;
}

static void choose(void)
{
    if (kernels() == &undecided)
        atomic_store_explicit(&ival__kernels, kernels_for(ival_backend()), memory_order_relaxed);
}
