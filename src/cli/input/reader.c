#include "cli/input/reader.h"

#include "cli/input/utf8.h"

#include <errno.h>
#include <string.h>

void reader_init(reader_t *reader, read_function_t *read, void *context)
{
    /* The two buffers stay untouched, and so take no memory, until they are needed. */
    memset(reader, 0, offsetof(reader_t, block));
    reader->read = read;
    reader->context = context;
}

/* Whether `count` more bytes are at hand. Waits for no more than that. */
static bool have(reader_t *reader, size_t count)
{
    while (reader->available - reader->next < count && !reader->ended) {
        reader->available -= reader->next;
        memmove(reader->block, reader->block + reader->next, reader->available);
        reader->next = 0;
        const ssize_t got = reader->read(reader->context, reader->block + reader->available,
                                         sizeof reader->block - reader->available);
        if (got > 0) {
            reader->available += (size_t)got;
        } else if (got == 0 || errno != EINTR) {
            reader->error = got == 0 ? 0 : errno;
            reader->ended = true;
        }
    }
    return reader->available - reader->next >= count;
}

static bool skip_mark(reader_t *reader, const char *mark)
{
    size_t i = 0;
    for (; mark[i] != '\0'; i++)
        if (!have(reader, i + 1) || reader->block[reader->next + i] != (unsigned char)mark[i])
            return false;
    reader->next += i;
    return true;
}

/* Whether the file begins with two ASCII characters of UTF-16, whose zeros are at that offset.
 * It waits for no byte beyond a line's end. */
static bool begins_as_utf16(reader_t *reader, size_t zero_offset)
{
    for (size_t i = 0; i < 4; i++) {
        if (!have(reader, i + 1))
            return false;
        const unsigned char byte = reader->block[reader->next + i];
        if (i % 2 == zero_offset ? byte != 0 : byte < ' ' || byte > '~')
            return false;
    }
    return true;
}

static void detect_encoding(reader_t *reader)
{
    reader->encoding = ENCODING_BYTES;
    if (skip_mark(reader, "\xff\xfe") || begins_as_utf16(reader, 1))
        reader->encoding = ENCODING_UTF16_LE;
    else if (skip_mark(reader, "\xfe\xff") || begins_as_utf16(reader, 0))
        reader->encoding = ENCODING_UTF16_BE;
    else
        reader->has_mark = skip_mark(reader, UTF8_MARK);
}

static uint32_t peek_unit(const reader_t *reader)
{
    const unsigned char *const bytes = reader->block + reader->next;
    const bool big = reader->encoding == ENCODING_UTF16_BE;
    return (uint32_t)bytes[!big] << 8 | bytes[big];
}

/* A lone surrogate, or half a unit at the end, becomes a character that no literal has. */
static uint32_t next_utf16(reader_t *reader)
{
    if (!have(reader, 2)) {
        reader->next = reader->available;
        return REPLACEMENT_CHARACTER;
    }
    const uint32_t unit = peek_unit(reader);
    reader->next += 2;
    if (!is_surrogate(unit))
        return unit;
    if (unit >= 0xdc00 || !have(reader, 2) || (peek_unit(reader) & 0xfc00) != 0xdc00)
        return REPLACEMENT_CHARACTER;
    const uint32_t low = peek_unit(reader);
    reader->next += 2;
    return 0x10000 + ((unit & 0x3ff) << 10 | (low & 0x3ff));
}

static void append(reader_t *reader, const void *bytes, size_t size)
{
    const size_t room = sizeof reader->line - reader->length;
    reader->too_long |= size > room;
    size = size > room ? room : size;
    memcpy(reader->line + reader->length, bytes, size);
    reader->length += size;
}

/* These two add to the line, and return the CR or LF that ends it, or 0 if more may follow. */

static uint32_t take_bytes(reader_t *reader)
{
    const unsigned char *const bytes = reader->block + reader->next;
    const size_t size = reader->available - reader->next;
    size_t i = 0;
    while (i < size && (bytes[i] > '\r' || (bytes[i] != '\r' && bytes[i] != '\n')))
        i++;
    append(reader, bytes, i);
    reader->next += i + (i < size);
    return i < size ? bytes[i] : 0;
}

static uint32_t take_utf16(reader_t *reader)
{
    const uint32_t code = next_utf16(reader);
    if (code == '\r' || code == '\n')
        return code;
    char bytes[4];
    append(reader, bytes, utf8_encode(bytes, code));
    return 0;
}

static void take_lf_after_cr(reader_t *reader)
{
    const size_t size = reader->encoding == ENCODING_BYTES ? 1 : 2;
    if (reader->line_end == LINE_END_CR && have(reader, size) &&
        (size == 1 ? reader->block[reader->next] : peek_unit(reader)) == '\n') {
        reader->next += size;
        reader->line_end = LINE_END_CRLF;
    }
}

bool read_line(reader_t *reader, input_t *input)
{
    if (reader->encoding == ENCODING_UNKNOWN)
        detect_encoding(reader);
    take_lf_after_cr(reader);
    if (!have(reader, 1))
        return false;
    reader->length = 0;
    reader->too_long = false;
    uint32_t end = 0;
    while (end == 0 && have(reader, 1))
        end = reader->encoding == ENCODING_BYTES ? take_bytes(reader) : take_utf16(reader);
    reader->line_end = end == '\r' ? LINE_END_CR : LINE_END_LF;
    if (end == 0)
        reader->line_end = LINE_END_NONE;
    if (reader->is_copied)
        take_lf_after_cr(reader);

    input->number = ++reader->line_count;
    input->text = input->line = reader->line;
    input->length = input->line_length = reader->length;
    input->too_long = reader->too_long;
    /* A line that an error cut short might pass for a whole one. */
    return end != 0 || reader->error == 0;
}

static bool is_padding(char character)
{
    return character == ' ' || character == '\t';
}

static void trim_padding(input_t *input)
{
    while (input->length > 0 && is_padding(input->text[input->length - 1]))
        input->length--;
    for (; input->length > 0 && is_padding(input->text[0]); input->length--)
        input->text++;
}

/* A spreadsheet fills each row up to the widest with cells like these: ,, or ;"";"" */
static void trim_empty_cells(input_t *input)
{
    for (size_t end = input->length; end > 0; end--) {
        const char last = input->text[end - 1];
        if (last == ',' || last == ';' || last == '\t')
            input->length = end - 1;
        else if (last == '"' && end >= 2 && input->text[end - 2] == '"')
            end--;
        else if (last != ' ')
            return;
    }
}

bool trim_input(input_t *input)
{
    if (input->too_long)
        return true;
    trim_empty_cells(input);
    trim_padding(input);
    if (input->length >= 2 && input->text[0] == '"' && input->text[input->length - 1] == '"') {
        input->text++;
        input->length -= 2;
        trim_padding(input);
    }
    return input->length > 0 &&
           (input->text[0] != '#' || is_error_value(input->text, input->length));
}
