#include "cli/commands/cell.h"

#include "cli/commands/literal.h"
#include "cli/input/ascii.h"

#include <stdio.h>

enum { MAX_NAME = 60 };

static const char COMMA_ADVICE[] = "give --decimal-comma if the numbers have a decimal comma";

static bool refuse_lack(problem_t *problem, const char *cause, size_t offset, const char *lead,
                        const column_t *column)
{
    const cell_t name = column->name;
    if (name.text == NULL)
        describe_problem(problem, cause, offset, 0, "%s %zu", lead, column->index + 1);
    else
        describe_problem(problem, cause, offset, 0, "%s '%.*s'", lead,
                         name.length < MAX_NAME ? (int)name.length : MAX_NAME, name.text);
    return false;
}

static size_t copy_undoubled(char *out, cell_t cell)
{
    if (memchr(cell.text, '"', cell.length) == NULL) {
        memcpy(out, cell.text, cell.length);
        return cell.length;
    }
    size_t length = 0;
    for (size_t i = 0; i < cell.length; i++) {
        out[length++] = cell.text[i];
        i += cell.text[i] == '"' && i + 1 < cell.length && cell.text[i + 1] == '"';
    }
    return length;
}

/* Returns the length if there is no such mark from that offset on. */
static size_t find_between_digits(cell_t cell, char mark, size_t from)
{
    for (size_t i = from > 0 ? from : 1; i + 1 < cell.length; i++)
        if (cell.text[i] == mark && is_digit(cell.text[i - 1]) && is_digit(cell.text[i + 1]))
            return i;
    return cell.length;
}

/* As in 1.234, but not 0.234, 1.23 or 1234.567. */
static bool may_group_thousands(cell_t cell, size_t mark)
{
    size_t begin = mark;
    while (begin > 0 && is_digit(cell.text[begin - 1]))
        begin--;
    size_t end = mark + 1;
    while (end < cell.length && is_digit(cell.text[end]))
        end++;
    return end - mark == 4 && mark - begin <= 3 && cell.text[begin] != '0';
}

static bool has_byte(cell_t cell, char byte)
{
    return memchr(cell.text, byte, cell.length) != NULL;
}

static bool is_bracketed(cell_t cell)
{
    return cell.text[0] == '[' || cell.text[0] == '(';
}

static bool check_points(cell_t cell, problem_t *problem)
{
    for (size_t i = 0; (i = find_between_digits(cell, '.', i)) < cell.length; i++) {
        if (may_group_thousands(cell, i)) {
            describe_problem(problem, ival_cause_name(IVAL_CAUSE_AMBIGUOUS_THOUSANDS), i, 1,
                             "with --decimal-comma, this point may group thousands");
            add_note(problem, "leave it out if it does, and write a comma if it does not");
            return false;
        }
    }
    return true;
}

/* [1,5] is a literal as it stands, and would be another with a point. */
static bool is_literal_too(cell_t cell, size_t comma)
{
    const cell_t before = {cell.text, comma};
    const cell_t after = {cell.text + comma + 1, cell.length - comma - 1};
    if (cell.text[0] != '[' || has_byte(before, ',') || has_byte(after, ','))
        return false;
    ival_error_t error;
    ivald_from_textn(cell.text, cell.length, &error);
    return error.signal == IVAL_OK || error.cause == IVAL_CAUSE_REVERSED_BOUNDS;
}

/* The length stays the same, and with it the offsets. */
static bool take_decimal_commas(char *text, size_t length, problem_t *problem)
{
    const cell_t cell = {text, length};
    const size_t point = find_between_digits(cell, '.', 0);
    const size_t first = find_between_digits(cell, ',', 0);
    /* A cell with a point is left as it is. 1.234,5 has one reading, and convert knows it. */
    if (point < length)
        return (first < length && first == point + 4 && !is_bracketed(cell)) ||
               check_points(cell, problem);
    if (first < length && is_literal_too(cell, first)) {
        describe_problem(problem, ival_cause_name(IVAL_CAUSE_AMBIGUOUS_COMMA), first, 1,
                         "with --decimal-comma, this may be one number or two bounds");
        add_note(problem, "part two bounds with a semicolon, and give a single number as both");
        return false;
    }
    for (size_t i = first; i < length; i = find_between_digits(cell, ',', i))
        text[i] = '.';
    char *const semicolon = memchr(text, ';', length);
    if (semicolon != NULL && is_bracketed(cell))
        *semicolon = ',';
    return true;
}

