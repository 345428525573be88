#!/bin/sh
# The source: includes go one way, a type's name has one meaning, and nothing in the program takes
# its case rules from the locale.
. "${srcdir:?}/tests/support/test.sh"

# Usage: lacks_in PATH PATTERN. Generated files follow from the others.
lacks_in() {
    find "$srcdir/$1" -name '*.[chly]' ! -name '*_parser.[ch]' ! -name '*_scanner.c' \
        -exec grep -nE "$2" /dev/null {} + >out
    [ -e "$srcdir/$1" ] && [ ! -s out ]
}

above='arguments\.h'
for layer in commands prompt range eval table output input system; do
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

# A subfolder of a library counts as part of its folder.
folders_have_no_loop() {
    (cd "$srcdir" && find grammar src -name '*.[chly]' ! -path 'src/cli/*' \
        -exec grep '^#include "[a-z]*/' /dev/null {} +) |
        sed 's|^src/||; s|/.*:#include "| |; s|/.*||' | tsort >out 2>err &&
        grep -qx grammar out && [ ! -s err ]
}
check 'no two folders of the libraries use each other, even by way of others' folders_have_no_loop

# Prints "NAME FILE" for each typedef outside a function, but for "typedef struct tag NAME;".
list_typedefs() {
    (cd "$srcdir" && find grammar src -name '*.[chly]' ! -name '*_parser.[ch]' \
        ! -name '*_scanner.c' -exec awk '
        /^typedef/ { is_open = !/^typedef struct [a-z_]* [a-z_]*;/ }
        is_open && /^(typedef|}).*(;|\()/ {
            name = $0
            sub(/ __attribute__.*/, "", name)
            sub(/\(\*/, "", name)
            sub(/[;()[].*/, "", name)
            sub(/.*[ *]/, "", name)
            print name, FILENAME
            is_open = 0
        }' {} +)
}

# The headers of lanes/ are alternatives, as are two definitions in one file.
has_no_namesakes() {
    list_typedefs | sed 's| src/lanes/.*| src/lanes|' | sort -u >typedefs
    awk '$1 == name { print name, "is in", file, "and", $2 } { name = $1; file = $2 }' typedefs >out
    grep -q '^span_t ' typedefs && [ ! -s out ]
}
check 'no type name is defined twice' has_no_namesakes

check 'the program uses the public headers alone' \
    lacks_in src/cli '#include "(base|core|exact|grammar|lanes|math|notation|round|text)/'
check 'the grammars know nothing of the program' lacks_in grammar '#include "cli/'
check 'case and classes are by ASCII' lacks_in src/cli '<(w?ctype|strings)\.h>|strn?casecmp|strcasestr'
finish
