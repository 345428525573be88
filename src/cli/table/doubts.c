#include "cli/table/doubts.h"

#include "cli/input/ascii.h"
#include "cli/output/tally.h"

void warn_in_row(const table_t *table, problem_t *warning)
{
    const input_t place = line_of_row(&table->row, table->source, &warning->offset);
    (table->row_count > 0 ? add_warning : print_warning)(&place, warning);
}

void doubt(const table_t *table, extent_t where, const char *cause, const char *note,
           const char *message)
{
    problem_t warning = {.cause = NULL};
    advise(&warning, where, cause, "%s", message);
    add_note(&warning, "%s", note);
    warn_in_row(table, &warning);
}

/* Whether the text is one plain number, if that is said of the decimal mark. */
static bool is_number_with(cell_t text, unsigned marks)
{
    char literal[IVAL_TEXT_SIZE];
    return ival_convert_with(literal, sizeof literal, text.text, text.length, marks, NULL) > 0 &&
           strpbrk(literal, ",?") == NULL;
}

/* ---- Rows that may have been cut in the wrong places ---- */

/* As in 0,5 and 1,200.5 and 1.234,5, but not 1.5,2 or 1e-3,2. Only the numbers that touch the comma
 * count, since a cell such as 2.5 +/- 0,1 has others too. */
static bool may_split_number(const row_t *row, size_t index)
{
    if (row->separator != ',' || !parts_digits(row, index))
        return false;
    const char *const text = row->text;
    size_t begin = row->ends[index];
    size_t end = begin + 1;
    while (begin > 0 && is_one_of(text[begin - 1], "0123456789."))
        begin--;
    while (end < row->length && is_one_of(text[end], "0123456789."))
        end++;
    const size_t sign = begin > 0 && is_one_of(text[begin - 1], "+-");
    if (begin > sign + 1 && is_one_of(text[begin - sign - 1], "?eE") &&
        is_digit(text[begin - sign - 2]))
        return false;
    const cell_t joined = {text + begin, end - begin};
    return is_number_with(joined, IVAL_CONVERT_DECIMAL_COMMA) ||
           is_number_with(joined, IVAL_CONVERT_DECIMAL_POINT);
}

/* As in 9.80, 9.82 under a single heading, which shows no separator at all. */
static bool may_split_pair(const table_t *table)
{
    const cell_t first = cell_at(&table->row, 0, false);
    return table->header_width == 1 && first.length > 0 && is_digit(first.text[first.length - 1]);
}

/* As in "shaft, left". */
static bool may_split_words(const row_t *row, size_t index)
{
    const cell_t left = whole_cell(row, index);
    const cell_t right = whole_cell(row, index + 1);
    return left.length > 0 && left.text[0] != ' ' && left.text[0] != '"' && right.length > 0 &&
           right.text[0] == ' ';
}

/* --separator says that each one separates, but a decimal comma cannot. */
static bool may_stand_in_cell(const table_t *table)
{
    const options_t *const options = table->options;
    if (table->row.separator == ',')
        return options->separator == '\0' || options->marks == IVAL_CONVERT_DECIMAL_COMMA;
    return table->row.separator == ';' && options->separator == '\0';
}

static void refuse_split_cell(const table_t *table, size_t index, problem_t *problem)
{
    const row_t *const row = &table->row;
    refuse(problem, extent_at(row->ends[index], 1), "extra-cells",
           "this row has %zu cells under %zu heading%s, so this %s may be part of a cell",
           filled_width(row), table->heading_count, table->heading_count == 1 ? "" : "s",
           row->separator == ',' ? "comma" : "semicolon");
    if (row->separator != ',')
        add_note(problem, "quote such a cell; or give --separator=';' if every one separates");
    else if (table->options->marks == IVAL_CONVERT_DECIMAL_COMMA)
        add_note(problem, "where commas separate, a cell with a decimal comma needs quotes");
    else
        add_note(problem, "quote such a cell, and give --decimal-comma if it has one; or give "
                          "--separator=, if every comma separates");
}

/* Extra cells are harmless, unless a separator in a number or a text may have pushed the value that
 * was meant further right. */
