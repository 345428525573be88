/* The forward functions, each with its peer in libm and the arguments that it is timed on. */
#include "elementary.h"

#ifdef HAVE_MPFR
#define UNARY(f, peer, target, least, greatest)                                                    \
    .name = #f, .unary = ival_##f, .array.unary = ival_##f##_n, .libm_name = #peer,                \
    .libm_unary = (peer), .ceiling = (target), .ranges = {{least, greatest}}

#define LIKE_POW .libm_name = "pow", .libm_binary = pow, .ceiling = 5
#define ROOT(degree)                                                                               \
    .name = "rootn " #degree, .power = ival_rootn, .array.power = ival_rootn_n, .n = (degree),     \
    LIKE_POW, .ranges = {{0.01, 100}, {1.0 / (degree), 1.0 / (degree)}}

const function_t functions[] = {
    {UNARY(exp, exp, 2.5, -20, 20), .exact = "0", .saturating = {-2000, -800}},
    {UNARY(exp2, exp2, 5, -30, 30), .exact = "0 1 -3 10 52", .saturating = {1100, 2000}},
    {UNARY(exp10, exp10, 5, -10, 10), .exact = "0 1 2 6 22", .saturating = {-900, -400}},
    {UNARY(expm1, expm1, 5, -3, 3), .exact = "0", .saturating = {-500, -40}},
    {UNARY(log, log, 2.5, 0.01, 100), .exact = "1"},
    {UNARY(log2, log2, 5, 0.01, 100), .exact = "1 2 8 0.25 1024"},
    {UNARY(log10, log10, 5, 0.01, 100), .exact = "1 10 100 1e6 1e22"},
    {UNARY(logp1, log1p, 5, -0.9, 10), .exact = "0"},
    {UNARY(sin, sin, 2.5, -10, 10), .exact = "0"},
    {UNARY(cos, cos, 2.5, -10, 10), .exact = "0"},
    {UNARY(tan, tan, 5, -10, 10), .exact = "0"},
    {UNARY(sec, cos, 5, -10, 10), .exact = "0"},
    {UNARY(csc, sin, 5, -10, 10)},
    {UNARY(cot, tan, 5, -10, 10)},
    {UNARY(sin_pi, sin, 2.5, -10, 10), .exact = "0 0.5 1 -1.5 7"},
    {UNARY(cos_pi, cos, 2.5, -10, 10), .exact = "0 0.5 1 -1.5 7"},
    {UNARY(asin, asin, 5, -1, 1), .exact = "0"},
    {UNARY(acos, acos, 5, -1, 1), .exact = "1"},
    {UNARY(atan, atan, 5, -10, 10), .exact = "0", .saturating = {1e17, 1e30}},
    {UNARY(sinh, sinh, 5, -10, 10), .exact = "0", .saturating = {720, 2000}},
    {UNARY(cosh, cosh, 5, -10, 10), .exact = "0", .saturating = {720, 2000}},
    {UNARY(tanh, tanh, 5, -5, 5), .exact = "0", .saturating = {20, 500}},
    {UNARY(sech, cosh, 5, -10, 10), .exact = "0", .saturating = {800, 2000}},
    {UNARY(csch, sinh, 5, -10, 10), .saturating = {800, 2000}},
    {UNARY(coth, tanh, 5, -5, 5), .saturating = {20, 500}},
    {UNARY(asinh, asinh, 5, -10, 10), .exact = "0"},
    {UNARY(acosh, acosh, 5, 1, 20), .exact = "1"},
    {UNARY(atanh, atanh, 5, -1, 1), .exact = "0"},
    {UNARY(cbrt, cbrt, 5, -100, 100), .exact = "0 1 8 -27 0.125 1000"},
    {.name = "rsqrt",
     .unary = ival_rsqrt,
     .array.unary = ival_rsqrt_n,
     LIKE_POW,
     .ranges = {{0.01, 100}, {-0.5, -0.5}},
     .exact = "1 4 16 0.25"},
    {ROOT(2), .exact = "0 1 4 9 2.25 100"},
    {ROOT(5), .exact = "0 1 32 243 1e5"},
    {ROOT(-3), .exact = "1 8 64 0.125"},
    {.name = "pow",
     .binary = ival_pow,
     .array.binary = ival_pow_n,
     LIKE_POW,
     .ranges = {{0.1, 10}, {-5, 5}},
     .exact = "3 2  2 10  4 0.5  9 1.5  2 -3  1 0.3  1.7 0  1.7 1  10 3  0.0625 0.25",
     .saturating = {200, 2000}},
    {.name = "atan2",
     .binary = ival_atan2,
     .array.binary = ival_atan2_n,
     .libm_name = "atan2",
     .libm_binary = atan2,
     .ceiling = 5,
     .ranges = {{-10, 10}, {-10, 10}},
     .exact = "0 1  0 2.7"},
    {.name = "hypot",
     .binary = ival_hypot,
     .array.binary = ival_hypot_n,
     .libm_name = "hypot",
     .libm_binary = hypot,
     .ceiling = 5,
     .ranges = {{-10, 10}, {-10, 10}},
     .exact = "3 4  5 -12  8 15  1.5 2  0 1.7  2.3 0"},
    {.name = NULL},
};

const function_t *function_named(const char *name)
{
    const function_t *f = functions;
    while (strcmp(f->name, name) != 0)
        f++;
    return f;
}
#endif
