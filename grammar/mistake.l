/* What people write in place of a literal. This scanner sees only text that the parser has
 * refused. It accepts nothing, and only finds a better name for the fault. */

%option reentrant prefix="ival__mistake_"
%option 8bit case-insensitive never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%{
#include "grammar/grammar.h"
#include "scanner/prologue.h"

#define YY_DECL static fault_t find(int condition, void *yyscanner)
#define FOUND(cause) return (fault_t){IVAL_CAUSE_##cause, span(TOKEN_BEGIN, TOKEN_END)}
%}

sp          [ \t]*
integer     [+-]?[0-9]+
decimal     [+-]?([0-9]+"."?[0-9]*|"."[0-9]+)
hexadecimal [+-]?0x([0-9a-f]+"."?[0-9a-f]*|"."[0-9a-f]+)
exponent    e{integer}
number      {decimal}{exponent}?|{hexadecimal}p{integer}|{integer}"/"[0-9]+|[+-]?inf(inity)?
uncertain   {decimal}"?"([0-9]*|"?")[du]?{exponent}?
suffix      ("_"[a-z]+)?
literal     ("["[^\][]*"]"|{uncertain}){suffix}

plusMinus   {number}{sp}("+/-"|"+-"|\xc2?\xb1){sp}{number}
withComma   {integer}","[0-9]+{exponent}?
commaPair   {withComma}{sp}(";"|", "){sp}{withComma}
mixedPair   {withComma}{sp}";"{sp}{number}?|{number}?{sp}";"{sp}{withComma}
otherPair   {number}?{sp}[;:]{sp}{number}?|{number}({sp}".."{sp}|[ \t]+){number}
bounds      [^\][(),;]*[,;][^\][()]*
wordChar    [0-9a-z.+/-]

%x LOOKALIKE NOTATION WORD

%%

    BEGIN condition;

<LOOKALIKE>{
\xe2\x88\x92|\xe2\x80[\x90-\x93]                    FOUND(UNICODE_MINUS);
\xc2\xa0|\xe2\x80[\x80-\x8a\xaf]                    FOUND(UNICODE_SPACE);
\xe2\x88\x9e                                        FOUND(UNICODE_INFINITY);
[^\xc2\xe2]+|[\xc2\xe2]                             /* keep looking */
}

<NOTATION>{
{number}                                            FOUND(PLAIN_NUMBER);
{decimal}" "?"("[0-9]+")"{exponent}?                FOUND(CONCISE_NOTATION);
{plusMinus}|"["{sp}{plusMinus}{sp}"]"               FOUND(PLUS_MINUS);
"("{plusMinus}")"{exponent}?                        FOUND(PLUS_MINUS);
"["{sp}({commaPair}|{mixedPair}){sp}"]"{suffix}     FOUND(DECIMAL_COMMA);
{withComma}"?"[0-9]*[du]?{exponent}?{suffix}        FOUND(DECIMAL_COMMA);
"["{sp}{otherPair}{sp}"]"{suffix}                   FOUND(WRONG_SEPARATOR);
([(\]]{bounds}[)\][]|"["{bounds}[)[]){suffix}       FOUND(OPEN_INTERVAL);
"["[^\][,]*","[^\][,]*","[^\][]*"]"{suffix}         FOUND(TOO_MANY_BOUNDS);
{literal}([ \t,;]+{literal}|"["[^\][]*"]"{suffix})+ FOUND(SEVERAL_LITERALS);
}

<WORD>{
{hexadecimal}                                       FOUND(HEX_WITHOUT_EXPONENT);
({decimal}e|{hexadecimal}p)[+-]?                    FOUND(MALFORMED_EXPONENT);
{decimal}[dq]{integer}                              FOUND(FORTRAN_EXPONENT);
{integer}"/"0+                                      FOUND(ZERO_DENOMINATOR);
{number}                                            return NO_FAULT;
{decimal}[ \t]+"?"                                  return (fault_t){IVAL_CAUSE_MISPLACED_SPACE,
                                                        span(TOKEN_BEGIN + strcspn(yytext, " \t"),
                                                             TOKEN_END - 1)};
[+-]?[0-9.]{wordChar}*"/"{wordChar}*                FOUND(MALFORMED_RATIONAL);
[+-]?nan                                            FOUND(NAN_BOUND);
[+-]|[+-]?[0-9.]({wordChar}|"_"[0-9])*              FOUND(MALFORMED_NUMBER);
{uncertain}                                         FOUND(BRACKETED_UNCERTAIN);
{decimal}"?"[+-]{wordChar}+                         FOUND(SIGNED_RADIUS);
{decimal}"?"({wordChar}|"?")*                       FOUND(MALFORMED_UNCERTAIN);
{wordChar}*"?"({wordChar}|"?")*                     FOUND(MALFORMED_MIDPOINT);
}

<*>.|\n                                             return NO_FAULT;
<*><<EOF>>                                          return NO_FAULT;

%%

#include "scanner/epilogue.h"

fault_t ival__find_mistake(mistake_t kind, const char *text, size_t length, size_t offset)
{
    static const int conditions[] = {
        [MISTAKE_LOOKALIKE] = LOOKALIKE, [MISTAKE_NOTATION] = NOTATION, [MISTAKE_WORD] = WORD};
    workspace_t workspace;
    if (!workspace_init(&workspace, text, length))
        return (fault_t){IVAL_CAUSE_NO_MEMORY, span(0, length)};
    workspace_hide_nuls(&workspace);
    const fault_t found = find(conditions[kind], start_scanner(&workspace, offset));
    workspace_clear(&workspace);
    return kind == MISTAKE_NOTATION && found.where.end != length ? NO_FAULT : found;
}
