#include "cli/eval/operations.h"

#include "cli/input/ascii.h"

#include <stdio.h>
#include <string.h>

/* clang-format off */
#ifdef HAVE_MPFR
#include <ival/math.h>
#define MATH(call, function) call, {function}
#else
#define MATH(call, function) CALL_ABSENT, {NULL}
#endif
/* clang-format on */

static const eval_operation_t operations[] = {
    [OPERATOR_POS] = {"pos", "x", CALL_UNARY, {.unary = ivald_pos}},
    [OPERATOR_NEG] = {"neg", "x", CALL_UNARY, {.unary = ivald_neg}},
    [OPERATOR_ADD] = {"add", "ab", CALL_BINARY, {.binary = ivald_add}},
    [OPERATOR_SUB] = {"sub", "ab", CALL_BINARY, {.binary = ivald_sub}},
    [OPERATOR_MUL] = {"mul", "ab", CALL_BINARY, {.binary = ivald_mul}},
    [OPERATOR_DIV] = {"div", "ab", CALL_BINARY, {.binary = ivald_div}},
    [OPERATOR_PLUS_MINUS] = {"fromMidRad", "xr", CALL_FROM_MID_RAD, {NULL}},

    {"empty", "", CALL_CONSTANT, {.constant = ivald_empty}},
    {"entire", "", CALL_CONSTANT, {.constant = ivald_entire}},
    {"numsToInterval", "lu", CALL_FROM_NUMS, {NULL}},
    {"newDec", "x", CALL_NEW_DEC, {NULL}},
    {"setDec", "xd", CALL_SET_DEC, {NULL}},
    {"intervalPart", "x", CALL_INTERVAL_PART, {NULL}},
    {"decorationPart", "x", CALL_DECORATION_PART, {NULL}},

    {"recip", "x", CALL_UNARY, {.unary = ivald_recip}},
    {"sqr", "x", CALL_UNARY, {.unary = ivald_sqr}},
    {"sqrt", "x", CALL_UNARY, {.unary = ivald_sqrt}},
    {"fma", "abc", CALL_TERNARY, {.ternary = ivald_fma}},
    {"abs", "x", CALL_UNARY, {.unary = ivald_abs}},
    {"min", "ab", CALL_BINARY, {.binary = ivald_min}},
    {"max", "ab", CALL_BINARY, {.binary = ivald_max}},
    {"sign", "x", CALL_UNARY, {.unary = ivald_sign}},
    {"ceil", "x", CALL_UNARY, {.unary = ivald_ceil}},
    {"floor", "x", CALL_UNARY, {.unary = ivald_floor}},
    {"trunc", "x", CALL_UNARY, {.unary = ivald_trunc}},
    {"roundTiesToEven", "x", CALL_UNARY, {.unary = ivald_round_ties_to_even}},
    {"roundTiesToAway", "x", CALL_UNARY, {.unary = ivald_round_ties_to_away}},
    {"intersection", "ab", CALL_SET_BINARY, {.binary = ivald_intersection}},
    {"convexHull", "ab", CALL_SET_BINARY, {.binary = ivald_convex_hull}},
    {"cancelMinus", "ab", CALL_SET_BINARY, {.binary = ivald_cancel_minus}},
    {"cancelPlus", "ab", CALL_SET_BINARY, {.binary = ivald_cancel_plus}},
    {"sqrRev", "cX", CALL_SET_BINARY, {.binary = ivald_sqr_rev}},
    {"absRev", "cX", CALL_SET_BINARY, {.binary = ivald_abs_rev}},
    {"mulRev", "bcX", CALL_SET_TERNARY, {.ternary = ivald_mul_rev}},
    {"mulRevToPair", "bc", CALL_TO_PAIR, {NULL}},
    {"inflate", "xrs", CALL_INFLATE, {NULL}},
    {"bisect", "x", CALL_BISECT, {NULL}},
    {"intervalSum", "x", CALL_SUM, {NULL}},
    {"intervalDot", "ab", CALL_DOT, {NULL}},

    {"inf", "x", CALL_LOWER_BOUND, {.numeric = ivald_inf}},
    {"sup", "x", CALL_UPPER_BOUND, {.numeric = ivald_sup}},
    {"mid", "x", CALL_MIDPOINT, {.numeric = ivald_mid}},
    {"wid", "x", CALL_UPPER_BOUND, {.numeric = ivald_wid}},
    {"rad", "x", CALL_UPPER_BOUND, {.numeric = ivald_rad}},
    {"mag", "x", CALL_UPPER_BOUND, {.numeric = ivald_mag}},
    {"mig", "x", CALL_LOWER_BOUND, {.numeric = ivald_mig}},
    {"midRad", "x", CALL_MID_RAD, {NULL}},

    {"isEmpty", "x", CALL_PREDICATE, {.predicate = ivald_is_empty}},
    {"isEntire", "x", CALL_PREDICATE, {.predicate = ivald_is_entire}},
    {"isNaI", "x", CALL_PREDICATE, {.predicate = ivald_is_nai}},
    {"isCommonInterval", "x", CALL_PREDICATE, {.predicate = ivald_is_common_interval}},
    {"isSingleton", "x", CALL_PREDICATE, {.predicate = ivald_is_singleton}},
    {"isMember", "mx", CALL_IS_MEMBER, {NULL}},
    {"equal", "ab", CALL_RELATION, {.relation = ivald_equal}},
    {"subset", "ab", CALL_RELATION, {.relation = ivald_subset}},
    {"interior", "ab", CALL_RELATION, {.relation = ivald_interior}},
    {"disjoint", "ab", CALL_RELATION, {.relation = ivald_disjoint}},
    {"less", "ab", CALL_RELATION, {.relation = ivald_less}},
    {"strictLess", "ab", CALL_RELATION, {.relation = ivald_strict_less}},
    {"precedes", "ab", CALL_RELATION, {.relation = ivald_precedes}},
    {"strictPrecedes", "ab", CALL_RELATION, {.relation = ivald_strict_precedes}},
    {"overlap", "ab", CALL_OVERLAP, {NULL}},

    {"pi", "", MATH(CALL_CONSTANT, .constant = ivald_pi)},
    {"e", "", MATH(CALL_CONSTANT, .constant = ivald_e)},
    {"pown", "xp", MATH(CALL_REAL_POWER, NULL)},
    {"pow", "xy", MATH(CALL_BINARY, .binary = ivald_pow)},
    {"rootn", "xn", MATH(CALL_POWER, .power = ivald_rootn)},
    {"cbrt", "x", MATH(CALL_UNARY, .unary = ivald_cbrt)},
    {"rsqrt", "x", MATH(CALL_UNARY, .unary = ivald_rsqrt)},
    {"rSqrt", "x", MATH(CALL_UNARY, .unary = ivald_rsqrt)},
    {"hypot", "xy", MATH(CALL_BINARY, .binary = ivald_hypot)},
    {"exp", "x", MATH(CALL_UNARY, .unary = ivald_exp)},
    {"exp2", "x", MATH(CALL_UNARY, .unary = ivald_exp2)},
    {"exp10", "x", MATH(CALL_UNARY, .unary = ivald_exp10)},
    {"expm1", "x", MATH(CALL_UNARY, .unary = ivald_expm1)},
    {"log", "x", MATH(CALL_UNARY, .unary = ivald_log)},
    {"log2", "x", MATH(CALL_UNARY, .unary = ivald_log2)},
    {"log10", "x", MATH(CALL_UNARY, .unary = ivald_log10)},
    {"logp1", "x", MATH(CALL_UNARY, .unary = ivald_logp1)},
    {"sin", "x", MATH(CALL_UNARY, .unary = ivald_sin)},
    {"cos", "x", MATH(CALL_UNARY, .unary = ivald_cos)},
    {"tan", "x", MATH(CALL_UNARY, .unary = ivald_tan)},
    {"sec", "x", MATH(CALL_UNARY, .unary = ivald_sec)},
    {"csc", "x", MATH(CALL_UNARY, .unary = ivald_csc)},
    {"cot", "x", MATH(CALL_UNARY, .unary = ivald_cot)},
    {"sinPi", "x", MATH(CALL_UNARY, .unary = ivald_sin_pi)},
    {"cosPi", "x", MATH(CALL_UNARY, .unary = ivald_cos_pi)},
    {"asin", "x", MATH(CALL_UNARY, .unary = ivald_asin)},
    {"acos", "x", MATH(CALL_UNARY, .unary = ivald_acos)},
    {"atan", "x", MATH(CALL_UNARY, .unary = ivald_atan)},
    {"atan2", "yx", MATH(CALL_BINARY, .binary = ivald_atan2)},
    {"sinh", "x", MATH(CALL_UNARY, .unary = ivald_sinh)},
    {"cosh", "x", MATH(CALL_UNARY, .unary = ivald_cosh)},
    {"tanh", "x", MATH(CALL_UNARY, .unary = ivald_tanh)},
    {"sech", "x", MATH(CALL_UNARY, .unary = ivald_sech)},
    {"csch", "x", MATH(CALL_UNARY, .unary = ivald_csch)},
    {"coth", "x", MATH(CALL_UNARY, .unary = ivald_coth)},
    {"asinh", "x", MATH(CALL_UNARY, .unary = ivald_asinh)},
    {"acosh", "x", MATH(CALL_UNARY, .unary = ivald_acosh)},
    {"atanh", "x", MATH(CALL_UNARY, .unary = ivald_atanh)},
    {"erf", "x", MATH(CALL_UNARY, .unary = ivald_erf)},
    {"erfc", "x", MATH(CALL_UNARY, .unary = ivald_erfc)},
    {"gamma", "x", MATH(CALL_UNARY, .unary = ivald_gamma)},
    {"lgamma", "x", MATH(CALL_UNARY, .unary = ivald_lgamma)},
    {"pownRev", "cXn", MATH(CALL_POWER_REV, .power_rev = ivald_pown_rev)},
    {"sinRev", "cX", MATH(CALL_SET_BINARY, .binary = ivald_sin_rev)},
    {"cosRev", "cX", MATH(CALL_SET_BINARY, .binary = ivald_cos_rev)},
    {"tanRev", "cX", MATH(CALL_SET_BINARY, .binary = ivald_tan_rev)},
    {"coshRev", "cX", MATH(CALL_SET_BINARY, .binary = ivald_cosh_rev)},
    {"powRev1", "bcX", MATH(CALL_SET_TERNARY, .ternary = ivald_pow_rev1)},
    {"powRev2", "acX", MATH(CALL_SET_TERNARY, .ternary = ivald_pow_rev2)},
    {"atan2Rev1", "bcX", MATH(CALL_SET_TERNARY, .ternary = ivald_atan2_rev1)},
    {"atan2Rev2", "acX", MATH(CALL_SET_TERNARY, .ternary = ivald_atan2_rev2)},
};

