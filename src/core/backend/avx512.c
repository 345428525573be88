/* The AVX-512 back end, for single intervals. Only the first lane counts: scalar instructions
 * spare older CPUs the lower clock that 512-bit ones bring. */
#define TARGET __attribute__((target("avx512f,avx512dq,avx512vl,fma")))
#include "lanes/sse.h"

#define INSTRUCTION(name) _mm_##name##_round_sd
#include "base/interval.h"
#include "core/backend/control.h"
#include "core/backend/embedded.h"
#include "core/backend/formulas.h"
#include "core/backend/measures.h"

PRIMITIVE lanes_t directed_sqrt(lanes_t x, direction_t direction)
{
    return DIRECTED(sqrt, direction, x, x);
}

PRIMITIVE lanes_t unless_nan(lanes_t x, lanes_t fallback)
{
    return choose((mask_t)_mm_cmpunord_sd(x, x), fallback, x);
}

/* Division negates every bound. If GCC sees that the lanes are equal, it negates one and spreads it
 * again, which costs a twentieth of the time. */
PRIMITIVE bounds_t operand(operation_t op, ival_t x)
{
    bounds_t bounds = spread(x);
    if (op == OP_DIV)
        __asm__("" : "+v"(bounds.lo), "+v"(bounds.hi));
    return bounds;
}

PRIMITIVE ival_t one(operation_t op, ival_t a, ival_t b, ival_t c)
{
    if (__builtin_expect(are_ordinary(op, a, b, c), true))
        return first_of(evaluate_nonempty(op, operand(op, a), operand(op, b), spread(c), true));
    if (is_empty(a) || is_empty(b) || is_empty(c))
        return EMPTY;
    if (flushes_subnormals(read_control()))
        return perform(&ival__portable, op, a, b, c);
    return first_of(evaluate_nonempty(op, spread(a), spread(b), spread(c), false));
}

#include "core/backend/entries.h"

const backend_t ival__avx512 = BACKEND("avx512", ival__avx512_each, ival__try_inflate);
