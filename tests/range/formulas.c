/* Random formulas over every function. What is true of them comes from eval at single points. */
#include "range/ask.h"
#include "support/test.h"

enum { UNKNOWNS = 3, STEPS = 300, SAMPLES = 40 };

static const eval_operation_t *functions[200];
static int function_count;

static void list_functions(void)
{
    const eval_operation_t *operation;
    function_count = 0;
    for (size_t i = 0; (operation = operation_at(i)) != NULL; i++)
        if (is_real_function(operation) && operation->call != CALL_CONSTANT &&
            operation->call != CALL_FROM_MID_RAD)
            functions[function_count++] = operation;
}

/* Mostly where the edges of domains, the jumps and the poles are. */
static void append_number(text_t *out)
{
    static const char *const NUMBERS[] = {"0",   "1",   "2",   "0.5", "0.1",   "0.3",  "3",
                                          "1.5", "0.7", "2.5", "10",  "1e-20", "1e20", "1e300"};
    append(out, "%s", NUMBERS[random_int(0, random_int(0, 3) == 0 ? (int)COUNT(NUMBERS) - 1 : 9)]);
}

/* NOLINTNEXTLINE(misc-no-recursion) */
static void append_formula(text_t *out, int depth, int unknowns)
{
    const int choice = depth == 0 ? random_int(0, 3) : random_int(2, 19);
    if (choice == 0) {
        append_number(out);
    } else if (choice <= 3) {
        append(out, "%c", 'x' + random_int(0, unknowns - 1));
    } else if (choice <= 11) {
        const char *const operators =
            find_operation(name_of("pow"))->call == CALL_ABSENT ? "+-*/" : "+-*/+-*/^";
        append(out, "((");
        append_formula(out, depth - 1, unknowns);
        append(out, ") %c (", operators[random_int(0, (int)strlen(operators) - 1)]);
        append_formula(out, depth - 1, unknowns);
        append(out, "))");
    } else {
        const eval_operation_t *const f = functions[random_int(0, function_count - 1)];
        append(out, "%s(", f->name);
        for (const char *letter = f->parameters; *letter != '\0'; letter++) {
            if (*letter == 'n' || *letter == 'p')
                append(out, "%d", random_int(-4, 5));
            else
                append_formula(out, depth - 1, unknowns);
            append(out, letter[1] != '\0' ? ", " : ")");
        }
    }
}

/* In tenths, so that most ends are no doubles. */
typedef struct {
    int tenths[2];
    bool is_unbounded[2];
} domain_t;

static domain_t random_domain(void)
{
    const int grain = random_int(0, 1) ? 5 : 1;
    const int lower = grain * random_int(-30 / grain, 30 / grain);
    return (domain_t){{lower, lower + grain * random_int(1, random_int(1, 40 / grain))},
                      {random_int(0, 40) == 0, random_int(0, 40) == 0}};
}

static ivald_t tenths(int count)
{
    return ivald_div(ivald_from_int(count), ivald_from_int(10));
}

static ivald_t random_point(const domain_t *domain)
{
    const int *const end = domain->tenths;
    const int side = random_int(LOWER, UPPER);
    switch (random_int(0, 3)) {
    case 0:
        return tenths(end[side] +
                      (domain->is_unbounded[side] ? (2 * side - 1) * (1 << random_int(0, 28)) : 0));
    case 1:
        return tenths(random_int(end[LOWER], end[UPPER]));
    default: {
        const double share = (double)random_int(1, 1 << 20) / ((1 << 20) + 1);
        return ivald_from_double((end[LOWER] + share * (end[UPPER] - end[LOWER])) / 10, NULL);
    }
    }
}

static ivald_t eval_at(const text_t *formula, const ivald_t at[UNKNOWNS])
{
    static const char NAMES[] = "xyz";
    variables_t variables = {NULL, NULL};
    problem_t problem = {.cause = NULL};
    for (size_t i = 0; i < UNKNOWNS; i++) {
        const value_t value = interval_value(at[i]);
        check(set_variable(&variables, (name_t){NAMES + i, 1}, &value));
    }
    machine_t machine = {.text = formula->text, .variables = &variables};
    check(parse_expression(&machine, formula->length, NULL, &problem));
    clear_machine(&machine);
    clear_variables(&variables);
    return machine.result.x;
}

static void check_point(const text_t *formula, const ivald_t at[UNKNOWNS], ivald_t range)
{
    const ivald_t value = eval_at(formula, at);
    if (value.dec >= IVAL_DEF)
        check(!ival_disjoint(value.bare, range.bare));
    if (range.dec >= IVAL_DEF)
        check(!ivald_is_empty(value));
}

static double distance(ivald_t a, ivald_t b)
{
    return ivald_mig(ivald_sub(a, b));
}

