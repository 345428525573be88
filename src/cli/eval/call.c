/* Calling an operation: checking its arguments, and dispatching on its type. */
#include "cli/eval/evaluation.h"
#include "cli/eval/operations.h"

#include <limits.h>
#include <string.h>

/* The arguments by parameter. A number is held as its hull, even an infinite one. */
typedef struct {
    ivald_t x[MAX_ARGUMENTS];
    long integer;
    ival_dec_t dec;
} operands_t;

static bool is_interval(const value_t *value)
{
    return value->type == VALUE_INTERVAL || value->type == VALUE_BARE || value->type == VALUE_PLAIN;
}

/* NaI for a value that stands for no interval. */
static ivald_t as_interval(const value_t *value)
{
    if (value->type == VALUE_DOUBLE)
        return ivald_from_nums(value->number, value->number, NULL);
    return is_interval(value) ? value->x : ivald_nai();
}

static bool is_integer(const value_t *value)
{
    const ivald_t x = as_interval(value);
    return value->is_whole || (ivald_is_singleton(x) && ivald_equal(x, ivald_trunc(x)));
}

static bool as_long(long *out, const value_t *value)
{
    const ivald_t x = as_interval(value);
    const bool is_small = is_integer(value) && ivald_mag(x) < -(double)LONG_MIN;
    *out = value->is_long || !is_small ? value->integer : (long)ivald_inf(x);
    return value->is_long || (is_small && ivald_is_singleton(x));
}

/* On a positive base pow agrees with pown, and takes integers of any size. */
bool needs_pown(const value_t *base, const value_t *exponent)
{
    long unused;
    return as_long(&unused, exponent) ||
           (is_integer(exponent) && !(ivald_inf(as_interval(base)) > 0));
}

/* Returns NULL, or what the parameter needs and the value is not. */
static const char *convert(operands_t *operands, size_t index, char parameter, const value_t *value)
{
    ivald_t *const x = &operands->x[index];
    *x = as_interval(value);
    switch (parameter) {
    case 'd':
        operands->dec = value->type == VALUE_DECORATION ? value->dec : IVAL_ILL;
        return value->type == VALUE_DECORATION ? NULL : "a decoration";
    case 'n':
    case 'p':
        if (as_long(&operands->integer, value))
            return NULL;
        return is_integer(value) ? "a smaller integer" : "an integer";
    case 'l':
    case 'm':
    case 'u':
        if (value->type == VALUE_DOUBLE)
            *x = (ivald_t){{value->number, value->number}, IVAL_COM};
        return value->type == VALUE_DOUBLE || value->type == VALUE_PLAIN || ivald_is_singleton(*x)
                   ? NULL
                   : "a number";
    default:
        return is_interval(value) || !ivald_is_nai(*x) ? NULL : "an interval or a finite number";
    }
}

static bool bind(evaluation_t *evaluation, operands_t *operands, const operation_t *operation,
                 extent_t where, const arguments_t *arguments)
{
    const char *const parameters = operation->parameters;
    const size_t count = strlen(parameters);
    const bool omits_x = arguments->count + 1 == count && strchr(parameters, 'X') != NULL;
    if (arguments->count != count && !omits_x) {
        char signature[SIGNATURE_SIZE];
        format_signature(signature, operation);
        return refuse(evaluation, where, "argument-count", "wrong number of arguments for %s",
                      signature);
    }
    for (size_t i = 0, next = 0; i < count; i++) {
        if (omits_x && parameters[i] == 'X') {
            operands->x[i] = ivald_entire();
            continue;
        }
        const char *const needed = convert(operands, i, parameters[i], &arguments->values[next]);
        if (needed != NULL)
            return refuse(evaluation, arguments->places[next], "argument-type", "%s needs %s here",
                          operation->name, needed);
        next++;
    }
    return true;
}

static value_t interval(ivald_t x)
{
    return (value_t){.type = VALUE_INTERVAL, .x = x};
}

static value_t number(double x, ival_rounding_t direction)
{
    return (value_t){.type = VALUE_DOUBLE, .direction = direction, .number = x};
}

static value_t boolean(bool truth)
{
    return (value_t){.type = VALUE_BOOLEAN, .truth = truth};
}

