/* Operands, variables and operators. */
#include "cli/eval/evaluation.h"

#include "cli/commands/commands.h"
#include "cli/eval/operations.h"

#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <string.h>
#include <strings.h>

bool refuse(evaluation_t *evaluation, extent_t where, const char *cause, const char *format, ...)
{
    problem_t *const problem = evaluation->problem;
    *problem =
        (problem_t){.cause = cause, .offset = where.begin, .length = where.end - where.begin};
    va_list values;
    va_start(values, format);
    vsnprintf(problem->message, sizeof problem->message, format, values);
    va_end(values);
    return false;
}

bool refuse_with_cause(evaluation_t *evaluation, extent_t where, ival_error_t error)
{
    error.offset = where.begin;
    error.length = where.end - where.begin;
    set_problem(evaluation->problem, error);
    return false;
}

/* From 2^53 on, only the exact value can tell whether a number is whole. One that overflows is
 * taken to be, which at worst has it refused as an exponent. */
static void note_integer(value_t *value, const ival_literal_t *literal)
{
    value->is_whole = !ivald_is_common_interval(value->x);
    if (value->is_whole || ivald_mag(value->x) < 0x1p53)
        return;
    ivalq_t exact;
    ivalq_init(&exact);
    if (ival_literal_value(&exact, literal, NULL)) {
        value->is_whole = mpz_cmp_ui(mpq_denref(exact.lo.value), 1) == 0;
        value->is_long = value->is_whole && mpz_fits_slong_p(mpq_numref(exact.lo.value));
        value->integer = value->is_long ? mpz_get_si(mpq_numref(exact.lo.value)) : 0;
    }
    ivalq_clear(&exact);
}

bool read_operand(evaluation_t *evaluation, value_t *out, extent_t where, ival_kind_t kind)
{
    ival_literal_t *const literal =
        parse_literal(evaluation->problem, evaluation->text, where.begin, where.end - where.begin,
                      kind, IVAL_FLAVOR_SET_BASED);
    if (literal == NULL)
        return false;
    *out = (value_t){.type = VALUE_INTERVAL, .x = ival_literal_hull(literal)};
    if (kind == IVAL_KIND_NUMBER)
        out->type = VALUE_PLAIN;
    if (kind == IVAL_KIND_NUMBER || ival_literal_form(literal) == IVAL_FORM_POINT)
        note_integer(out, literal);
    ival_literal_free(literal);
    return true;
}

static bool spells(name_t name, const char *word)
{
    return strlen(word) == name.length && strncasecmp(name.text, word, name.length) == 0;
}

/* A variable hides a constant of its name. */
bool look_up(evaluation_t *evaluation, value_t *out, extent_t where)
{
    const name_t name = name_at(evaluation, where);
    const value_t *const variable = find_variable(evaluation->variables, name);
    if (variable != NULL) {
        *out = *variable;
        return true;
    }
    if (spells(name, "inf") || spells(name, "infinity")) {
        *out = (value_t){.type = VALUE_DOUBLE, .number = HUGE_VAL};
        return true;
    }
    for (int dec = IVAL_ILL; dec <= IVAL_COM; dec += IVAL_TRV) {
        *out = (value_t){.type = VALUE_DECORATION, .dec = (ival_dec_t)dec};
        if (spells(name, ival_dec_name(out->dec)))
            return true;
    }
    if (find_operation(name) == NULL)
        return refuse(evaluation, where, "unknown-variable", "unknown variable '%.*s'",
                      (int)name.length, name.text);
    return call(evaluation, out, name, where, &(arguments_t){0});
}

bool assign(evaluation_t *evaluation, extent_t name, const value_t *value)
{
    return set_variable(evaluation->variables, name_at(evaluation, name), value) ||
           out_of_memory(evaluation->problem);
}

bool nest(evaluation_t *evaluation, extent_t where)
{
    return ++evaluation->depth <= MAX_NESTING ||
           refuse(evaluation, where, "too-deep", "the expression is nested more than %d deep",
                  MAX_NESTING);
}

void add_argument(arguments_t *arguments, const value_t *value, extent_t where)
{
    if (arguments->count < MAX_ARGUMENTS) {
        arguments->values[arguments->count] = *value;
        arguments->places[arguments->count] = where;
    }
    arguments->count++;
}

static bool call_by_name(evaluation_t *evaluation, value_t *out, const char *name, extent_t where,
                         const arguments_t *arguments)
{
    return call(evaluation, out, (name_t){name, strlen(name)}, where, arguments);
}

/* A number with a sign is still a number. */
bool apply_sign(evaluation_t *evaluation, value_t *out, extent_t sign, const value_t *x,
                extent_t where)
{
    const bool minus = evaluation->text[sign.begin] == '-';
    if (x->type != VALUE_PLAIN && x->type != VALUE_DOUBLE)
        return call_by_name(evaluation, out, minus ? "neg" : "pos", sign,
                            &(arguments_t){1, {*x}, {where}});
    *out = *x;
    if (minus && x->type == VALUE_PLAIN) {
        out->x = ivald_neg(x->x);
        out->integer = -x->integer;
    } else if (minus && !isnan(x->number)) {
        out->number = -x->number;
        if (x->direction != IVAL_ROUND_NEAREST)
            out->direction = x->direction == IVAL_ROUND_UP ? IVAL_ROUND_DOWN : IVAL_ROUND_UP;
    }
    return true;
}

static const char *operator_name(char symbol, const value_t *a, const value_t *b)
{
    switch (symbol) {
    case '+':
        return "add";
    case '-':
        return "sub";
    case '*':
        return "mul";
    case '/':
        return "div";
    default:
        return needs_pown(a, b) ? "pown" : "pow";
    }
}

bool apply_operator(evaluation_t *evaluation, value_t *out, const value_t *a, extent_t where_a,
                    extent_t symbol, const value_t *b, extent_t where_b)
{
    /* Only an uncertain form can bring its sign here, and then -2?1^2 would be unlike -2^2. */
    if (evaluation->text[symbol.begin] == '^' && evaluation->text[where_a.begin] == '-')
        return refuse(evaluation, where_a, "syntax",
                      "parentheses must say whether the sign or the power comes first");
    return call_by_name(evaluation, out, operator_name(evaluation->text[symbol.begin], a, b),
                        symbol, &(arguments_t){2, {*a, *b}, {where_a, where_b}});
}
