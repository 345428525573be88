#include "test.h"

#include <inttypes.h>

/* Operands are formatted only on failure, which keeps the property tests quick. */
static char description[512];
static ival_t described[3];
static size_t described_count;

void describe(const char *format, ...)
{
    va_list values;
    va_start(values, format);
    vsnprintf(description, sizeof description, format, values);
    va_end(values);
    described_count = 0;
}

void describe_operands(const char *name, const ival_t *operands, size_t count)
{
    describe("%s", name);
    memcpy(described, operands, count * sizeof *operands);
    described_count = count;
}

static void fail_at(const char *file, int line)
{
    print_error("in the case: %s", description);
    for (size_t i = 0; i < described_count; i++)
        print_error(" [%a, %a]", described[i].lo, described[i].hi);
    print_error("\nto replay it: IVAL_TEST_SEED=%" PRIu64 "\n", random_seed());
    _fail(file, line);
}

void check_that(bool holds, const char *text, const char *file, int line)
{
    if (!holds) {
        print_error("false: %s\n", text);
        fail_at(file, line);
    }
}

void check_text_at(const char *expected, const char *actual, const char *file, int line)
{
    if (strcmp(expected, actual) != 0) {
        print_error("expected %s, got %s\n", expected, actual);
        fail_at(file, line);
    }
}

static bool identical(double a, double b)
{
    return isnan(a) ? isnan(b) : a == b && !signbit(a) == !signbit(b);
}

void check_double_at(double expected, double actual, const char *file, int line)
{
    if (!identical(expected, actual)) {
        print_error("expected %a, got %a\n", expected, actual);
        fail_at(file, line);
    }
}

void check_interval_at(ival_t expected, ival_t actual, const char *file, int line)
{
    if (!identical(expected.lo == 0 ? -0.0 : expected.lo, actual.lo) ||
        !identical(expected.hi == 0 ? 0.0 : expected.hi, actual.hi)) {
        print_error("expected [%a, %a], got [%a, %a]\n", expected.lo, expected.hi, actual.lo,
                    actual.hi);
        fail_at(file, line);
    }
}

void init_from(ivalq_t *x, const char *text)
{
    ival_literal_t *const literal =
        ival_literal_parse(text, strlen(text), IVAL_KIND_BARE, IVAL_FLAVOR_SET_BASED, NULL);
    ivalq_init(x);
    check(literal != NULL && ival_literal_value(x, literal, NULL));
    ival_literal_free(literal);
}

static bool cpu_has(const char *backend)
{
#ifdef HAVE_X86_BACKENDS
    if (strcmp(backend, "avx512") == 0)
        return __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512vl");
    if (strcmp(backend, "avx2") == 0)
        return __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma");
#endif
    (void)backend;
    return true;
}

static int (*group)(void);

static int run_group_on(const char *backend)
{
    print_message("back end: %s\n", ival_backend());
    return strcmp(ival_backend(), backend) != 0 || group() != 0;
}

int on_each_backend(int (*run_group)(void))
{
    static const char *const backends[] = {
#if defined HAVE_X86_BACKENDS
        "avx512",
        "avx2",
#elif defined HAVE_FMA_BACKEND
        "fma",
#endif
        "portable"
    };
    group = run_group;
    bool passed = true;
    for (size_t i = 0; i < COUNT(backends); i++) {
        if (cpu_has(backends[i]))
            passed &= succeeds_in_child(backends[i], run_group_on);
        else
            print_message("back end: this machine has no %s\n", backends[i]);
    }
    return passed ? EXIT_SUCCESS : EXIT_FAILURE;
}
