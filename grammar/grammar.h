/* The ways into the generated code. */
#ifndef IVAL_GRAMMAR_GRAMMAR_H
#define IVAL_GRAMMAR_GRAMMAR_H

#include "exact/literal.h"
#include "notation/notation.h"

/* Parses the text as the given kind; on failure, sets reading->fault. */
void ival__parse_literal(reading_t *reading, const char *text, size_t length, ival_kind_t kind);

/* The result refers to the text. */
void ival__parse_notation(notation_t *notation, const char *text, size_t length);

/* The first character that resembles an ASCII one, or NO_FAULT. */
fault_t ival__find_lookalike(const char *text, size_t length);

/* The patterns of mistake.l. */
typedef enum {
    MISTAKE_WHOLE, /* the wrong brackets, or too much for one literal */
    MISTAKE_WORD   /* a faulty number or uncertain form at the start of the text */
} mistake_t;

/* Looks from `offset` on; gives NO_FAULT if nothing matches. */
fault_t ival__find_mistake(mistake_t kind, const char *text, size_t length, size_t offset);

#endif
