#include "cli/table/header.h"

#include "cli/output/messages.h"
#include "cli/output/tally.h"
#include "cli/table/doubts.h"
#include "cli/table/no_header.h"
#include "cli/table/separator.h"

/* The first cell as it would be without a comment mark: "# x" and "#x" give "x". */
static cell_t after_mark(const row_t *row)
{
    cell_t cell = without_padding(whole_cell(row, 0));
    while (cell.length > 0 && cell.text[0] == '#')
        cell = (cell_t){cell.text + 1, cell.length - 1};
    return without_padding(cell);
}

static bool begins_with_mark(const row_t *row)
{
    const cell_t first = row->count > 0 ? without_padding(whole_cell(row, 0)) : (cell_t){"", 0};
    return first.length > 0 && first.text[0] == '#';
}

/* Where blanks separate, the mark of "# x y" is a cell of its own. */
static bool has_lone_mark(const row_t *row)
{
    return (row->separator == ' ' || row->separator == '\t') && row->count > 1 &&
           begins_with_mark(row) && after_mark(row).length == 0;
}

/* Returns the row's count if the name is not there. */
static size_t find_heading(const row_t *row, cell_t name, size_t from)
{
    while (from < row->count && !has_name(cell_at(row, from, false), name))
        from++;
    return from;
}

static void find_column(const row_t *row, column_t *column)
{
    column->index = find_heading(row, column->name, 0);
    column->is_absent = column->index == row->count;
    if (!column->is_absent) {
        column->heading = cell_at(row, column->index, false);
    } else if (begins_with_mark(row) && has_name(after_mark(row), column->name)) {
        column->heading = after_mark(row);
        column->index = 0;
        column->is_absent = false;
    }
}

/* Also sets where the row has each named column. */
static likeness_t match_row(const row_t *row, columns_t columns)
{
    likeness_t likeness = {.rest = row->count};
    for (column_t *column = columns.each; column < columns.each + columns.count; column++) {
        if (column->name.text == NULL)
            continue;
        find_column(row, column);
        *(column->is_optional ? &likeness.optional : &likeness.required) += !column->is_absent;
        if (column->is_absent && !column->is_optional && likeness.missing == NULL)
            likeness.missing = column;
    }
    return likeness;
}

/* Splits the row at the separator that gives it the most names, or else the most cells. */
static bool peek_as_header(table_t *table, position_t at, likeness_t *best)
{
    const char known[] = {table->separator, '\0'};
    char chosen = '\0';
    for (const char *each = known[0] != '\0' ? known : USUAL_SEPARATORS; *each != '\0'; each++) {
        if (!peek_row(&table->ahead, &table->row, at, *each))
            return false;
        const likeness_t likeness = match_row(&table->row, table->columns);
        if (chosen == '\0' || is_likelier(likeness, *best)) {
            *best = likeness;
            chosen = *each;
        }
    }
    if (chosen != table->row.separator && !peek_row(&table->ahead, &table->row, at, chosen))
        return false;
    *best = match_row(&table->row, table->columns);
    return true;
}

/* ---- Prose that has the names too, as in "# the mean of each year" ---- */

/* The data begins with the first row below the header that has a value, and is no comment. */
typedef struct {
    uintmax_t offset;
    size_t width;      /* of that row, without empty cells at the end; 0 if it was not found */
    size_t most_cells; /* of the rows that were looked at */
} first_data_t;

/* Under "#<tab>x<tab>note" the first rows may be short for want of a note, so it looks on. */
static first_data_t find_data(table_t *table)
{
    row_t row = table->row;
    const size_t wanted = row.separator == '\t' && has_lone_mark(&row) ? filled_width(&row) : 1;
    first_data_t data = {position_below(&row).offset, 0, 0};
    while (data.most_cells < wanted &&
           position_below(&row).offset - table->ahead.kept <= MAX_AHEAD &&
           peek_row(&table->ahead, &row, position_below(&row), row.separator)) {
        for (size_t i = 0; i < row.count && data.width == 0 && !is_comment(&row); i++)
            if (may_be_value(cell_at(&row, i, false)))
                data.width = filled_width(&row);
        if (data.width == 0)
            data.offset = position_below(&row).offset;
        else if (!is_comment(&row) && row.count > data.most_cells)
            data.most_cells = row.count;
    }
    return data;
}

/* Of the rows above the data that have the names, a header is rather no comment, and then rather as
 * wide as the data. Of equals it is the last. Makes that the table's row. */
static bool choose_header(table_t *table, first_data_t data, likeness_t first)
{
    enum { FITS = 1, UNMARKED = 2 };
    const row_t *const row = &table->row;
    position_t chosen = row->at;
    int best = -1;
    bool has_rival = false;
    likeness_t likeness;
    for (position_t at = chosen; at.offset < data.offset; at = position_below(row)) {
        if (!peek_as_header(table, at, &likeness))
            return false;
        const bool fits = filled_width(row) - has_lone_mark(row) == data.width;
        const int rank = (fits ? FITS : 0) + (begins_with_mark(row) ? 0 : UNMARKED);
        if (likeness.missing != NULL || likeness.optional < first.optional || rank < best)
            continue;
        has_rival = rank == FITS && best == FITS;
        best = rank;
        chosen = at;
    }
    if (!peek_as_header(table, chosen, &likeness))
        return false;
    if (has_rival)
        doubt(table, extent_at(0, row->length), "ambiguous-header", "remove the '#' of the header",
              "this comment is taken for the header, but one above it would fit too");
    return true;
}

