#include "cli/table/write_back.h"

#include "cli/input/ascii.h"
#include "cli/input/utf8.h"
#include "cli/output/messages.h"
#include "cli/output/tally.h"
#include "cli/table/doubts.h"
#include "cli/table/separator.h"

/* Prints the row up to its new cells. Those stand under their headings, so a short row is filled
 * up, and the extra cells of a long one move to the right. */
static void print_old_cells(table_t *table, size_t width)
{
    const row_t *const row = &table->row;
    const size_t count = cell_count(row);
    const size_t kept = count < width ? count : width;
    release_text(&table->ahead, row->at.offset + (kept > 0 ? row->ends[kept - 1] : 0));
    for (size_t i = kept; i < width; i++)
        printf("%c%s", table->appended_with, table->appended_with == ' ' ? "\"\"" : "");
}

static void print_heading(const table_t *table, const char *suffix)
{
    const char *const stem = table->options->append;
    const char special[] = {table->appended_with, '"', '\r', '\n', '[', '(', '\0'};
    const char *const quote = strpbrk(stem, special) != NULL ? "\"" : "";
    /* A spreadsheet takes =A1_min or -x_min for a formula, even in quotes. */
    const bool is_formula = is_one_of(stem[strspn(stem, " \t\r\n")], "=+-@");
    printf("%c%s%s", table->appended_with, quote, is_formula ? "'" : "");
    for (const char *next = stem; *next != '\0'; next++)
        printf(*next == '"' ? "\"%c" : "%c", *next);
    printf("%s%s", suffix, quote);
}

/* A single heading shows no separator, but the row below may. */
static void choose_separator(table_t *table)
{
    const row_t header = table->row;
    problem_t ignored;
    table->appended_with = table->separator;
    if (table->separator != '\0')
        return;
    if (table->next.offset - table->ahead.kept <= MAX_AHEAD)
        split_next_row(table, &ignored);
    table->appended_with = table->options->marks == IVAL_CONVERT_DECIMAL_COMMA ? ';' : ',';
    if (table->separator != '\0')
        table->appended_with = table->separator;
    peek_row(&table->ahead, &table->row, header.at, header.separator);
}

void append_headings(table_t *table)
{
    choose_separator(table);
    check_written_row(table);
    const row_t *const row = &table->row;
    const cell_t first = {table->scratch, (size_t)snprintf(table->scratch, IVAL_MAX_TEXT,
                                                           "%.999s_min", table->options->append)};
    for (size_t i = 0; i < row->count; i++)
        if (has_name(cell_at(row, i, false), first))
            doubt(table, extent_in(row, whole_cell(row, i)), "repeated-heading",
                  "give --append another name", "the table will have this heading twice");
    table->appended_at = table->header_width;
    print_old_cells(table, cell_count(row));
    print_heading(table, "_min");
    print_heading(table, "_max");
    if (table->options->within != NULL)
        print_heading(table, "_ok");
}

static void print_cell(const table_t *table, const char *text)
{
    const char separator = table->appended_with;
    const char *const point =
        table->options->marks == IVAL_CONVERT_DECIMAL_COMMA ? strchr(text, '.') : NULL;
    const bool is_quoted = point != NULL ? separator == ',' : separator == ' ' && text[0] == '\0';
    putchar(separator);
    fputs(is_quoted ? "\"" : "", stdout);
    if (point != NULL)
        printf("%.*s,", (int)(point - text), text);
    fputs(point != NULL ? point + 1 : text, stdout);
    fputs(is_quoted ? "\"" : "", stdout);
}

void append_cells(table_t *table, const char *min, const char *max, const char *verdict)
{
    const row_t *const row = &table->row;
    /* There is no telling where the cells of such a row end. */
    if (row->in_quotes || row->fault == ROW_TOO_LONG)
        return;
    if (table->header_width == 0) {
        const size_t count = cell_count(row);
        table->appended_with = row->separator;
        table->appended_at = count > table->appended_at ? count : table->appended_at;
    }
    print_old_cells(table, table->appended_at);
    print_cell(table, min);
    print_cell(table, max);
    if (table->options->within != NULL)
        print_cell(table, verdict);
}

void warn_of_lost_decoration(problem_t *problem)
{
    advise(problem, (extent_t){0, 0}, "possibly-undefined",
           "the formula may be undefined for some of this row's values");
}

void check_written_row(const table_t *table)
{
    const row_t *const row = &table->row;
    if (row->fault == ROW_TOO_LONG) {
        print_message(table->source, "line %ju is too long to be written back whole", row->at.line);
        fail_silently();
    }
    const char *const stem = table->options->append;
    if (utf8_count(stem, strlen(stem)) < strlen(stem) && !is_utf8(row->text, row->length))
        doubt(table, extent_at(0, 0), "legacy-code-page", "give --append a name in ASCII",
              "this table is in a legacy code page, but the new headings are in UTF-8");
}
