/* Each back end against exact rationals, in every floating-point mode. */
#include "support/test.h"

typedef enum {
    ADD,
    SUB,
    MUL,
    DIV,
    MIN,
    MAX,
    INTERSECTION,
    HULL,
    NEG,
    ABS,
    RECIP,
    SQR,
    SQRT,
    FMA
} operation_t;

static const struct {
    const char *name;
    ival_t (*binary)(ival_t, ival_t);
    void (*binary_n)(ival_t *, const ival_t *, const ival_t *, size_t);
    ival_t (*unary)(ival_t);
    void (*unary_n)(ival_t *, const ival_t *, size_t);
} operations[] = {
    [ADD] = {"add", .binary = ival_add, ival_add_n},
    [SUB] = {"sub", .binary = ival_sub, ival_sub_n},
    [MUL] = {"mul", .binary = ival_mul, ival_mul_n},
    [DIV] = {"div", .binary = ival_div, ival_div_n},
    [MIN] = {"min", .binary = ival_min, ival_min_n},
    [MAX] = {"max", .binary = ival_max, ival_max_n},
    [INTERSECTION] = {"intersection", .binary = ival_intersection, ival_intersection_n},
    [HULL] = {"convexHull", .binary = ival_convex_hull, ival_convex_hull_n},
    [NEG] = {"neg", .unary = ival_neg, ival_neg_n},
    [ABS] = {"abs", .unary = ival_abs, ival_abs_n},
    [RECIP] = {"recip", .unary = ival_recip, ival_recip_n},
    [SQR] = {"sqr", .unary = ival_sqr, ival_sqr_n},
    [SQRT] = {"sqrt", .unary = ival_sqrt, ival_sqrt_n},
    [FMA] = {.name = "fma"},
};

/* ---- Expected values: the union over the corners of the box ---- */

/* (x * y + z) / divisor, all finite. */
static ival_t exactly(double x, double y, double z, double divisor)
{
    mpq_t result;
    mpq_t operand;
    mpq_inits(result, operand, NULL);
    mpq_set_d(result, x);
    mpq_set_d(operand, y);
    mpq_mul(result, result, operand);
    mpq_set_d(operand, z);
    mpq_add(result, result, operand);
    mpq_set_d(operand, divisor);
    mpq_div(result, result, operand);
    const ival_t hull = oracle_hull(result);
    mpq_clears(result, operand, NULL);
    return hull;
}

static ival_t fma_corner(double x, double y, double z)
{
    if (isinf(z) || x == 0 || y == 0)
        return (ival_t){z, z};
    return isinf(x) || isinf(y) ? (ival_t){x * y, x * y} : exactly(x, y, z, 1);
}

static ival_t expected_fma(ival_t a, ival_t b, ival_t c)
{
    ival_t result = EMPTY;
    for (int corner = 0; corner < 4; corner++) {
        const double x = corner & 1 ? a.lo : a.hi;
        const double y = corner & 2 ? b.lo : b.hi;
        result =
            oracle_union(result, (ival_t){fma_corner(x, y, c.lo).lo, fma_corner(x, y, c.hi).hi});
    }
    return result;
}

/* a over the positive members of b. */
static ival_t over_positive(ival_t a, ival_t b)
{
    ival_t result = EMPTY;
    for (int corner = 0; corner < 4 && b.hi > 0; corner++) {
        const double x = corner & 1 ? a.lo : a.hi;
        const double y = corner & 2 ? b.lo : b.hi;
        const double limit = x == 0 || (y == INF && !isinf(x)) ? 0 : x * INF;
        const bool finite = !isinf(x) && y > 0 && y < INF;
        result = oracle_union(result, finite ? exactly(x, 1, 0, y) : (ival_t){limit, limit});
    }
    return result;
}

static ival_t minus(ival_t x)
{
    return (ival_t){-x.hi, -x.lo};
}

static ival_t expected_div(ival_t a, ival_t b)
{
    return oracle_union(over_positive(a, b), over_positive(minus(a), minus(b)));
}

/* The hardware's root is only a first guess; the exact sign of root^2 - x settles it. */
static ival_t root_of(double x)
{
    if (x <= 0 || x == INF)
        return (ival_t){fmax(x, 0), fmax(x, 0)};
    const double root = sqrt(x);
    const ival_t excess = exactly(root, root, -x, 1);
    return (ival_t){excess.hi > 0 ? nextafter(root, 0) : root,
                    excess.lo < 0 ? nextafter(root, INF) : root};
}

