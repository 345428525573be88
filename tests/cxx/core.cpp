/* ival.hpp: what it adds to the C functions. */
#include "test.hpp"

#include <climits>
#include <cmath>
#include <iomanip>
#include <sstream>
#include <vector>

/* The cause that an expression throws. */
#define THROWN(expression) thrown([&] { static_cast<void>(expression); })

template <class Action> static ival_cause_t thrown(Action action)
{
    try {
        action();
    } catch (const ival::error &error) {
        return error.details().cause;
    }
    return IVAL_CAUSE_NONE;
}

template <class N> static ival_t exact_hull(N n)
{
    mpq_t q;
    mpq_init(q);
    mpq_set_str(q, std::to_string(n).c_str(), 10);
    const ival_t hull = oracle_hull(q);
    mpq_clear(q);
    return hull;
}

template <class N> static void check_integer(N n, int mode)
{
    describe("%s in mode %d", std::to_string(n).c_str(), mode);
    enter_mode(mode);
    const interval bare = n, pair(n, n), named = ival::from_int(n);
    const decorated twin = n;
    leave_mode(mode);
    for (const ival_t x : {ival_t(bare), ival_t(pair), ival_t(named), twin.bare})
        check_interval(exact_hull(n), x);
    check(twin.dec == IVAL_COM);
}

TEST(integers_of_each_type_are_enclosed)
{
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        check_integer(0, mode);
        check_integer(LLONG_MIN, mode);
        check_integer(LLONG_MAX, mode);
        check_integer(ULLONG_MAX, mode);
        check_integer((1ULL << 63) + 1, mode);
    }
    for (int i = 0; i < rounds(2000); i++) {
        const uint64_t bits = random_bits() >> random_int(0, 14);
        check_integer(static_cast<unsigned long long>(bits), i);
        check_integer(static_cast<long long>(0 - bits), i);
        check_integer(static_cast<unsigned long>(bits), i);
        check_integer(static_cast<unsigned>(bits), i);
        check_integer(static_cast<short>(bits), i);
    }
}

TEST(a_subnormal_float_is_not_flushed)
{
    volatile float least = 0x1p-149F, largest = -0x1.fffffcp-127F, normal = 0x1p-126F;
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        enter_mode(mode);
        const interval point = least, pair(largest, normal), ball = ival::from_mid_rad(0, least);
        leave_mode(mode);
        check_bounds(0x1p-149, 0x1p-149, point);
        check_bounds(-0x1.fffffcp-127, 0x1p-126, pair);
        check_bounds(-0x1p-149, 0x1p-149, ball);
    }
}

TEST(bounds_are_ordered_by_their_exact_values)
{
    const long long n = 1LL << 54;
    check_bounds(0x1p54, 0x1p54 + 4, interval(n + 1, n + 2));
    check_bounds(-1, 0x1p64, interval(-1, ULLONG_MAX));
    check_bounds(-2, 0, interval(-2, 0U));
    check_bounds(0.5, 0x1p54 + 4, interval(0.5, n + 1));
    check_string("[1, inf]", ival::to_text(interval(1, ival_entire().hi)));
    for (const ival_cause_t cause :
         {THROWN(interval(n + 2, n + 1)), THROWN(interval(-n - 1, -n - 2)),
          THROWN(interval(n + 1, 0x1p54)), THROWN(interval(0x1p54 + 4, n + 3)),
          THROWN(interval(ULLONG_MAX, -1)), THROWN(interval(0U, -1)), THROWN(decorated(2.0, 1.0))})
        check(cause == IVAL_CAUSE_REVERSED_BOUNDS);
}

