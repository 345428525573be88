#include "cli/table/lookahead.h"

#include <errno.h>
#include <string.h>

void rows_init(rows_t *rows, reader_t *reader)
{
    rows->reader = reader;
    rows->line = 1;
    rows->begin = rows->end = 0;
}

/* Whether a line starts that far into the row. It is read if it is not yet in hand. */
static bool have_line(rows_t *rows, size_t offset)
{
    if (rows->begin + offset < rows->end)
        return true;
    input_t line;
    if (!read_line(rows->reader, &line))
        return false;
    if (rows->begin > 0)
        memmove(rows->text, rows->text + rows->begin, offset);
    memcpy(rows->text + offset, line.text, line.length);
    rows->begin = 0;
    rows->end = offset + line.length;
    if (line.too_long)
        rows->text[rows->end++] = ' '; /* so that it still is */
    rows->text[rows->end++] = '\n';
    return true;
}

/* Makes the row end with the line that has that offset. */
static void end_row_with(const rows_t *rows, row_t *row, size_t offset)
{
    row->text = rows->text + rows->begin;
    const char *const newline = memchr(row->text + offset, '\n', rows->end - rows->begin - offset);
    row->length = (size_t)(newline - row->text);
}

static void give_up_quote(const rows_t *rows, row_t *row, row_fault_t fault)
{
    end_row_with(rows, row, row->quote);
    row->line_count = 1;
    for (size_t i = 0; i < row->quote; i++)
        row->line_count += row->text[i] == '\n';
    row->fault = ROW_SOUND;
    mark_fault(row, fault, row->quote, 1);
}

bool peek_row(rows_t *rows, row_t *row, char separator)
{
    *row = (row_t){.line = rows->line, .separator = separator, .ends = rows->ends};
    for (size_t offset = 0; have_line(rows, offset); offset = row->length + 1) {
        end_row_with(rows, row, offset);
        row->line_count++;
        if (row->length > IVAL_MAX_TEXT) {
            if (row->in_quotes)
                give_up_quote(rows, row, ROW_QUOTE_PAST_LIMIT);
            else
                mark_fault(row, ROW_TOO_LONG, IVAL_MAX_TEXT, 0);
            return true;
        }
        if (!split_line(row, offset)) {
            rows->reader->error = ENOMEM;
            return false;
        }
        if (!row->in_quotes)
            return true;
        if (row->fault == ROW_UNCLOSED_QUOTE)
            break;
    }
    if (!row->in_quotes || rows->reader->error != 0)
        return false;
    give_up_quote(rows, row, ROW_UNCLOSED_QUOTE);
    return true;
}

void drop_row(rows_t *rows, const row_t *row)
{
    rows->line += row->line_count;
    rows->begin += row->length + 1;
}
