#include "cli/table/values.h"

#include "cli/input/ascii.h"
#include "cli/table/doubts.h"

bool find_value(cell_t *cell, const table_t *table, const column_t *column, problem_t *problem)
{
    *cell = cell_in(table, column);
    if (cell->length > 0) {
        if (cell->text[0] != '#' || !refuse_error_value(cell->text, cell->length, problem))
            return true;
        problem->offset = extent_in(&table->row, *cell).begin;
        return false;
    }
    const bool is_missing = column->index >= table->row.count;
    const char *const cause = is_missing ? "missing-cell" : "empty-cell";
    const char *const lead = is_missing ? "this row has no cell" : "the cell is empty";
    const extent_t where = extent_in(&table->row, *cell);
    if (column->name.text == NULL)
        return refuse(problem, where, cause, "%s in column %zu", lead, column->index + 1);
    return refuse(problem, where, cause, "%s in column '%.*s'", lead, shown_length(column->name),
                  column->name.text);
}

static bool converts_with(cell_t cell, unsigned marks)
{
    return ival_convert_with(NULL, 0, cell.text, cell.length, marks, NULL) > 0;
}

/* The literal parser knows of no option, and takes 0,1 for no number at all. */
static void explain_comma(problem_t *problem, cell_t cell)
{
    const char *const comma = memchr(cell.text, ',', cell.length);
    if (comma == NULL || comma == cell.text || comma + 1 == cell.text + cell.length ||
        !is_digit(comma[-1]) || !is_digit(comma[1]))
        return;
    const bool may_be_decimal = converts_with(cell, IVAL_CONVERT_DECIMAL_COMMA);
    const bool may_group = converts_with(cell, IVAL_CONVERT_DECIMAL_POINT);
    if (!is_bracketed(cell) && !has_byte(cell, '.') && may_be_decimal)
        refuse_with_cause(problem, extent_at((size_t)(comma - cell.text), 1),
                          may_group ? IVAL_CAUSE_AMBIGUOUS_THOUSANDS : IVAL_CAUSE_DECIMAL_COMMA);
    else if (is_bracketed(cell) && !is_caused_by(problem, IVAL_CAUSE_DECIMAL_COMMA) &&
             !is_caused_by(problem, IVAL_CAUSE_AMBIGUOUS_THOUSANDS))
        return;
    else if (may_group && !may_be_decimal)
        snprintf(problem->message, sizeof problem->message, "this comma separates thousands");
    if (may_be_decimal || may_group)
        add_note(problem, "give %s%s%s",
                 may_be_decimal ? "--decimal-comma if the numbers have a decimal comma" : "",
                 may_be_decimal && may_group ? ", or " : "",
                 may_group ? "--decimal-point if a comma groups thousands" : "");
}

/* Accounts write -1.5 as (1.5) or 1.5-, and to drop those marks would lose the sign. */
static bool is_accounts_negative(cell_t cell)
{
    const char last = cell.text[cell.length - 1];
    const size_t opening = cell.text[0] == '(' && last == ')';
    if (cell.length < 2 + opening || (opening == 0 && last != '-'))
        return false;
    for (size_t i = opening; i + 1 < cell.length; i++)
        if (!is_digit(cell.text[i]) && cell.text[i] != '.')
            return false;
    return true;
}

static void explain_marks(problem_t *problem, unsigned marks)
{
    const char *const option =
        marks == IVAL_CONVERT_DECIMAL_COMMA ? "--decimal-comma" : "--decimal-point";
    if (is_caused_by(problem, IVAL_CAUSE_AMBIGUOUS_THOUSANDS))
        add_note(problem, "that is so even with %s; leave out any separator of thousands", option);
    else if (is_caused_by(problem, IVAL_CAUSE_AMBIGUOUS_COMMA))
        add_note(problem, "that is so even with %s; part two bounds with a semicolon", option);
}

void place_problem(problem_t *problem, const table_t *table, cell_t cell)
{
    if (table->options->marks != 0)
        explain_marks(problem, table->options->marks);
    else if (!problem->is_warning && !is_caused_by(problem, IVAL_CAUSE_NO_MEMORY))
        explain_comma(problem, cell);
    if (is_accounts_negative(cell))
        add_note(problem, "if this is a negative number, put a minus sign before it instead");
    problem->offset += extent_in(&table->row, cell).begin;
}

/* Whether only points and commas were changed or dropped, and a semicolon made a comma. */
static bool differs_in_marks(cell_t cell, cell_t literal)
{
    size_t j = 0;
    for (size_t i = 0; i < cell.length; i++) {
        const char from = cell.text[i];
        const char to = (char)(j < literal.length ? literal.text[j] : '\0');
        if (from == to || (from == ',' && to == '.') || (from == ';' && to == ','))
            j++;
        else if (from != ',' && from != '.')
            return false;
    }
    return j == literal.length;
}

static bool has_marks(const table_t *table, cell_t cell)
{
    return table->options->marks != 0 &&
           (has_byte(cell, ',') || has_byte(cell, '.') || has_byte(cell, ';'));
}

bool mend_marks(cell_t *text, const table_t *table, cell_t cell, problem_t *problem)
{
    *text = cell;
    if (!has_marks(table, cell))
        return true;
    const char *const converted =
        convert_text(cell.text, cell.length, table->options->marks, problem);
    if (converted == NULL) {
        place_problem(problem, table, cell);
        return false;
    }
    problem->cause = NULL;
    cell_t literal = {converted, strlen(converted)};
    if (converted[0] == '[' && cell.text[0] != '[')
        literal = (cell_t){converted + 1, literal.length - 2};
    if (table->options->command == COMMAND_CONVERT || differs_in_marks(cell, literal))
        *text = literal;
    return true;
}

/* A number becomes a point interval, which has the same value. */
ival_literal_t *read_cell(const table_t *table, const column_t *column, problem_t *problem)
{
    cell_t cell;
    if (!find_value(&cell, table, column, problem))
        return NULL;
    /* Most cells are finite numbers or literals as they stand, and convert would keep those. */
    const bool is_number = cell.text[0] != '[';
    ival_error_t error = {IVAL_UNDEFINED_OPERATION, IVAL_CAUSE_EXPECTED_NUMBER, 0, 0};
    ival_literal_t *literal =
        has_marks(table, cell)
            ? NULL
            : ival_literal_parse(cell.text, cell.length,
                                 is_number ? IVAL_KIND_NUMBER : IVAL_KIND_INTERVAL,
                                 is_number ? IVAL_FLAVOR_ALL : IVAL_FLAVOR_SET_BASED, &error);
    if (literal == NULL && error.cause != IVAL_CAUSE_NO_MEMORY) {
        problem_t warning = {.cause = NULL};
        const char *const text =
            convert_text(cell.text, cell.length, table->options->marks, &warning);
        if (warning.cause != NULL)
            place_problem(&warning, table, cell);
        if (text == NULL) {
            *problem = warning;
            return NULL;
        }
        if (warning.cause != NULL && warning.is_warning)
            warn_in_row(table, &warning);
        literal = ival_literal_parse(text, strlen(text), IVAL_KIND_INTERVAL, IVAL_FLAVOR_SET_BASED,
                                     &error);
    }
    if (error.signal == IVAL_OK)
        return literal;
    ival_literal_free(literal);
    set_problem(problem, (ival_error_t){error.signal, error.cause,
                                        extent_in(&table->row, cell).begin, cell.length});
    return NULL;
}
