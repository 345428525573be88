#include "cli/eval/actions.h"

#include "cli/input/ascii.h"

#include <math.h>

static bool emit(parsing_t *parsing, const step_t *step)
{
    if (parsing->recording == NULL)
        return run_step(parsing->machine, step, parsing->problem);
    return record_step(parsing->recording, step) || out_of_memory(parsing->problem);
}

static bool emit_value(parsing_t *parsing, extent_t where, value_t value)
{
    return emit(parsing, &(step_t){.kind = STEP_VALUE, .where = where, .value = value});
}

static bool spells(name_t name, const char *word)
{
    return is_word(name.text, name.length, word);
}

static bool spells_infinity(name_t name)
{
    return spells(name, "inf") || spells(name, "infinity");
}

static bool spells_decoration(name_t name, value_t *out)
{
    for (int dec = IVAL_ILL; dec <= IVAL_COM; dec += IVAL_TRV) {
        *out = (value_t){.type = VALUE_DECORATION, .dec = (ival_dec_t)dec};
        if (spells(name, ival_dec_name(out->dec)))
            return true;
    }
    return false;
}

/* ---- Literals ---- */

/* From 2^53 on, only the exact value can tell whether a number is whole. One that overflows is not
 * worth multiplying out. */
static void note_integer(value_t *value, const ival_literal_t *literal)
{
    if (!ivald_is_common_interval(value->x) || ivald_mag(value->x) < 0x1p53)
        return;
    ivalq_t exact;
    ivalq_init(&exact);
    if (ival_literal_value(&exact, literal, NULL)) {
        const mpz_srcptr numerator = mpq_numref(exact.lo.value);
        value->is_whole = mpz_cmp_ui(mpq_denref(exact.lo.value), 1) == 0;
        value->is_odd = value->is_whole && mpz_odd_p(numerator);
        value->is_long = value->is_whole && mpz_fits_slong_p(numerator);
        value->integer = value->is_long ? mpz_get_si(numerator) : 0;
    }
    ivalq_clear(&exact);
}

/* A table may have a column called `inf`, and then [0, inf] must not pass unremarked. */
static bool note_words(parsing_t *parsing, extent_t literal)
{
    for (extent_t word = {literal.begin, literal.begin}; word.end < literal.end; word.end++) {
        if (is_letter(parsing->text[word.end]))
            continue;
        const name_t name = name_at(parsing->text, word);
        if (spells_infinity(name) || spells(name, "empty") || spells(name, "entire") ||
            spells(name, "nai")) {
            used_column_t *const column =
                use_column(parsing->recording, (formula_column_t){0, name, true});
            if (column == NULL)
                return out_of_memory(parsing->problem);
            column->in_literal = word;
        }
        word.begin = word.end + 1;
    }
    return true;
}

bool emit_literal(parsing_t *parsing, extent_t where, ival_kind_t kind)
{
    ival_literal_t *const literal =
        parse_literal(parsing->problem, parsing->text, where.begin, where.end - where.begin, kind,
                      IVAL_FLAVOR_SET_BASED);
    if (literal == NULL)
        return false;
    value_t value = interval_value(ival_literal_hull(literal));
    if (kind == IVAL_KIND_NUMBER)
        value.type = VALUE_PLAIN;
    if (kind == IVAL_KIND_NUMBER || ival_literal_form(literal) == IVAL_FORM_POINT)
        note_integer(&value, literal);
    ival_literal_free(literal);
    return (parsing->recording == NULL || note_words(parsing, where)) &&
           emit_value(parsing, where, value);
}

bool emit_infinity(parsing_t *parsing, extent_t where, double infinity)
{
    return emit_value(parsing, where, double_value(infinity, IVAL_ROUND_NEAREST));
}

/* ---- Names ---- */

static bool find_constant(name_t name, value_t *out)
{
    const eval_operation_t *const operation = find_operation(name);
    if (spells_infinity(name))
        *out = double_value(HUGE_VAL, IVAL_ROUND_NEAREST);
    else if (operation != NULL && operation->call == CALL_CONSTANT)
        *out = interval_value(operation->constant());
    else
        return spells_decoration(name, out);
    return true;
}

/* `constant` is what the name means if the table lacks it, or NULL. */
static bool emit_column(parsing_t *parsing, extent_t where, size_t number, const value_t *constant)
{
    const name_t name = name_at(parsing->text, where);
    const used_column_t *const column =
        use_column(parsing->recording, (formula_column_t){number, name, constant != NULL});
    if (column == NULL)
        return out_of_memory(parsing->problem);
    step_t step = {.kind = STEP_COLUMN, .where = where};
    step.column = (size_t)(column - parsing->recording->columns);
    step.is_constant = constant != NULL;
    if (constant != NULL)
        step.value = *constant;
    return emit(parsing, &step);
}

