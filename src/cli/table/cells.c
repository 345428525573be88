#include "cli/table/cells.h"

#include "cli/input/ascii.h"
#include "cli/input/utf8.h"

bool can_separate(char character)
{
    return character == '\t' || (character >= ' ' && character <= '~' && !is_letter(character) &&
                                 !is_digit(character) && strchr("\"[]().+-?_", character) == NULL);
}

cell_t whole_cell(const row_t *row, size_t index)
{
    const size_t begin = index == 0 ? 0 : row->ends[index - 1] + 1;
    return (cell_t){row->text + begin, row->ends[index] - begin};
}

static bool is_space(uint32_t code)
{
    return code == ' ' || code == '\t' || code == '\n' || code == 0xa0 ||
           (code >= 0x2000 && code <= 0x200a) || code == 0x202f || code == 0x3000;
}

static bool is_visible(char byte)
{
    return byte > ' ' && byte <= '~';
}

static bool is_trim(cell_t cell)
{
    return cell.length == 0 || (is_visible(cell.text[0]) && is_visible(cell.text[cell.length - 1]));
}

/* This goes forward, since only ASCII can be told from its last byte alone. */
cell_t without_padding(cell_t cell)
{
    while (cell.length > 0 && cell.text[0] == ' ')
        cell = (cell_t){cell.text + 1, cell.length - 1};
    if (is_trim(cell))
        return cell;
    size_t begin = 0;
    size_t end = 0;
    for (size_t i = 0; i < cell.length;) {
        const character_t character = utf8_decode(cell.text + i, cell.length - i);
        if (!is_space(character.code)) {
            begin = end == 0 ? i : begin;
            end = i + character.size;
        }
        i += character.size;
    }
    return (cell_t){cell.text + begin, end - begin};
}

cell_t cell_at(const row_t *row, size_t index, bool raw)
{
    const cell_t whole = whole_cell(row, index);
    const cell_t cell = raw || is_trim(whole) ? whole : without_padding(whole);
    if (cell.length < 2 || cell.text[0] != '"' || cell.text[cell.length - 1] != '"')
        return cell;
    const cell_t inside = {cell.text + 1, cell.length - 2};
    return raw || is_trim(inside) ? inside : without_padding(inside);
}

size_t filled_width(const row_t *row)
{
    size_t width = row->count;
    while (width > 0 && cell_at(row, width - 1, false).length == 0)
        width--;
    return width;
}

bool is_empty_row(const row_t *row)
{
    if (row->length > 0 && is_digit(row->text[row->length - 1]))
        return false;
    return row->fault == ROW_SOUND && filled_width(row) == 0;
}

bool is_comment(const row_t *row)
{
    size_t i = 0;
    while (i < row->length && row->text[i] == ' ')
        i++;
    return i < row->length && row->text[i] == '#' &&
           (i + 1 == row->length || is_one_of(row->text[i + 1], " \t"));
}

bool parts_digits(const row_t *row, size_t index)
{
    const size_t at = row->ends[index];
    return at > 0 && at + 1 < row->length && is_digit(row->text[at - 1]) &&
           is_digit(row->text[at + 1]);
}

bool may_be_value(cell_t cell)
{
    size_t i = 0;
    while (i < cell.length && (cell.text[i] == '+' || cell.text[i] == '-' || cell.text[i] == '.'))
        i++;
    if (i == cell.length)
        return false;
    if (is_letter(cell.text[i]))
        return is_word(cell.text + i, cell.length - i, "inf");
    return is_digit(cell.text[i]) || cell.text[i] == '[' || cell.text[i] == '(' ||
           ival_convert(NULL, 0, cell.text, cell.length, NULL) > 0;
}

int shown_length(cell_t cell)
{
    size_t length = 0;
    while (length < cell.length) {
        const size_t size = utf8_decode(cell.text + length, cell.length - length).size;
        if (length + size > MAX_SHOWN)
            break;
        length += size;
    }
    return (int)length;
}

static uint32_t folded(uint32_t code)
{
    if (is_space(code))
        return ' ';
    return code < 0x80 ? (uint32_t)to_lower((char)code) : code;
}

/* Takes a character off the text, or a whole run of spaces or of quotes. */
static uint32_t take_folded(cell_t *text)
{
    const uint32_t code = folded(utf8_decode(text->text, text->length).code);
    do {
        const character_t next = utf8_decode(text->text, text->length);
        if (folded(next.code) != code)
            break;
        *text = (cell_t){text->text + next.size, text->length - next.size};
    } while (text->length > 0 && (code == ' ' || code == '"'));
    return code;
}

bool has_name(cell_t cell, cell_t name)
{
    while (cell.length > 0 && name.length > 0)
        if (take_folded(&cell) != take_folded(&name))
            return false;
    return cell.length == 0 && name.length == 0;
}

input_t line_of_row(const row_t *row, const char *source, size_t *offset)
{
    uintmax_t number = row->at.line;
    size_t begin = 0;
    size_t end = 0;
    for (; end < row->length && (end < *offset || row->text[end] != '\n'); end++) {
        if (row->text[end] == '\n') {
            number++;
            begin = end + 1;
        }
    }
    *offset -= begin;
    const char *const line = row->text + begin;
    return (input_t){
        source, number, line, end - begin, line, end - begin, row->fault == ROW_TOO_LONG};
}
