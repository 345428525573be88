#include "cli/table/header.h"

#include "cli/input/utf8.h"

#include <stdio.h>
#include <string.h>

enum { MAX_SHOWN = 60 };

/* How like the header a row is. Earlier members count for more. */
typedef struct {
    size_t required, optional; /* names that it has */
    size_t words;              /* cells that do not begin as numbers or intervals do */
    size_t cells;
} likeness_t;

static bool is_likelier(likeness_t a, likeness_t b)
{
    if (a.required != b.required)
        return a.required > b.required;
    if (a.optional != b.optional)
        return a.optional > b.optional;
    return a.words != b.words ? a.words > b.words : a.cells > b.cells;
}

/* Returns the row's count if the name is not there. */
static size_t find_heading(const row_t *row, cell_t name, size_t from)
{
    while (from < row->count && !has_name(cell_at(row, from, false), name))
        from++;
    return from;
}

/* Also sets where the row has each named column. */
static likeness_t match_row(const row_t *row, columns_t columns)
{
    likeness_t likeness = {.cells = row->count};
    for (column_t *column = columns.each; column < columns.each + columns.count; column++) {
        if (column->name.text == NULL)
            continue;
        column->index = find_heading(row, column->name, 0);
        column->is_absent = column->index == row->count;
        *(column->is_optional ? &likeness.optional : &likeness.required) += !column->is_absent;
    }
    for (size_t i = 0; i < row->count; i++) {
        const cell_t cell = cell_at(row, i, false);
        likeness.words += cell.length > 0 && !begins_as_value(cell);
    }
    return likeness;
}

/* A header holds the separator that splits it into the most cells. */
static bool peek_likeliest(rows_t *rows, row_t *row, const char *separators, columns_t columns,
                           likeness_t *best)
{
    char chosen = '\0';
    for (const char *separator = separators; *separator != '\0'; separator++) {
        if (!peek_row(rows, row, *separator))
            return false;
        likeness_t likeness = match_row(row, columns);
        likeness.words = 0;
        if (chosen == '\0' || is_likelier(likeness, *best)) {
            *best = likeness;
            chosen = *separator;
        }
    }
    if (chosen != row->separator && !peek_row(rows, row, chosen))
        return false;
    *best = match_row(row, columns);
    return true;
}

/* A long heading is cut between characters. */
static size_t shown_length(cell_t cell)
{
    size_t length = 0;
    while (length < cell.length) {
        const size_t size = utf8_decode(cell.text + length, cell.length - length).size;
        if (length + size > MAX_SHOWN)
            break;
        length += size;
    }
    return length;
}

static void list_headings(header_fault_t *fault, const row_t *row)
{
    const size_t width = filled_width(row);
    size_t length = 0;
    for (size_t i = 0; i < width; i++) {
        const cell_t cell = cell_at(row, i, false);
        const char *const comma = i > 0 ? ", " : "";
        char *const out = fault->headings + length;
        const size_t room = sizeof fault->headings - length;
        if (room < MAX_SHOWN + sizeof ", '...', ...") {
            snprintf(out, room, "%s...", comma);
            return;
        }
        const size_t shown = shown_length(cell);
        length += (size_t)snprintf(out, room, "%s'%.*s%s'", comma, (int)shown, cell.text,
                                   shown < cell.length ? "..." : "");
    }
}

static const column_t *first_missing(columns_t columns)
{
    for (size_t i = 0; i < columns.count; i++)
        if (columns.each[i].is_absent && !columns.each[i].is_optional)
            return &columns.each[i];
    return NULL;
}

static header_status_t check_header(const row_t *row, columns_t columns, header_fault_t *fault)
{
    for (const column_t *column = columns.each; column < columns.each + columns.count; column++) {
        if (column->name.text == NULL || column->is_absent)
            continue;
        const size_t repeat = find_heading(row, column->name, column->index + 1);
        const bool is_uncertain =
            row->fault == ROW_STRAY_QUOTE && row->fault_offset < row->ends[column->index];
        if (repeat < row->count || is_uncertain) {
            *fault = (header_fault_t){.column = column, .repeat = repeat, .line = row->line};
            return is_uncertain ? HEADER_MISQUOTED : HEADER_REPEATS;
        }
    }
    return HEADER_FOUND;
}

/* Returns whether any column has a name. */
static bool forget_headings(columns_t columns)
{
    bool any = false;
    for (size_t i = 0; i < columns.count; i++) {
        columns.each[i].is_absent = columns.each[i].name.text != NULL;
        any = any || columns.each[i].is_absent;
    }
    return any;
}

header_status_t find_header(rows_t *rows, row_t *row, const char *separators, columns_t columns,
                            header_fault_t *fault)
{
    if (!forget_headings(columns))
        return HEADER_NOT_NEEDED;
    *fault = (header_fault_t){.column = first_missing(columns)};
    const bool is_needed = fault->column != NULL;

    likeness_t best = {0};
    likeness_t likeness = {0};
    for (; peek_likeliest(rows, row, separators, columns, &likeness); drop_row(rows, row)) {
        if (is_empty_row(row))
            continue;
        if (!is_needed && likeness.optional == 0)
            break;
        if (first_missing(columns) == NULL)
            return check_header(row, columns, fault);

        if (fault->line == 0)
            fault->is_binary = memchr(row->text, '\0', row->length) != NULL;
        if (fault->quote_line == 0 && row->in_quotes)
            fault->quote_line = row->line;
        likeness.cells = 0; /* a longer row of data is no likelier */
        if (fault->line == 0 || is_likelier(likeness, best)) {
            best = likeness;
            fault->line = row->line;
            fault->column = first_missing(columns);
            list_headings(fault, row);
        }
    }
    return is_needed ? HEADER_MISSING : HEADER_NOT_NEEDED;
}
