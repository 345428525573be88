#include "cli/eval/call.h"

#include "cli/eval/power.h"

#include <limits.h>
#include <math.h>
#include <string.h>

enum { MAX_PARAMETERS = 3 };

/* The arguments by parameter. A number is held as its hull, even an infinite one. */
typedef struct {
    ivald_t x[MAX_PARAMETERS];
    long integer;
    ival_dec_t dec;
} operands_t;

/* NaI for a value that stands for no interval. */
static ivald_t as_interval(const value_t *value)
{
    if (value->type == VALUE_DOUBLE)
        return ivald_from_nums(value->number, value->number, NULL);
    return is_interval(value) ? value->x : ivald_nai();
}

static ivald_t as_bounds(const value_t *value)
{
    if (value->type == VALUE_DOUBLE)
        return (ivald_t){{value->number, value->number}, IVAL_COM};
    return as_interval(value);
}

/* These three return NULL, or what the parameter needs and the value is not. */

static const char *convert_integer(long *out, const value_t *value, bool any_size)
{
    const ivald_t x = as_interval(value);
    const bool is_integer = ivald_is_singleton(x) && ivald_equal(x, ivald_trunc(x));
    const bool is_small = is_integer && ivald_mag(x) < -(double)LONG_MIN;
    *out = is_small ? (long)ivald_inf(x) : value->integer;
    if (is_small || value->is_long || (any_size && (is_integer || value->is_whole)))
        return NULL;
    const bool overflows = value->type == VALUE_PLAIN && !ivald_is_common_interval(x);
    return is_integer || value->is_whole || overflows ? "a smaller integer" : "an integer";
}

/* Only the upper bound counts. Negative members lie outside the domain. */
static const char *convert_amount(ivald_t *out, const value_t *value)
{
    *out = as_bounds(value);
    if (out->bare.lo < 0)
        *out = limited(*out, IVAL_TRV);
    return out->bare.hi >= 0 || (is_interval(value) && ivald_is_nai(*out))
               ? NULL
               : "an amount of at least 0";
}

static const char *convert_argument(operands_t *operands, size_t index, char parameter,
                                    const value_t *value)
{
    ivald_t *const x = &operands->x[index];
    *x = as_interval(value);
    switch (parameter) {
    case 'd':
        operands->dec = value->type == VALUE_DECORATION ? value->dec : IVAL_ILL;
        return value->type == VALUE_DECORATION ? NULL : "a decoration";
    case 'n':
    case 'p':
        return convert_integer(&operands->integer, value, parameter == 'p');
    case 'r':
    case 's':
        return convert_amount(x, value);
    case 'l':
    case 'm':
    case 'u':
        *x = as_bounds(value);
        return value->type == VALUE_DOUBLE || value->type == VALUE_PLAIN || ivald_is_singleton(*x)
                   ? NULL
                   : "a number";
    case 'B':
        *x = as_bounds(value);
        return value->type == VALUE_DOUBLE || (is_interval(value) && !ivald_is_empty(*x))
                   ? NULL
                   : "a number or a nonempty interval";
    default:
        return is_interval(value) || !ivald_is_nai(*x) ? NULL : "an interval or a finite number";
    }
}

static bool omits_x(const eval_operation_t *operation, size_t count)
{
    return strchr(operation->parameters, 'X') != NULL && count + 1 == strlen(operation->parameters);
}

bool check_call(problem_t *problem, const eval_operation_t *operation, extent_t where, size_t count)
{
    if (operation->call == CALL_ABSENT)
        return refuse(problem, where, "absent-function",
                      "'%s' is absent, because this ival was built without MPFR", operation->name);
    const size_t wanted = strlen(operation->parameters);
    if (count == wanted || omits_x(operation, count) ||
        (repeats_parameters(operation) && count > wanted && count % wanted == 0))
        return true;
    char signature[SIGNATURE_SIZE];
    format_signature(signature, operation);
    return refuse(problem, where, "argument-count", "wrong number of arguments for %s", signature);
}

/* Takes one argument for each parameter, but for an X that is left out. */
static bool bind(problem_t *problem, operands_t *operands, const eval_operation_t *operation,
                 const argument_t *arguments, bool without_x)
{
    for (size_t i = 0; operation->parameters[i] != '\0'; i++) {
        if (without_x && operation->parameters[i] == 'X') {
            operands->x[i] = ivald_entire();
            continue;
        }
        const char *const needed =
            convert_argument(operands, i, operation->parameters[i], &arguments->value);
        if (needed != NULL)
            return refuse(problem, arguments->where, "argument-type", "%s needs %s here",
                          operation->name, needed);
        arguments++;
    }
    return true;
}

