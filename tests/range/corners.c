/* Exact bounds against rationals at all corners, and their decimal text against the library's. */
#include "cli/range/decimal.h"
#include "range/ask.h"
#include "support/test.h"

enum { UNKNOWNS = 5, CORNERS = 1 << UNKNOWNS };

/* A formula, and its value at each corner. Bit i of a corner's number chooses unknown i's end. */
typedef struct {
    text_t text;
    long ends[UNKNOWNS][2]; /* in hundredths */
    bool is_multilinear;    /* asked for; then the extremes lie at corners */
    bool is_undefined;
} sample_t;

static void combine(sample_t *sample, mpq_ptr x, mpq_srcptr y, char symbol)
{
    sample->is_undefined |= symbol == '/' && mpq_sgn(y) == 0;
    if (symbol == '+' || symbol == '-')
        (symbol == '+' ? mpq_add : mpq_sub)(x, x, y);
    else if (symbol == '*' || (symbol == '/' && mpq_sgn(y) != 0))
        (symbol == '*' ? mpq_mul : mpq_div)(x, x, y);
    else if ((symbol == '<') == (mpq_cmp(y, x) < 0))
        mpq_set(x, y);
}

static void make_leaf(sample_t *sample, mpq_t value[CORNERS], unsigned allowed)
{
    const int unknown = random_int(0, UNKNOWNS - 1);
    const bool is_unknown = (allowed >> unknown & 1) != 0;
    const int number = random_int(1, 300);
    if (is_unknown)
        append(&sample->text, "%c", 'p' + unknown);
    else
        append(&sample->text, "%d.%02d", number / 100, number % 100);
    for (int corner = 0; corner < CORNERS; corner++) {
        mpq_set_si(value[corner],
                   is_unknown ? sample->ends[unknown][corner >> unknown & 1] : number, 100);
        mpq_canonicalize(value[corner]);
    }
}

/* `allowed` has a bit for each unknown that may occur. */
/* NOLINTNEXTLINE(misc-no-recursion) */
static void make(sample_t *sample, mpq_t value[CORNERS], int depth, unsigned allowed)
{
    if (depth == 0) {
        make_leaf(sample, value, allowed);
        return;
    }
    const char symbol = "+-*/<>"[random_int(0, sample->is_multilinear ? 3 : 5)];
    unsigned left = allowed;
    unsigned right = allowed;
    if (sample->is_multilinear && (symbol == '*' || symbol == '/')) {
        right &= symbol == '*' ? (unsigned)random_bits() : 0;
        left &= ~right;
    }
    mpq_t other[CORNERS];
    for (int corner = 0; corner < CORNERS; corner++)
        mpq_init(other[corner]);
    const bool is_call = symbol == '<' || symbol == '>';
    append(&sample->text, "%s(", is_call ? (const char *[]){"min", "max"}[symbol == '>'] : "");
    make(sample, value, depth - 1, left);
    append(&sample->text, is_call ? ", (" : " %c (", symbol);
    make(sample, other, random_int(0, depth - 1), right);
    append(&sample->text, "))");
    for (int corner = 0; corner < CORNERS; corner++) {
        combine(sample, value[corner], other[corner], symbol);
        mpq_clear(other[corner]);
    }
}

static void make_unknowns(sample_t *sample)
{
    for (int i = 0; i < UNKNOWNS; i++) {
        const int middle = random_int(-200, 400);
        const int radius = random_int(1, random_int(1, 200));
        sample->ends[i][LOWER] = middle - radius;
        sample->ends[i][UPPER] = middle + radius;
        if (random_int(0, 1) == 0)
            append(&sample->text, "%c = [%de-2, %de-2]; ", 'p' + i, middle - radius,
                   middle + radius);
        else
            append(&sample->text, "%c = (%d/100) +/- (%d/100); ", 'p' + i, middle, radius);
    }
}

/* Returns whether the bound is the value at a corner. */
static bool check_bound(const extreme_t *extreme, end_side_t side, mpq_t value[CORNERS])
{
    bool is_met = false;
    for (int corner = 0; corner < CORNERS && is_finite(&extreme->bound); corner++) {
        const int order = mpq_cmp(extreme->bound.value, value[corner]);
        check(side == LOWER ? order <= 0 : order >= 0);
        is_met |= order == 0;
    }
    return is_met;
}