static ival_t expected_result(operation_t op, const ival_t x[3])
{
    const ival_t one = {1, 1};
    const ival_t zero = {0, 0};
    if (op == HULL)
        return oracle_union(x[0], x[1]);
    if (lacks_members(x[0]) || (operations[op].unary == NULL && lacks_members(x[1])))
        return EMPTY;
    const ival_t magnitudes = {has(x[0], 0) ? 0 : fmin(fabs(x[0].lo), fabs(x[0].hi)),
                               fmax(fabs(x[0].lo), fabs(x[0].hi))};
    switch (op) {
    case ADD:
        return expected_fma(x[0], one, x[1]);
    case SUB:
        return expected_fma(x[0], one, minus(x[1]));
    case MUL:
        return expected_fma(x[0], x[1], zero);
    case DIV:
        return expected_div(x[0], x[1]);
    case MIN:
        return (ival_t){fmin(x[0].lo, x[1].lo), fmin(x[0].hi, x[1].hi)};
    case MAX:
        return (ival_t){fmax(x[0].lo, x[1].lo), fmax(x[0].hi, x[1].hi)};
    case INTERSECTION:
        return oracle_intersection(x[0], x[1]);
    case NEG:
        return minus(x[0]);
    case ABS:
        return magnitudes;
    case RECIP:
        return expected_div(one, x[0]);
    case SQR:
        return expected_fma(magnitudes, magnitudes, zero);
    case SQRT:
        return x[0].hi < 0 ? EMPTY : (ival_t){root_of(x[0].lo).lo, root_of(x[0].hi).hi};
    default:
        return lacks_members(x[2]) ? EMPTY : expected_fma(x[0], x[1], x[2]);
    }
}

/* ---- The library ---- */

static ival_t compute(operation_t op, const ival_t x[3])
{
    if (op == FMA)
        return ival_fma(x[0], x[1], x[2]);
    return operations[op].unary ? operations[op].unary(x[0]) : operations[op].binary(x[0], x[1]);
}

static void compute_array(operation_t op, ival_t *out, ival_t *const x[3], size_t n)
{
    if (op == FMA)
        ival_fma_n(out, x[0], x[1], x[2], n);
    else if (operations[op].unary)
        operations[op].unary_n(out, x[0], n);
    else
        operations[op].binary_n(out, x[0], x[1], n);
}

static void draw_operands(ival_t x[3])
{
    x[0] = random_interval();
    x[1] = random_interval_near(x[0]);
    const double product = -x[0].lo * x[1].hi;
    x[2] = random_interval_near(isnan(product) ? x[0] : (ival_t){product, product});
}

static void check_in_every_mode(operation_t op, const ival_t x[3], ival_t expected)
{
    describe_operands(operations[op].name, x, 3);
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        enter_mode(mode);
        const ival_t result = compute(op, x);
        leave_mode(mode);
        check_interval(expected, result);
    }
}

static void check_each_operation(const ival_t x[3])
{
    for (operation_t op = ADD; op <= FMA; op++)
        check_in_every_mode(op, x, expected_result(op, x));
}

TEST(single_operations_are_tightest)
{
    for (int i = rounds(3000); i > 0; i--) {
        ival_t x[3];
        draw_operands(x);
        check_each_operation(x);
    }
}

/* ---- Where the fast paths end, and where a correction could go wrong ---- */

static double with_any_sign(double x)
{
    return random_sign() * x;
}

/* A power of two, a neighbour of one, or anything up to twice as large. */
static double around_power(int exponent)
{
    const double full = 1 + ldexp((double)(random_bits() >> 12), -52);
    const double factors[] = {1, 1, 1 + 0x1p-52, 1 - 0x1p-53, 2 - 0x1p-52, 1.5, full, full / 2};
    return with_any_sign(ldexp(factors[random_int(0, COUNT(factors) - 1)], exponent));
}

/* Zeros and infinities join the bounds from 2^-limit to 2^limit, and those just outside. */
static double at_the_guard(int limit)
{
    const int exponents[] = {-limit, limit, -limit, limit, 0, random_int(-limit, limit)};
    if (random_int(0, 5) == 0)
        return with_any_sign(limit == 120 && random_int(0, 2) ? INF : 0);
    return around_power(exponents[random_int(0, COUNT(exponents) - 1)]);
}

static ival_t with_bounds(double a, double b)
{
    return a == b && isinf(a) ? ENTIRE : between(a, b);
}

/* Ordinary bounds end at 2^448, and those beside which infinity has a stand-in at 2^120. */
TEST(both_sides_of_the_range_guards)
{
    for (int i = rounds(3000); i > 0; i--) {
        const int limit = i % 2 == 0 ? 448 : 120;
        ival_t x[3];
        for (int k = 0; k < 3; k++)
            x[k] = with_bounds(at_the_guard(limit), at_the_guard(limit));
        check_each_operation(x);
    }
}

