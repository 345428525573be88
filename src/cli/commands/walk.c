#include "cli/commands/walk.h"

#include "cli/commands/commas.h"
#include "cli/commands/odd_rows.h"
#include "cli/input/utf8.h"
#include "cli/output/tally.h"

#include <stdio.h>

enum { MAX_NAME = 100 };

static void report_header(const char *source, header_status_t status, const header_fault_t *fault)
{
    char text[sizeof fault->headings + 2 * (size_t)MESSAGE_SIZE];
    const cell_t name = fault->column->name;
    const int shown = name.length < MAX_NAME ? (int)name.length : MAX_NAME;
    if (status == HEADER_REPEATS) {
        snprintf(text, sizeof text,
                 "the heading '%.*s' is repeated on line %ju, in columns %zu and %zu; give the "
                 "number of one",
                 shown, name.text, fault->line, fault->column->index + 1, fault->repeat + 1);
    } else if (status == HEADER_MISQUOTED) {
        snprintf(
            text, sizeof text,
            "text follows a closing quote on line %ju, so it is not clear which column is '%.*s'",
            fault->line, shown, name.text);
    } else if (fault->line == 0) {
        snprintf(text, sizeof text, "no heading '%.*s': the table is empty", shown, name.text);
    } else if (fault->is_binary) {
        snprintf(text, sizeof text, "no heading '%.*s': this is not text; save the sheet as CSV",
                 shown, name.text);
    } else {
        snprintf(text, sizeof text, "no heading '%.*s'; the headings on line %ju are %s", shown,
                 name.text, fault->line, fault->headings);
    }
    fail_with_message(source, text);
    if (status != HEADER_MISSING || fault->is_binary)
        return;

    if (fault->quote_line != 0) {
        snprintf(text, sizeof text, "a quote on line %ju is not closed", fault->quote_line);
        fail_with_message(source, text);
    }
    if (!is_utf8(fault->headings, strlen(fault->headings)))
        fail_with_message(source,
                          "the headings are in a legacy code page; give the column's number, "
                          "or save the table as UTF-8");
    else if (strstr(fault->headings, "', '") == NULL && strpbrk(fault->headings, ",;|: ") != NULL)
        fail_with_message(source, "if that is more than one heading, give the right --separator");
}

bool start_walk(walk_t *walk, columns_t columns)
{
    walk->row_count = 0;
    walk->has_decimal_comma = false;
    header_fault_t fault;
    const header_status_t status =
        open_table(&walk->table, walk->reader, walk->options, columns, &fault);
    /* The reader's error is for its owner to report. */
    if (walk->reader->error != 0)
        return false;
    if (status == HEADER_FOUND || status == HEADER_NOT_NEEDED)
        return true;
    report_header(walk->source, status, &fault);
    return false;
}

static void describe_split_cell(const table_t *table, problem_t *problem)
{
    const row_t *const row = &table->row;
    refuse(problem, extent_at(row->fault_offset, row->fault_length), "extra-cells",
           "this row has %zu cells under %zu heading%s, so this %s may be part of a cell",
           filled_width(row), table->heading_count, table->heading_count == 1 ? "" : "s",
           row->separator == ',' ? "comma" : "semicolon");
    if (row->separator != ',')
        add_note(problem, "quote such a cell; or give --separator=';' if every one separates");
    else if (table->options->decimal_comma)
        add_note(problem, "where commas separate, a cell with a decimal comma needs quotes");
    else
        add_note(problem, "quote such a cell, and give --decimal-comma if it has one; or give "
                          "--separator=, if every comma separates");
}

static void describe_fault(const table_t *table, problem_t *problem)
{
    const row_t *const row = &table->row;
    const size_t at = row->fault_offset;
    const size_t length = row->fault_length;
    switch (row->fault) {
    case ROW_SOUND:
        problem->cause = NULL;
        break;
    case ROW_TOO_LONG:
        too_long(problem);
        break;
    case ROW_UNCLOSED_QUOTE:
    case ROW_QUOTE_PAST_LIMIT:
        refuse(problem, extent_at(at, length), "unclosed-quote", "this quote is not closed%s",
               row->fault == ROW_UNCLOSED_QUOTE ? "" : " within the 1 MiB of a row");
        break;
    case ROW_STRAY_QUOTE:
        refuse(problem, extent_at(at, length), "stray-quote",
               "text follows the closing quote of this cell");
        add_note(problem, "close the quote before the next cell, and double any quote inside it");
        break;
    case ROW_SPLIT_CELL:
        describe_split_cell(table, problem);
        break;
    case ROW_JOINED_CELLS:
        refuse(problem, extent_at(at, length), "joined-cells",
               "this row is shorter than the header, so this may be one cell or several");
        add_note(problem, "put quotes around each cell that has a bracket");
        break;
    case ROW_TWO_SEPARATORS:
        refuse(problem, extent_at(at, length), "ambiguous-separator",
               "more than one of comma, semicolon and tab could separate these cells");
        add_note(problem, "give --separator, or --decimal-comma if the numbers have one");
        break;
    }
}

bool walk_on(walk_t *walk, problem_t *problem)
{
    if (ferror(stdout) || !next_row(&walk->table))
        return false;
    walk->row_count++;
    if (walk->table.row.separator != ',' && !walk->has_decimal_comma)
        walk->has_decimal_comma = shows_decimal_comma(&walk->table);
    describe_fault(&walk->table, problem);
    return true;
}

void open_row(const walk_t *walk, cell_t text)
{
    begin_input(&(input_t){.source = walk->source,
                           .number = walk->table.row.line,
                           .text = text.text,
                           .length = text.length});
}

void close_row(const walk_t *walk, problem_t *problem, bool printed)
{
    const row_t *const row = &walk->table.row;
    if (problem->cause == NULL && walk->has_decimal_comma)
        warn_of_thousands(&walk->table, problem);
    if (problem->cause == NULL && walk->row_count == 1)
        warn_of_row_names(&walk->table, problem);
    warn_of_total(row, problem);
    if (problem->cause == NULL) {
        end_input(NULL, problem, printed);
        return;
    }
    if (!printed && walk->row_count == 1 && problem->note[0] == '\0' && row->fault == ROW_SOUND &&
        problem->length > 0 && row->text[problem->offset] != '#')
        explain_first_row(&walk->table, problem);
    const input_t place = line_of_row(row, walk->source, &problem->offset);
    end_input(&place, problem, printed);
}
