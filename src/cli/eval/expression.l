/* The tokens of ival eval. A literal is only delimited here, generously; the literal parser reads
 * it, and says what is wrong with it. */

%option reentrant prefix="expression_"
%option 8bit never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%{
#include "cli/eval/expression_parser.h"
#include "cli/eval/tolerance.h"
#include "scanner/prologue.h"

#define YY_DECL int expression_scan(extent_t *where, parsing_t *parsing, void *yyscanner)
#define YY_USER_ACTION *where = (extent_t){TOKEN_BEGIN, TOKEN_END};
#define OPERAND(token) BEGIN AFTER_OPERAND; return token
#define OPERATOR(token) BEGIN INITIAL; return token
#define REVIEW(review) review(parsing, *where); yyless(0); BEGIN REVIEWED
%}

name        [a-zA-Z_][a-zA-Z0-9_]*
tail        [0-9a-zA-Z._]|[eEpP][+-]
number      "."?[0-9]{tail}*
uncertain   {number}"?"({tail}|"?")*

/* Brackets hold a literal if they have no comma, or if each bound is written as a literal's is.
 * It is then judged exactly, and never gets a second chance as a pair of expressions. */
bound       [ \t]*([+-]?({number}|[0-9]+"/"[0-9]+|(?i:inf|infinity))[ \t]*)?
closer      "]"("_"[a-zA-Z]*)?
bracketed   "["([^\[\],]*|{bound}","{bound}){closer}

/* What may be meant as a tolerance; ival_convert decides. Sums such as 1+2-3 and 1 + 2 - 3 are left
 * out by their spacing, and long exponents because 1 ± 1e-999999 would take long to convert. */
gap         [ \t]*
decimal     ([0-9]+"."?[0-9]*|"."[0-9]+)([eE][+-]?[0-9]{1,3})?
amount      {decimal}|[0-9]+"/"[0-9]+
plus_minus  "+/-"|\xc2\xb1
midpoint    [+-]?({amount}){gap}
slashed     [+-]{gap}{decimal}{gap}"/"{gap}([+-]{gap}{decimal}|"0"("."0*)?)
spaced      [+-]{decimal}[ \t]+[+-]{decimal}

/* There a sign is an operator. Elsewhere it belongs to an uncertain form that it touches, since
 * -10?u is not the negative of 10?u. */
%s AFTER_OPERAND

/* For one token, after a look ahead. */
%s REVIEWED

%%

[ \t\r\n]+|"#".*                /* skip */

<INITIAL>{midpoint}{plus_minus}{gap}{amount}                { REVIEW(review_radius); }
<INITIAL>{midpoint}{plus_minus}{gap}{decimal}"/"{decimal}   { /* 20 ± 1/2.54 has no ratio */
                                  where->end -= strlen(strrchr(yytext, '/'));
                                  REVIEW(review_radius); }
<INITIAL>{midpoint}({slashed}|{spaced})                     { REVIEW(review_deviations); }
<AFTER_OPERAND>[+-]{decimal}"/"[+-]{decimal}                { REVIEW(review_lone_deviations); }
<AFTER_OPERAND>"+-"                                         { REVIEW(review_plus_then_minus); }

{bracketed}|{uncertain}         OPERAND(TOKEN_INTERVAL);
<INITIAL>[+-]{uncertain}        OPERAND(TOKEN_INTERVAL);
{number}                        OPERAND(TOKEN_NUMBER);
{name}                          OPERAND(TOKEN_NAME);
"$"[0-9]+                       OPERAND(TOKEN_COLUMN);
")"                             OPERAND(')');
{closer}                        OPERAND(']');
{plus_minus}                    OPERATOR(TOKEN_PLUS_MINUS);
[-+*/^(\[,;=]                   OPERATOR(yytext[0]);

[\xc2-\xf4][\x80-\xbf]{1,3}|.   return TOKEN_STRAY;

<<EOF>>                         { *where = (extent_t){yyextra->length, yyextra->length};
                                  return TOKEN_END_OF_TEXT; }

%%

#include "scanner/epilogue.h"

void *expression_start(workspace_t *workspace)
{
    workspace_hide_nuls(workspace);
    return start_scanner(workspace, 0);
}
