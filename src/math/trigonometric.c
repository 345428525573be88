/* The trigonometric functions. Each is monotonic between consecutive right angles. */
#include "core/decorate.h"
#include "math/kernel.h"

#include <ival/math.h>

/* The multiples of a right angle strictly inside an interval: `count` of them from `first`. */
typedef struct {
    int64_t first, count;
} multiples_t;

static multiples_t multiples_inside(angle_unit_t unit, ival_t x)
{
    if (is_point(x))
        return (multiples_t){0, 0};
    /* More than a period. Two doubles nearer than this are both below 2^56. */
    if (ival_wid(x) > 7)
        return (multiples_t){0, 4};
    int64_t (*const quadrant)(double) = unit == RADIANS ? ival__quadrant : ival__half_turn_quadrant;
    const int64_t first = quadrant(x.lo) + 1;
    const int64_t last = -quadrant(-x.hi) - 1;
    return (multiples_t){first, last - first + 1};
}

/* The range, and whether x avoids the poles, where the kernel has declined. */
static ivald_t analyse(function_t f, ival_t x)
{
    const periodic_t shape = periodic_shapes[f];
    /* 0 is the only multiple of pi/2 that a bound can be. */
    const bool on_pole = landmark_at(shape, 0) == POLE && (is_zero(x.lo) || is_zero(x.hi));
    if (is_empty(x) || (on_pole && is_point(x)))
        return (ivald_t){EMPTY, IVAL_TRV};

    ival_t turns = EMPTY;
    const multiples_t inside = multiples_inside(shape.unit, x);
    for (int64_t k = inside.first; k < inside.first + inside.count; k++) {
        const landmark_t landmark = landmark_at(shape, k);
        if (landmark == POLE)
            return (ivald_t){ENTIRE, IVAL_TRV};
        if (landmark != ZERO)
            turns = ival_convex_hull(turns, point(landmark == PLUS_ONE ? 1 : -1));
    }
    if (turns.lo == -1 && turns.hi == 1)
        return (ivald_t){turns, IVAL_COM};

    /* A zero bound takes the sign of the side on which x lies. */
    const double ends[2] = {point(x.lo).hi, point(x.hi).lo};
    const bool rising = rises_from(shape, inside.first - 1);
    const ival_t y =
        is_empty(turns)
            ? ival__settle(f, DECLINED, ends[!rising], ends[rising], 0)
            : ival_convex_hull(turns, ival_convex_hull(value(f, ends[0], 0), value(f, ends[1], 0)));
    return (ivald_t){y, com_if(!on_pole)};
}

SPECIALIZED ival_t bare_range(function_t f, ival_t x)
{
    const ival_t y = kernels()->range[f](x, 0);
    return is_declined(y) ? analyse(f, x).bare : y;
}

/* A kernel's range is unbounded only where there is a pole. */
SPECIALIZED ivald_t decorated_range(function_t f, ivald_t x)
{
    const ival_t quick = kernels()->range[f](x.bare, 0);
    const ivald_t y =
        is_declined(quick) ? analyse(f, x.bare) : (ivald_t){quick, com_if(is_bounded(quick))};
    return decorate(y.bare, y.dec, x.dec);
}

#define PERIODIC(f, name, ...)                                                                     \
    ival_t ival_##name(ival_t x)                                                                   \
    {                                                                                              \
        return bare_range(f, x);                                                                   \
    }                                                                                              \
    ivald_t ivald_##name(ivald_t x)                                                                \
    {                                                                                              \
        return decorated_range(f, x);                                                              \
    }
#include "math/functions.def"