/* An integer that came as an interval is an operand too, and lends the result its decoration. */
static value_t interval_limited_by(ivald_t y, ivald_t integer)
{
    return interval(integer.dec < y.dec ? ivald_set_dec(y.bare, integer.dec, NULL) : y);
}

/* A number between two neighbouring doubles is a member if both of them are. */
static bool is_member(ival_t hull, ivald_t x)
{
    if (hull.lo < hull.hi)
        return ivald_subset(ivald_new_dec(hull), x);
    return ivald_is_member(hull.lo, x);
}

static value_t apply(const operation_t *operation, const operands_t *operands, ival_error_t *error)
{
    const ivald_t *const x = operands->x;
    value_t result = {.type = VALUE_PAIR};
    switch (operation->call) {
    case CALL_CONSTANT:
        return interval(operation->constant());
    case CALL_UNARY:
        return interval(operation->unary(x[0]));
    case CALL_BINARY:
        return interval(operation->binary(x[0], x[1]));
    case CALL_TERNARY:
        return interval(operation->ternary(x[0], x[1], x[2]));
    case CALL_POWER:
        return interval_limited_by(operation->power(x[0], operands->integer), x[1]);
    case CALL_POWER_REV:
        return interval(operation->power_rev(x[0], x[1], operands->integer));
    case CALL_LOWER_BOUND:
        return number(operation->numeric(x[0]), IVAL_ROUND_DOWN);
    case CALL_UPPER_BOUND:
        return number(operation->numeric(x[0]), IVAL_ROUND_UP);
    case CALL_MIDPOINT:
        return number(operation->numeric(x[0]), IVAL_ROUND_NEAREST);
    case CALL_PREDICATE:
        return boolean(operation->predicate(x[0]));
    case CALL_RELATION:
        return boolean(operation->relation(x[0], x[1]));
    case CALL_IS_MEMBER:
        return boolean(is_member(x[0].bare, x[1]));
    case CALL_OVERLAP:
        return (value_t){.type = VALUE_OVERLAP, .overlap = ivald_overlap(x[0], x[1])};
    case CALL_FROM_NUMS:
        return interval(ivald_from_nums(x[0].bare.lo, x[1].bare.hi, error));
    case CALL_NEW_DEC:
        return interval(ivald_new_dec(ivald_interval_part(x[0], error)));
    case CALL_SET_DEC: {
        const ival_t bare = ivald_interval_part(x[0], error);
        return interval(error->signal == IVAL_OK ? ivald_set_dec(bare, operands->dec, error)
                                                 : x[0]);
    }
    case CALL_INTERVAL_PART:
        return (value_t){.type = VALUE_BARE, .x = ivald_new_dec(ivald_interval_part(x[0], error))};
    case CALL_DECORATION_PART:
        return (value_t){.type = VALUE_DECORATION, .dec = ivald_decoration_part(x[0])};
    case CALL_MID_RAD:
        result.type = VALUE_MID_RAD;
        ivald_mid_rad(&result.mid_rad[0], &result.mid_rad[1], x[0]);
        return result;
    default:
        ivald_mul_rev_to_pair(result.pair, x[0], x[1]);
        return result;
    }
}

bool call(evaluation_t *evaluation, value_t *out, name_t name, extent_t where,
          const arguments_t *arguments)
{
    const operation_t *const operation = find_operation(name);
    if (operation == NULL)
        return refuse(evaluation, where, "unknown-function",
                      "unknown function '%.*s'; 'ival --help' lists them",
                      (int)(name.length < SIGNATURE_SIZE ? name.length : SIGNATURE_SIZE),
                      name.text);
    if (operation->call == CALL_ABSENT)
        return refuse(evaluation, where, "absent-function",
                      "'%s' is absent, because this ival was built without MPFR", operation->name);
    operands_t operands = {0};
    if (!bind(evaluation, &operands, operation, where, arguments))
        return false;
    ival_error_t error = {IVAL_OK, IVAL_CAUSE_NONE, 0, 0};
    *out = apply(operation, &operands, &error);
    return error.signal == IVAL_OK || refuse_with_cause(evaluation, where, error);
}