static void judge_long_row(const table_t *table, problem_t *problem)
{
    const row_t *const row = &table->row;
    const size_t width = filled_width(row);
    bool value_follows = false;
    for (size_t i = table->needed; i < width && i + table->heading_count < table->needed + width;
         i++)
        value_follows = value_follows || may_be_value(cell_at(row, i, false));
    /* The last such one is the likeliest: the first cell is often a whole number of its own. */
    for (size_t i = table->needed; value_follows && problem->cause == NULL && i-- > 0;)
        if (may_split_number(row, i) || may_split_pair(table) ||
            (i + 1 < table->needed && may_split_words(row, i)))
            refuse_split_cell(table, i, problem);
}

/* The scanner takes (a,b) for one cell, as it must an interval. By RFC 4180 it is two, and in a
 * short row that may be what was meant. */
static void judge_short_row(const table_t *table, problem_t *problem)
{
    static const char NOTE[] = "put quotes around each cell that has a bracket";
    const row_t *const row = &table->row;
    size_t split_count = row->count;
    cell_t joined = {NULL, 0}; /* one that moves a cell in use */
    for (size_t i = 0; i < row->count; i++) {
        const cell_t cell = without_padding(whole_cell(row, i));
        if (!has_byte(cell, row->separator) || cell.text[0] == '"')
            continue;
        for (size_t j = 0; j < cell.length; j++)
            split_count += cell.text[j] == row->separator;
        if (i + 1 >= table->needed)
            continue;
        joined = cell;
        if (ival_convert(NULL, 0, cell.text, cell.length, NULL) == 0) {
            refuse(problem, extent_in(row, cell), "joined-cells",
                   "this row is shorter than the header, so this may be one cell or several");
            add_note(problem, NOTE);
            return;
        }
    }
    if (joined.text != NULL && split_count >= table->heading_count &&
        split_count <= table->header_width)
        doubt(table, extent_in(row, joined), "joined-cells", NOTE,
              "this is read as one cell, but split at every separator the row fits the header too");
}

/* R writes the name of each row before it, and no heading above. Between spaces, "P (bar)" and
 * "1.5 +/- 0.1" are several cells, and an empty one is none. */
static void judge_width(table_t *table)
{
    const row_t *const row = &table->row;
    if (table->row_count > 1 && table->even_width == 0)
        return;
    const size_t width = filled_width(row);
    if (table->even_width == 0 && row->separator == ' ')
        table->even_width = width;
    if (table->row_count == 1 && table->header_width > 0 && width == table->header_width + 1 &&
        table->needed < width && may_be_value(cell_at(row, table->needed, false))) {
        doubt(table, extent_at(0, row->ends[0]), "row-names",
              row->separator == ' '
                  ? "if the first cell of each row is its name, give it a heading; put quotes "
                    "around a cell that has a space"
                  : "if the first cell of each row is its name, the columns are one off; put a "
                    "separator before the first heading",
              "this row has one more cell than the header, and the last is left out");
    } else if (table->even_width != 0 && width != table->even_width &&
               (row->separator == ' ' || width > table->even_width)) {
        problem_t warning = {.cause = NULL};
        advise(&warning, extent_at(0, row->length), "uneven-row",
               "this row has %zu cell%s and the %s %zu, so they may be read in the wrong columns",
               width, width == 1 ? "" : "s", table->header_width > 0 ? "header" : "first row",
               table->even_width);
        add_note(&warning, "cells are counted from the left; put quotes around a heading or cell "
                           "that has a space, and write \"\" for an empty one");
        warn_in_row(table, &warning);
    }
}

/* ---- Rows that may be no data ---- */

static void judge_label(const table_t *table)
{
    static const char *const totals[] = {"total", "totals", "subtotal", "grand total", "sum"};
    const row_t *const row = &table->row;
    if (row->length == 0 || is_digit(row->text[0]) || row->text[0] == '-')
        return;
    cell_t label = {row->text, 0};
    for (size_t i = 0; i < row->count && label.length == 0; i++)
        label = cell_at(row, i, false);
    if (table->has_comments && row->text[0] == '#' && !table->options->raw)
        doubt(table, extent_at(0, 1), "comment-row", "remove it if it is a comment",
              "this row begins as a comment does, and is read as data");
    if (label.length == 0 || !is_letter(label.text[0]))
        return;
    label.length -= label.text[label.length - 1] == ':';
    for (size_t i = 0; i < sizeof totals / sizeof *totals; i++)
        if (is_word(label.text, label.length, totals[i]))
            doubt(table, extent_in(row, label), "total-row", "",
                  "this looks like a row of totals, and is read as data");
}

