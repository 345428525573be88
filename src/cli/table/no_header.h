/* What to tell a user when no row has the headings. */
#ifndef IVAL_CLI_TABLE_NO_HEADER_H
#define IVAL_CLI_TABLE_NO_HEADER_H

#include "cli/table/state.h"

/* How like the header a row is. */
typedef struct {
    size_t required, optional; /* names that it has */
    size_t rest;               /* what decides between rows with the same names */
    const column_t *missing;   /* the first name that it needs and lacks, or NULL */
} likeness_t;

static inline bool is_likelier(likeness_t a, likeness_t b)
{
    if (a.required != b.required)
        return a.required > b.required;
    return a.optional != b.optional ? a.optional > b.optional : a.rest > b.rest;
}

/* The row that came closest. */
typedef struct {
    likeness_t likeness;
    uintmax_t line;       /* 0 if all rows are empty */
    uintmax_t quote_line; /* of the first quote that is not closed, or 0 */
    char headings[1024];  /* as a list for a message */
    bool is_binary;       /* the first row has a NUL */
} near_miss_t;

void note_near_miss(near_miss_t *best, const row_t *row, likeness_t likeness);
void explain_no_header(const char *source, const near_miss_t *best);

#endif
