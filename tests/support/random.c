#include "test.h"

uint64_t random_seed(void)
{
    const char *const seed = getenv("IVAL_TEST_SEED");
    return seed != NULL ? strtoull(seed, NULL, 10) : 1788;
}

/* The effort is N or N/D. A decimal point would depend on the locale. */
int rounds(int usual)
{
    const char *const effort = getenv("IVAL_TEST_EFFORT");
    if (effort == NULL)
        return usual;
    char *rest;
    const long long count = usual * strtoll(effort, &rest, 10);
    const long long divisor = *rest == '/' ? strtoll(rest + 1, NULL, 10) : 1;
    return (int)((count + divisor - 1) / divisor);
}

/* Two steps of a linear congruential generator, of which the high halves are good. */
uint64_t random_bits(void)
{
    static uint64_t state;
    static bool seeded;
    if (!seeded)
        state = random_seed();
    seeded = true;
    uint64_t bits = 0;
    for (int half = 0; half < 2; half++) {
        state = state * 6364136223846793005U + 1442695040888963407U;
        bits = bits << 32 | state >> 32;
    }
    return bits;
}

int random_int(int least, int greatest)
{
    return least + (int)(random_bits() % (uint64_t)(greatest - least + 1));
}

double random_sign(void)
{
    return random_int(0, 1) ? 1 : -1;
}

static int random_exponent(void)
{
    static const int centres[] = {-1074, -1022, -537, -511, -448, 0, 0, 0, 0, 53, 448, 512, 1023};
    const int centre = centres[random_int(0, COUNT(centres) - 1)];
    const int exponent =
        random_int(0, 4) == 0 ? random_int(-1074, 1023) : centre + random_int(-5, 5);
    return exponent > 1023 ? 1023 : exponent;
}

double random_double(void)
{
    static const double special[] = {0, 0, 1, 1, 2, 0.5, TINY, DBL_MIN, DBL_MAX};
    const double sign = random_sign();
    if (random_int(0, 7) == 0)
        return sign * special[random_int(0, COUNT(special) - 1)];
    uint64_t significand = random_bits() >> 11 | UINT64_C(1) << 52;
    const uint64_t tail = (UINT64_C(1) << random_int(0, 52)) - 1;
    if (random_int(0, 1))
        significand = random_int(0, 3) ? significand & ~tail : significand | tail;
    return sign * ldexp((double)significand, random_exponent() - 52);
}

static double nudged(double x)
{
    const double toward = random_int(0, 1) ? DBL_MAX : -DBL_MAX;
    for (int steps = random_int(-2, 3); steps > 0; steps--)
        x = nextafter(x, toward);
    return x;
}

static ival_t random_interval_from(double a)
{
    switch (random_int(0, 31)) {
    case 0:
        return EMPTY;
    case 1:
        return ENTIRE;
    case 2:
    case 3:
        return (ival_t){a, INF};
    case 4:
    case 5:
        return (ival_t){-INF, a};
    default:
        return between(a, random_int(0, 2) == 0 ? nudged(a) : random_double());
    }
}

ival_t random_interval(void)
{
    return random_interval_from(random_double());
}

ival_t random_interval_near(ival_t x)
{
    const double bound = random_int(0, 1) ? x.lo : x.hi;
    if (isinf(bound) || random_int(0, 1))
        return random_interval();
    return random_interval_from(nudged(random_int(0, 2) ? bound : -bound));
}

double random_member(ival_t x)
{
    const double lo = fmax(x.lo, -DBL_MAX);
    const double hi = fmin(x.hi, DBL_MAX);
    const double share = random_int(0, 1000) / 1000.0;
    const double candidates[] = {nudged(lo), nudged(hi), random_double(),
                                 lo * share + hi * (1 - share)};
    return fmin(fmax(candidates[random_int(0, 3)], lo), hi);
}