enum { OPERATION_COUNT = sizeof operations / sizeof *operations, HELP_WIDTH = 79 };

const eval_operation_t *operation_of(operator_t symbol)
{
    static const eval_operation_t power = {"^", "xy", MATH(CALL_REAL_POWER, NULL)};
    static const eval_operation_t bounds = {"[a, b]", "BBd", CALL_BOUNDS, {NULL}};
    if (symbol == OPERATOR_POWER)
        return &power;
    return symbol == OPERATOR_BOUNDS ? &bounds : &operations[symbol];
}

bool is_real_function(const eval_operation_t *operation)
{
    const call_kind_t call = operation->call;
    return call == CALL_CONSTANT || call == CALL_UNARY || call == CALL_BINARY ||
           call == CALL_TERNARY || call == CALL_POWER || call == CALL_REAL_POWER ||
           call == CALL_FROM_MID_RAD || call == CALL_BOUNDS || repeats_parameters(operation);
}

const eval_operation_t *operation_at(size_t index)
{
    return index < OPERATION_COUNT ? &operations[index] : NULL;
}

const eval_operation_t *find_operation(name_t name)
{
    for (size_t i = 0; i < OPERATION_COUNT; i++)
        if (same_name(name_of(operations[i].name), name))
            return &operations[i];
    return NULL;
}

