/* The ways into the generated code. */
#ifndef IVAL_GRAMMAR_GRAMMAR_H
#define IVAL_GRAMMAR_GRAMMAR_H

#include "exact/literal.h"
#include "notation/marks.h"
#include "notation/notation.h"
#include "scanner/workspace.h"

/* Parses the text as the given kind; on failure, sets builder->fault. */
void ival__parse_literal(builder_t *builder, const char *text, size_t length, ival_kind_t kind);

/* The result refers to the text. */
void ival__parse_notation(notation_t *notation, const char *text, size_t length);

/* Runs the actions of marks.h over the workspace's text. Returns true instead if that is one
 * decimal number, whose commas are all decimal marks or all separators of thousands. */
bool ival__scan_marks(marks_t *marks, workspace_t *workspace, char decimal_mark);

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
