#!/bin/sh
# The program's source: includes go one way, and nothing takes its case rules from the locale.
. "${srcdir:?}/tests/support/test.sh"

# Usage: lacks_in PATH PATTERN. Generated files follow from the others.
lacks_in() {
    find "$srcdir/$1" -name '*.[chly]' ! -name '*_parser.[ch]' ! -name '*_scanner.c' \
        -exec grep -nE "$2" /dev/null {} + >out
    [ -e "$srcdir/$1" ] && [ ! -s out ]
}

above='arguments\.h'
for layer in commands eval output input; do
    check "$layer/ includes nothing above it" lacks_in "src/cli/$layer" "#include \"cli/($above)"
    above="$above|$layer/"
done
check 'options.h, which all include, declares no function' lacks_in src/cli/options.h '\);'

# A file that includes its caller's header closes a loop, which tsort refuses.
has_no_loop() {
    (cd "$srcdir/src" && find cli -name '*.[chly]' -exec grep '^#include "cli/' /dev/null {} +) |
        sed 's/\.[chly]:#include "/ /; s/\.h"$//' | grep -Ev '_parser|_scanner' | tsort >out 2>err &&
        [ -s out ] && [ ! -s err ]
}
check 'no two files include each other, even by way of others' has_no_loop

check 'the program uses the public headers alone' \
    lacks_in src/cli '#include "(base|core|exact|grammar|lanes|math|notation|round|text)/'
check 'the grammars know nothing of the program' lacks_in grammar '#include "cli/'
check 'case and classes are by ASCII' lacks_in src/cli '<(w?ctype|strings)\.h>|strn?casecmp|strcasestr'
finish
