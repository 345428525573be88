/* Take the doubles x + t ulp(x), for t = 0, 1, 2 ..., and measure the curve's values there in their
 * own ulps. A value is near a double when its fractional part is near 0. Four values from MPFR give
 * a cubic in t that holds for millions of steps. That stretch is cut into windows in which the
 * cubic is as good as straight, and in each a Euclid-like algorithm finds the first t that comes
 * near enough (V. Lefevre's method for the table maker's dilemma). */
#include "math/search.h"

/* A number modulo 1, in units of 2^-64. */
typedef uint64_t fraction_t;

static fraction_t to_fraction(double x)
{
    return (fraction_t)(int64_t)((x - rint(x)) * 0x1p63) * 2;
}

/* From -1/2 to 1/2. */
static double centred(fraction_t x)
{
    return x >> 63 ? -0x1p-64 * (double)-x : 0x1p-64 * (double)x;
}

static uint64_t lesser(uint64_t a, uint64_t b)
{
    return a < b ? a : b;
}

/* The least t with start + t * slope < width, or else some t >= limit. To go `down_steps` further
 * lowers the value by `down`, and `up_steps` raises it by `up`. Each is refined by the other, and
 * `down` is taken whenever it fits, so the value passes through each of its record lows. */
static uint64_t first_below(fraction_t start, fraction_t slope, fraction_t width, uint64_t limit)
{
    /* With an odd slope, the two cannot become equal within the limit. */
    fraction_t up = slope | 1;
    fraction_t down = -up;
    uint64_t up_steps = 1;
    uint64_t down_steps = 1;
    uint64_t t = 0;
    for (fraction_t value = start; value >= width;) {
        if (t >= limit || up_steps >= limit || down_steps >= limit)
            return limit;
        if (down <= value) {
            const uint64_t times = lesser(value / down, (value - width) / down + 1);
            value -= times * down;
            t += times * down_steps;
        } else if (down > up) {
            const uint64_t times = lesser((down - 1) / up, (down - value - 1) / up + 1);
            down -= times * up;
            down_steps += times * up_steps;
        } else {
            const uint64_t times = (up - 1) / down;
            up -= times * down;
            up_steps += times * down_steps;
        }
    }
    return t;
}

/* ---- The model: Newton's forward differences, in ulps of the value ---- */

typedef struct {
    double x, step;
    double size; /* of the value, from 2^52 to 2^53 */
    fraction_t value, slope;
    double slope_rest, second, third;
} model_t;

/* Leaves in x what is less than the unit of a fraction. */
static fraction_t take_fraction(mpfr_ptr x)
{
    mpfr_frac(x, x, MPFR_RNDN);
    fraction_t fraction = 0;
    for (int places = 31; places < 64; places += 32) {
        const double part = ldexp(rint(ldexp(mpfr_get_d(x, MPFR_RNDN), places)), -places);
        mpfr_sub_d(x, x, part, MPFR_RNDN);
        fraction += to_fraction(part);
    }
    return fraction;
}

static void evaluate(mpfr_ptr out, curve_t *curve, const void *data, double x)
{
    MPFR_DECL_INIT(argument, DBL_MANT_DIG);
    mpfr_set_d(argument, x, MPFR_RNDN);
    curve(out, argument, data);
}

static bool is_normal(mpfr_srcptr y)
{
    return mpfr_regular_p(y) && mpfr_get_exp(y) >= DBL_MIN_EXP && mpfr_get_exp(y) <= DBL_MAX_EXP;
}

static bool make_model(model_t *model, curve_t *curve, const void *data, double x)
{
    MPFR_DECL_INIT(y0, CURVE_PRECISION);
    MPFR_DECL_INIT(y1, CURVE_PRECISION);
    MPFR_DECL_INIT(y2, CURVE_PRECISION);
    MPFR_DECL_INIT(y3, CURVE_PRECISION);
    const mpfr_ptr y[] = {y0, y1, y2, y3};
    if (!isnormal(x))
        return false;
    const double step = ldexp(1, ilogb(x) - 52);
    for (int t = 0; t < 4; t++) {
        evaluate(y[t], curve, data, x + t * step);
        if (!is_normal(y[t]))
            return false;
    }
    const long scale = DBL_MANT_DIG - mpfr_get_exp(y0);
    for (int t = 0; t < 4; t++)
        mpfr_mul_2si(y[t], y[t], scale, MPFR_RNDN);
    for (int order = 1; order < 4; order++)
        for (int t = 3; t >= order; t--)
            mpfr_sub(y[t], y[t], y[t - 1], MPFR_RNDN);
    *model = (model_t){.x = x, .step = step, .size = fabs(mpfr_get_d(y0, MPFR_RNDN))};
    model->value = take_fraction(y0);
    model->slope = take_fraction(y1);
    model->slope_rest = mpfr_get_d(y1, MPFR_RNDN);
    model->second = mpfr_get_d(y2, MPFR_RNDN);
    model->third = mpfr_get_d(y3, MPFR_RNDN);
    return true;
}

static fraction_t value_at(const model_t *model, uint64_t steps)
{
    const double t = (double)steps;
    const double bend = t * (t - 1) / 2 * (model->second + (t - 2) / 3 * model->third);
    return model->value + steps * model->slope + to_fraction(t * model->slope_rest + bend);
}

