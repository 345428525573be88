#include "math/reference.h"

enum { REDUCTION_PRECISION = 1024 + 256, MAX_CELLS = 9 };

int reference_pow(mpfr_ptr out, mpfr_srcptr x, mpfr_srcptr y, mpfr_rnd_t direction)
{
    if (mpfr_sgn(x) >= 0)
        return mpfr_pow(out, x, y, direction);
    mpfr_set_nan(out);
    return 0;
}

int reference_rootn(mpfr_ptr out, mpfr_srcptr x, long n, mpfr_rnd_t direction)
{
    if (n >= 0)
        return mpfr_rootn_ui(out, x, (unsigned long)n, direction);
    MPFR_DECL_INIT(root, 320);
    mpfr_rootn_ui(root, x, -(unsigned long)n, MPFR_RNDN);
    return mpfr_ui_div(out, 1, root, direction);
}

int reference_evaluate(mpfr_ptr out, const reference_t *f, mpfr_srcptr a, mpfr_srcptr b,
                       mpfr_rnd_t direction)
{
    if (f->unary != NULL)
        return f->unary(out, a, direction);
    return f->binary != NULL ? f->binary(out, a, b, direction) : f->power(out, a, f->n, direction);
}

/* Rounding twice in one direction is the same as rounding once. */
ival_t reference_value(const reference_t *f, double a, double b)
{
    MPFR_DECL_INIT(first, DBL_MANT_DIG);
    MPFR_DECL_INIT(second, DBL_MANT_DIG);
    MPFR_DECL_INIT(value, DBL_MANT_DIG);
    mpfr_set_d(first, a, MPFR_RNDN);
    mpfr_set_d(second, b, MPFR_RNDN);
    const bool inexact = reference_evaluate(value, f, first, second, MPFR_RNDD) != 0;
    const double lo = mpfr_get_d(value, MPFR_RNDD);
    if (inexact)
        mpfr_nextabove(value);
    return (ival_t){lo, mpfr_get_d(value, MPFR_RNDU)};
}

/* A zero at the end of an open cell has the sign of the cell. */
static size_t split(ival_t cells[MAX_CELLS], ival_t x, double without)
{
    const double cuts[] = {-1, 0, 1, x.hi};
    size_t count = 0;
    double from = x.lo + 0.0;
    if (isfinite(from) && from != without)
        cells[count++] = (ival_t){from, from};
    for (size_t i = 0; i < COUNT(cuts); i++) {
        const double to = cuts[i] + 0.0;
        if (to <= from || to > x.hi)
            continue;
        cells[count++] = (ival_t){from, to == 0 ? -0.0 : to};
        if (isfinite(to) && to != without)
            cells[count++] = (ival_t){to, to};
        from = to;
    }
    return count;
}

/* One number from each of the seven parts that -1, 0 and 1 cut the line into. */
static const double representatives[] = {-2, -1, -0.5, 0, 0.5, 1, 2};

static int part_of(ival_t cell)
{
    int part = 0;
    for (int cut = -1; cut <= 1; cut++)
        part += (cell.lo >= cut) + (cell.hi > cut && cell.lo >= cut);
    return part;
}

static bool is_singular_origin(const reference_t *f, double a, double b)
{
    return a == 0 && b == 0 && f->binary != mpfr_hypot;
}

/* The answers for the latest function are kept, since they would cost as much as its values. */
static bool is_defined_on(const reference_t *f, ival_t a, ival_t b)
{
    static struct {
        reference_t f;
        struct {
            bool known, defined;
        } parts[COUNT(representatives)][COUNT(representatives)];
    } latest;
    if (f->unary != latest.f.unary || f->binary != latest.f.binary || f->power != latest.f.power ||
        f->n != latest.f.n) {
        memset(&latest, 0, sizeof latest);
        latest.f = *f;
    }
    const int i = part_of(a);
    const int j = part_of(b);
    if (!latest.parts[i][j].known) {
        mpfr_clear_flags();
        reference_value(f, representatives[i], representatives[j]);
        latest.parts[i][j].known = true;
        latest.parts[i][j].defined = !mpfr_nanflag_p() && !mpfr_divby0_p() &&
                                     !is_singular_origin(f, representatives[i], representatives[j]);
    }
    return latest.parts[i][j].defined;
}

static ival_t corner_values(const reference_t *f, ival_t a, ival_t b)
{
    ival_t range = EMPTY;
    for (int corner = 0; corner < 4; corner++) {
        const double x = corner & 1 ? a.hi : a.lo;
        const double y = corner & 2 ? b.hi : b.lo;
        const bool repeated = ((corner & 1) && a.lo == a.hi) || ((corner & 2) && b.lo == b.hi);
        /* At the origin MPFR gives the limit along one axis, which a cell may not touch. */
        const bool off_axis = (f->binary == mpfr_atan2 ? b.lo == b.hi : a.lo == a.hi);
        if (!repeated && !(is_singular_origin(f, x, y) && off_axis))
            range = oracle_union(range, reference_value(f, x, y));
    }
    return range;
}