static value_t boolean(bool truth)
{
    return (value_t){.type = VALUE_BOOLEAN, .truth = truth};
}

/* A number between two neighbouring doubles is a member if both of them are. */
static bool is_member(ival_t hull, ivald_t x)
{
    if (hull.lo < hull.hi)
        return ivald_subset(ivald_new_dec(hull), x);
    return ivald_is_member(hull.lo, x);
}

static ivald_t either_sign(ivald_t amount)
{
    return limited(ivald_from_nums(-amount.bare.hi, amount.bare.hi, NULL), amount.dec);
}

static ivald_t inflate(ivald_t x, ivald_t relative, ivald_t absolute)
{
    const ivald_t y = ivald_inflate(x, relative.bare.hi, absolute.bare.hi);
    return limited(limited(y, relative.dec), absolute.dec);
}

static ivald_t from_bounds(ivald_t a, ivald_t b, ival_error_t *error)
{
    if (ivald_is_nai(a) || ivald_is_nai(b))
        return ivald_nai();
    return limited(limited(ivald_from_nums(a.bare.lo, b.bare.hi, error), a.dec), b.dec);
}

static value_t apply(const eval_operation_t *operation, const operands_t *operands,
                     ival_error_t *error)
{
    const ivald_t *const x = operands->x;
    value_t result = {.type = VALUE_PAIR};
    switch (operation->call) {
    case CALL_CONSTANT:
        return interval_value(operation->constant());
    case CALL_UNARY:
        return interval_value(operation->unary(x[0]));
    case CALL_BINARY:
    case CALL_SET_BINARY:
        return interval_value(operation->binary(x[0], x[1]));
    case CALL_TERNARY:
    case CALL_SET_TERNARY:
        return interval_value(operation->ternary(x[0], x[1], x[2]));
    case CALL_POWER: /* The integer is an operand too, and lends the result its decoration. */
        return interval_value(limited(operation->power(x[0], operands->integer), x[1].dec));
    case CALL_POWER_REV:
        return interval_value(operation->power_rev(x[0], x[1], operands->integer));
    case CALL_LOWER_BOUND:
        return double_value(operation->numeric(x[0]), IVAL_ROUND_DOWN);
    case CALL_UPPER_BOUND:
        return double_value(operation->numeric(x[0]), IVAL_ROUND_UP);
    case CALL_MIDPOINT:
        return double_value(operation->numeric(x[0]), IVAL_ROUND_NEAREST);
    case CALL_PREDICATE:
        return boolean(operation->predicate(x[0]));
    case CALL_RELATION:
        return boolean(operation->relation(x[0], x[1]));
    case CALL_IS_MEMBER:
        return boolean(is_member(x[0].bare, x[1]));
    case CALL_OVERLAP:
        return (value_t){.type = VALUE_OVERLAP, .overlap = ivald_overlap(x[0], x[1])};
    case CALL_FROM_NUMS:
        return interval_value(ivald_from_nums(x[0].bare.lo, x[1].bare.hi, error));
    case CALL_NEW_DEC:
        return interval_value(ivald_new_dec(ivald_interval_part(x[0], error)));
    case CALL_SET_DEC: {
        const ival_t bare = ivald_interval_part(x[0], error);
        return interval_value(error->signal == IVAL_OK ? ivald_set_dec(bare, operands->dec, error)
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
    case CALL_FROM_MID_RAD:
        return interval_value(ivald_add(x[0], either_sign(x[1])));
    case CALL_INFLATE:
        return interval_value(inflate(x[0], x[1], x[2]));
    case CALL_BOUNDS:
        return interval_value(limited(from_bounds(x[0], x[1], error), operands->dec));
    case CALL_BISECT:
        ivald_bisect(result.pair, x[0]);
        return result;
    case CALL_TO_PAIR:
        ivald_mul_rev_to_pair(result.pair, x[0], x[1]);
        return result;
    case CALL_ABSENT: /* none of these comes this far */
    case CALL_SUM:
    case CALL_DOT:
    case CALL_REAL_POWER:
        break;
    }
    return interval_value(ivald_nai());
}

/* The first operands of the terms go to the start of `room`, and any second ones after them. */
static bool sum_terms(problem_t *problem, value_t *out, const call_t *call, ivald_t *room)
{
    const size_t width = call->operation->call == CALL_DOT ? 2 : 1;
    const size_t terms = call->count / width;
    for (size_t term = 0; term < terms; term++) {
        operands_t operands = {0};
        if (!bind(problem, &operands, call->operation, call->arguments + width * term, false))
            return false;
        for (size_t i = 0; i < width; i++)
            room[i * terms + term] = operands.x[i];
    }
    *out = interval_value(width == 2 ? ivald_interval_dot(room, room + terms, terms)
                                     : ivald_interval_sum(room, terms));
    return true;
}

/* A number with a sign is still a number. */
static value_t negated_number(value_t x)
{
    if (x.type == VALUE_PLAIN) {
        x.x = ivald_neg(x.x);
        x.integer = -x.integer;
    } else if (!isnan(x.number)) {
        x.number = -x.number;
        if (x.direction != IVAL_ROUND_NEAREST)
            x.direction = x.direction == IVAL_ROUND_UP ? IVAL_ROUND_DOWN : IVAL_ROUND_UP;
    }
    return x;
}

static bool compute(problem_t *problem, value_t *out, const call_t *call, ivald_t *room)
{
    const eval_operation_t *const operation = call->operation;
    const argument_t *const arguments = call->arguments;
    if (call->is_sign &&
        (arguments->value.type == VALUE_PLAIN || arguments->value.type == VALUE_DOUBLE)) {
        *out = operation == operation_of(OPERATOR_NEG) ? negated_number(arguments->value)
                                                       : arguments->value;
        return true;
    }
    if (repeats_parameters(operation))
        return sum_terms(problem, out, call, room);

    operands_t operands = {0};
    if (!bind(problem, &operands, operation, arguments, omits_x(operation, call->count)))
        return false;
#ifdef HAVE_MPFR
    if (operation->call == CALL_REAL_POWER) {
        *out = interval_value(real_power(operands.x[0], operands.x[1], &arguments[1].value));
        return true;
    }
#endif
    ival_error_t error = {IVAL_OK, IVAL_CAUSE_NONE, 0, 0};
    *out = apply(operation, &operands, &error);
    return error.signal == IVAL_OK || refuse_with_cause(problem, call->where, error.cause);
}

/* Whether a result that is trv would also be so if its operands had no history. */
static bool leaves_domain(problem_t *problem, call_t call)
{
    const eval_operation_t *const operation = call.operation;
    if (!is_real_function(operation) || repeats_parameters(operation) ||
        operation->call == CALL_BOUNDS || call.count == 0)
        return false;
    argument_t fresh[MAX_PARAMETERS];
    for (size_t i = 0; i < call.count; i++) {
        fresh[i] = call.arguments[i];
        value_t *const value = &fresh[i].value;
        if (is_interval(value) && (value->x = ivald_new_dec(value->x.bare)).dec <= IVAL_TRV)
            return false;
    }
    call.arguments = fresh;
    value_t result;
    return compute(problem, &result, &call, NULL) && result.x.dec == IVAL_TRV;
}

/* These are called in order to learn what kind of interval there is, or to replace its decoration.
 */
static bool minds_decoration(call_kind_t call)
{
    return call == CALL_PREDICATE || call == CALL_DECORATION_PART || call == CALL_INTERVAL_PART ||
           call == CALL_NEW_DEC || call == CALL_SET_DEC;
}

bool perform_call(problem_t *problem, value_t *out, const call_t *call, ivald_t *room)
{
    if (!compute(problem, out, call, room))
        return false;
    const argument_t *doubtful = NULL;
    for (size_t i = call->count; i-- > 0;)
        if (call->arguments[i].value.may_be_undefined)
            doubtful = &call->arguments[i];
    if ((out->type == VALUE_INTERVAL || out->type == VALUE_PAIR) && out->x.dec <= IVAL_TRV)
        out->may_be_undefined = doubtful != NULL || leaves_domain(problem, *call);
    else if (doubtful != NULL && !minds_decoration(call->operation->call) &&
             advise(problem, doubtful->where, "undefined-operand",
                    "an operand of %s may be undefined, and only its defined part is used",
                    call->operation->name))
        add_note(problem,
                 "write 'decorationPart(x)' to test for that, or 'intervalPart(x)' to accept it");
    return true;
}
