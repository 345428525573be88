/* The lines of a table that are in hand, so that a row can be split again with another separator,
 * judged by the rows below it, or written back. Memory is constant. */
#ifndef IVAL_CLI_TABLE_LOOKAHEAD_H
#define IVAL_CLI_TABLE_LOOKAHEAD_H

#include "cli/input/reader.h"
#include "cli/table/cells.h"

/* A row may be asked for up to MAX_AHEAD bytes past the first that is kept. After those there is
 * room for a row at the limit, and for the line that takes it past. */
enum { MAX_AHEAD = 1 << 17, LOOKAHEAD_SIZE = MAX_AHEAD + 2 * (IVAL_MAX_TEXT + 2) };

typedef struct {
    reader_t *reader;
    uintmax_t base, kept, end; /* offsets: of text[0], and of the lines in hand */
    char text[LOOKAHEAD_SIZE]; /* each line has a newline */
    /* How the file spelt each newline, if the reader tells. A line_end_t, at the same index. */
    unsigned char line_ends[LOOKAHEAD_SIZE];
    uint32_t ends[IVAL_MAX_TEXT + 1];
} lookahead_t;

static const position_t FIRST_ROW = {0, 1};

void lookahead_init(lookahead_t *ahead, reader_t *reader);

/* The row is good until the next peek. If it has a quote that is never closed, it ends with that
 * quote's line, so that the rows below are not lost. Returns false at the end of the file, or
 * after an error, which is left in the reader. */
bool peek_row(lookahead_t *ahead, row_t *row, position_t at, char separator);

static inline position_t position_below(const row_t *row)
{
    return (position_t){row->at.offset + row->length + 1, row->at.line + row->line_count};
}

/* Lets go of the text before that offset. Under --append it is printed, as the file had it. */
void release_text(lookahead_t *ahead, uintmax_t offset);

#endif
