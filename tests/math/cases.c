#include "math/cases.h"

#include <signal.h>

enum { DIRECTIONS = 4, MAX_SHOWN = 3, MAX_BATCH = 37 };

static case_t *cases;
static size_t case_count;

void add_case(case_t call)
{
    static size_t capacity;
    if (case_count == capacity) {
        capacity = 2 * capacity + 1024;
        case_t *const grown = realloc(cases, capacity * sizeof *cases);
        if (grown == NULL)
            abort();
        cases = grown;
    }
    cases[case_count++] = call;
}

void add_sparingly(const function_t *f, ival_t x, long n)
{
    add_case((case_t){f, {x, NO_OPERAND}, n, expected_result(f, x, NO_OPERAND, n), true});
}

void add_forward(const function_t *f, ival_t a, ival_t b, long n)
{
    add_case((case_t){f, {a, b}, n, expected_result(f, a, b, n), false});
}

void add_around(const function_t *f, double x, ival_t b, long n)
{
    if (rounds(10) < 10 && random_int(1, 10) > rounds(10))
        return; /* a lesser effort takes a sample of these too */
    add_forward(f, just(x), b, n);
    add_forward(f, between(x, stepped(x, -1)), b, n);
    add_forward(f, between(x, stepped(x, 1)), b, n);
    add_forward(f, just(stepped(x, random_int(0, 1) ? 1 : -1)), b, n);
}

/* ---- Checking. A wrong result does not end the test, so one run shows every faulty function. */

static int wrong_results;

/* Bit for bit: ival stores a zero as -0 below and +0 above. */
static bool is_right(ival_t expected, ival_t actual)
{
    return expected.lo == actual.lo && expected.hi == actual.hi &&
           (actual.lo != 0 || signbit(actual.lo)) && (actual.hi != 0 || !signbit(actual.hi));
}

static void judge(const case_t *call, const char *form, int mode, ivald_t actual)
{
    static const char *last_name = "";
    static int shown;
    const ivald_t expected = call->expected;
    if (is_right(expected.bare, actual.bare) && expected.dec == actual.dec)
        return;
    wrong_results++;
    shown = strcmp(call->f->name, last_name) == 0 ? shown + 1 : 1;
    last_name = call->f->name;
    if (shown > MAX_SHOWN)
        return;
    print_error("%s, %s, in mode %d, of", call->f->name, form, mode);
    for (size_t i = 0; i < call->f->arity; i++)
        print_error(" [%a, %a]", call->operands[i].lo, call->operands[i].hi);
    if (call->f->reference.power != NULL)
        print_error(" %ld", call->n);
    print_error("\n    expected [%a, %a]_%s, got [%a, %a]_%s\n", expected.bare.lo, expected.bare.hi,
                ival_dec_name(expected.dec), actual.bare.lo, actual.bare.hi,
                ival_dec_name(actual.dec));
}

static void check_bare(const case_t *call, int mode)
{
    enter_mode(mode);
    const ival_t result = call->f->bare(call->operands, call->n);
    leave_mode(mode);
    judge(call, "bare", mode, (ivald_t){result, call->expected.dec});
}

static void check_decorated(const case_t *call, int mode)
{
    ivald_t operands[COUNT(call->operands)];
    for (size_t i = 0; i < call->f->arity; i++)
        operands[i] = ivald_new_dec(call->operands[i]);
    enter_mode(mode);
    const ivald_t result = call->f->decorated(operands, call->n);
    leave_mode(mode);
    judge(call, "decorated", mode, result);
}

#ifdef SA_NODEFER /* Windows has no sigaction */
static void name_the_case(int signal_number)
{
    check_that(signal_number != SIGFPE, "no floating-point exception traps", __FILE__, __LINE__);
}
#endif

/* CMocka's own handler, which it puts back after the test, would not give the operands. */
static void begin_checking(void)
{
#ifdef SA_NODEFER
    const struct sigaction action = {.sa_handler = name_the_case, .sa_flags = SA_NODEFER};
    sigaction(SIGFPE, &action, NULL);
#endif
    wrong_results = 0;
}

static void end_checking(void)
{
    describe("%d wrong results, from %zu cases", wrong_results, case_count);
    check(case_count > 0 && wrong_results == 0);
}

