/* Faults in a text that was meant as a literal. This scanner sees only what the parser has refused,
 * and notation.y has not named. It accepts nothing, and only finds a better name for the fault. */

%option reentrant prefix="ival__mistake_"
%option 8bit case-insensitive never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%{
#include "grammar/grammar.h"
#include "scanner/prologue.h"

#define YY_DECL static fault_t find(int condition, void *yyscanner)
#define FOUND(cause) return (fault_t){IVAL_CAUSE_##cause, span(TOKEN_BEGIN, TOKEN_END)}
%}

integer     [+-]?[0-9]+
decimal     [+-]?([0-9]+"."?[0-9]*|"."[0-9]+)
hexadecimal [+-]?0x([0-9a-f]+"."?[0-9a-f]*|"."[0-9a-f]+)
exponent    e{integer}
number      {decimal}{exponent}?|{hexadecimal}p{integer}|{integer}"/"[0-9]+|[+-]?inf(inity)?
uncertain   {decimal}"?"([0-9]*|"?")[du]?{exponent}?
suffix      ("_"[a-z]+)?
literal     ("["[^\][]*"]"|{uncertain}){suffix}
bounds      [^\][(),;]*[,;][^\][()]*
wordChar    [0-9a-z.+/-]

%x WHOLE WORD

%%

    BEGIN condition;

<WHOLE>{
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
    static const int conditions[] = {[MISTAKE_WHOLE] = WHOLE, [MISTAKE_WORD] = WORD};
    workspace_t workspace;
    if (!workspace_init(&workspace, text, length))
        return (fault_t){IVAL_CAUSE_NO_MEMORY, span(0, length)};
    workspace_hide_nuls(&workspace);
    const fault_t found = find(conditions[kind], start_scanner(&workspace, offset));
    workspace_clear(&workspace);
    return kind == MISTAKE_WHOLE && found.where.end != length ? NO_FAULT : found;
}