const char *standard_name(name_t name)
{
    static const char *const SYNONYMS[][2] = {
        {"ln", "log"}, {"log1p", "logp1"}, {"width", "wid"}, {"hull", "convexHull"}};
    for (size_t i = 0; i < sizeof SYNONYMS / sizeof *SYNONYMS; i++)
        if (is_word(name.text, name.length, SYNONYMS[i][0]))
            return SYNONYMS[i][1];
    for (size_t i = 0; i < OPERATION_COUNT; i++)
        if (is_word(name.text, name.length, operations[i].name))
            return operations[i].name;
    return NULL;
}

int format_signature(char out[SIGNATURE_SIZE], const eval_operation_t *operation)
{
    const char *const close = repeats_parameters(operation) ? ", ...)" : ")";
    int length = snprintf(out, SIGNATURE_SIZE, "%s", operation->name);
    for (const char *letter = operation->parameters; *letter != '\0'; letter++)
        length += snprintf(out + length, (size_t)(SIGNATURE_SIZE - length), "%s%c%s",
                           letter == operation->parameters ? "(" : ", ", *letter,
                           letter[1] == '\0' ? close : "");
    return length;
}

void list_operations(void)
{
    int column = 0;
    for (size_t i = 0; i < OPERATION_COUNT; i++) {
        if (i > 0 && operations[i].call == CALL_ABSENT && operations[i - 1].call != CALL_ABSENT) {
            puts("\nAbsent, because this ival was built without MPFR:");
            column = 0;
        }
        char signature[SIGNATURE_SIZE];
        if (column + 2 + format_signature(signature, &operations[i]) > HELP_WIDTH) {
            putchar('\n');
            column = 0;
        }
        column += printf("  %s", signature);
    }
    putchar('\n');
}