static fraction_t slope_at(const model_t *model, uint64_t steps)
{
    const double t = (double)steps;
    return model->slope + to_fraction(t * (model->second + (t - 1) / 2 * model->third));
}

/* The number of steps for which the quartic term and the model's own rounding stay negligible. */
static double stretch_of(const model_t *model)
{
    return fmin(0x1p30, sqrt(0x1p12 / fabs(model->second)));
}

/* ---- The search ---- */

/* Fractional parts that are wanted: on one side of 0, and from a quarter of `reach` to all of it.
 */
typedef struct {
    double reach;
    fraction_t from, width;
} band_t;

static band_t band_of(const model_t *model, int closeness, bool above)
{
    const double reach = ldexp(model->size, -closeness);
    return (band_t){reach, to_fraction(above ? reach / 4 : -reach), to_fraction(0.75 * reach)};
}

/* The curve leaves the tangent at a window's middle by an eighth of the reach at most, and the
 * rounding of that tangent's slope costs less. */
static double window_of(const model_t *model, band_t band)
{
    const double longest = fmin(stretch_of(model), 0x1p59 * band.reach);
    return fmax(1, fmin(longest, sqrt(band.reach / fabs(model->second))));
}

/* The number of windows grows as 2^(1.5 closeness), and with the bend of the curve. This keeps it
 * to some thousands, in a few stretches. */
static int affordable(const model_t *model, int closeness)
{
    for (; closeness > LEAST_CLOSENESS + 1; closeness--) {
        const band_t band = band_of(model, closeness, true);
        const double windows = 1 / (window_of(model, band) * band.reach);
        if (windows < (closeness > 74 ? 0x1p11 : 0x1p13) && stretch_of(model) * band.reach > 0.25)
            break;
    }
    return closeness;
}

/* Sets *steps to a hit, or else to the end of the stretch. */
static bool scan(const model_t *model, band_t band, double *steps)
{
    const uint64_t stretch = (uint64_t)stretch_of(model);
    const uint64_t window = (uint64_t)window_of(model, band);
    for (uint64_t first = 0; first < stretch; first += window) {
        const uint64_t half = window / 2;
        const fraction_t slope = slope_at(model, first + half);
        const fraction_t start = value_at(model, first + half) - half * slope - band.from;
        const uint64_t t = first_below(start, slope, band.width, window);
        if (t < window) {
            *steps = (double)(first + t);
            return true;
        }
    }
    *steps = (double)stretch + 1;
    return false;
}

/* As tanh is at 15, or sin x - x at 2^-20: the fractional part hardly moves in a whole stretch. */
static bool is_flat(const model_t *model)
{
    const double stretch = stretch_of(model);
    return (fabs(centred(model->slope)) + fabs(model->second) * stretch) * stretch < 1;
}

/* A step of Newton's method. */
static double steps_to_band(const model_t *model, band_t band)
{
    const fraction_t middle = band.from + band.width / 2;
    return rint(centred(middle - model->value) / centred(model->slope));
}

static bool confirm(hard_case_t *found, curve_t *curve, const void *data, double x, tally_t *tally)
{
    MPFR_DECL_INIT(y, CURVE_PRECISION);
    MPFR_DECL_INIT(gap, CURVE_PRECISION);
    evaluate(y, curve, data, x);
    if (!is_normal(y))
        return false;
    mpfr_sub_d(gap, y, mpfr_get_d(y, MPFR_RNDN), MPFR_RNDN);
    const bool above = mpfr_sgn(gap) > 0;
    mpfr_div(gap, gap, y, MPFR_RNDN);
    const double distance = fabs(mpfr_get_d(gap, MPFR_RNDN));
    if (distance > ldexp(1, -LEAST_CLOSENESS) || distance < ldexp(1, -GREATEST_CLOSENESS))
        return false;
    *found = (hard_case_t){x, {mpfr_get_d(y, MPFR_RNDD), mpfr_get_d(y, MPFR_RNDU)}};
    tally->found++;
    tally->above += above;
    tally->very_near += distance < 0x1p-74;
    return true;
}

bool find_hard_case(hard_case_t *found, curve_t *curve, const void *data, double start,
                    tally_t *tally)
{
    enum { MAX_MODELS = 12 };
    /* Half are as near as can be afforded, more or less. The margins allow for the band. */
    const int wish = random_int(0, 1) ? random_int(76, GREATEST_CLOSENESS - 3)
                                      : random_int(LEAST_CLOSENESS + 1, 75);
    const bool above = random_int(0, 1);
    tally->sought++;
    double x = start;
    model_t model;
    for (int i = 0; i < MAX_MODELS && make_model(&model, curve, data, x); i++) {
        const band_t band = band_of(&model, affordable(&model, wish), above);
        double steps;
        const bool hit = scan(&model, band, &steps);
        if (!hit && is_flat(&model))
            steps = steps_to_band(&model, band);
        x += steps * model.step;
        if (hit && confirm(found, curve, data, x, tally))
            return true;
    }
    return false;
}

void check_tally(const char *name, tally_t tally)
{
    describe("%s: %d sought, %d found, %d above a double, %d very near", name, tally.sought,
             tally.found, tally.above, tally.very_near);
    check(tally.found > 0);
    if (rounds(10) < 10) /* the shares of a small sample vary too much */
        return;
    check(5 * tally.found > 4 * tally.sought);
    check(4 * tally.above > tally.found && 4 * tally.above < 3 * tally.found);
    check(10 * tally.very_near > tally.found);
}
