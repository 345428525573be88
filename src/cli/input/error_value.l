/* The values that a spreadsheet writes where a formula has failed. They begin as comments do. */

%option reentrant prefix="error_value_"
%option 8bit never-interactive nodefault warn
%option noyywrap noinput nounput nounistd noyyalloc noyyrealloc noyyfree

%{
#include "cli/input/input.h"
#include "scanner/prologue.h"

#define YY_DECL static int scan(void *yyscanner)
%}

/* In UTF-8: Latin, Greek and Cyrillic capitals, and the marks that open Spanish. Otherwise the
 * capitals of the Windows code pages, which no continuation byte follows. */
utf8        \xc2[\xa1\xbf]|\xc3[\x80-\x9e]|[\xc4\xc5][\x80-\xbf]|\xce[\x86-\xab]|\xd0[\x80-\xaf]
capital     [A-Z]|{utf8}|[\xc0-\xde]
word        [\xa1\xbf]?{capital}({capital}|[0-9/_.])*

/* #DIV/0!, #NAME? and #WERT!; #N/A and #N/D; and the few of other shapes. Databases and report
 * writers have the English ones in another case, as in #Div/0!. */
shaped      {word}[!?]|{capital}"/"{capital}
anyCase     (?i:"n/a"|"name?"|("div/0"|null|num|ref|value)"!")|"Error"
unshaped    "GETTING_DATA"|"NV"|"SAKNAS"|"YOK"|"HI"{capital}"NYZIK"|"NEN"{capital}"_K_DISPOZICI"
value       "#"({shaped}|{anyCase}|{unshaped})
number      [-+0-9#]|\xc2?\xb1

%%

{value}" "*[,;\t"\n]    return true;

 /* It stands for the first of two numbers: "#N/A +/- 0.5". */
{value}" "+{number}     return true;

 /* A data feed adds its reason: "#N/A Invalid Security". */
"#N/A "[A-Z]            return true;

.|\n                    return false;

%%

#include "scanner/epilogue.h"

bool is_error_value(const char *text, size_t length)
{
    enum { ENOUGH = 80 };
    workspace_t workspace;
    if (length == 0 || text[0] != '#' ||
        !workspace_init(&workspace, text, length < ENOUGH ? length : ENOUGH))
        return false;
    workspace.text[workspace.length++] = '\n';
    const bool found = scan(start_scanner(&workspace, 0));
    workspace_clear(&workspace);
    return found;
}
