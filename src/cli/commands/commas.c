#include "cli/commands/commas.h"

#include "cli/input/ascii.h"

#include <stdio.h>

static const char COMMA_ADVICE[] = "give --decimal-comma if the numbers have a decimal comma";

/* Returns the length if there is no such mark from that offset on. */
static size_t find_between_digits(cell_t cell, char mark, size_t from)
{
    for (size_t i = from > 0 ? from : 1; i + 1 < cell.length; i++)
        if (cell.text[i] == mark && is_digit(cell.text[i - 1]) && is_digit(cell.text[i + 1]))
            return i;
    return cell.length;
}

static bool check_points(cell_t cell, problem_t *problem)
{
    for (size_t i = 0; (i = find_between_digits(cell, '.', i)) < cell.length; i++) {
        if (may_group_thousands(cell, i)) {
            refuse(problem, extent_at(i, 1), ival_cause_name(IVAL_CAUSE_AMBIGUOUS_THOUSANDS),
                   "with --decimal-comma, this point may group thousands");
            add_note(problem, "leave it out if it does, and write a comma if it does not");
            return false;
        }
    }
    return true;
}

static bool is_literal(cell_t cell)
{
    ival_error_t error;
    ivald_from_textn(cell.text, cell.length, &error);
    return error.signal == IVAL_OK;
}

/* convert would take a comma for thousands beside a point, or before a second comma. That belies
 * the option. The comma of [1,200.5] parts its bounds. */
static bool check_commas(cell_t cell, size_t first, bool has_point, problem_t *problem)
{
    for (size_t i = first; i < cell.length; i = find_between_digits(cell, ',', i + 1)) {
        const size_t next = find_between_digits(cell, ',', i + 1);
        if (!may_group_thousands(cell, i) || !(has_point || (next < cell.length && next == i + 4)))
            continue;
        if (is_literal(cell))
            return true;
        refuse(problem, extent_at(i, 1), ival_cause_name(IVAL_CAUSE_AMBIGUOUS_THOUSANDS),
               "this comma seems to group thousands, in spite of --decimal-comma");
        add_note(problem, "leave it out if it does, and give each number one decimal comma");
        return false;
    }
    return true;
}

/* Beyond ASCII there are other minus signs, spaces and powers. 0xb1 ends a plus-minus sign. */
static bool may_be_in_number(char byte)
{
    return (unsigned char)byte >= 0x80 ? byte != '\xb1'
                                       : is_one_of(to_lower(byte), "0123456789+-edqx*^`_' \t");
}

/* [1,5] and {1,5} have two bounds as they stand, and would be points. 980,0(1,5) has neither. */
static bool may_part_bounds(cell_t cell, size_t comma)
{
    size_t begin = comma;
    while (begin > 0 && may_be_in_number(cell.text[begin - 1]))
        begin--;
    size_t end = comma + 1;
    while (end < cell.length && may_be_in_number(cell.text[end]) &&
           (cell.text[end] != '+' || is_letter(cell.text[end - 1]))) /* not [1,5 +- 1] */
        end++;
    return begin > 0 && is_one_of(cell.text[begin - 1], "[({") && end < cell.length &&
           is_one_of(cell.text[end], "])}") && !is_digit(cell.text[0]);
}

bool take_decimal_commas(char *text, size_t length, problem_t *problem)
{
    const cell_t cell = {text, length};
    const size_t point = find_between_digits(cell, '.', 0);
    const size_t first = find_between_digits(cell, ',', 0);
    /* A cell with a point is left as it is. 1.234,5 has one reading, and convert knows it. */
    if (first < length && first == point + 4 && !is_bracketed(cell))
        return true;
    if (!check_commas(cell, first, point < length, problem))
        return false;
    if (point < length)
        return check_points(cell, problem);
    if (first < length && may_part_bounds(cell, first)) {
        refuse(problem, extent_at(first, 1), ival_cause_name(IVAL_CAUSE_AMBIGUOUS_COMMA),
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

/* The library sees no table, and so takes 0,1 for two bounds, or for no interval at all. */
void explain_comma(problem_t *problem, cell_t cell)
{
    const size_t comma = find_between_digits(cell, ',', 0);
    if (comma == cell.length)
        return;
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

static bool is_comma_number(cell_t cell)
{
    for (size_t i = 0; i < cell.length; i++)
        if (!is_digit(cell.text[i]) && !is_one_of(cell.text[i], "+-,."))
            return false;
    return find_between_digits(cell, ',', 0) < cell.length;
}

bool shows_decimal_comma(const table_t *table)
{
    const row_t *const row = &table->row;
    if (table->options->decimal_comma || memchr(row->text, ',', row->length) == NULL)
        return false;
    for (size_t i = 0; i < row->count; i++)
        if (is_comma_number(cell_at(row, i, false)))
            return true;
    return false;
}

void warn_of_thousands(const table_t *table, problem_t *problem)
{
    const row_t *const row = &table->row;
    for (size_t i = 0; i < table->columns.count; i++) {
        if (table->columns.each[i].is_absent)
            continue;
        const cell_t cell = cell_at(row, table->columns.each[i].index, false);
        const size_t point = find_between_digits(cell, '.', 0);
        if (point < cell.length && may_group_thousands(cell, point) && !is_bracketed(cell)) {
            refuse(problem, extent_at((size_t)(cell.text - row->text) + point, 1),
                   ival_cause_name(IVAL_CAUSE_AMBIGUOUS_THOUSANDS),
                   "this is read as a decimal point, but may group thousands, since "
                   "another cell has a decimal comma");
            add_note(problem, "%s", COMMA_ADVICE);
            problem->is_warning = true;
            return;
        }
    }
}