TEST(exact_bounds_are_those_of_the_corners)
{
    mpq_t value[CORNERS];
    for (int corner = 0; corner < CORNERS; corner++)
        mpq_init(value[corner]);
    int exact_count = 0;
    for (int round = 0; round < rounds(3000); round++) {
        sample_t sample = {.is_multilinear = round % 2 == 0};
        make_unknowns(&sample);
        make(&sample, value, random_int(1, 5), CORNERS - 1);
        describe("%s", sample.text.text);
        asking_t asking;
        check(ask(&asking, sample.text.text, sample.text.length, 300));
        check(!sample.is_undefined || asking.range.dec == IVAL_TRV);
        for (end_side_t side = LOWER; side <= UPPER && !sample.is_undefined; side++) {
            const extreme_t *const extreme = &asking.range.extreme[side];
            const bool is_met = check_bound(extreme, side, value);
            check(!sample.is_multilinear || (is_met && is_exact(extreme) && extreme->is_settled));
            exact_count += !sample.is_multilinear && is_met;
        }
        clear_asking(&asking);
    }
    check(exact_count >= rounds(3000) / 2);
    for (int corner = 0; corner < CORNERS; corner++)
        mpq_clear(value[corner]);
}

/* At doubles, the library's tightest results are the reference. */
TEST(rational_functions_are_the_library_s)
{
    mpq_t x;
    mpq_t y;
    mpq_t z;
    mpq_inits(x, y, z, NULL);
    const real_function_t *f;
    for (size_t i = 0; (f = function_at(i)) != NULL; i++) {
        int exact_count = 0;
        for (int round = 0; round < 1000 && f->rational != NULL; round++) {
            const double a = random_int(-20, 20) / 4.0;
            const double b = random_int(-20, 20) / 4.0;
            const long n = random_int(-4, 4);
            describe("function %zu at %g, %g, %ld", i, a, b, n);
            mpq_set_d(x, a);
            mpq_set_d(y, b);
            if (!f->rational(z, x, y, n))
                continue;
            exact_count++;
            const ivald_t operands[2] = {ivald_from_double(a, NULL), ivald_from_double(b, NULL)};
            check_interval(oracle_hull(z), apply_function(f, operands[0], operands[1], n).bare);
        }
        check(f->rational == NULL || exact_count > 0);
    }
    mpq_clears(x, y, z, NULL);
}

TEST(decimals_are_the_library_s)
{
    ivalq_number_t number;
    ivalq_number_init(&number);
    for (int round = 0; round < rounds(20000); round++) {
        const double x = round % 2 ? random_double() : random_int(-99999, 99999) / 128.0;
        const int digits = round % 100 ? random_int(1, 18) : random_int(1, IVAL_MAX_DIGITS);
        bound_text_t bounds[2];
        text_t expected;
        text_t actual = {.length = 0};
        set_to_double(&number, x);
        ival_to_text(expected.text, sizeof expected.text, (ival_t){x, x}, digits);
        append(&actual, "[%s, %s]", format_decimal(&bounds[0], &number, LOWER, digits),
               format_decimal(&bounds[1], &number, UPPER, digits));
        check_text(expected.text, actual.text);
    }
    ivalq_number_clear(&number);
}

TEST(decimals_of_fractions_are_the_nearest_on_their_side)
{
    ivalq_number_t number;
    ivalq_t read;
    ivalq_number_init(&number);
    ivalq_init(&read);
    for (int round = 0; round < rounds(5000); round++) {
        bound_text_t bounds[2];
        text_t text = {.length = 0};
        const int digits = random_int(1, 25);
        mpq_set_si(number.value, random_int(-99999, 99999), (unsigned long)random_int(1, 999));
        mpq_canonicalize(number.value);
        append(&text, "[%s, %s]", format_decimal(&bounds[0], &number, LOWER, digits),
               format_decimal(&bounds[1], &number, UPPER, digits));
        describe("%s", text.text);
        ival_literal_t *const literal =
            ival_literal_parse(text.text, text.length, IVAL_KIND_BARE, IVAL_FLAVOR_SET_BASED, NULL);
        check(literal != NULL && ival_literal_value(&read, literal, NULL));
        check(!is_beyond(LOWER, &number, &read.lo) && !is_beyond(UPPER, &number, &read.hi));
        mpq_sub(read.hi.value, read.hi.value, read.lo.value);
        check(mpq_get_d(read.hi.value) <=
              1.001 * fabs(mpq_get_d(number.value)) * pow(10, 1 - digits));
        ival_literal_free(literal);
    }
    ivalq_clear(&read);
    ivalq_number_clear(&number);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(exact_bounds_are_those_of_the_corners),
        cmocka_unit_test(rational_functions_are_the_library_s),
        cmocka_unit_test(decimals_are_the_library_s),
        cmocka_unit_test(decimals_of_fractions_are_the_nearest_on_their_side),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
