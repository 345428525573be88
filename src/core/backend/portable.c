/* The portable back end. It rounds in integer arithmetic, so it has no mode to set or to mind. */
#include "lanes/integer.h"

#include "base/interval.h"
#include "core/backend/formulas.h"
#include "core/backend/soft_float.h"

/* ---- Directed arithmetic ---- */

PRIMITIVE ival_rounding_t rounding(direction_t direction)
{
    return direction == UP ? IVAL_ROUND_UP : IVAL_ROUND_DOWN;
}

PRIMITIVE double negate(double x)
{
    return -x;
}

PRIMITIVE double directed_add(double x, double y, direction_t direction)
{
    return rounded_add(x, y, rounding(direction));
}

PRIMITIVE double directed_mul(double x, double y, direction_t direction)
{
    return rounded_mul(x, y, rounding(direction));
}

PRIMITIVE double directed_div(double x, double y, direction_t direction)
{
    return rounded_div(x, y, rounding(direction));
}

PRIMITIVE double directed_sqrt(double x, direction_t direction)
{
    return ival__rounded_sqrt(x, rounding(direction));
}

PRIMITIVE double directed_fma(double x, double y, double z, direction_t direction)
{
    return ival__rounded_fma(x, y, z, rounding(direction));
}

PRIMITIVE double outermost(double x, double y, direction_t direction)
{
    return direction == UP ? greater(x, y) : lesser(x, y);
}

PRIMITIVE double as_bound(double x, direction_t direction)
{
    return direction == UP ? point(x).hi : point(x).lo;
}

/* soft_float.h gives none. */
PRIMITIVE double unless_nan(double x, double fallback)
{
    (void)fallback;
    return x;
}

/* ---- Operations ---- */

PRIMITIVE ival_t one(operation_t op, ival_t a, ival_t b, ival_t c)
{
    if (is_empty(a) || is_empty(b) || is_empty(c))
        return EMPTY;
    return first_of(evaluate_nonempty(op, spread(a), spread(b), spread(c), false));
}

/* With no lanes to fill, an array is a loop of single calls. */
static ival_t single_call(operation_t op, ival_t a, ival_t b, ival_t c)
{
    switch (op) {
    case OP_NEG:
        return ival_neg(a);
    case OP_RECIP:
        return ival__portable.div(point(1), a);
    case OP_ABS:
        return ival_abs(a);
    case OP_MIN:
        return ival_min(a, b);
    case OP_MAX:
        return ival_max(a, b);
    case OP_INTERSECTION:
        return ival_intersection(a, b);
    case OP_HULL:
        return ival_convex_hull(a, b);
    case OP_ADD:
    case OP_SUB:
    case OP_MUL:
    case OP_DIV:
    case OP_SQR:
    case OP_SQRT:
    case OP_FMA:
        break;
    }
    return perform(&ival__portable, op, a, b, c);
}

static void each(operation_t op, ival_t *out, const ival_t *a, const ival_t *b, const ival_t *c,
                 size_t n)
{
    for (size_t i = 0; i < n; i++)
        out[i] = single_call(op, a[i], b[i], c[i]);
}

static double midpoint(ival_t x)
{
    if (x.lo == -INF)
        return x.hi == INF ? 0.0 : -DBL_MAX;
    if (x.hi == INF)
        return DBL_MAX;
    /* Halving before the one rounding avoids both overflow and a second rounding. */
    unrounded_t half_sum = unrounded_sum(x.lo, x.hi);
    half_sum.exponent--;
    return as_bound(round_to_double(half_sum, IVAL_ROUND_NEAREST), UP);
}

PRIMITIVE double measure(measure_t kind, ival_t x)
{
    if (is_empty(x))
        return NOT_A_NUMBER;
    if (kind == MEASURE_WID)
        return distance(x.lo, x.hi);
    const double mid = midpoint(x);
    return kind == MEASURE_MID ? mid : greater(distance(x.lo, mid), distance(mid, x.hi));
}

static ival_t decline_to_inflate(ival_t x, double relative, double absolute)
{
    (void)x, (void)relative, (void)absolute;
    return EMPTY;
}

#include "core/backend/entries.h"

const backend_t ival__portable = BACKEND("portable", each, decline_to_inflate);