void explain_first_row(const table_t *table, problem_t *problem)
{
    const row_t *const row = &table->row;
    if (problem->note[0] != '\0' || row->fault != ROW_SOUND || problem->length == 0 ||
        row->text[problem->offset] == '#')
        return;
    for (size_t i = 0; i < table->columns.count; i++) {
        const cell_t cell = cell_in(table, &table->columns.each[i]);
        for (size_t j = 0; j < cell.length; j++)
            if (is_digit(cell.text[j]))
                return;
    }
    add_note(problem, "%s",
             table->header_width == 0
                 ? "if this is the header, give a column by its heading: with numbers alone, "
                   "every row is data"
                 : "if this is a row of units, remove it: every row below the header is data");
}

/* ---- Points in a table that has decimal commas too, as 2.500 beside 3,5 ---- */

static void judge_points(table_t *table)
{
    static const char NOTE[] = "give --decimal-comma or --decimal-point";
    const row_t *const row = &table->row;
    const bool may_show = !table->has_decimal_comma && memchr(row->text, ',', row->length) != NULL;
    for (size_t i = 0; may_show && i < row->count && !table->has_decimal_comma; i++) {
        const cell_t cell = cell_at(row, i, false);
        table->has_decimal_comma = has_byte(cell, ',') && may_be_value(cell) &&
                                   !is_bracketed(cell) &&
                                   is_number_with(cell, IVAL_CONVERT_DECIMAL_COMMA);
        if (table->has_decimal_comma && table->options->append != NULL)
            doubt(table, extent_in(row, cell), ival_cause_name(IVAL_CAUSE_DECIMAL_COMMA), NOTE,
                  "this seems to have a decimal comma, but the new cells get a point");
    }
    for (size_t i = 0; table->has_decimal_comma && i < table->columns.count; i++) {
        const cell_t cell = cell_in(table, &table->columns.each[i]);
        ival_error_t error;
        if (!has_byte(cell, '.') || is_bracketed(cell) ||
            ival_convert_with(NULL, 0, cell.text, cell.length, IVAL_CONVERT_DECIMAL_COMMA, &error))
            continue;
        if (error.cause == IVAL_CAUSE_AMBIGUOUS_THOUSANDS && !has_byte(cell, ','))
            doubt(table, extent_at(extent_in(row, cell).begin + error.offset, error.length),
                  ival_cause_name(error.cause), NOTE,
                  "this is read as a decimal point, but may group thousands, since another cell "
                  "has a decimal comma");
    }
}

static void describe_fault(const table_t *table, problem_t *problem)
{
    const row_t *const row = &table->row;
    switch (row->fault) {
    case ROW_SOUND:
        break;
    case ROW_TOO_LONG:
        too_long(problem);
        break;
    case ROW_UNCLOSED_QUOTE:
    case ROW_QUOTE_PAST_LIMIT:
        refuse(problem, row->fault_place, "unclosed-quote", "this quote is not closed%s",
               row->fault == ROW_UNCLOSED_QUOTE ? "" : " within the 1 MiB of a row");
        break;
    case ROW_STRAY_QUOTE:
        if (row->count > table->needed &&
            (table->needed == 0 || row->fault_place.begin > row->ends[table->needed - 1]))
            break;
        refuse(problem, row->fault_place, "stray-quote",
               "text follows the closing quote of this cell");
        add_note(problem, "close the quote before the next cell, and double any quote inside it");
        break;
    }
}

void judge_row(table_t *table, problem_t *problem)
{
    const row_t *const row = &table->row;
    describe_fault(table, problem);
    if (problem->cause == NULL && row->count < table->header_width)
        judge_short_row(table, problem);
    if (problem->cause == NULL && table->header_width > 0 && row->count > table->header_width &&
        may_stand_in_cell(table))
        judge_long_row(table, problem);
    if (problem->cause != NULL)
        return;
    if (row->separator != ',' && table->options->marks == 0)
        judge_points(table);
    judge_width(table);
    judge_label(table);
}
