#include "cli/table/table.h"

#include "cli/input/ascii.h"

static const char SEPARATORS[] = ",;\t";

/* Excel takes its separator from a first line such as "sep=;". */
static void take_declaration(table_t *table)
{
    row_t *const row = &table->row;
    if (!peek_row(&table->rows, row, '\t'))
        return;
    const size_t quotes = row->length > 0 && row->text[0] == '"';
    const size_t at = quotes + strlen("sep=");
    if (row->length <= at || !is_word(row->text + quotes, at - quotes, "sep=") ||
        !can_separate(row->text[at]))
        return;
    for (size_t i = at + 1; i < row->length; i++)
        if (row->text[i] != row->text[at] && row->text[i] != '"' && row->text[i] != ' ')
            return;
    if (table->separator == '\0')
        table->separator = row->text[at];
    drop_row(&table->rows, row);
}

header_status_t open_table(table_t *table, reader_t *reader, const options_t *options,
                           columns_t columns, header_fault_t *fault)
{
    /* The buffers stay untouched, and so take no memory, until they are needed. */
    memset(table, 0, offsetof(table_t, rows));
    rows_init(&table->rows, reader);
    table->options = options;
    table->columns = columns;
    table->separator = options->separator;
    take_declaration(table);

    const char known[] = {table->separator, '\0'};
    const header_status_t status = find_header(
        &table->rows, &table->row, known[0] != '\0' ? known : SEPARATORS, columns, fault);
    if (status == HEADER_FOUND) {
        table->holds_row = true;
        table->header_width = table->row.count;
        table->heading_count = filled_width(&table->row);
        if (table->row.count > 1)
            table->separator = table->row.separator;
    }
    for (size_t i = 0; i < columns.count; i++)
        if (!columns.each[i].is_absent && columns.each[i].index >= table->needed)
            table->needed = columns.each[i].index + 1;
    return status;
}

/* ---- The separator, where no header shows it ---- */

static bool is_between_digits(const row_t *row, size_t offset)
{
    return offset > 0 && offset + 1 < row->length && is_digit(row->text[offset - 1]) &&
           is_digit(row->text[offset + 1]);
}

/* Whether the separator splits the row at all, decimal commas aside. */
static bool splits(const table_t *table)
{
    const row_t *const row = &table->row;
    if (row->separator != ',' || !table->options->decimal_comma)
        return row->count > 1;
    for (size_t i = 0; i + 1 < row->count; i++)
        if (is_between_digits(row, row->ends[i]))
            return false;
    return row->count > 1;
}

/* Whether each cell in use might be a value, and is not rather two cells. */
static bool gives_values(const table_t *table)
{
    const row_t *const row = &table->row;
    if (row->fault != ROW_SOUND || row->count < table->needed)
        return false;
    for (size_t i = 0; i < table->columns.count; i++) {
        if (table->columns.each[i].is_absent)
            continue;
        const cell_t cell = cell_at(row, table->columns.each[i].index, false);
        if (!begins_as_value(cell))
            return false;
        if (!is_bracketed(cell) && (has_byte(cell, ';') || has_byte(cell, '\t')))
            return false;
    }
    return true;
}

/* Splits the row in hand again, unless that separator is the one it has. */
static bool split_at(table_t *table, char separator)
{
    return table->row.separator == separator || peek_row(&table->rows, &table->row, separator);
}

/* A title or a row of headings settles nothing: only a row that gives values in one way does. */
static bool peek_and_detect(table_t *table)
{
    row_t *const row = &table->row;
    /* A row that nothing splits may still have a decimal comma. */
    char widest = table->options->decimal_comma ? ';' : ',';
    if (!peek_row(&table->rows, row, widest))
        return false;
    size_t most_cells = 0;
    char fitting = '\0';
    size_t fit_count = 0;
    size_t rival = 0;
    for (const char *separator = SEPARATORS; *separator != '\0'; separator++) {
        if (memchr(row->text, *separator, row->length) == NULL)
            continue;
        if (!split_at(table, *separator))
            return false;
        if (splits(table) && gives_values(table)) {
            fitting = *separator;
            fit_count++;
            rival = row->ends[0];
        }
        if (splits(table) && row->count > most_cells) {
            widest = *separator;
            most_cells = row->count;
        }
    }
    if (!split_at(table, (char)(fit_count > 0 ? fitting : widest)))
        return false;
    if (fit_count == 1)
        table->separator = fitting;
    else if (fit_count > 1)
        mark_fault(row, ROW_TWO_SEPARATORS, rival, 1);
    return true;
}