TEST(what_could_lose_a_value_does_not_compile)
{
    check(COMPILES(interval(a), double));
    check(!COMPILES(interval(a), long double));
    check(!COMPILES(decorated(a), long double));
    check(!COMPILES(interval(a, b), double, long double));
    check(!COMPILES(interval(a), bool));
    check(!COMPILES(interval(a), const char *));
#ifdef __SIZEOF_INT128__
    check(!COMPILES(interval(a), __int128_t));
#endif
    check(COMPILES(a + b, interval, float));
    check(!COMPILES(a + b, interval, long double));
    check(!COMPILES(a + b, interval, decorated));
    check(!COMPILES(a < b, interval));
    check(!COMPILES(a < b, decorated));
    check(!COMPILES(static_cast<double>(a), interval));
    check(COMPILES(ival::is_member(a, b), int, interval));
    check(!COMPILES(ival::is_member(a, b), long long, interval));
    check(!COMPILES(ival::from_double(a), long long));
    check(!COMPILES(ival::from_int(a), double));
    check(!COMPILES(ival::from_mid_rad(a, b), long double, double));
    check(!COMPILES(ival::inflate(a, b, b), interval, long double));
}

TEST(number_literals_have_the_value_that_is_written)
{
    check_bounds(0x1.9999999999999p-4, 0x1.999999999999ap-4, 0.1_iv);
    check_bounds(-0x1.999999999999ap-4, -0x1.9999999999999p-4, -.1_iv);
    check_bounds(1234567.5, 1234567.5, 1'234'567.5_iv);
    check_bounds(0x1p53, 0x1p53 + 2, 9007199254740993_iv);
    check_bounds(0x1p64, 0x1p64 + 4096, 18446744073709551617_iv);
    check_bounds(0, TINY, 1e-400_iv);
    check_decorated("[1.7976931348623157e+308, inf]_dac", 1e400_ivd);
    check_decorated("[5, 5]_com", 5._ivd);

    check_bounds(0, 0, 0_iv);
    check_bounds(0x1e, 0x1e, 0x1e_iv);
    check_bounds(0XB0B, 0XB0B, 0XB'0B_iv);
    check_bounds(0x1.8P1, 0x1.8P1, 0x1.8P1_iv);
    check_bounds(010, 010, 010_iv);
    check_bounds(077, 077, 0'77_iv);
    check_bounds(0765, 0765, 0765_iv);
    check_bounds(01234567, 01234567, 01234567_iv);
    check_bounds(0x1p66, 0x1p66 + 0x1p14, 010000000000000000000001_iv);
    check_bounds(010.5, 010.5, 010.5_iv);
    check_bounds(010e1, 010e1, 010e1_iv);
    check_bounds(0b1, 0b1, 0b1_iv);
    check_bounds(0B1011, 0B1011, 0B1011_iv);
    check_bounds(0b101101, 0b101101, 0b10'1101_iv);
}

TEST(text_literals_go_through_the_parser)
{
    check_bounds(1, 2, "[1, 2]"_iv);
    check_bounds(9.5, 10.5, "10?"_iv);
    check_decorated("[1, 2]_def", "[1, 2]_def"_ivd);
    check(THROWN("0.1"_iv) == IVAL_CAUSE_PLAIN_NUMBER);
    check(THROWN("[1, 2]_com"_iv) == IVAL_CAUSE_UNEXPECTED_DECORATION);
    check(THROWN("[1]\0"_iv) != IVAL_CAUSE_NONE);
}

TEST(a_failure_throws_unless_it_has_a_place)
{
    const double nan = ival_mid(ival_empty()), infinity = ival_entire().hi;
    check(THROWN(interval(nan)) == IVAL_CAUSE_NAN_BOUND);
    check(THROWN(decorated(1) + nan) == IVAL_CAUSE_NAN_BOUND);
    check(THROWN(interval(0, nan)) == IVAL_CAUSE_NAN_BOUND);
    check(THROWN(interval(infinity)) == IVAL_CAUSE_LOWER_PLUS_INFINITY);
    check(THROWN(ival::from_double<decorated>(nan)) == IVAL_CAUSE_NAN_BOUND);
    check(THROWN(ival::from_mid_rad(0, -1)) != IVAL_CAUSE_NONE);
    check(THROWN(ival::from_text(std::string_view())) == IVAL_CAUSE_NO_TEXT);
    check(THROWN(ival::convert(std::string_view())) == IVAL_CAUSE_NO_TEXT);
    check(THROWN(ival::from_exact("[0.1]")) == IVAL_CAUSE_INEXACT_BOUND);
    check(THROWN(ival::set_dec(1, IVAL_ILL)) == IVAL_CAUSE_ILL_DECORATION);
    check(THROWN(ival::interval_part(ival::nai())) == IVAL_CAUSE_NAI_OPERAND);
    check(THROWN(ival::from_bytes(std::array<unsigned char, IVAL_BYTES>{0xff, 0xff},
                                  IVAL_BIG_ENDIAN)) == IVAL_CAUSE_INVALID_ENCODING);

    ival_error_t error;
    check(ival::is_nai(ival::from_text<decorated>("[1, 2/0]", &error)));
    check(error.cause == IVAL_CAUSE_ZERO_DENOMINATOR && error.offset == 4 && error.length == 3);
    check_text("the denominator is zero", ival::error(error).what());
    check(ival::is_empty(ival::from_nums(2, 1, &error)) && error.signal != IVAL_OK);
    check_bounds(1, 2, ival::from_nums(1, 2, &error));
    check(error.signal == IVAL_OK);
}

template <class T> static void check_operators()
{
    const T a(1, 2), b(4, 8);
    check(a + b == T(5, 10) && a - b == T(-7, -2) && a * b == T(4, 16) && a / b == T(0.125, 0.5));
    check(1 - a == T(-1, 0) && a / 2.0 == T(0.5, 1) && -a == T(-2, -1) && +a == a);
    check(a != b && !(a == b) && !(a != T(1, 2)) && T() == 0 && a != 1);
    T x = a;
    check((x += 1) == T(2, 3) && (x *= b) == T(8, 24) && (x -= 4) == T(4, 20));
    check((x /= 4) == T(1, 5) && x == T(1, 5));
}

TEST(operators)
{
    check_operators<interval>();
    check_operators<decorated>();
    check_decorated("[1, inf]_trv", 1 / decorated(0, 1));
    check_decorated("[0, 0]_com", decorated());
    check(ival::nai() != ival::nai());
}

template <class T> static void check_functions()
{
    const T x(1, 3);
    check(ival::is_empty(ival::empty<T>()) && ival::is_entire(ival::entire<T>()));
    check(ival::from_mid_rad<T>(2, 1) == x && ival::from_exact<T>(ival::to_exact(x)) == x);
    check(mid_rad(x) == std::pair(2.0, 1.0) && is_member(3, x) && !is_member(3.5, x));
    check(inflate(x, 2, 1) == T(-4, 8) && fma(x, 2, 1) == T(3, 7));
    check(precedes(x, 3) && overlap(x, T(3, 4)) == IVAL_OVERLAP_MEETS);
    check(bisect(x) == (std::array{T(1, 2), T(2, 3)}));
    const auto [left, right] = mul_rev_to_pair(T(-1, 2), 4);
    check(sup(left) == -4 && inf(right) == 2);
    const std::vector<T> v{x, 2, T(-1, 0)}, w{1, 10, 100};
    check(interval_sum(v.data(), 3) == T(2, 5));
    check(interval_dot(v.data(), w.data(), 3) == T(-79, 23));
    check(to_bytes(x, IVAL_BIG_ENDIAN)[0] == 0x3f && to_bytes(x, IVAL_LITTLE_ENDIAN)[7] == 0x3f);
    check(ival::from_bytes(to_bytes(x, IVAL_LITTLE_ENDIAN), IVAL_LITTLE_ENDIAN) == x);
}

TEST(functions_keep_their_operands_in_order)
{
    check_functions<interval>();
    check_functions<decorated>();
    check_bounds(0x1.6a09e667f3bccp0, 0x1.6a09e667f3bcdp0, ival::sqrt(2));
    check_decorated("[1, 1]_def", ival::set_dec(1, IVAL_DEF));
    check(decoration_part(new_dec(ival::entire())) == IVAL_DAC);

    std::vector<interval> v{{1, 2}, {-3, 1}};
    ival::sqr_n(v.data(), v.data(), v.size());
    check(v == (std::vector<interval>{{1, 4}, {0, 9}}));
}

TEST(output)
{
    const interval third = 1 / 3_iv;
    std::ostringstream out;
    out << third << std::setprecision(2) << std::setw(18) << decorated(third) << std::hexfloat
        << interval(1, 3);
    check_string("[0.333333, 0.333334]  [0.33, 0.34]_com[0x1p+0, 0x1.8p+1]", out.str());
    check_string("[0.1000000000000000055511151231257827021181583404541015625, "
                 "0.1000000000000000055511151231257827021181583404541015625]",
                 ival::to_text(0.1, 100));
    check_string("15?5", ival::to_uncertain(interval(10, 20), 2));
    check_string("15?5_com", ival::to_uncertain(decorated(10, 20), 2));
    check_string("1.25?5", ival::convert("1.25 +/- 0.05"));
    check_string("[1.5,2.5]", ival::convert_with("[1,5;2,5]", IVAL_CONVERT_DECIMAL_COMMA));
    for (std::size_t digits = IVAL_TEXT_SIZE - 4; digits < IVAL_TEXT_SIZE; digits++) {
        const std::string literal = '[' + std::string(digits, '1') + ']';
        check(ival::convert(literal) == literal);
    }
}

TEST(an_array_of_larger_structs_is_no_array_of_intervals)
{
    struct renamed : interval {
    };
    struct noted : decorated {
        double note;
    };
    check(!COMPILES(ival::interval_sum(a, 2), labelled *));
    check(!COMPILES(ival::interval_sum(a, 2), const noted *));
    check(!COMPILES(ival::interval_dot(a, b, 2), interval *, const labelled *));
    check(!COMPILES(ival::add_n(a, b, b, 2), labelled *, interval *));
    check(!COMPILES(ival::sqr_n(a, b, 2), interval *, labelled *));
    check(COMPILES(ival::interval_sum(a, 2), renamed *));
    check(COMPILES(ival::sqr_n(a, b, 2), renamed *, const ival_t *));
}

template <auto n> static void check_constant()
{
    constexpr interval x = n;
    constexpr decorated y = n;
    check_interval(exact_hull(n), x);
    check_interval(exact_hull(n), y.bare);
    static_assert(y.dec == IVAL_COM);
}

TEST(construction_at_compile_time)
{
    check_constant<0>();
    check_constant<-7>();
    check_constant<(1LL << 53) + 1>();
    check_constant<-(1LL << 60) - 1>();
    check_constant<LLONG_MIN>();
    check_constant<LLONG_MAX>();
    check_constant<ULLONG_MAX>();
    static constexpr interval table[] = {0.1, 0x1p-149F, {0, 2.5}, {-1, -0.0}};
    check_bounds(0.1, 0.1, table[0]);
    check_bounds(0x1p-149, 0x1p-149, table[1]);
    check_bounds(0, 2.5, table[2]);
    check_bounds(-1, 0, table[3]);
#ifndef __FAST_MATH__
    static_assert(decorated(1, INF).dec == IVAL_DAC &&
                  decorated(ival_t{INF, -INF}).dec == IVAL_TRV);
#endif
    /* What is no interval is no constant either, and throws when its turn comes. */
    check(THROWN([] {
              static const interval reversed(2, 1);
              return reversed;
          }()) == IVAL_CAUSE_REVERSED_BOUNDS);
}

template <class T> static void check_generic_code()
{
    using std::fabs, std::fdim, std::fmax, std::fmin, std::max, std::min;
    using std::nearbyint, std::rint, std::round;
    using limits = std::numeric_limits<T>;
    const T x(-3, 2), half(0.5, 2.5);
    check(fabs(x) == T(0, 3) && fmin(x, 1) == T(-3, 1) && fmax(0.0, x) == T(0, 2));
    check(min(x, half) == x && max(x, half) == half && fdim(x, half) == T(0, 1.5));
    check(round(half) == T(1, 3) && rint(half) == T(0, 2) && nearbyint(half) == T(0, 2));
    static_assert(limits::is_specialized && limits::is_signed && !limits::is_integer &&
                  !limits::has_infinity && limits::digits == 53);
    constexpr T epsilon = limits::epsilon();
    check(epsilon == 0x1p-52 && limits::lowest() == -DBL_MAX && limits::max() == DBL_MAX);
    check(limits::min() == DBL_MIN && limits::denorm_min() == TINY);
    check(!COMPILES(std::numeric_limits<decltype(a)>::infinity(), T));
    check(!COMPILES(fmod(a, b), T) && !COMPILES(std::fabs(a), T) && !COMPILES(a > 0, T));
    check(!COMPILES(static_cast<bool>(a), T) && !COMPILES(static_cast<int>(a), T));
}

TEST(code_for_doubles_works_or_does_not_compile)
{
    check_generic_code<interval>();
    check_generic_code<decorated>();
    using namespace ival;
    static_assert(std::is_same_v<decltype(fabs(-2)), double>);
    static_assert(std::is_same_v<decltype(fmin(1, 2.0F)), double>);
}

template <class T> static std::string printed(T x, int places, std::ios::fmtflags style)
{
    std::ostringstream out;
    out.setf(style, std::ios::floatfield);
    out << std::setprecision(places) << x;
    return out.str();
}

TEST(fixed_and_scientific_output_count_places)
{
    const auto fixed = std::ios::fixed, scientific = std::ios::scientific;
    check_string("[1234.56, 1234.57]", printed(1234.567_iv, 2, fixed));
    check_string("[-1234.57, -1234.56]_com", printed(-1234.567_ivd, 2, fixed));
    check_string("[1.23e+03, 1.24e+03]", printed(1234.567_iv, 2, scientific));
    check_string("[9.99, 10.00]", printed(9.999_iv, 2, fixed));
    check_string("[9.99e-08, 1.00e-07]", printed(9.999e-8_iv, 2, scientific));
    check_string("[-0.01, 0.00]", printed(-1e-300_iv, 2, fixed));
    check_string("[0, 3]", printed(interval(0.5, 2.5), 0, fixed));
    check_string("[0.000000, 0.500000]", printed(interval(0, 0.5), -1, fixed));
    check_string("[0e+00, 5e-324]", printed(interval(0, TINY), 0, scientific));
    check_string("[-inf, 100.0]", printed("[, 100]"_iv, 1, fixed));
    check_string("[empty]", printed(ival::empty(), 1, fixed));
    check_string("[nai]", printed(ival::nai(), 1, scientific));
}

/* The exact value of a number as it is printed. */
static void set_decimal(mpq_ptr q, mpq_ptr unit, std::string text)
{
    const size_t mark = text.find('e');
    long exponent = mark == std::string::npos ? 0 : std::stol(text.substr(mark + 1));
    text = text.substr(0, mark);
    if (const size_t point = text.find('.'); point != std::string::npos)
        exponent -= static_cast<long>(text.erase(point, 1).size() - point);
    mpq_set_ui(unit, 1, 1);
    mpz_ui_pow_ui(exponent < 0 ? mpq_denref(unit) : mpq_numref(unit), 10, std::labs(exponent));
    mpq_set_str(q, text.c_str(), 10);
    mpq_mul(q, q, unit);
}

TEST(each_printed_bound_is_outside_by_less_than_its_last_place)
{
    mpq_t bound, unit, excess;
    mpq_inits(bound, unit, excess, nullptr);
    for (int i = rounds(2000); i > 0; i--) {
        /* GMP would read a subnormal as 0 under -ffast-math. */
        const double x =
            std::ldexp(random_int(-99999, 99999) / 1000.0, i % 3 == 0 ? random_int(-900, 900) : 0);
        const std::string text = printed(interval(x), random_int(0, 20),
                                         i % 2 == 0 ? std::ios::fixed : std::ios::scientific);
        describe("%a as %s", x, text.c_str());
        const size_t comma = text.find(',');
        for (const bool upper : {false, true}) {
            set_decimal(bound, unit,
                        upper ? text.substr(comma + 2, text.size() - comma - 3)
                              : text.substr(1, comma - 1));
            mpq_set_d(excess, x);
            mpq_sub(excess, upper ? bound : excess, upper ? excess : bound);
            check(mpq_sgn(excess) >= 0 && mpq_cmp(excess, unit) < 0);
        }
    }
    mpq_clears(bound, unit, excess, nullptr);
}

struct german : std::numpunct<char> {
    char do_decimal_point() const override
    {
        return ',';
    }
};

TEST(input)
{
    std::istringstream in(" [1, 2][3,4]\n0.1,-1e2 1/4 10? [empty] [1, 2]_def 7 [nai]");
    interval x[7];
    decorated y[3];
    char comma = 0;
    in >> x[0] >> x[1] >> x[2] >> comma >> x[3] >> x[4] >> x[5] >> x[6] >> y[0] >> y[1] >> y[2];
    check(!in.fail() && x[0] == interval(1, 2) && x[1] == interval(3, 4) && comma == ',');
    check_bounds(0x1.9999999999999p-4, 0x1.999999999999ap-4, x[2]);
    check(x[3] == -100 && x[4] == 0.25 && x[5] == interval(9.5, 10.5) && is_empty(x[6]));
    check_decorated("[1, 2]_def", y[0]);
    check_decorated("[7, 7]_com", y[1]);
    check(is_nai(y[2]) && (in >> x[0]).fail() && in.eof());

    for (const char *text :
         {"", "x", "empty", "inf", "nan", ",", "[1, 2", "[2, 1]", "[1]_com", "1.5m", "1-2"}) {
        describe("%s", text);
        interval kept = 5;
        check((std::istringstream(text) >> kept).fail() && kept == 5);
    }

    std::istringstream foreign("1,5 [1,5] 1.500");
    foreign.imbue(std::locale(std::locale::classic(), new german));
    check(!(foreign >> x[0] >> x[1]).fail() && x[0] == 1.5 && x[1] == interval(1, 5));
    check((foreign >> x[0]).fail());
}

int main()
{
    const CMUnitTest tests[] = {
        cmocka_unit_test(integers_of_each_type_are_enclosed),
        cmocka_unit_test(a_subnormal_float_is_not_flushed),
        cmocka_unit_test(bounds_are_ordered_by_their_exact_values),
        cmocka_unit_test(what_could_lose_a_value_does_not_compile),
        cmocka_unit_test(number_literals_have_the_value_that_is_written),
        cmocka_unit_test(text_literals_go_through_the_parser),
        cmocka_unit_test(a_failure_throws_unless_it_has_a_place),
        cmocka_unit_test(operators),
        cmocka_unit_test(functions_keep_their_operands_in_order),
        cmocka_unit_test(output),
        cmocka_unit_test(an_array_of_larger_structs_is_no_array_of_intervals),
        cmocka_unit_test(construction_at_compile_time),
        cmocka_unit_test(code_for_doubles_works_or_does_not_compile),
        cmocka_unit_test(fixed_and_scientific_output_count_places),
        cmocka_unit_test(each_printed_bound_is_outside_by_less_than_its_last_place),
        cmocka_unit_test(input),
    };
    return cmocka_run_group_tests(tests, nullptr, nullptr);
}
