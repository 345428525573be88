/* One row of a table, split into cells. */
#ifndef IVAL_CLI_TABLE_CELLS_H
#define IVAL_CLI_TABLE_CELLS_H

#include "cli/input/input.h"
#include "cli/output/problem.h"

typedef enum {
    ROW_SOUND,
    ROW_TOO_LONG,
    ROW_UNCLOSED_QUOTE,
    ROW_QUOTE_PAST_LIMIT,
    ROW_STRAY_QUOTE /* text follows a closing quote, so the cell may not end where it seems to */
} row_fault_t;

/* Where a row begins. The offset counts each line end as one byte. */
typedef struct {
    uintmax_t offset, line;
} position_t;

typedef struct {
    const char *text; /* its lines, with a newline between each two */
    size_t length;
    position_t at;
    size_t line_count;
    char separator;
    uint32_t *ends; /* the offset after each cell; there must be room for length + 1 */
    size_t count;
    bool in_quotes; /* at the end of the text so far */
    size_t quote;   /* the offset of the last opening quote */
    row_fault_t fault;
    extent_t fault_place;
} row_t;

typedef struct {
    const char *text;
    size_t length;
} cell_t;

static inline bool has_byte(cell_t cell, char byte)
{
    return memchr(cell.text, byte, cell.length) != NULL;
}

/* For a cell that is not empty. */
static inline bool is_bracketed(cell_t cell)
{
    return cell.text[0] == '[' || cell.text[0] == '(';
}

/* Adds the cells of the row's last line, which begins at `offset`. This is the scanner, split.l.
 * Returns false if memory runs out. */
bool split_line(row_t *row, size_t offset);

/* A tab, a space, or an ASCII mark that neither quotes nor is part of common values. */
bool can_separate(char character);

/* The cell as it stands in the file. */
cell_t whole_cell(const row_t *row, size_t index);

static inline extent_t extent_in(const row_t *row, cell_t cell)
{
    return extent_at((size_t)(cell.text - row->text), cell.length);
}

/* The cell without its quotes, and without padding unless `raw`. Inner quotes stay doubled. */
cell_t cell_at(const row_t *row, size_t index, bool raw);

/* Takes spaces of any kind, tabs and line breaks off both ends. */
cell_t without_padding(cell_t cell);

/* The number of cells up to the last that is not empty. */
size_t filled_width(const row_t *row);

/* Between spaces an empty cell is none, so those at the end do not count. */
static inline size_t cell_count(const row_t *row)
{
    return row->separator == ' ' ? filled_width(row) : row->count;
}

bool is_empty_row(const row_t *row);

/* Whether the row begins with '#' and a blank, or is '#' alone. */
bool is_comment(const row_t *row);

/* Whether digits stand on both sides of the separator after that cell, which is not the last. */
bool parts_digits(const row_t *row, size_t index);

/* Whether the cell begins as a number or an interval does, or is one in another notation. */
bool may_be_value(cell_t cell);

/* The precision for "%.*s" in a message, which cuts a long heading between characters. */
enum { MAX_SHOWN = 60 };
int shown_length(cell_t cell);

/* Whether the cell spells the name, but for ASCII case and the kind and amount of space.
 * Bytes that are not UTF-8 are taken for Latin-1. */
bool has_name(cell_t cell, cell_t name);

/* The line of the row that has the byte at *offset, which becomes an offset in that line. */
input_t line_of_row(const row_t *row, const char *source, size_t *offset);

#endif
