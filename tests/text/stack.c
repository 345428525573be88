/* The text and exact functions fit the 128 KiB that a thread has under musl, whatever the text.
 * GMP keeps blocks of up to 32 KiB on the stack, so the need peaks at middling lengths.
 *
 * Each case runs on a larger stack that is filled with a pattern, and the rest is then measured. */
#include "support/test.h"

#ifdef _WIN32

int main(void)
{
    puts("[  SKIPPED ] Windows cannot give a thread our own stack");
    return EXIT_SKIPPED;
}

#else

#include <pthread.h>

enum { PROMISED = 128 * 1024, STACK_SIZE = 2 * 1024 * 1024, PATTERN = 0xa5 };

typedef struct {
    const char *text;
    const char *top; /* of the stack, where the case starts */
    bool converted;
} job_t;

static void use_exact_value(const ival_literal_t *literal)
{
    static void (*const functions[])(ivalq_number_t *, const ivalq_t *) = {ivalq_mid, ivalq_rad,
                                                                           ivalq_mag, ivalq_mig};
    ivalq_t value;
    ivalq_number_t result;
    ivalq_init(&value);
    ivalq_number_init(&result);
    ival_literal_value(&value, literal, NULL);
    for (size_t i = 0; i < COUNT(functions); i++)
        functions[i](&result, &value);
    ivalq_disjoint(&value, &value);
    ivalq_hull(&value);
    ivalq_number_clear(&result);
    ivalq_clear(&value);
}

static void *work(void *argument)
{
    static char text[IVAL_MAX_TEXT + 1];
    job_t *const job = argument;
    job->top = __builtin_frame_address(0);
    const size_t length = ival_convert(text, sizeof text, job->text, strlen(job->text), NULL);
    ival_literal_t *const literal =
        ival_literal_parse(text, length, IVAL_KIND_INTERVAL, IVAL_FLAVOR_SET_BASED, NULL);
    job->converted = literal != NULL;
    if (literal != NULL) {
        use_exact_value(literal);
        ivald_to_uncertain(text, sizeof text, ival_literal_hull(literal), IVAL_MAX_DIGITS);
    }
    ival_literal_free(literal);
    return NULL;
}

static size_t stack_used(const char *text)
{
    void *memory = NULL;
    assert_int_equal(0, posix_memalign(&memory, 65536, STACK_SIZE));
    const unsigned char *const stack = memset(memory, PATTERN, STACK_SIZE);
    job_t job = {text, NULL, false};
    pthread_attr_t attributes;
    pthread_t thread;
    assert_int_equal(0, pthread_attr_init(&attributes));
    assert_int_equal(0, pthread_attr_setstack(&attributes, memory, STACK_SIZE));
    assert_int_equal(0, pthread_create(&thread, &attributes, work, &job));
    assert_int_equal(0, pthread_join(thread, NULL));
    pthread_attr_destroy(&attributes);
    check(job.converted);

    size_t untouched = 0;
    while (stack[untouched] == PATTERN)
        untouched++;
    const size_t used = (size_t)(job.top - (const char *)stack) - untouched;
    free(memory);
    return used;
}

/* In the pattern, # stands for that many random digits, and ~ for the count itself. */
static void check_pattern(const char *pattern, int digits)
{
    static char text[IVAL_MAX_TEXT + 1];
    char *end = text;
    for (const char *next = pattern; *next != '\0'; next++) {
        if (*next == '~')
            end += sprintf(end, "%d", digits);
        else if (*next != '#')
            *end++ = *next;
        for (int i = 0; *next == '#' && i < digits; i++)
            *end++ = (char)('0' + random_int(0, 9));
    }
    *end = '\0';
    describe("%s with %d digits", pattern, digits);
    const size_t used = stack_used(text);
    describe("%s with %d digits took %zu bytes", pattern, digits, used);
    check(used <= PROMISED);
}

TEST(every_form_but_a_long_ratio)
{
    static const char *const patterns[] = {
        "[0.#, 1.#5]", "[-0.#, 0x0.#p0]", "[1e-~, 3e~]",  "0.#?#",          "[0.#e-~, #e~]",
        "0.# +- 0.#%", "0x1.#p0 +- 0.#",  "1 +0.#/-1e-~", "0.# +0.#/-0.#%",
    };
    static const int lengths[] = {7600, 18600, 29000, 45000, 70000};
    for (size_t i = 0; i < COUNT(patterns); i++)
        for (size_t j = 0; j < COUNT(lengths); j++)
            check_pattern(patterns[i], lengths[j]);
    check_pattern("[0.#]", IVAL_MAX_TEXT - 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_form_but_a_long_ratio),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

#endif
