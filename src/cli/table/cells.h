/* One row of a table, split into cells. */
#ifndef IVAL_CLI_TABLE_CELLS_H
#define IVAL_CLI_TABLE_CELLS_H

#include "cli/input/input.h"

#include <string.h>

typedef enum {
    ROW_SOUND,
    ROW_TOO_LONG,
    ROW_UNCLOSED_QUOTE,
    ROW_QUOTE_PAST_LIMIT,
    ROW_STRAY_QUOTE,   /* text follows a closing quote, so the cell may not end where it seems to */
    ROW_SPLIT_CELL,    /* there are extra cells, and a separator that may be meant as text */
    ROW_JOINED_CELLS,  /* there are too few, and brackets that may not be meant to pair */
    ROW_TWO_SEPARATORS /* either would do */
} row_fault_t;

typedef struct {
    const char *text; /* its lines, with a newline between each two */
    size_t length;
    uintmax_t line; /* the number of the first */
    size_t line_count;
    char separator;
    uint32_t *ends; /* the offset after each cell; there must be room for length + 1 */
    size_t count;
    bool in_quotes; /* at the end of the text so far */
    size_t quote;   /* the offset of the last opening quote */
    row_fault_t fault;
    size_t fault_offset, fault_length;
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

/* Adds the cells of the row's last line, which begins at `offset`. This is the scanner, row.l.
 * Returns false if memory runs out. */
bool split_line(row_t *row, size_t offset);

/* A tab, a space, or an ASCII mark that neither quotes nor is part of common values. */
bool can_separate(char character);

/* Keeps the first fault. */
void mark_fault(row_t *row, row_fault_t fault, size_t offset, size_t length);

/* The cell as it stands in the file. */
cell_t whole_cell(const row_t *row, size_t index);

/* The same without its quotes, and without padding unless `raw`. Inner quotes stay doubled. */
cell_t cell_at(const row_t *row, size_t index, bool raw);

/* Takes spaces of any kind, tabs and line breaks off both ends. */
cell_t without_padding(cell_t cell);

/* The number of cells up to the last that is not empty. */
size_t filled_width(const row_t *row);

bool is_empty_row(const row_t *row);

/* Whether the cell has a bracket or a digit first, after any sign or point. */
bool begins_as_value(cell_t cell);

/* Whether the point or comma at that offset stands as in 1.234, and not 0.234, 1.23 or 1234.567. */
bool may_group_thousands(cell_t cell, size_t mark);

/* Whether the cell spells the name, but for ASCII case and the kind and amount of space.
 * Bytes that are not UTF-8 are taken for Latin-1. */
bool has_name(cell_t cell, cell_t name);

/* The line of the row that has the byte at *offset, which becomes an offset in that line. */
input_t line_of_row(const row_t *row, const char *source, size_t *offset);

#endif
