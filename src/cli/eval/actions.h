/* The actions of expression.y, which turn its phrases into steps.
 * Each returns false after it has set the problem. */
#ifndef IVAL_CLI_EVAL_ACTIONS_H
#define IVAL_CLI_EVAL_ACTIONS_H

#include "cli/eval/recording.h"

enum { MAX_NESTING = 1000 };

typedef struct {
    const char *text;
    size_t length;
    machine_t *machine;
    recording_t *recording; /* NULL but for a table */
    problem_t *problem;
    int depth;
    extent_t opener;         /* the innermost open '(' or '['; empty if there is none */
    extent_t previous, last; /* the last two tokens */
    size_t reviewed;         /* the end of the last text that may have been a tolerance */
} parsing_t;

/* NUL for the end of the text, and for no token at all. */
static inline char first_byte(const parsing_t *parsing, extent_t where)
{
    return (char)(where.begin < where.end ? parsing->text[where.begin] : '\0');
}

bool emit_literal(parsing_t *parsing, extent_t where, ival_kind_t kind);
bool emit_infinity(parsing_t *parsing, extent_t where, double infinity);
bool emit_name(parsing_t *parsing, extent_t where);
bool emit_column_number(parsing_t *parsing, extent_t where);

/* These take their operands from the steps before them. `whole` includes those operands. */
bool emit_call(parsing_t *parsing, extent_t name, size_t count, extent_t whole);
bool emit_operator(parsing_t *parsing, operator_t symbol, extent_t where, extent_t whole);
bool emit_bounds(parsing_t *parsing, extent_t closer, extent_t whole);
bool emit_assignment(parsing_t *parsing, extent_t name);
bool emit_finish(parsing_t *parsing);

bool nest(parsing_t *parsing, extent_t where);

/* Also nests. *outer keeps what `close_group` needs. */
bool open_group(parsing_t *parsing, extent_t opener, extent_t *outer);
void close_group(parsing_t *parsing, extent_t outer);

#endif