/* Whether a lone mark is no heading. It is one if the data has a cell under it. */
static bool heads_no_column(table_t *table, first_data_t data)
{
    const row_t *const row = &table->row;
    const size_t width = filled_width(row);
    for (size_t i = 0; i < table->columns.count; i++) {
        const column_t *const column = &table->columns.each[i];
        if (column->name.text != NULL && !column->is_absent && column->index == 0)
            return false;
    }
    if (row->separator == ' ' ? data.width != width : data.most_cells < width)
        return true;
    if (row->separator == ' ' || data.width < width)
        doubt(table, extent_in(row, cell_at(row, 0, false)), "ambiguous-header",
              "put it in quotes if it is a heading, and remove it if it marks a comment",
              "this is taken for the heading of the first column, but may mark a comment");
    return false;
}

/* ---- The header that was found ---- */

static bool check_headings(const table_t *table)
{
    const row_t *const row = &table->row;
    for (size_t i = 0; i < table->columns.count; i++) {
        const column_t *const column = &table->columns.each[i];
        if (column->name.text == NULL || column->is_absent)
            continue;
        const cell_t name = column->name;
        const size_t repeat = find_heading(row, name, column->index + 1);
        if (row->fault == ROW_STRAY_QUOTE && row->fault_place.begin < row->ends[column->index])
            print_message(table->source,
                          "text follows a closing quote on line %ju, so it is not clear which "
                          "column is '%.*s'",
                          row->at.line, shown_length(name), name.text);
        else if (repeat < row->count)
            print_message(table->source,
                          "the heading '%.*s' is repeated on line %ju, in columns %zu and %zu; "
                          "give the number of one",
                          shown_length(name), name.text, row->at.line, column->index + 1,
                          repeat + 1);
        else
            continue;
        fail_silently();
        return false;
    }
    return true;
}

static bool take_header(table_t *table, likeness_t likeness)
{
    const row_t *const row = &table->row;
    first_data_t data = {0};
    if (begins_with_mark(row) || row->separator == ' ') {
        data = find_data(table);
        if (!choose_header(table, data, likeness))
            return false;
    }
    if (!check_headings(table))
        return false;
    const bool skips_mark = has_lone_mark(row) && heads_no_column(table, data);
    for (size_t i = 0; i < table->columns.count && skips_mark; i++)
        table->columns.each[i].index -= table->columns.each[i].name.text != NULL;

    table->has_comments |= skips_mark || (begins_with_mark(row) && after_mark(row).length > 0);
    table->heading_count = filled_width(row) - skips_mark;
    table->header_width = cell_count(row) - skips_mark;
    if (skips_mark || row->separator == ' ')
        table->even_width = table->heading_count;
    if (row->count > 1)
        table->separator = row->separator;
    table->next = position_below(row);
    return true;
}

void check_later_header(const table_t *table)
{
    const row_t *const row = &table->row;
    bool has_moved = false;
    for (size_t i = 0; i < table->columns.count; i++) {
        column_t column = table->columns.each[i];
        if (column.name.text == NULL || column.is_absent)
            continue;
        find_column(row, &column);
        if (column.is_absent)
            return;
        has_moved |= column.index - has_lone_mark(row) != table->columns.each[i].index;
    }
    if (has_moved)
        doubt(table, extent_at(0, row->length), "ambiguous-header",
              "if another table begins here, give it a file of its own",
              "this comment is skipped, but has the headings in other columns");
}

bool find_header(table_t *table)
{
    bool has_names = false;
    for (size_t i = 0; i < table->columns.count; i++)
        has_names |= table->columns.each[i].name.text != NULL;
    if (!has_names)
        return true;

    const row_t *const row = &table->row;
    near_miss_t near_miss = {.likeness = match_row(&(row_t){.text = ""}, table->columns)};
    const bool is_needed = near_miss.likeness.missing != NULL;
    likeness_t likeness;
    for (position_t at = table->next; peek_as_header(table, at, &likeness);) {
        const bool is_empty = is_empty_row(row);
        if (!is_empty && !is_needed && likeness.optional == 0)
            return true;
        if (!is_empty && likeness.missing == NULL)
            return take_header(table, likeness);
        if (!is_empty)
            note_near_miss(&near_miss, row, likeness);
        table->has_comments |= is_comment(row);
        /* Titles are held back while they can be, so that a failure writes nothing back. */
        at = position_below(row);
        if (at.offset - table->ahead.kept > MAX_AHEAD / 2) {
            release_text(&table->ahead, at.offset);
            table->next = at;
        }
    }
    /* The reader's error is for its owner to report. */
    if (is_needed && table->reader->error == 0)
        explain_no_header(table->source, &near_miss);
    return !is_needed;
}
