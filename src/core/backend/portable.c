/* The portable back end. It rounds in integer arithmetic, so it has no mode to set or to mind. */
#include "base/interval.h"
#include "core/backend/backend.h"
#include "core/backend/rounded.h"

#define TARGET
#define PRIMITIVE __attribute__((always_inline)) static inline

typedef double lanes_t;
typedef bool mask_t;

#define splat(x) (x)
#define negate(x) (-(x))
#define less below
#define less_equal at_most
#define either(a, b) ((a) || (b))
#define any(mask) (mask)

#define add_down(x, y) rounded_add(x, y, IVAL_ROUND_DOWN)
#define add_up(x, y) rounded_add(x, y, IVAL_ROUND_UP)
#define mul_down(x, y) rounded_mul(x, y, IVAL_ROUND_DOWN)
#define mul_up(x, y) rounded_mul(x, y, IVAL_ROUND_UP)
#define div_down(x, y) rounded_div(x, y, IVAL_ROUND_DOWN)
#define div_up(x, y) rounded_div(x, y, IVAL_ROUND_UP)
#define sqrt_down(x) ival__rounded_sqrt(x, IVAL_ROUND_DOWN)
#define sqrt_up(x) ival__rounded_sqrt(x, IVAL_ROUND_UP)
#define fma_down(x, y, z) ival__rounded_fma(x, y, z, IVAL_ROUND_DOWN)
#define fma_up(x, y, z) ival__rounded_fma(x, y, z, IVAL_ROUND_UP)

#define minimum lesser
#define maximum(x, y) greater(y, x)
#define unless_nan(x, fallback) ((void)(fallback), (x)) /* rounded.h gives none */
#define as_lower(x) point(x).lo
#define as_upper(x) point(x).hi

/* Signs are hard to predict, so this masks where it might have branched. */
PRIMITIVE double choose(bool mask, double yes, double no)
{
    return from_bits(to_bits(no) ^ ((to_bits(yes) ^ to_bits(no)) & -(uint64_t)mask));
}

#include "core/backend/formulas.h"

PRIMITIVE ival_t one(operation_t op, ival_t a, ival_t b, ival_t c)
{
    if (is_empty(a) || is_empty(b) || is_empty(c))
        return EMPTY;
    const bounds_t result = evaluate_nonempty(op, (bounds_t){a.lo, a.hi}, (bounds_t){b.lo, b.hi},
                                              (bounds_t){c.lo, c.hi}, false);
    return (ival_t){result.lo, result.hi};
}

#include "core/backend/entries.h"

static void each(operation_t op, ival_t *out, const ival_t *a, const ival_t *b, const ival_t *c,
                 size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = one(op, a[i], b[i], c[i]);
}

const backend_t ival__portable = BACKEND("portable", each);
