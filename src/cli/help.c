#include "cli/arguments.h"
#include "cli/eval/operations.h"

#include <stdio.h>

static const char USAGE[] =
    "Usage: ival check|exact|round|show [OPTION]... [LITERAL]...\n"
    "       ival convert [OPTION]... [TEXT]...\n"
    "       ival eval [OPTION]... [EXPRESSION]...\n"
    "IEEE 1788 interval literals and arithmetic.\n"
    "\n"
    "  check    report the literals that are invalid\n"
    "  exact    print the exact rational value of each literal\n"
    "  round    print the tightest binary64 interval around each literal\n"
    "  show     explain each literal\n"
    "  convert  rewrite notations such as '1.25 +/- 0.05' and '980(12)' as literals\n"
    "  eval     evaluate expressions such as 'x = [1, 2]; x*x - x'\n"
    "\n"
    "Input (without operands or files, one per line of standard input):\n"
    "  -f, --file=FILE      read one per line of FILE; '-' is standard input\n"
    "      --raw            keep padding, blank lines, and a line's quotes, empty\n"
    "                       cells and '#' comments\n"
    "      --kind=KIND      accept only integer, number, bare or decorated literals\n"
    "      --all-flavor     accept only the literals that every flavor has (9.7)\n"
    "Tables (CSV; a COLUMN is a heading, or a number from 1):\n"
    "      --column=COLUMN  read one column of each file\n"
    "      --lower=COLUMN --upper=COLUMN\n"
    "                       read two columns of numbers as the bounds\n"
    "      --table=FILE     evaluate one expression for each row of FILE, with the\n"
    "                       headings as variables and $3 as the third column (eval)\n"
    "      --separator=CHARACTER\n"
    "                       instead of detecting comma, semicolon or tab\n"
    "      --decimal-comma  numbers in cells have a decimal comma\n"
    "Output of round and eval, always rounded outward:\n"
    "      --digits=N       use N significant digits (default 17)\n"
    "      --uncertain      use the form 3.56?1, for [3.55, 3.57], where it serves\n"
    "      --hex            print exact hexadecimal bounds\n"
    "      --bare           leave the decoration out (eval)\n"
    "Other:\n"
    "      --json           print one JSON object per input, errors included\n"
    "  -h, --help           print this help\n"
    "      --version        print the version and the back end in use\n"
    "\n"
    "Exit status: 0 if all inputs are valid, 1 if some are not, 2 on a usage or I/O\n"
    "error, a missing heading or no memory.\n"
    "\n"
    "At a terminal, eval prompts; type 'help' or 'quit'. Below, X may be left out.\n"
    "eval knows + - * / ^ +/-, [a, b], parentheses, variables, # comments, and these:\n";

void print_help(void)
{
    fputs(USAGE, stdout);
    list_operations();
}
