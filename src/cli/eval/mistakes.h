/* Messages for text that is no expression, with notes on what to type instead. */
#ifndef IVAL_CLI_EVAL_MISTAKES_H
#define IVAL_CLI_EVAL_MISTAKES_H

#include "cli/eval/name.h"

typedef enum {
    SURPRISE_CHARACTER,
    SURPRISE_FOREIGN_OPERATOR,
    SURPRISE_NO_OPERAND,
    SURPRISE_NO_OPERATOR
} surprise_t;

typedef struct {
    surprise_t surprise;
    const char *text;
    size_t length;
    extent_t opener; /* the innermost open '(' or '['; empty if there is none */
    extent_t previous, found;
} syntax_error_t;

/* Sets the problem. */
void explain_syntax(problem_t *problem, const syntax_error_t *error);

/* May add a note to the literal parser's problem with this token. */
void explain_literal(problem_t *problem, name_t token);

#endif