static void check_in_some_modes(const case_t *call)
{
    const int controls = MODE_COUNT / DIRECTIONS;
    const int enough = controls > DIRECTIONS ? controls : DIRECTIONS;
    const int control = random_int(0, controls - 1);
    const int direction = random_int(0, DIRECTIONS - 1);
    for (int turn = call->in_one_mode ? 1 : enough; turn > 0; turn--) {
        const int mode = (control + turn) % controls * DIRECTIONS + (direction + turn) % DIRECTIONS;
        (random_int(0, 3) == 0 ? check_decorated : check_bare)(call, mode);
    }
}

static void check_in_all_modes(const case_t *call)
{
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        check_bare(call, mode);
        check_decorated(call, mode);
    }
}

TEST(one_at_a_time)
{
    const bool thorough = rounds(1) > 1;
    begin_checking();
    for (const case_t *call = cases; call < cases + case_count; call++) {
        describe_operands(call->f->name, call->operands, call->f->arity);
        (thorough ? check_in_all_modes : check_in_some_modes)(call);
    }
    end_checking();
}

static void check_batch(const case_t *calls, size_t count, int mode)
{
    ival_t x[MAX_BATCH];
    ival_t y[MAX_BATCH];
    for (size_t i = 0; i < count; i++) {
        x[i] = calls[i].operands[0];
        y[i] = calls[i].operands[1];
    }
    describe_operands("an array that begins with", calls->operands, 1);
    enter_mode(mode);
    calls->f->array(x, x, y, calls->n, count);
    leave_mode(mode);
    for (size_t i = 0; i < count; i++)
        judge(&calls[i], "in an array", mode, (ivald_t){x[i], calls[i].expected.dec});
}

TEST(in_arrays)
{
    begin_checking();
    for (size_t first = 0, count; first < case_count; first += count) {
        const case_t *const calls = &cases[first];
        for (count = 1; count < MAX_BATCH && first + count < case_count; count++)
            if (calls[count].f != calls->f || calls[count].n != calls->n)
                break;
        /* Consecutive modes differ in direction. */
        const int mode = random_int(0, MODE_COUNT - 1);
        for (int turn = calls->in_one_mode ? 1 : DIRECTIONS; calls->f->array != NULL && turn > 0;
             turn--)
            check_batch(calls, count, mode + turn);
    }
    end_checking();
}

static int run_group(void)
{
    const struct CMUnitTest tests[] = {cmocka_unit_test(one_at_a_time),
                                       cmocka_unit_test(in_arrays)};
    return cmocka_run_group_tests(tests, NULL, NULL);
}

/* ---- Keeping the list for another run, in which the functions have other addresses ---- */

typedef struct {
    ptrdiff_t function;
    case_t call;
} record_t;

static bool read_cases(const char *path)
{
    FILE *const file = fopen(path, "rb");
    if (file == NULL)
        return false;
    for (record_t record; fread(&record, sizeof record, 1, file) == 1;) {
        record.call.f = &functions[record.function];
        add_case(record.call);
    }
    fclose(file);
    return true;
}

static bool write_cases(const char *path)
{
    FILE *const file = fopen(path, "wb");
    if (file == NULL)
        return false;
    size_t written = 0;
    for (size_t i = 0; i < case_count; i++)
        written += fwrite(&(record_t){cases[i].f - functions, cases[i]}, sizeof(record_t), 1, file);
    return fclose(file) == 0 && written == case_count;
}

int check_cases(int (*list_cases)(void))
{
    const char *const path = getenv("IVAL_TEST_CASES");
    bool listed = path != NULL && read_cases(path);
    if (!listed)
        listed = list_cases() == 0 && (path == NULL || write_cases(path));
    print_message("%zu cases\n", case_count);
    const int status = on_each_backend(run_group);
    free(cases);
    return listed ? status : EXIT_FAILURE;
}

/* ---- Making operands ---- */

double stepped(double x, int steps)
{
    for (int i = abs(steps); i > 0; i--)
        x = nextafter(x, steps > 0 ? DBL_MAX : -DBL_MAX);
    return x;
}

double random_in(double least, double greatest)
{
    int exponent;
    const double x = least + (greatest - least) * ldexp((double)(random_bits() >> 11), -53);
    const double leading = trunc(ldexp(frexp(x, &exponent), 33));
    return ldexp(leading + copysign(ldexp((double)(random_bits() >> 44), -20), x), exponent - 33);
}

double random_size(int least, int greatest)
{
    const int exponent = random_int(least, greatest);
    return ldexp((double)(random_bits() >> 11 | UINT64_C(1) << 52), exponent - 52);
}