bool copy_cell(cell_copy_t *copy, char *out, const table_t *table, const column_t *column,
               problem_t *problem)
{
    const row_t *const row = &table->row;
    *copy = (cell_copy_t){{out, 0}, row->length};
    if (column->index >= row->count)
        return refuse_lack(problem, "missing-cell", row->length, "this row has no cell in column",
                           column);
    const cell_t cell = cell_at(row, column->index, table->options->raw);
    *copy = (cell_copy_t){{out, copy_undoubled(out, cell)}, (size_t)(cell.text - row->text)};
    if (cell.length == 0)
        return refuse_lack(problem, "empty-cell", copy->offset, "the cell is empty in column",
                           column);
    if (!refuse_error_value(out, copy->cell.length, problem) &&
        (!table->options->decimal_comma || take_decimal_commas(out, copy->cell.length, problem)))
        return true;
    problem->offset += copy->offset;
    return false;
}

/* The library sees no table, and so takes 0,1 for two bounds, or for no interval at all. */
static void explain_comma(problem_t *problem, cell_t cell, size_t comma)
{
    if (has_byte(cell, '.')) {
        if (!is_bracketed(cell) && may_group_thousands(cell, comma) &&
            problem->suggestion[0] != '\0')
            snprintf(problem->message, sizeof problem->message,
                     "this number has a separator of thousands");
        return;
    }
    if (!is_bracketed(cell) && find_between_digits(cell, ',', comma + 1) == cell.length) {
        const ival_cause_t cause = may_group_thousands(cell, comma) ? IVAL_CAUSE_AMBIGUOUS_THOUSANDS
                                                                    : IVAL_CAUSE_DECIMAL_COMMA;
        set_problem(problem, (ival_error_t){IVAL_UNDEFINED_OPERATION, cause, comma, 1});
    }
    if (is_caused_by(problem, IVAL_CAUSE_DECIMAL_COMMA) ||
        is_caused_by(problem, IVAL_CAUSE_AMBIGUOUS_THOUSANDS))
        add_note(problem, "%s", COMMA_ADVICE);
}

/* Accounts write -1.5 as (1.5) or 1.5-. */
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

void place_problem(problem_t *problem, const cell_copy_t *copy, const options_t *options)
{
    const size_t comma = find_between_digits(copy->cell, ',', 0);
    if (!options->decimal_comma && comma < copy->cell.length &&
        !is_caused_by(problem, IVAL_CAUSE_NO_MEMORY))
        explain_comma(problem, copy->cell, comma);
    else if (is_accounts_negative(copy->cell))
        add_note(problem, "if this is a negative number, put a minus sign before it instead");
    problem->offset += copy->offset;
}

static bool is_comma_number(cell_t cell)
{
    for (size_t i = 0; i < cell.length; i++)
        if (!is_digit(cell.text[i]) && strchr("+-,.", cell.text[i]) == NULL)
            return false;
    return find_between_digits(cell, ',', 0) < cell.length;
}

void warn_of_thousands(const table_t *table, problem_t *problem)
{
    const row_t *const row = &table->row;
    if (row->separator == ',' || table->options->decimal_comma ||
        memchr(row->text, ',', row->length) == NULL)
        return;
    bool has_comma = false;
    for (size_t i = 0; i < row->count && !has_comma; i++)
        has_comma = is_comma_number(cell_at(row, i, false));
    for (size_t i = 0; i < table->columns.count && has_comma; i++) {
        if (table->columns.each[i].is_absent)
            continue;
        const cell_t cell = cell_at(row, table->columns.each[i].index, false);
        const size_t point = find_between_digits(cell, '.', 0);
        if (point < cell.length && may_group_thousands(cell, point) && !is_bracketed(cell)) {
            describe_problem(problem, ival_cause_name(IVAL_CAUSE_AMBIGUOUS_THOUSANDS),
                             (size_t)(cell.text - row->text) + point, 1,
                             "this is read as a decimal point, but may group thousands, since "
                             "another cell has a decimal comma");
            add_note(problem, "%s", COMMA_ADVICE);
            problem->is_advice = true;
            return;
        }
    }
}
