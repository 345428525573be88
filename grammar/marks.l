/* The points and commas of a text whose decimal mark has been stated. This scanner respells them in
 * place, a byte for a byte, so that the other grammars find nothing to guess and their faults keep
 * their places. A separator of thousands becomes notation.l's underscore. */

%option reentrant prefix="ival__marks_"
%option 8bit full case-insensitive never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%{
#include "grammar/grammar.h"
#include "scanner/prologue.h"

#define YY_DECL static bool scan(int condition, marks_t *marks, void *yyscanner)
#define SCAN_IN(condition) do { yyless(0); BEGIN condition; } while (0)
#define LAST (TOKEN_END - 1)
%}

lead        [1-9][0-9]{0,2}
three       [0-9][0-9][0-9]
exponent    e[+-]?[0-9]+
opening     [\[({]
closing     [\])}]

/* Beyond ASCII there are other minus signs, spaces and powers. 0xb1 ends a plus-minus sign. */
inNumber    [-0-9edqx*^`_' \t\x80-\xb0\xb2-\xff]

/* What notation.l takes between two numbers, or the end of it. */
separator   [,;:]|".."|to|\xe2\x80\xa6|\xb1|"+""/"?[-\xe2]|\\pm|"_{"

/* Trailing context has a fixed length, as in notation.l. */
%x COMMA POINT START_COMMA START_POINT

%%

    BEGIN condition;

 /* The everyday cell. But for its marks each of these is a decNumLit of literal.l, and any such
  * number is valid, so it needs no parse. */
<START_COMMA>[+-]?[0-9]+(","[0-9]+)?{exponent}?\n {
                                    if (LAST == marks->length)
                                        return true;
                                    SCAN_IN(COMMA); }
<START_POINT>[+-]?([0-9]+|{lead}(","{three})+)("."[0-9]+)?{exponent}?\n {
                                    if (LAST == marks->length)
                                        return true;
                                    SCAN_IN(POINT); }
<START_COMMA>.|\n                   SCAN_IN(COMMA);
<START_POINT>.|\n                   SCAN_IN(POINT);

<COMMA>{
{lead}","/{three}","[0-9]           marks_comma(marks, LAST, COMMA_IN_SERIES);
{lead}","/{three}[^0-9]             marks_comma(marks, LAST, COMMA_MAY_GROUP);
[0-9]+","/[0-9]                     marks_comma(marks, LAST, COMMA_DECIMAL);
{lead}"."/{three}[^0-9]             marks_point(marks, LAST, true);
[0-9]+"."/[0-9]                     marks_point(marks, LAST, false);

 /* [1,5] and {1,5}, but not [1,5 +- 1]. The rules above then see what the brackets hold. */
{opening}({inNumber}|"+")*[0-9]","[0-9]({inNumber}|[edqx]"+")*{closing} {
                                    marks_pair(marks, TOKEN_BEGIN + strcspn(yytext, ","));
                                    yyless(1); }
[_^]"{"                             /* no pair: -12^{+0,4}_{-0,1} */
}

<POINT>{
{lead}(","{three})+                 marks_groups(marks, span(TOKEN_BEGIN, TOKEN_END));
[0-9]+(","[0-9]+)+                  /* not in threes: 1,5 and 1234,567 and 1,200,3 */

 /* Fractions, exponents and denominators have no thousands: [0.5,100] and [1e3,500]. Nor does a
  * comma group digits that something else does: 1'200,500. But \le1,500 has no exponent. */
([./_']|\xe2\x80\x99)[0-9]+         |
([edqp^]|"**")([+-]|\xe2..)?[0-9]+  |
\\[lg]eq?                           /* skipped */

{separator}                         marks_separator(marks, TOKEN_BEGIN);
}

<COMMA>";"                          marks_separator(marks, TOKEN_BEGIN);
<INITIAL,COMMA,POINT>\n           { if (LAST == marks->length)
                                        return false; }
<INITIAL,COMMA,POINT>[0-9]+|.       /* no mark */
<*><<EOF>>                          return false;

%%

#include "scanner/epilogue.h"

/* A newline ends the text, for the rules that look ahead. flex scans a token a second time if it
 * runs into the end of the buffer, so another follows that. */
bool ival__scan_marks(marks_t *marks, workspace_t *workspace, char decimal_mark)
{
    workspace->text[workspace->length++] = '\n';
    workspace->text[workspace->length++] = '\n';
    const int condition = decimal_mark == ',' ? START_COMMA : START_POINT;
    return scan(condition, marks, start_scanner(workspace, 0));
}
