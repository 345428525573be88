/* The ways into the generated code. */
#ifndef IVAL_GRAMMAR_GRAMMAR_H
#define IVAL_GRAMMAR_GRAMMAR_H

#include "exact/literal.h"

/* Parses the text as the given kind; on failure, sets reading->fault. */
void ival__parse_literal(reading_t *reading, const char *text, size_t length, ival_kind_t kind);

/* The patterns of mistake.l. */
typedef enum {
    MISTAKE_LOOKALIKE, /* the first character that resembles an ASCII one */
    MISTAKE_NOTATION,  /* the whole text, in another notation for intervals */
    MISTAKE_WORD       /* a faulty number or uncertain form at the start of the text */
} mistake_t;

/* Looks from `offset` on; gives NO_FAULT if nothing matches. */
fault_t ival__find_mistake(mistake_t kind, const char *text, size_t length, size_t offset);

#endif