/* The values at the first four multiples of pi/2 inside an open cell; Entire if one is a pole. */
static ival_t turning_values(const reference_t *f, ival_t cell)
{
    MPFR_DECL_INIT(half_pi, REDUCTION_PRECISION);
    MPFR_DECL_INIT(count, REDUCTION_PRECISION);
    MPFR_DECL_INIT(multiple, REDUCTION_PRECISION);
    mpfr_const_pi(half_pi, MPFR_RNDN);
    mpfr_div_2ui(half_pi, half_pi, 1, MPFR_RNDN);
    mpfr_d_div(count, cell.lo, half_pi, MPFR_RNDN);
    mpfr_floor(count, count);
    mpfr_mul(multiple, count, half_pi, MPFR_RNDN);
    mpfr_div_2ui(count, count, 2, MPFR_RNDN);
    mpfr_frac(count, count, MPFR_RNDN);
    const double quarter_turns = 4 * mpfr_get_d(count, MPFR_RNDN);

    ival_t range = EMPTY;
    for (int i = 1; i <= 4; i++) {
        mpfr_add(multiple, multiple, half_pi, MPFR_RNDN);
        if (mpfr_cmp_d(multiple, cell.hi) >= 0)
            break;
        /* Close by, and whole periods away, a zero is still small and a pole still large. */
        const double value = reference_value(f, (quarter_turns + i) * M_PI_2 + 0.01, 0).lo;
        if (fabs(value) > 0.5)
            range = oracle_union(range, fabs(value) > 2 ? ENTIRE : just(copysign(1, value)));
    }
    return range;
}

ival_t reference_range(const reference_t *f, ival_t a, ival_t b, bool *defined)
{
    if (f->range != NULL && !lacks_members(a))
        return f->range(f, a, defined);
    /* A stretch of more than a period stands in for an unbounded one. */
    if (f->periodic && !lacks_members(a) && (isinf(a.lo) || isinf(a.hi)))
        a = (ival_t){-4, 4};
    ival_t cells[2][MAX_CELLS];
    const size_t counts[] = {split(cells[0], a, (double)NAN), split(cells[1], b, (double)NAN)};
    ival_t range = EMPTY;
    *defined = counts[0] * counts[1] > 0;
    for (size_t i = 0; i < counts[0] * counts[1]; i++) {
        const ival_t x = cells[0][i % counts[0]];
        const ival_t y = cells[1][i / counts[0]];
        if (!is_defined_on(f, x, y)) {
            *defined = false;
            continue;
        }
        const ival_t turns = f->periodic && x.lo < x.hi && x.hi != 0 ? turning_values(f, x) : EMPTY;
        *defined &= turns.hi != INF;
        range = oracle_union(range, oracle_union(turns, corner_values(f, x, y)));
    }
    return range;
}

static bool cell_reaches(const reference_t *f, ival_t a, ival_t b, ival_t c)
{
    if (!is_defined_on(f, a, b) || lacks_members(c))
        return false;
    check(!f->periodic || a.lo == a.hi || a.hi == 0 || lacks_members(turning_values(f, a)));
    /* Unless it is one number, the range on a cell is open. Either way it compares with the
     * doubles of c as its enclosure does. */
    const ival_t range = corner_values(f, a, b);
    return range.lo == range.hi ? has(c, range.lo) : range.lo < c.hi && c.lo < range.hi;
}

bool reference_reaches(const reference_t *f, ival_t a, double a_without, ival_t b, double b_without,
                       ival_t c)
{
    ival_t cells[2][MAX_CELLS];
    const size_t counts[] = {split(cells[0], a, a_without), split(cells[1], b, b_without)};
    for (size_t i = 0; i < counts[0] * counts[1]; i++)
        if (cell_reaches(f, cells[0][i % counts[0]], cells[1][i / counts[0]], c))
            return true;
    return false;
}

ival_t random_argument(void)
{
    static const double edges[] = {1,
                                   709.782712893384,
                                   710.4758600739439,
                                   745.1332191019411,
                                   1024,
                                   1074,
                                   308.25471555991675,
                                   323.3062153431158,
                                   19,
                                   37.5};
    const double sign = random_int(0, 1) ? 1 : -1;
    const double turns =
        random_int(0, 3) > 0 ? random_int(0, 9) : ldexp(random_int(1, 999), random_int(0, 46));
    const double centres[] = {turns * M_PI_2,
                              edges[random_int(0, 1) ? 0 : random_int(0, COUNT(edges) - 1)],
                              random_int(0, 4000) / 1000.0};
    const double centre = sign * centres[random_int(0, 2)];
    const ival_t x = random_interval_near((ival_t){centre, centre});
    if (random_int(0, 2) == 0 && isfinite(x.lo))
        return (ival_t){x.lo, x.lo + random_int(0, 800) / 100.0};
    return x;
}