/* A variable hides a column or a constant of its name. */
bool emit_name(parsing_t *parsing, extent_t where)
{
    const name_t name = name_at(parsing->text, where);
    const value_t *const variable = find_variable(parsing->machine->variables, name);
    if (variable != NULL)
        return emit(parsing, &(step_t){.kind = STEP_VARIABLE,
                                       .where = where,
                                       .variable = variable,
                                       .assignment = (size_t)variable->integer});
    value_t constant;
    const bool is_constant = find_constant(name, &constant);
    if (parsing->recording != NULL)
        return emit_column(parsing, where, 0, is_constant ? &constant : NULL);
    if (is_constant)
        return emit_value(parsing, where, constant);
    if (find_operation(name) != NULL)
        return emit_call(parsing, where, 0, where);
    return refuse(parsing->problem, where, "unknown-variable", "unknown variable '%.*s'",
                  shown(name), name.text);
}

bool emit_column_number(parsing_t *parsing, extent_t where)
{
    const name_t name = name_at(parsing->text, where);
    if (parsing->recording == NULL)
        return refuse(parsing->problem, where, "no-table", "'%.*s' is a column, and needs --table",
                      shown(name), name.text);
    /* A row holds no more cells than bytes. */
    size_t number = 0;
    for (size_t i = 1; i < name.length && number <= IVAL_MAX_TEXT; i++)
        number = 10 * number + (size_t)(name.text[i] - '0');
    if (number == 0 || number > IVAL_MAX_TEXT)
        return refuse(parsing->problem, where, "syntax", "columns are numbered from 1 to %d",
                      IVAL_MAX_TEXT);
    return emit_column(parsing, where, number, NULL);
}

bool emit_assignment(parsing_t *parsing, extent_t name)
{
    /* A recording runs later, but from here on the name must be known as a variable. Till
     * then, its value says which step assigns it. */
    if (parsing->recording != NULL &&
        !set_variable(parsing->machine->variables, name_at(parsing->text, name),
                      &(value_t){.integer = (long)parsing->recording->step_count}))
        return out_of_memory(parsing->problem);
    return emit(parsing, &(step_t){.kind = STEP_ASSIGN, .where = name});
}

bool emit_finish(parsing_t *parsing)
{
    return emit(parsing, &(step_t){.kind = STEP_FINISH});
}

/* ---- Operations ---- */

static bool emit_operation(parsing_t *parsing, step_kind_t kind, const eval_operation_t *operation,
                           extent_t where, size_t count, extent_t whole)
{
    step_t step = {.kind = kind, .where = where};
    step.operation = operation;
    step.count = count;
    step.whole = whole;
    return check_call(parsing->problem, operation, where, count) && emit(parsing, &step);
}

bool emit_call(parsing_t *parsing, extent_t name, size_t count, extent_t whole)
{
    const name_t called = name_at(parsing->text, name);
    const eval_operation_t *const operation = find_operation(called);
    if (operation != NULL)
        return emit_operation(parsing, STEP_CALL, operation, name, count, whole);
    refuse(parsing->problem, name, "unknown-function",
           "unknown function '%.*s'; 'ival --help' lists them", shown(called), called.text);
    if (standard_name(called) != NULL)
        add_note(parsing->problem, "write '%s'", standard_name(called));
    return false;
}

bool emit_operator(parsing_t *parsing, operator_t symbol, extent_t where, extent_t whole)
{
    /* Only an uncertain form can bring its sign here, and then -2?1^2 would be unlike -2^2. */
    if (symbol == OPERATOR_POWER && parsing->text[whole.begin] == '-')
        return refuse(parsing->problem, whole, "syntax",
                      "parentheses must say whether the sign or the power comes first");
    const bool is_sign = symbol == OPERATOR_POS || symbol == OPERATOR_NEG;
    return emit_operation(parsing, is_sign ? STEP_SIGN : STEP_CALL, operation_of(symbol), where,
                          is_sign ? 1 : 2, whole);
}

/* The closer is "]", or has a decoration, as in "]_def". */
bool emit_bounds(parsing_t *parsing, extent_t closer, extent_t whole)
{
    value_t decoration = {.type = VALUE_DECORATION, .dec = IVAL_COM};
    const extent_t word = {closer.begin + 2, closer.end};
    if (word.begin <= word.end && !spells_decoration(name_at(parsing->text, word), &decoration))
        return refuse_with_cause(parsing->problem, word, IVAL_CAUSE_UNKNOWN_DECORATION);
    if (decoration.dec == IVAL_ILL)
        return refuse_with_cause(parsing->problem, word, IVAL_CAUSE_ILL_DECORATION);
    return emit_value(parsing, closer, decoration) &&
           emit_operation(parsing, STEP_CALL, operation_of(OPERATOR_BOUNDS), whole, 3, whole);
}

/* ---- Nesting ---- */

bool nest(parsing_t *parsing, extent_t where)
{
    return ++parsing->depth <= MAX_NESTING ||
           refuse(parsing->problem, where, "too-deep", "the expression is nested more than %d deep",
                  MAX_NESTING);
}

bool open_group(parsing_t *parsing, extent_t opener, extent_t *outer)
{
    *outer = parsing->opener;
    parsing->opener = opener;
    return nest(parsing, opener);
}

void close_group(parsing_t *parsing, extent_t outer)
{
    parsing->opener = outer;
    parsing->depth--;
}
