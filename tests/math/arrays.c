/* The array forms: every length, apart and in place, with a special interval at each position. */
#include "math/cases.h"

#include <limits.h>

enum { MAX_LENGTH = 20, ORDINARY_COUNT = 64 };

static const ival_t specials[] = {{INF, -INF},  {-INF, INF},      {0, 0},           {1, 1},
                                  {-0.0, 0.7},  {-2.3, 0},        {-1.3, 2.9},      {-INF, -0.4},
                                  {0.3, INF},   {TINY, 0.6},      {1e-200, 1e-20},  {-800, 800},
                                  {1e22, 1e22}, {1.1, DBL_MAX},   {M_PI_2, M_PI},   {0.2, 7},
                                  {-3, -2},     {-1e9, -1e9 + 2}, {3e9, 3e9 + 0.5}, {-0.5, 0.25}};

typedef struct {
    ival_t x, y, expected;
} element_t;

typedef struct {
    const function_t *f;
    long n;
    element_t ordinary[ORDINARY_COUNT];
} subject_t;

/* Each array ends at a page that cannot be touched, so that one lane too many is a fault. */
static ival_t *operands_end;
static ival_t *seconds_end;
static ival_t *results_end;

static element_t element_of(const subject_t *subject, ival_t x, ival_t y)
{
    if (subject->f->arity == 1)
        y = NO_OPERAND;
    return (element_t){x, y, expected_result(subject->f, x, y, subject->n).bare};
}

static void check_array(const subject_t *subject, const element_t *elements, int length,
                        bool in_place)
{
    const ival_t untouched = {17, 88};
    const int mode = random_int(0, MODE_COUNT - 1);
    ival_t *const x = operands_end - length;
    ival_t *const y = seconds_end - length;
    ival_t *const operand = subject->f->arity == 2 && random_int(0, 1) ? y : x;
    ival_t *const out = in_place ? operand : results_end - length;
    for (int i = -1; i < length; i++)
        out[i] = untouched;
    for (int i = 0; i < length; i++) {
        x[i] = elements[i].x;
        y[i] = elements[i].y;
    }

    describe("%s_n with n = %ld and length %d, in mode %d", subject->f->name, subject->n, length,
             mode);
    enter_mode(mode);
    subject->f->array(out, x, y, subject->n, (size_t)length);
    leave_mode(mode);

    check_interval(untouched, out[-1]);
    for (int i = 0; i < length; i++) {
        const element_t element = elements[i];
        if (out[i].lo != element.expected.lo || out[i].hi != element.expected.hi)
            print_error("element %d is [%a, %a], [%a, %a]\n", i, element.x.lo, element.x.hi,
                        element.y.lo, element.y.hi);
        check_interval(element.expected, out[i]);
        check(out == x || (x[i].lo == element.x.lo && x[i].hi == element.x.hi));
    }
}

static void fill(element_t *elements, const element_t *choices, int choice_count)
{
    for (int i = 0; i < MAX_LENGTH; i++)
        elements[i] = choices[random_int(0, choice_count - 1)];
}

/* Narrow or wide, and mostly inside the domain, so that whole blocks go through the kernels. */
static element_t ordinary_element(const subject_t *subject, int least_width)
{
    element_t element;
    int tries = 20;
    do {
        ival_t operands[2];
        for (size_t i = 0; i < COUNT(operands); i++) {
            const double lo = random_in(-1, 1) * (random_int(0, 2) > 0 ? 10 : 1);
            operands[i] = (ival_t){lo, lo + random_size(least_width, 0)};
        }
        element = element_of(subject, operands[0], operands[1]);
    } while (lacks_members(element.expected) && --tries > 0);
    return element;
}

static void check_every_length(const function_t *f, long n)
{
    subject_t subject = {.f = f, .n = n};
    element_t special[2 * COUNT(specials)];
    element_t elements[MAX_LENGTH];
    for (size_t i = 0; i < ORDINARY_COUNT; i++)
        subject.ordinary[i] = ordinary_element(&subject, i % 2 ? -60 : -4);
    for (size_t i = 0; i < COUNT(specials); i++) {
        special[2 * i] = element_of(&subject, specials[i], subject.ordinary[i].y);
        special[2 * i + 1] = element_of(&subject, subject.ordinary[i].x, specials[i]);
    }

    /* These take MPFR long, and have no blocks. */
    const bool is_slow = strstr(f->name, "erf") != NULL || strstr(f->name, "gamma") != NULL;
    subject.f->array(NULL, NULL, NULL, n, 0);
    for (int length = 0; length <= (is_slow ? 6 : MAX_LENGTH); length++) {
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
    for (size_t i = 0; i < unary_count(); i++)
        check_every_length(&functions[i], 0);
    check_every_length(function_named("pow"), 0);
    check_every_length(function_named("atan2"), 0);
    check_every_length(function_named("hypot"), 0);
}

TEST(integer_powers_and_roots)
{
    static const long exponents[] = {0,  1,  2,  3,  4,  7,   8,   21,       65,
                                     66, -1, -2, -3, -8, -65, -66, LONG_MAX, LONG_MIN};
    for (size_t i = 0; i < COUNT(exponents); i++) {
        check_every_length(function_named("pown"), exponents[i]);
        check_every_length(function_named("rootn"), exponents[i]);
    }
}

static int run_group(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(elementary_functions),
                                       cmocka_unit_test(integer_powers_and_roots)};
    operands_end = end_before_guard_page();
    seconds_end = end_before_guard_page();
    results_end = end_before_guard_page();
    return cmocka_run_group_tests(tests, NULL, NULL);
}

int main(void)
{
    return on_each_backend(run_group);
}
