/* For the top of a .l file whose scanner runs in a workspace: takes flex's input, output and exit
 * away. This folder knows nothing of intervals, and serves the library and the program alike. */
#ifndef IVAL_SCANNER_PROLOGUE_H
#define IVAL_SCANNER_PROLOGUE_H

#include "scanner/workspace.h"

#include <stdio.h>
#include <stdlib.h>

#define YY_EXTRA_TYPE workspace_t *
#define YY_INPUT(buffer, result, size) ((result) = 0)

static inline void print_nothing(const char *format, ...)
{
    (void)format;
}

/* flex gives up when an allocation fails or no rule matches. Neither can happen: the arena suffices
 * whatever the text, and `nodefault` has flex prove that the rules cover all input. But flex 2.6
 * cannot leave out the code that would report it, and that must not link to these. */
#undef fprintf
#undef exit
#define fprintf(stream, ...) print_nothing(__VA_ARGS__)
#define exit(status) __builtin_trap()

#define TOKEN_BEGIN ((size_t)(yytext - yyextra->text))
#define TOKEN_END (TOKEN_BEGIN + (size_t)yyleng)

#endif
