/* The tokens of ival eval. A literal is only delimited here, generously; the literal parser reads
 * it, and says what is wrong with it. */

%option reentrant bison-bridge bison-locations prefix="expression_"
%option 8bit never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%{
#include "cli/eval/expression_parser.h"
#include "grammar/scanner_prologue.h"

#define YYSTYPE EXPRESSION_STYPE
#define YYLTYPE extent_t
#define YY_USER_ACTION *yylloc = (extent_t){TOKEN_BEGIN, TOKEN_END};
#define OPERAND(token) BEGIN AFTER_OPERAND; return token
%}

name        [a-zA-Z_][a-zA-Z0-9_]*
tail        [0-9a-zA-Z._]|[eEpP][+-]
number      "."?[0-9]{tail}*
uncertain   {number}"?"({tail}|"?")*

/* There a sign is an operator. Elsewhere it belongs to an uncertain form that it touches, since
 * -10?u is not the negative of 10?u. */
%s AFTER_OPERAND

%%

[ \t\r\n]+                      /* skip */

"["[^\]]*("]"("_"[a-zA-Z]*)?)?  OPERAND(TOKEN_INTERVAL);
{uncertain}                     OPERAND(TOKEN_INTERVAL);
<INITIAL>[+-]{uncertain}        OPERAND(TOKEN_INTERVAL);
{number}                        OPERAND(TOKEN_NUMBER);
{name}                          OPERAND(TOKEN_NAME);
")"                             OPERAND(')');
[-+*/^(,;=]                     BEGIN INITIAL; return yytext[0];

[\xc2-\xf4][\x80-\xbf]{1,3}|.   return TOKEN_STRAY;

<<EOF>>                         { *yylloc = (extent_t){yyextra->length, yyextra->length};
                                  return TOKEN_END_OF_TEXT; }

%%

#include "grammar/scanner_epilogue.h"

void *expression_start(workspace_t *workspace)
{
    workspace_hide_nuls(workspace);
    return start_scanner(workspace, 0);
}
