/* The message for a token that cannot come next in an expression. */
#ifndef IVAL_CLI_EVAL_SYNTAX_ERROR_H
#define IVAL_CLI_EVAL_SYNTAX_ERROR_H

#include "cli/eval/actions.h"

/* Sets the problem, for the last token. A stray one is part of no expression. */
void explain_syntax(const parsing_t *parsing, bool lacks_operand, bool is_stray);

#endif
