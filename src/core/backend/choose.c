/* Choosing the back end, once, on first use. Threads that race here make the same choice. */
#include "core/backend/backend.h"

#include <stdlib.h>
#include <string.h>

#if defined HAVE_X86_BACKENDS || defined HAVE_FMA_BACKEND
static bool capped_at(const backend_t *cap)
{
    const char *const name = getenv("IVAL_BACKEND");
    return name != NULL && strcmp(name, cap->name) == 0;
}

/* Some emulators, Valgrind among them, offer the instructions but ignore the rounding direction.
 * An array is what shows that: a single sum is right in any mode. */
static bool rounds_as_told(const backend_t *candidate)
{
    const ival_t unit = {1, 1};
    ival_t sum = {-0x1p-60, 0x1p-60};
    /* Hidden from the compiler, which would work the sum out for itself. */
    array_function_t *const volatile each = candidate->each;
    each(OP_ADD, &sum, &unit, &sum, &unit, 1);
    return sum.lo < 1 && sum.hi > 1;
}
#endif

static const backend_t *best_allowed(void)
{
#if defined HAVE_X86_BACKENDS
    __builtin_cpu_init();
    if (capped_at(&ival__portable) || !__builtin_cpu_supports("avx2") ||
        !__builtin_cpu_supports("fma"))
        return &ival__portable;
    if (!capped_at(&ival__avx2) && __builtin_cpu_supports("avx512f") &&
        __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl") &&
        rounds_as_told(&ival__avx512))
        return &ival__avx512;
    if (rounds_as_told(&ival__avx2))
        return &ival__avx2;
#elif defined HAVE_FMA_BACKEND
    if (!capped_at(&ival__portable) && rounds_as_told(&ival__fma))
        return &ival__fma;
#endif
    return &ival__portable;
}

static const backend_t *chosen(void)
{
    if (backend()->name == NULL)
        atomic_store_explicit(&ival__backend, best_allowed(), memory_order_relaxed);
    return backend();
}

const char *ival_backend(void)
{
    return chosen()->name;
}

/* ---- The back end that stands in until the choice is made ---- */

static void each(operation_t op, ival_t *out, const ival_t *a, const ival_t *b, const ival_t *c,
                 size_t n)
{
    chosen()->each(op, out, a, b, c, n);
}

static ival_t one(operation_t op, ival_t a, ival_t b, ival_t c)
{
    return perform(chosen(), op, a, b, c);
}

static double measure(measure_t kind, ival_t x)
{
    return chosen()->measure[kind](x);
}

static ival_t try_inflate(ival_t x, double relative, double absolute)
{
    return chosen()->try_inflate(x, relative, absolute);
}

#define TARGET
#include "core/backend/entries.h"

static const backend_t undecided = BACKEND(NULL, each, try_inflate);

_Atomic(const backend_t *) ival__backend = &undecided;