/* A step toward 0 from a power of two is half as long as one away from it. */
TEST(results_at_and_beside_powers_of_two)
{
    static const int gaps[] = {0, 0, 1, 26, 52, 53, 54, 55, 106, 107, 300};
    for (int i = rounds(2000); i > 0; i--) {
        const int exponent = random_int(-3, 3);
        const int lower = exponent - gaps[random_int(0, COUNT(gaps) - 1)];
        const ival_t large = with_bounds(around_power(exponent), around_power(exponent));
        const ival_t small = with_bounds(around_power(lower), around_power(lower));
        check_each_operation(i % 2 == 0 ? (ival_t[]){large, small, large}
                                        : (ival_t[]){small, large, large});
    }
}

/* An exact result takes no step, and a zero gets its sign whatever the mode made of it. */
TEST(exact_results_and_cancellation_to_zero)
{
    for (int i = rounds(500); i > 0; i--) {
        const double p = ldexp(random_int(-(1 << 26), 1 << 26), random_int(-40, 0));
        const double q = i % 4 == 0 ? 0 : random_int(-(1 << 26), 1 << 26);
        const ival_t x = with_bounds(p, q);
        check_each_operation((ival_t[]){x, x, with_bounds(-p * p, -q * q)});
        check_each_operation((ival_t[]){with_bounds(p * p, q * q), x, x});
        check_each_operation((ival_t[]){x, minus(x), x});
        check_each_operation((ival_t[]){{p * q, p * q}, {p, p}, x});
        check_each_operation((ival_t[]){{p, p}, {-p, -p}, {p * p, p * p}});
    }
}

/* ---- Arrays ---- */

enum { MAX_LENGTH = 50, SLACK = 9 };

/* Each array starts at any multiple of 8 bytes, and the output has a guard on either side. */
static void check_array(operation_t op, size_t n, int mode)
{
    static double storage[4][2 * (MAX_LENGTH + SLACK)];
    ival_t *arrays[4];
    ival_t operands[MAX_LENGTH][3];
    for (int k = 0; k < 4; k++)
        arrays[k] = (ival_t *)&storage[k][random_int(2, SLACK)];
    for (size_t i = 0; i < n; i++) {
        draw_operands(operands[i]);
        for (int k = 0; k < 3; k++)
            arrays[k][i] = operands[i][k];
    }
    const ival_t guard = {17, 88};
    ival_t *const out = arrays[random_int(0, 3)];
    out[-1] = out[n] = guard;

    enter_mode(mode);
    compute_array(op, out, arrays, n);
    leave_mode(mode);
    for (size_t i = 0; i < n; i++) {
        describe_operands(operations[op].name, operands[i], 3);
        check_interval(expected_result(op, operands[i]), out[i]);
        check_interval(compute(op, operands[i]), out[i]);
    }
    check_interval(guard, out[-1]);
    check_interval(guard, out[n]);
}

TEST(arrays_of_any_length_and_alignment)
{
    for (int i = 0; i < rounds(3 * (MAX_LENGTH + 1)); i++)
        for (operation_t op = ADD; op <= FMA; op++)
            check_array(op, (size_t)(i % (MAX_LENGTH + 1)), i);
    ival_add_n(NULL, NULL, NULL, 0);
}

TEST(known_pitfalls)
{
    check_in_every_mode(DIV, (ival_t[3]){{1, 1}, {3, 3}},
                        (ival_t){0x1.5555555555555p-2, 0x1.5555555555556p-2});
    check_in_every_mode(ADD, (ival_t[3]){{1, 1}, {1e-17, 1e-17}}, (ival_t){1, 0x1.0000000000001p0});
    check_in_every_mode(MUL, (ival_t[3]){{1e-200, 1e-200}, {1e-200, 1e-200}}, (ival_t){0, TINY});
    check_in_every_mode(ADD, (ival_t[3]){{-TINY, 0}, {-4, 1}}, (ival_t){-0x1.0000000000001p2, 1});
}

static int run_group(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(single_operations_are_tightest),
        cmocka_unit_test(both_sides_of_the_range_guards),
        cmocka_unit_test(results_at_and_beside_powers_of_two),
        cmocka_unit_test(exact_results_and_cancellation_to_zero),
        cmocka_unit_test(arrays_of_any_length_and_alignment),
        cmocka_unit_test(known_pitfalls),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}

int main(void)
{
    return on_each_backend(run_group);
}
