#include "cli/table/lookahead.h"

#include <errno.h>
#include <stdio.h>

void lookahead_init(lookahead_t *ahead, reader_t *reader)
{
    ahead->reader = reader;
    ahead->base = ahead->kept = ahead->end = 0;
}

/* Whether a line starts at that offset. It is read if it is not yet in hand. */
static bool have_line(lookahead_t *ahead, uintmax_t offset)
{
    if (offset < ahead->end)
        return true;
    input_t line;
    if (!read_line(ahead->reader, &line))
        return false;
    size_t used = (size_t)(ahead->end - ahead->kept);
    if (used > 0 && ahead->kept > ahead->base) {
        memmove(ahead->text, ahead->text + (ahead->kept - ahead->base), used);
        memmove(ahead->line_ends, ahead->line_ends + (ahead->kept - ahead->base), used);
    }
    ahead->base = ahead->kept;
    memcpy(ahead->text + used, line.text, line.length);
    used += line.length;
    if (line.too_long)
        ahead->text[used++] = ' '; /* so that it still is */
    ahead->text[used] = '\n';
    ahead->line_ends[used] = (unsigned char)ahead->reader->line_end;
    ahead->end = ahead->base + used + 1;
    return true;
}

/* Makes the row end with the line that has that offset of the row. */
static void end_row_with(const lookahead_t *ahead, row_t *row, size_t offset)
{
    row->text = ahead->text + (row->at.offset - ahead->base);
    const size_t rest = (size_t)(ahead->end - row->at.offset) - offset;
    row->length = (size_t)((const char *)memchr(row->text + offset, '\n', rest) - row->text);
}

static void give_up_quote(const lookahead_t *ahead, row_t *row, row_fault_t fault)
{
    end_row_with(ahead, row, row->quote);
    row->line_count = 1;
    for (size_t i = 0; i < row->quote; i++)
        row->line_count += row->text[i] == '\n';
    row->fault = fault;
    row->fault_place = extent_at(row->quote, 1);
}

bool peek_row(lookahead_t *ahead, row_t *row, position_t at, char separator)
{
    if (ahead->reader->error == ENOMEM)
        return false;
    *row = (row_t){.at = at, .separator = separator, .ends = ahead->ends};
    for (size_t offset = 0; have_line(ahead, at.offset + offset); offset = row->length + 1) {
        end_row_with(ahead, row, offset);
        row->line_count++;
        if (row->length > IVAL_MAX_TEXT) {
            if (row->in_quotes)
                give_up_quote(ahead, row, ROW_QUOTE_PAST_LIMIT);
            else
                row->fault = ROW_TOO_LONG;
            return true;
        }
        if (!split_line(row, offset)) {
            ahead->reader->error = ENOMEM;
            return false;
        }
        if (!row->in_quotes)
            return true;
        if (row->fault == ROW_UNCLOSED_QUOTE)
            break;
    }
    if (!row->in_quotes || ahead->reader->error != 0)
        return false;
    give_up_quote(ahead, row, ROW_UNCLOSED_QUOTE);
    return true;
}

static void print_text_before(const lookahead_t *ahead, uintmax_t offset)
{
    static const char *const spellings[] = {
        [LINE_END_NONE] = "", [LINE_END_LF] = "\n", [LINE_END_CR] = "\r", [LINE_END_CRLF] = "\r\n"};
    if (ahead->kept == 0 && (ahead->reader->has_mark || ahead->reader->encoding != ENCODING_BYTES))
        fputs(UTF8_MARK, stdout);
    const char *text = ahead->text + (ahead->kept - ahead->base);
    const char *const end = text + (offset - ahead->kept);
    for (const char *newline; (newline = memchr(text, '\n', (size_t)(end - text))) != NULL;) {
        fwrite(text, 1, (size_t)(newline - text), stdout);
        fputs(spellings[ahead->line_ends[newline - ahead->text]], stdout);
        text = newline + 1;
    }
    fwrite(text, 1, (size_t)(end - text), stdout);
}

void release_text(lookahead_t *ahead, uintmax_t offset)
{
    if (ahead->reader->is_copied && offset > ahead->kept)
        print_text_before(ahead, offset);
    ahead->kept = offset;
}
