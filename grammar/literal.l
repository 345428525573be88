/* The tokens of interval literals; literal.y has the productions. IEEE 1788 gives this grammar in
 * Table 9.5. Ours is reconstructed from the prose of 9.7, and has not been compared with the
 * printed table: see docs/grammar.md. */

%option reentrant prefix="ival__literal_"
/* Not "fast": in flex 2.6.4 those tables are read out of bounds at a NUL followed by 0xff. */
%option 8bit full align never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%{
#include "grammar/literal_parser.h"
#include "scanner/prologue.h"

#define YY_DECL int ival__literal_scan(span_t *where, void *yyscanner)
#define YY_USER_ACTION *where = span(TOKEN_BEGIN, TOKEN_END);
%}

/* Case is folded by (?i:) below. flex does that when it builds the tables, for ASCII alone. */

/* ---- All-flavor literals ---- */

decDigit        [0-9]
nonzeroDigit    [1-9]
hexDigit        [0-9a-fA-F]
spaceChar       [ \t]
sp              {spaceChar}*
sign            [+-]
natural         {decDigit}+
posNatural      "0"*{nonzeroDigit}{decDigit}*
integerLiteral  {sign}?{natural}
decSignificand  {decDigit}+("."{decDigit}*)?|"."{decDigit}+
hexSignificand  {hexDigit}+("."{hexDigit}*)?|"."{hexDigit}+
exponent        (?i:e){integerLiteral}
decNumLit       {sign}?{decSignificand}{exponent}?
hexNumLit       {sign}?(?i:0x){hexSignificand}(?i:p){integerLiteral}
ratNumLit       {integerLiteral}"/"{posNatural}
numberLiteral   {decNumLit}|{hexNumLit}|{ratNumLit}
pointIntvl      "["{sp}{numberLiteral}{sp}"]"
infSupIntvl     "["{sp}{numberLiteral}{sp}","{sp}{numberLiteral}{sp}"]"

/* After the question mark of an uncertain form, up to its decoration. */
%x UNCERTAIN

%%

 /* ---- All-flavor literals ---- */

{integerLiteral}                return TOKEN_INTEGER_LITERAL;
{numberLiteral}                 return TOKEN_NUMBER_LITERAL;
{pointIntvl}                    return TOKEN_POINT_INTVL;
{infSupIntvl}                   return TOKEN_INF_SUP_INTVL;

{sign}?{decSignificand}"?"      { BEGIN UNCERTAIN; return TOKEN_MIDPOINT; }
<UNCERTAIN>{natural}            return TOKEN_NATURAL;
<UNCERTAIN>(?i:d)               return TOKEN_DOWN;
<UNCERTAIN>(?i:u)               return TOKEN_UP;
<UNCERTAIN>{exponent}           return TOKEN_EXPONENT;

<*>"_"                          { BEGIN INITIAL; return TOKEN_UNDERSCORE; }
(?i:com)                        return TOKEN_COM;

 /* ---- Additions of the set-based flavor ---- */

"["{sp}                         return TOKEN_OPEN;
{sp}","{sp}                     return TOKEN_COMMA;
{sp}"]"                         return TOKEN_CLOSE;
{sign}?(?i:inf|infinity)        return TOKEN_INFINITY;
<UNCERTAIN>"?"                  return TOKEN_INFINITE_RADIUS;
(?i:empty)                      return TOKEN_EMPTY;
(?i:entire)                     return TOKEN_ENTIRE;
(?i:nai)                        return TOKEN_NAI;
(?i:dac)                        return TOKEN_DAC;
(?i:def)                        return TOKEN_DEF;
(?i:trv)                        return TOKEN_TRV;

 /* ---- In no literal: the parser refuses each of these ---- */

<*>{spaceChar}+                 return TOKEN_SPACE;
[a-zA-Z]+                       return TOKEN_STRAY;
<*>[!-~]                        return TOKEN_STRAY;
<*>[\xc2-\xf4][\x80-\xbf]{1,3}  return TOKEN_FOREIGN;
<*>.|\n                         return TOKEN_FOREIGN;

%%

#include "scanner/epilogue.h"

/* flex scans a token a second time if it runs into the end of the buffer. So a newline, which
 * extends no token, follows the text. The parser stops before it. */
void *ival__literal_start(workspace_t *workspace)
{
    workspace->text[workspace->length++] = '\n';
    return start_scanner(workspace, 0);
}
