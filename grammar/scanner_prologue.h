/* For the top of each .l file: takes flex's input, output and exit away. */
#ifndef IVAL_GRAMMAR_SCANNER_PROLOGUE_H
#define IVAL_GRAMMAR_SCANNER_PROLOGUE_H

#include "grammar/workspace.h"

#define YY_EXTRA_TYPE workspace_t *
#define YY_INPUT(buffer, result, size) ((result) = 0)

/* flex gives up when an allocation fails or no rule matches. Neither can happen: the arena is
 * checked at compile time, and `nodefault` has flex prove that the rules cover all input. */
#define YY_FATAL_ERROR(message) ((void)yy_fatal_error, __builtin_trap())

/* Its reporting function is emitted all the same, and must not link to these. */
#define fprintf(stream, format, message) ((void)(message))
#define exit(status) __builtin_trap()

#define TOKEN_BEGIN ((size_t)(yytext - yyextra->text))
#define TOKEN_END (TOKEN_BEGIN + (size_t)yyleng)

#endif
