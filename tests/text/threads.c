/* Threads that make the library's first calls together. ThreadSanitizer runs this too. */
#include "support/test.h"

#include <pthread.h>
#include <sched.h>
#include <stdatomic.h>

#ifdef HAVE_MPFR
#include <ival/math.h>
#endif

enum { THREADS = 4, REPEATS = 300 };

static atomic_int waiting = THREADS;

static bool is(ival_t x, double lo, double hi)
{
    return x.lo == lo && x.hi == hi;
}

static void *work(void *result)
{
    bool right = true;
    for (waiting--; waiting > 0;)
        sched_yield();
    for (int i = 0; i < REPEATS; i++) {
        ival_error_t error;
        char text[IVAL_TEXT_SIZE];
        const ival_t third = ival_div(ival_from_text("[1]", NULL), ival_from_text("3?0", NULL));
        right &= is(third, 0x1.5555555555555p-2, 0x1.5555555555556p-2);
        right &=
            is(ival_from_text("[0.333333333333333333333333333, 1/3]", NULL), third.lo, third.hi);
        ival_from_text("[1; 2]", &error);
        right &= error.cause == IVAL_CAUSE_WRONG_SEPARATOR;
        ival_to_text(text, sizeof text, third, 3);
        right &= strcmp(text, "[0.333, 0.334]") == 0;
#ifdef HAVE_MPFR
        right &= is(ival_acos((ival_t){-1, 1}), 0, 0x1.921fb54442d19p+1);
        ival_free_cache();
#endif
    }
    *(bool *)result = right;
    return NULL;
}

TEST(threads_get_right_results)
{
    pthread_t threads[THREADS];
    bool right[THREADS];
    for (int i = 0; i < THREADS; i++)
        assert_int_equal(0, pthread_create(&threads[i], NULL, work, &right[i]));
    for (int i = 0; i < THREADS; i++) {
        assert_int_equal(0, pthread_join(threads[i], NULL));
        assert_true(right[i]);
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(threads_get_right_results),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
