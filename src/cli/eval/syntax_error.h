/* The message for a token that cannot come next in an expression. */
#ifndef IVAL_CLI_EVAL_SYNTAX_ERROR_H
#define IVAL_CLI_EVAL_SYNTAX_ERROR_H

#include "cli/eval/actions.h"

typedef enum {
    SURPRISE_CHARACTER,
    SURPRISE_FOREIGN_OPERATOR,
    SURPRISE_NO_OPERAND,
    SURPRISE_NO_OPERATOR
} surprise_t;

/* Sets the problem, for the last token. */
void explain_syntax(const parsing_t *parsing, surprise_t surprise);

#endif
