/* One statement of an ITF1788 file: `operation operands = results [signal Name];`. */
#ifndef IVAL_TESTS_ITF1788_STATEMENT_H
#define IVAL_TESTS_ITF1788_STATEMENT_H

#include "support/test.h"

enum { MAX_ITEMS = 4, MAX_NUMBERS = 8, LINE_SIZE = 1024 };

typedef struct {
    enum { ITEM_BARE, ITEM_DECORATED, ITEM_NUMBER, ITEM_LIST, ITEM_WORD } type;
    ivald_t x;
    double numbers[MAX_NUMBERS];
    size_t count;
    char word[LINE_SIZE / 2]; /* or quoted text */
} item_t;

typedef struct {
    item_t items[MAX_ITEMS];
    size_t count;
    char signal[32];
} items_t;

/* Reads up to a '=', a ';' or the end, with the C library alone. Returns where it stopped. */
const char *read_items(items_t *out, const char *text);

/* Returns false if the operation is unknown. */
bool perform(items_t *results, const char *operation, const items_t *operands);

/* Whether MPFR proves that a result which differs from the vector's is right after all. */
bool is_proven_tighter(const char *operation, const items_t *operands, ival_t ours, ival_t vector);

#endif
