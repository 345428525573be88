#include "test.h"

#include <fenv.h>

/* Each entry of `controls` is a set of bits to flip in the control register. */
#if defined __SSE2__
#include <xmmintrin.h>

/* The traps are the three that ival.h promises not to fire. That on underflow is not among them:
 * MPFR squares a double in erf(1e-300). */
enum { FLUSH = 0x8000, DENORMALS_ZERO = 0x0040, TRAPS = 0x0680, STATUS_FLAGS = 0x003f };
static const uint64_t controls[] = {0, FLUSH, DENORMALS_ZERO, FLUSH | DENORMALS_ZERO, TRAPS};

static uint64_t read_control(void)
{
    return _mm_getcsr() & ~(unsigned)STATUS_FLAGS;
}

static void write_control(uint64_t bits)
{
    _mm_setcsr((unsigned)bits);
}
#elif defined __aarch64__
static const uint64_t controls[] = {0, 1 << 24};

static uint64_t read_control(void)
{
    uint64_t bits;
    __asm__ volatile("mrs %0, fpcr" : "=r"(bits));
    return bits;
}

static void write_control(uint64_t bits)
{
    __asm__ volatile("msr fpcr, %0" : : "r"(bits));
}
#elif (defined __powerpc64__ || defined __s390x__) && defined __GLIBC__
static const uint64_t controls[] = {0, FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW};

static uint64_t read_control(void)
{
    return (uint64_t)fegetexcept();
}

static void write_control(uint64_t bits)
{
    fedisableexcept(FE_ALL_EXCEPT);
    feclearexcept(FE_ALL_EXCEPT);
    feenableexcept((int)bits);
}
#else
static const uint64_t controls[] = {0};

static uint64_t read_control(void)
{
    return 0;
}

static void write_control(uint64_t bits)
{
    (void)bits;
}
#endif

static const int directions[] = {FE_TONEAREST, FE_DOWNWARD, FE_UPWARD, FE_TOWARDZERO};
static uint64_t entered;

const int MODE_COUNT = 4 * COUNT(controls);

bool can_round(int direction)
{
    static volatile double one = 1, small = 0x1p-53 + 0x1p-60, above, below;
    const bool accepted = fesetround(direction) == 0 && fegetround() == direction;
    above = one + small;
    below = -one - small;
    fesetround(FE_TONEAREST);
    const bool works = accepted &&
                       (above > 1) == (direction == FE_TONEAREST || direction == FE_UPWARD) &&
                       (below < -1) == (direction == FE_TONEAREST || direction == FE_DOWNWARD);
    static bool said;
    if (!works && !said)
        puts("[  SKIPPED ] the rounding directions that cannot be set here");
    said |= !works;
    return works;
}

static int direction_of(int mode)
{
    static bool tried[4], works[4];
    if (!tried[mode % 4])
        works[mode % 4] = can_round(directions[mode % 4]);
    tried[mode % 4] = true;
    return works[mode % 4] ? directions[mode % 4] : FE_TONEAREST;
}

void enter_mode(int mode)
{
    fesetround(direction_of(mode));
    write_control(read_control() ^ controls[mode % MODE_COUNT / 4]);
    entered = read_control();
}

void leave_mode(int mode)
{
    const bool as_found = read_control() == entered && fegetround() == direction_of(mode);
    write_control(entered ^ controls[mode % MODE_COUNT / 4]);
    fesetround(FE_TONEAREST);
    check(as_found);
}
