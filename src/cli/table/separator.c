#include "cli/table/separator.h"

#include "cli/input/ascii.h"

void take_declared_separator(table_t *table)
{
    row_t row;
    if (!peek_row(&table->ahead, &row, FIRST_ROW, '\t'))
        return;
    const size_t quotes = row.length > 0 && row.text[0] == '"';
    const size_t at = quotes + strlen("sep=");
    if (row.length <= at || row.length > MAX_AHEAD / 2 ||
        !is_word(row.text + quotes, at - quotes, "sep=") || !can_separate(row.text[at]))
        return;
    for (size_t i = at + 1; i < row.length; i++)
        if (row.text[i] != row.text[at] && row.text[i] != '"' && row.text[i] != ' ')
            return;
    if (table->separator == '\0')
        table->separator = row.text[at];
    table->next = position_below(&row);
}

/* Whether the separator splits the row at all, decimal commas aside. */
static bool is_split(const table_t *table)
{
    const row_t *const row = &table->row;
    if (row->separator == ',' && table->options->marks == IVAL_CONVERT_DECIMAL_COMMA)
        for (size_t i = 0; i + 1 < row->count; i++)
            if (parts_digits(row, i))
                return false;
    return row->count > 1;
}

bool gives_values(const table_t *table)
{
    const row_t *const row = &table->row;
    if (row->fault != ROW_SOUND || row->count < table->needed)
        return false;
    for (size_t i = 0; i < table->columns.count; i++) {
        if (table->columns.each[i].is_absent)
            continue;
        const cell_t cell = cell_at(row, table->columns.each[i].index, false);
        if (!may_be_value(cell))
            return false;
        if (!is_bracketed(cell) && (has_byte(cell, ';') || has_byte(cell, '\t')))
            return false;
    }
    return true;
}

static bool split_at(table_t *table, char separator)
{
    return peek_row(&table->ahead, &table->row, table->next, separator);
}

/* A title or a row of headings settles nothing: only a row that gives values in one way does. But
 * a separator that splits it like the row above fits too, as the comma in p,q over 1;2;3,4;5;6. */
static bool detect_separator(table_t *table, problem_t *problem)
{
    const row_t *const row = &table->row;
    /* A row that nothing splits may still have a decimal comma. */
    char widest = table->options->marks == IVAL_CONVERT_DECIMAL_COMMA ? ';' : ',';
    size_t most_cells = 0;
    char fitting = '\0';
    size_t fit_count = 0;
    size_t place = 0;
    if (!split_at(table, widest))
        return false;
    for (const char *separator = USUAL_SEPARATORS; *separator != '\0'; separator++) {
        if (memchr(row->text, *separator, row->length) == NULL)
            continue;
        if (row->separator != *separator && !split_at(table, *separator))
            return false;
        if (!is_split(table))
            continue;
        const bool has_values = gives_values(table);
        if (has_values ||
            (*separator == table->above.separator && row->count == table->above.count)) {
            fit_count++;
            place = row->ends[0];
        }
        if (has_values)
            fitting = *separator;
        if (row->count > most_cells) {
            widest = *separator;
            most_cells = row->count;
        }
    }
    if (fitting != '\0' && fit_count == 1 && !is_comment(row)) {
        table->separator = fitting;
    } else if (fitting != '\0' && fit_count > 1) {
        refuse(problem, extent_at(place, 1), "ambiguous-separator",
               "more than one of comma, semicolon and tab could separate these cells");
        add_note(problem, "give --separator, or --decimal-comma if the numbers have one");
    }
    const char chosen = (char)(fitting != '\0' ? fitting : widest);
    return row->separator == chosen || split_at(table, chosen);
}

bool split_next_row(table_t *table, problem_t *problem)
{
    return table->separator != '\0' ? split_at(table, table->separator)
                                    : detect_separator(table, problem);
}

bool has_cells(const char *line, size_t length, size_t count)
{
    enum { ENOUGH = 200 };
    uint32_t ends[ENOUGH + 1];
    for (const char *separator = USUAL_SEPARATORS; *separator != '\0'; separator++) {
        row_t row = {.text = line,
                     .length = length < ENOUGH ? length : ENOUGH,
                     .separator = *separator,
                     .ends = ends};
        if (split_line(&row, 0) && filled_width(&row) >= count)
            return true;
    }
    return false;
}
