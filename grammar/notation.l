/* The tokens of other tools' notations; notation.y has the productions. Text is UTF-8. */

%option reentrant prefix="ival__notation_"
%option 8bit case-insensitive never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%{
#include "grammar/notation_parser.h"
#include "scanner/prologue.h"

#define YY_DECL                                                                                    \
    int ival__notation_scan(token_value_t *value, span_t *where, scanning_t scanning,              \
                            bool follows_number, void *yyscanner)
#define YY_USER_ACTION *where = span(TOKEN_BEGIN, TOKEN_END);

#define VALUE(token, meaning) value->TOKEN_##token = (meaning); return TOKEN_##token
#define NUMERAL(token, ...)                                                                        \
    VALUE(token, ((numeral_t){.digits = *where, .whole = *where, __VA_ARGS__}))
#define DIGITS(...) NUMERAL(DIGITS, .form = NUMERAL_DECIMAL, .mark = __VA_ARGS__)
#define OTHER(kind) NUMERAL(NUMERAL, .form = NUMERAL_##kind)
#define POWER(skipped) VALUE(POWER, span(TOKEN_BEGIN + (skipped), TOKEN_END))
#define LOOKALIKE(kind) VALUE(LOOKALIKE, IVAL_CAUSE_UNICODE_##kind)
%}

/* U+2212, and the hyphens and dashes U+2010 to U+2013. */
wideMinus       \xe2\x88\x92|\xe2\x80[\x90-\x93]
/* U+00A0, U+2000 to U+200A and U+202F: no-break and thin spaces among them. */
wideSpace       \xc2\xa0|\xe2\x80[\x80-\x8a\xaf]
infinitySign    \xe2\x88\x9e
/* In Latin-1 too. */
plusMinusSign   \xc2?\xb1
/* The cross U+00D7, and the dots U+00B7 and U+22C5. */
timesSign       \xc3\x97|\xc2\xb7|\xe2\x8b\x85
raisedDigit     \xc2[\xb2\xb3\xb9]|\xe2\x81[\xb0\xb4-\xb9]
raisedSign      \xe2\x81[\xba\xbb]
ellipsisSign    \xe2\x80\xa6
apostrophe      '|\xe2\x80\x99
emptySign       \xe2\x88\x85
realsSign       \xe2\x84\x9d
perMilleSign    \xe2\x80\xb0
/* U+2264 and U+2265, and the same with two bars or a slanted one. */
atMostSign      \xe2\x89[\xa4\xa6]|\xe2\xa9\xbd
atLeastSign     \xe2\x89[\xa5\xa7]|\xe2\xa9\xbe
piOrRootSign    \xcf\x80|\xe2\x88\x9a
wideCharacter   [\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}

space           [ \t]|{wideSpace}
sp              {space}*
minus           "-"|{wideMinus}
sign            "+"|{minus}
integer         {sign}?[0-9]+
hexSignificand  [0-9a-f]+("."[0-9a-f]*)?|"."[0-9a-f]+
infinity        inf|infinity|\\?infty|@inf@|oo|{infinitySign}

/* Digits are grouped from the decimal mark outward. SI lets the last group of a fraction have four
 * digits, and tables of constants group by five. */
gap             " "|{wideSpace}
lead            [1-9][0-9]{0,2}
three           [0-9]{3}
five            [0-9]{5}
last            [0-9]{1,4}
tightWhole      [0-9]+|{lead}(("_"|{apostrophe}){three})+
tightFraction   [0-9]+|({three}"_")+{last}
spacedWhole     {lead}({gap}{three})+
whole           {tightWhole}|{spacedWhole}
fraction        {tightFraction}|({three}{gap})+{last}|{five}({gap}{five})+({gap}{last})?

timesTen        ("*"|x|{timesSign}|\\times|\\cdot){sp}10
raised          ("^"|"**")({integer}|"("{integer}")"|"{"{integer}"}")|{raisedSign}?{raisedDigit}+
ellipsis        "..."|{ellipsisSign}

/* Trailing context must have a fixed length, or follow a pattern that has, and never a "|" action.
 * Otherwise flex wants a buffer that the workspace has no room for. */

/* Whether a space or a comma lies within a number, or between two, depends on the whole text. So
 * the parser tries each start condition. In INITIAL neither does. */
%s SPACES SPACES_AND_COMMAS
%x LOOKALIKES

%%

    static const int conditions[] = {[SCAN_PLAIN] = INITIAL, [SCAN_SPACES] = SPACES,
        [SCAN_SPACES_AND_COMMAS] = SPACES_AND_COMMAS, [SCAN_LOOKALIKES] = LOOKALIKES};
    BEGIN conditions[scanning];

{space}+                                            /* the actions can tell from the locations */

 /* ---- Numbers. Of two rules that match the same text, the first is the more exact. ---- */

{sign}?{tightWhole}                                 DIGITS(MARK_NONE);
{sign}?{tightWhole}/".."                            DIGITS(MARK_NONE);
{sign}?{lead}"."{three}                             DIGITS(MARK_POINT_OR_GROUP);
{sign}?{tightWhole}"."{tightFraction}?              |
{sign}?"."{tightFraction}                           DIGITS(MARK_POINT);
{sign}?{lead}("."{three}){2,}                       DIGITS(MARK_COMMA);

<SPACES,SPACES_AND_COMMAS>{
{sign}?{spacedWhole}                                DIGITS(MARK_NONE, .spaced = true);
{sign}?{spacedWhole}/".."                           DIGITS(MARK_NONE, .spaced = true);
{sign}?({whole}"."{fraction}?|"."{fraction})        DIGITS(MARK_POINT, .spaced = true);
}

