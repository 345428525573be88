/* The trigonometric functions. Each is monotonic between consecutive multiples of pi/2. */
#include "core/decorate.h"
#include "math/kernel.h"
#include "math/landmarks.h"

#include <ival/math.h>

/* The multiples k * pi/2 strictly inside an interval: `count` of them from k = `first`. */
typedef struct {
    int64_t first, count;
} multiples_t;

static multiples_t multiples_inside(ival_t x)
{
    if (is_point(x))
        return (multiples_t){0, 0};
    /* More than a period. Two doubles nearer than this are both small enough for the kernel. */
    if (ival_wid(x) > 7)
        return (multiples_t){0, 4};
    const int64_t first = ival__quadrant(x.lo) + 1;
    const int64_t last = -ival__quadrant(-x.hi) - 1;
    return (multiples_t){first, last - first + 1};
}

/* The range, and whether x avoids the poles. */
static ivald_t analyse(function_t f, ival_t x)
{
    /* 0 is the only multiple of pi/2 that a bound can be. */
    const bool on_pole = landmarks[f][0] == POLE && (is_zero(x.lo) || is_zero(x.hi));
    if (is_empty(x) || (on_pole && is_point(x)))
        return (ivald_t){EMPTY, IVAL_TRV};

    ival_t turns = EMPTY;
    const multiples_t inside = multiples_inside(x);
    for (int64_t k = inside.first; k < inside.first + inside.count; k++) {
        const landmark_t landmark = landmarks[f][(uint64_t)k % 4];
        if (landmark == POLE)
            return (ivald_t){ENTIRE, IVAL_TRV};
        if (landmark != SLOPE)
            turns = ival_convex_hull(turns, point(landmark == PLUS_ONE ? 1 : -1));
    }
    if (turns.lo == -1 && turns.hi == 1)
        return (ivald_t){turns, IVAL_COM};

    /* A zero bound takes the sign of the side on which x lies. */
    const double ends[2] = {point(x.lo).hi, point(x.hi).lo};
    const bool rising = rises[f][(uint64_t)(inside.first - 1) % 4];
    const ival_t y =
        is_empty(turns)
            ? bounds(f, ends[!rising], ends[rising], 0)
            : ival_convex_hull(turns, ival_convex_hull(value(f, ends[0], 0), value(f, ends[1], 0)));
    return (ivald_t){y, com_if(!on_pole)};
}

static ivald_t decorated_range(function_t f, ivald_t x)
{
    const ivald_t y = analyse(f, x.bare);
    return decorate(y.bare, y.dec, x.dec);
}

ival_t ival_sin(ival_t x)
{
    const ival_t y = kernels()->sin_range(x);
    return is_declined(y) ? analyse(F_SIN, x).bare : y;
}

ival_t ival_cos(ival_t x)
{
    const ival_t y = kernels()->cos_range(x);
    return is_declined(y) ? analyse(F_COS, x).bare : y;
}

ival_t ival_tan(ival_t x)
{
    return analyse(F_TAN, x).bare;
}

ival_t ival_sec(ival_t x)
{
    return analyse(F_SEC, x).bare;
}

ival_t ival_csc(ival_t x)
{
    return analyse(F_CSC, x).bare;
}

ival_t ival_cot(ival_t x)
{
    return analyse(F_COT, x).bare;
}

ivald_t ivald_sin(ivald_t x)
{
    return decorate(ival_sin(x.bare), IVAL_COM, x.dec);
}

ivald_t ivald_cos(ivald_t x)
{
    return decorate(ival_cos(x.bare), IVAL_COM, x.dec);
}

ivald_t ivald_tan(ivald_t x)
{
    return decorated_range(F_TAN, x);
}

ivald_t ivald_sec(ivald_t x)
{
    return decorated_range(F_SEC, x);
}

ivald_t ivald_csc(ivald_t x)
{
    return decorated_range(F_CSC, x);
}

ivald_t ivald_cot(ivald_t x)
{
    return decorated_range(F_COT, x);
}
