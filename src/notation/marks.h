/* What grammar/marks.l finds in a text whose decimal mark has been stated, and what follows. */
#ifndef IVAL_NOTATION_MARKS_H
#define IVAL_NOTATION_MARKS_H

#include "base/error.h"

/* A place is the offset of the first such character. None of them can come first, so 0 is none. */
typedef struct {
    const char *text;
    char *respelled; /* a copy at first, with a NUL after it */
    size_t length;
    size_t semicolon;

    /* Under a decimal comma. Only a mark between digits counts. */
    size_t comma, point;
    size_t grouping_comma, grouping_point; /* 1,234 and 1.234 */
    size_t serial_comma;                   /* 1,234,567 */
    size_t pair_comma;                     /* [1,5] */
    bool leads_with_groups;                /* 1.234,5 */

    /* Under a decimal point */
    size_t first_group; /* a comma that is respelled as an underscore */
    bool has_separator;

    fault_t unless_literal; /* the refusal, if the text is no literal */
} marks_t;

typedef enum { COMMA_DECIMAL, COMMA_MAY_GROUP, COMMA_IN_SERIES } comma_t;

/* ---- The scanner's actions ---- */

static inline void keep_first(size_t *place, size_t offset)
{
    if (*place == 0)
        *place = offset;
}

static inline void marks_comma(marks_t *marks, size_t offset, comma_t comma)
{
    marks->respelled[offset] = '.';
    keep_first(&marks->comma, offset);
    if (comma != COMMA_DECIMAL)
        keep_first(&marks->grouping_comma, offset);
    if (comma == COMMA_IN_SERIES)
        keep_first(&marks->serial_comma, offset);
}

static inline void marks_point(marks_t *marks, size_t offset, bool may_group)
{
    keep_first(&marks->point, offset);
    if (may_group)
        keep_first(&marks->grouping_point, offset);
}

/* The brackets of 980(1,5) hold no bounds. */
static inline void marks_pair(marks_t *marks, size_t comma)
{
    if (marks->comma == 0 && (marks->text[0] < '0' || marks->text[0] > '9'))
        marks->pair_comma = comma;
}

static inline void marks_groups(marks_t *marks, span_t number)
{
    for (size_t i = number.begin; i < number.end; i++) {
        if (marks->text[i] == ',') {
            marks->respelled[i] = '_';
            keep_first(&marks->first_group, i);
        }
    }
}

static inline void marks_separator(marks_t *marks, size_t offset)
{
    marks->has_separator = true;
    if (marks->text[offset] == ';')
        keep_first(&marks->semicolon, offset);
}

/* ---- After the scan ---- */

/* Finishes the respelling, or refuses marks that have two readings or belie the stated one. */
fault_t ival__marks_settle(marks_t *marks);

/* Changes a copy of the respelled text to what it would be as a literal: separators of thousands
 * go, and a semicolon becomes a comma. Returns the new length. */
size_t ival__marks_to_literal(char *copy, const marks_t *marks);

#endif
