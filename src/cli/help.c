#include "cli/arguments.h"
#include "cli/eval/operations.h"

#include <stdio.h>

static const char USAGE[] =
    "Usage: ival check|exact|round|show [OPTION]... [LITERAL]...\n"
    "       ival eval [OPTION]... [EXPRESSION]...\n"
    "IEEE 1788 interval literals and arithmetic.\n"
    "\n"
    "  check   report the literals that are invalid\n"
    "  exact   print the exact rational value of each literal\n"
    "  round   print the tightest binary64 interval around each literal\n"
    "  show    explain each literal\n"
    "  eval    evaluate expressions such as 'x = [1, 2]; x*x - x'\n"
    "\n"
    "Input (without operands or files, one per line of standard input):\n"
    "  -f, --file=FILE  read one per line of FILE; '-' is standard input\n"
    "      --raw        keep padding, quotes, blank lines and '#' lines\n"
    "      --kind=KIND  accept only integer, number, bare or decorated literals\n"
    "      --all-flavor accept only the all-flavor literals of Table 9.5\n"
    "Output of round and eval, always rounded outward:\n"
    "      --digits=N   use N significant digits (default 17)\n"
    "      --uncertain  use the form 3.56?1 where it serves\n"
    "      --hex        print exact hexadecimal bounds\n"
    "      --bare       leave the decoration out (eval)\n"
    "Other:\n"
    "      --json       print one JSON object per input, errors included\n"
    "  -h, --help       print this help\n"
    "      --version    print the version and the back end in use\n"
    "\n"
    "Exit status: 0 if all inputs are valid, 1 if some are not, 2 on a usage or I/O error.\n"
    "\n"
    "eval knows + - * / ^, parentheses, variables, and these (X may be left out):\n";

void print_help(void)
{
    fputs(USAGE, stdout);
    list_operations();
}