/* ---- Rows that may have been cut in the wrong places ---- */

static size_t leading_digits(cell_t cell)
{
    size_t count = 0;
    while (count < cell.length && is_digit(cell.text[count]))
        count++;
    return count;
}

/* Whether the last digits are those of a fraction, an exponent or a radius, which no comma follows.
 */
static bool ends_number(cell_t cell)
{
    size_t end = cell.length;
    while (end > 0 && is_digit(cell.text[end - 1]))
        end--;
    if (end > 0 && cell.text[end - 1] == '.')
        return !may_group_thousands(cell, end - 1);
    end -= end > 0 && is_one_of(cell.text[end - 1], "+-");
    return end > 1 && is_one_of(cell.text[end - 1], "?eE") && is_digit(cell.text[end - 2]);
}

/* As in 0,5 and 1,200.5 and 1.234,5. Only the digits that touch the comma count, since a cell such
 * as 2.5 +/- 0,1 has other numbers too. */
static bool may_split_number(const row_t *row, size_t index)
{
    if (row->separator != ',' || !is_between_digits(row, row->ends[index]))
        return false;
    const cell_t right = whole_cell(row, index + 1);
    const size_t digits = leading_digits(right);
    return !ends_number(whole_cell(row, index)) &&
           (digits == right.length || right.text[digits] != '.' || digits == 3);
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

/* Extra cells are harmless, unless a separator in a number or a text may have pushed the value that
 * was meant further right. */
static void look_for_split_cell(table_t *table)
{
    row_t *const row = &table->row;
    const size_t width = filled_width(row);
    if (width <= table->heading_count)
        return;
    bool value_follows = false;
    for (size_t i = table->needed; i < width && i < table->needed + width - table->heading_count;
         i++)
        value_follows = value_follows || begins_as_value(cell_at(row, i, false));
    if (!value_follows)
        return;
    /* The last such one is the likeliest: the first cell is often a whole number of its own. */
    for (size_t i = table->needed; i-- > 0;)
        if (may_split_number(row, i) || may_split_pair(table) ||
            (i + 1 < table->needed && may_split_words(row, i)))
            mark_fault(row, ROW_SPLIT_CELL, row->ends[i], 1);
}

/* --separator says that each one separates, but a decimal comma cannot. */
static bool may_stand_in_cell(const table_t *table)
{
    const options_t *const options = table->options;
    if (table->row.separator == ',')
        return options->separator == '\0' || options->decimal_comma;
    return table->row.separator == ';' && options->separator == '\0';
}

/* The scanner takes (a,b) for one cell, as it must an interval. By RFC 4180 it is two, and in a
 * short row that may be what was meant. */
static void look_for_joined_cells(table_t *table)
{
    row_t *const row = &table->row;
    for (size_t i = 0; i + 1 < table->needed && i < row->count; i++) {
        const cell_t cell = without_padding(whole_cell(row, i));
        if (has_byte(cell, row->separator) && cell.text[0] != '"' &&
            ival_convert(NULL, 0, cell.text, cell.length, NULL) == 0)
            mark_fault(row, ROW_JOINED_CELLS, (size_t)(cell.text - row->text), cell.length);
    }
}

static void judge_row(table_t *table)
{
    row_t *const row = &table->row;
    if (row->fault == ROW_STRAY_QUOTE && row->count > table->needed &&
        row->fault_offset > row->ends[table->needed - 1])
        row->fault = ROW_SOUND;
    if (table->header_width > 0 && row->count > table->header_width && may_stand_in_cell(table))
        look_for_split_cell(table);
    if (row->count < table->header_width && row->fault == ROW_SOUND)
        look_for_joined_cells(table);
}

bool next_row(table_t *table)
{
    row_t *const row = &table->row;
    do {
        if (table->holds_row)
            drop_row(&table->rows, row);
        table->holds_row = table->separator != '\0' ? peek_row(&table->rows, row, table->separator)
                                                    : peek_and_detect(table);
        if (!table->holds_row)
            return false;
    } while (!table->options->raw && is_empty_row(row));
    judge_row(table);
    return true;
}

bool has_cells(const char *line, size_t length, size_t count)
{
    enum { ENOUGH = 200 };
    uint32_t ends[ENOUGH + 1];
    for (const char *separator = SEPARATORS; *separator != '\0'; separator++) {
        row_t row = {.text = line,
                     .length = length < ENOUGH ? length : ENOUGH,
                     .separator = *separator,
                     .ends = ends};
        if (split_line(&row, 0) && filled_width(&row) >= count)
            return true;
    }
    return false;
}