/* Follows the greater change along a line, down to neighbouring doubles. */
static bool finds_jump(const text_t *formula, ivald_t a[UNKNOWNS], ivald_t b[UNKNOWNS])
{
    ivald_t inside[UNKNOWNS];
    ivald_t value[2] = {eval_at(formula, a), eval_at(formula, b)};
    for (int halvings = 0; halvings < 60; halvings++) {
        for (size_t i = 0; i < UNKNOWNS; i++) {
            const ival_t inner = {fmin(a[i].bare.hi, b[i].bare.hi),
                                  fmax(a[i].bare.lo, b[i].bare.lo)};
            inside[i] = inner.lo < inner.hi ? ivald_from_double(ival_mid(inner), NULL) : a[i];
        }
        const ivald_t middle = eval_at(formula, inside);
        const bool is_first = distance(value[0], middle) > distance(middle, value[1]);
        memcpy(is_first ? b : a, inside, sizeof inside);
        value[is_first] = middle;
    }
    for (size_t i = 0; i < UNKNOWNS; i++)
        inside[i] = ivald_new_dec(ival_convex_hull(a[i].bare, b[i].bare));
    return distance(value[0], value[1]) > 1e-3 * (1 + ivald_mag(value[0])) &&
           eval_at(formula, inside).dec == IVAL_DEF;
}

static void check_witness(asking_t *asking, const text_t *formula, end_side_t side,
                          ivald_t at[UNKNOWNS])
{
    const ivalq_number_t *const attained = &asking->range.extreme[side].attained;
    check(!is_beyond(side, attained, &asking->range.extreme[side].bound));
    const size_t count = recall_witness(&asking->searcher, &asking->range, side);
    if (count == 0)
        return;
    for (size_t i = 0; i < count; i++) {
        const setting_t setting = setting_at(&asking->searcher, i);
        at[setting.label[0] - 'x'] = ivald_new_dec(setting.value);
    }
    const ival_t value = eval_at(formula, at).bare;
    const double reach = rounded_to(opposite(side), attained);
    check(side == LOWER ? value.lo <= reach : value.hi >= reach);
}

static void append_unknowns(text_t *text, domain_t domains[UNKNOWNS])
{
    for (int i = 0; i < UNKNOWNS; i++) {
        const domain_t domain = domains[i] = random_domain();
        append(text, "%c = [", 'x' + i);
        for (end_side_t side = LOWER; side <= UPPER; side++) {
            if (!domain.is_unbounded[side])
                append(text, "%d/10", domain.tenths[side]);
            append(text, side == LOWER ? "," : "]; ");
        }
    }
}

TEST(ranges_hold_every_value)
{
    int narrower = 0;
    int better_decorated = 0;
    list_functions();
    for (int round = 0; round < rounds(2500); round++) {
        domain_t domains[UNKNOWNS];
        text_t formula = {.length = 0};
        text_t text = {.length = 0};
        append_formula(&formula, random_int(2, 4), random_int(1, UNKNOWNS));
        append_unknowns(&text, domains);
        append(&text, "%s", formula.text);
        describe("%s", text.text);

        asking_t asking;
        check(ask(&asking, text.text, text.length, (uintmax_t)random_int(1, STEPS)));
        const ivald_t range = hull_of_range(&asking.range);
        check(ivald_subset(range, asking.formula.evaluated));
        narrower += !ivald_equal(range, asking.formula.evaluated);
        better_decorated += range.dec > asking.formula.evaluated.dec;
        ivald_t at[2][UNKNOWNS];
        for (int sample = 0; sample < SAMPLES; sample++) {
            for (size_t i = 0; i < UNKNOWNS; i++)
                at[sample % 2][i] = random_point(&domains[i]);
            check_point(&formula, at[sample % 2], range);
        }
        if (range.dec >= IVAL_DAC && asking.formula.evaluated.dec < IVAL_DAC)
            check(!finds_jump(&formula, at[0], at[1]));
        for (end_side_t side = LOWER; side <= UPPER && !ivald_is_empty(range); side++)
            check_witness(&asking, &formula, side, at[0]);
        clear_asking(&asking);
    }
    check(narrower >= rounds(2500) / 5);
    check(better_decorated >= rounds(2500) / 200);
}

TEST(a_jump_would_be_found)
{
    text_t formula = {.length = 0};
    ivald_t a[UNKNOWNS] = {tenths(1), tenths(0), tenths(0)};
    ivald_t b[UNKNOWNS] = {tenths(13), tenths(0), tenths(0)};
    append(&formula, "x + floor(x)");
    check(finds_jump(&formula, a, b));
}

/* Only what the variables stand for is kept, and it still is what they stand for. */
TEST(a_long_file_takes_little_memory)
{
    static const char FIRST[] = "[7, 8]; a = [1, 2]; [5, 6]; b = 3 * a + sqrt(2) - sqrt(2)";
    asking_t asking;
    check(ask(&asking, FIRST, strlen(FIRST), 1));
    for (int line = 0; line < 5000; line++) {
        text_t text = {.length = 0};
        append(&text, "c = [0, %d] + a; c + b - 4 * a", line + 1);
        check(ask_again(&asking, text.text, text.length, 1));
        const ival_t range = hull_of_range(&asking.range).bare;
        check(fabs(range.lo) < 1e-9 && fabs(range.hi - (line + 1)) < 1e-9);
    }
    check(asking.tracing.graph.capacity < 2500);
    clear_asking(&asking);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(ranges_hold_every_value),
        cmocka_unit_test(a_jump_would_be_found),
        cmocka_unit_test(a_long_file_takes_little_memory),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