<SPACES_AND_COMMAS>{
{sign}?{lead}","{three}                             DIGITS(MARK_COMMA_OR_GROUP);
{sign}?{lead}(","{three})+("."{fraction})?          DIGITS(MARK_POINT);
{sign}?[0-9]+","[0-9]+                              DIGITS(MARK_COMMA, .may_be_pair = true);
{sign}?({whole}|{lead}("."{three})+)","{fraction}   DIGITS(MARK_COMMA);
}

 /* In 40 +1/0 the slash parts two deviations. */
{integer}"/"0+                                    { if (!follows_number || is_digit(*yytext)) {
                                                        NUMERAL(OVER_ZERO, .form = NUMERAL_RATIO);
                                                    }
                                                    yyless((int)strcspn(yytext, "/"));
                                                    where->end = (uint32_t)TOKEN_END;
                                                    DIGITS(MARK_NONE); }
{integer}"/"[0-9]+                                  OTHER(RATIO);
{sign}?0x{hexSignificand}p{integer}                 OTHER(HEXADECIMAL);
{sign}?{infinity}                                   OTHER(INFINITY);
{sign}?(nan|@nan@)                                  return TOKEN_NAN;

 /* The last is a negative exponent that was raised before it was pasted. */
([edq]|"*^"){integer}                               POWER(0);
{timesTen}{raised}                                  |
{timesSign}{sp}10{wideMinus}[0-9]+                  POWER(strcspn(yytext, "0") + 1);

"`"{1,2}[0-9]*("."[0-9]*)?                          return TOKEN_PRECISION;
"_"/[{0]                                            return TOKEN_SUBSCRIPT;
"^"                                                 return TOKEN_SUPERSCRIPT;
"_"+                                                return TOKEN_UNDERSCORES;
"_"+/e[0-9+-]                                       return TOKEN_UNDERSCORES;
{ellipsis}                                          return TOKEN_ELLIPSIS;

 /* ---- Between numbers, and after them ---- */

".."|to                                             |
{space}+{ellipsis}{space}+                          return TOKEN_DOTS;
{ellipsisSign}/{integer}                            return TOKEN_DOTS;
"..."/{sign}|[0-9]+"."|inf                          return TOKEN_DOTS;
"..."/[0-9]                                         return TOKEN_THREE_DOTS;
[;:]                                                return TOKEN_SEMICOLON;
{minus}                                             return TOKEN_DASH;
{plusMinusSign}|"+""/"?{minus}|\\pm                 return TOKEN_PLUS_MINUS;
"?"([0-9]*|"?")[du]?                                return TOKEN_TAIL;
"(exact)"                                           return TOKEN_EXACT;
(\\,)?\\?"%"                                        VALUE(PARTS, -2);
{perMilleSign}                                      VALUE(PARTS, -3);
ppm                                                 VALUE(PARTS, -6);
"<="|{atMostSign}|\\le(q|qslant)?                   return TOKEN_AT_MOST;
">="|{atLeastSign}|\\ge(q|qslant)?                  return TOKEN_AT_LEAST;

"$"                                                 return TOKEN_DOLLAR;
","                                                 return TOKEN_COMMA;
"/"                                                 return TOKEN_SLASH;
"("                                                 return TOKEN_OPEN_ROUND;
")"                                                 return TOKEN_CLOSE_ROUND;
"["                                                 return TOKEN_OPEN_SQUARE;
"]"                                                 return TOKEN_CLOSE_SQUARE;
"{"                                                 return TOKEN_OPEN_CURLY;
"}"                                                 return TOKEN_CLOSE_CURLY;
"<"                                                 return TOKEN_OPEN_ANGLE;
">"                                                 return TOKEN_CLOSE_ANGLE;

 /* ---- Words ---- */

empty|emptyset|{emptySign}                          VALUE(CONSTANT, SHAPE_EMPTY);
entire|{realsSign}                                  VALUE(CONSTANT, SHAPE_ENTIRE);
nai                                                 VALUE(CONSTANT, SHAPE_NAI);
(interval|infsup)/[(\[]                             return TOKEN_BOUNDS_FUNCTION;
(midrad|around|centeredinterval)/[(\[]              return TOKEN_BALL_FUNCTION;

_com                                                VALUE(DECORATION, IVAL_COM);
_dac                                                VALUE(DECORATION, IVAL_DAC);
_def                                                VALUE(DECORATION, IVAL_DEF);
_trv                                                VALUE(DECORATION, IVAL_TRV);
_[a-z]+                                             return TOKEN_OTHER_SUFFIX;

 /* ---- In no notation: the parser refuses each of these ---- */

[*+]|{timesSign}                                    return TOKEN_OPERATOR;
{sign}?(pi|{piOrRootSign})                          return TOKEN_FUNCTION;
{sign}?[a-z]{2,}[0-9]*/"("                          return TOKEN_FUNCTION;
[a-z]+|{wideCharacter}|.|\n                         return TOKEN_STRAY;

 /* ---- Characters of these notations that a literal would have in ASCII ---- */

<LOOKALIKES>{
{wideMinus}                                         LOOKALIKE(MINUS);
{wideSpace}                                         LOOKALIKE(SPACE);
{infinitySign}                                      LOOKALIKE(INFINITY);
[^\xc2\xe2]+|[\xc2\xe2]                             /* keep looking */
}

<*><<EOF>>                                      { *where = span(yyextra->length, yyextra->length);
                                                  return TOKEN_END_OF_TEXT; }

%%

#include "scanner/epilogue.h"

void *ival__notation_start(workspace_t *workspace)
{
    workspace_hide_nuls(workspace);
    return start_scanner(workspace, 0);
}
