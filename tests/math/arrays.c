/* The array forms: every length, apart and in place, with a special interval at each position. */
#include "math/cases.h"

#include <limits.h>
#include <sys/mman.h>
#include <unistd.h>

enum { MAX_LENGTH = 20, ORDINARY_COUNT = 64 };

static const ival_t specials[] = {
    {INF, -INF},  {-INF, INF},    {0, 0},         {1, 1},      {-0.0, 0.7},     {-2.3, 0},
    {-1.3, 2.9},  {-INF, -0.4},   {0.3, INF},     {TINY, 0.6}, {1e-200, 1e-20}, {-800, 800},
    {1e22, 1e22}, {1.1, DBL_MAX}, {M_PI_2, M_PI}, {0.2, 7},    {-3, -2}};

typedef struct {
    ival_t x, expected;
} element_t;

typedef struct {
    const function_t *f;
    long n;
    element_t ordinary[ORDINARY_COUNT];
} subject_t;

/* Each array ends at a page that cannot be touched, so that one lane too many is a fault. */
static ival_t *operands_end;
static ival_t *results_end;

static ival_t *guarded_end(void)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *const pages =
        mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    check(pages != MAP_FAILED && mprotect(pages + page, page, PROT_NONE) == 0);
    return (void *)(pages + page);
}

static element_t element_of(const subject_t *subject, ival_t x)
{
    return (element_t){x, expected_result(subject->f, x, NO_OPERAND, subject->n).bare};
}

static void check_array(const subject_t *subject, const element_t *elements, int length,
                        bool in_place)
{
    const ival_t untouched = {17, 88};
    const int mode = random_int(0, MODE_COUNT - 1);
    ival_t *const x = operands_end - length;
    ival_t *const out = in_place ? x : results_end - length;
    for (int i = -1; i < length; i++)
        out[i] = untouched;
    for (int i = 0; i < length; i++)
        x[i] = elements[i].x;

    describe("%s_n with n = %ld and length %d, in mode %d", subject->f->name, subject->n, length,
             mode);
    enter_mode(mode);
    subject->f->array(out, x, subject->n, (size_t)length);
    leave_mode(mode);

    check_interval(untouched, out[-1]);
    for (int i = 0; i < length; i++) {
        const element_t element = elements[i];
        if (out[i].lo != element.expected.lo || out[i].hi != element.expected.hi)
            print_error("element %d is [%a, %a]\n", i, element.x.lo, element.x.hi);
        check_interval(element.expected, out[i]);
        check(in_place || (x[i].lo == element.x.lo && x[i].hi == element.x.hi));
    }
}

static void fill(element_t *elements, const element_t *choices, int choice_count)
{
    for (int i = 0; i < MAX_LENGTH; i++)
        elements[i] = choices[random_int(0, choice_count - 1)];
}

static void check_every_length(const char *name, long n, double least)
{
    subject_t subject = {.f = function_named(name), .n = n};
    element_t special[COUNT(specials)];
    element_t elements[MAX_LENGTH];
    for (size_t i = 0; i < ORDINARY_COUNT; i++) {
        const double lo = random_in(least, 10);
        subject.ordinary[i] =
            element_of(&subject, (ival_t){lo, lo + random_size(i % 2 ? -60 : -4, 0)});
    }
    for (size_t i = 0; i < COUNT(specials); i++)
        special[i] = element_of(&subject, specials[i]);

    subject.f->array(NULL, NULL, n, 0);
    for (int length = 0; length <= MAX_LENGTH; length++) {
        for (int turn = 0; turn < rounds(2); turn++) {
            fill(elements, special, COUNT(special));
            check_array(&subject, elements, length, turn % 2);
            /* The last position is beyond the array, which then has nothing special. */
            for (int position = 0; position <= length; position++) {
                fill(elements, subject.ordinary, ORDINARY_COUNT);
                if (position < length)
                    elements[position] = special[random_int(0, COUNT(special) - 1)];
                check_array(&subject, elements, length, turn % 2);
            }
        }
    }
}

TEST(elementary_functions)
{
    check_every_length("exp", 0, -10);
    check_every_length("log", 0, 0);
    check_every_length("sin", 0, -10);
    check_every_length("cos", 0, -10);
}

TEST(integer_powers)
{
    static const long exponents[] = {0, 1, 2, 3, 4, 7, 8, 21, -1, -2, -3, -8, LONG_MAX, LONG_MIN};
    for (size_t i = 0; i < COUNT(exponents); i++)
        check_every_length("pown", exponents[i], -10);
}

static int run_group(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(elementary_functions),
                                       cmocka_unit_test(integer_powers)};
    operands_end = guarded_end();
    results_end = guarded_end();
    return cmocka_run_group_tests(tests, NULL, NULL);
}

int main(void)
{
    return on_each_backend(run_group);
}
