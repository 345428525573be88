/* The tokens of ival eval. A literal is only delimited here, generously; the literal parser reads
 * it, and says what is wrong with it. */

%option reentrant prefix="expression_"
%option 8bit never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%{
#include "cli/eval/expression_parser.h"
#include "scanner/prologue.h"

#define YY_DECL int expression_scan(extent_t *where, void *yyscanner)
#define YY_USER_ACTION *where = (extent_t){TOKEN_BEGIN, TOKEN_END};
#define OPERAND(token) BEGIN AFTER_OPERAND; return token
#define OPERATOR(token) BEGIN INITIAL; return token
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

/* Other languages' operators, each as one token, so that a note can name it. */
foreign     "**"|"//"|"&&"|"||"|"<>"|"-/+"|"+/"|[-+*/<>=!:]"="

/* There a sign is an operator. Elsewhere it belongs to an uncertain form that it touches, since
 * -10?u is not the negative of 10?u. */
%s AFTER_OPERAND

%%

[ \t\r\n]+|"#".*                /* skip */

{bracketed}|{uncertain}         OPERAND(TOKEN_INTERVAL);
<INITIAL>[+-]{uncertain}        OPERAND(TOKEN_INTERVAL);
{number}                        OPERAND(TOKEN_NUMBER);
{name}                          OPERAND(TOKEN_NAME);
"$"[0-9]+                       OPERAND(TOKEN_COLUMN);
")"                             OPERAND(')');
{closer}                        OPERAND(']');
"+/-"|\xc2\xb1                  OPERATOR(TOKEN_PLUS_MINUS);
[-+*/^(\[,;=]                   OPERATOR(yytext[0]);

{foreign}                       return TOKEN_FOREIGN;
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
