#!/bin/sh
# The branch-and-bound example. Newton's method at 200 bits gives the two values here.
. "${srcdir:?}/tests/support/test.sh"
use_program examples/minimum

# Usage: encloses LABEL VALUE WIDTH
encloses() {
    sed -n "s/^$1 \\[\\(.*\\), \\(.*\\)\\]\$/\\1 \\2/p" out | awk -v x="$2" -v width="$3" '
        $1 <= x && x <= $2 && $2 - $1 < width { found = 1 } END { exit !found }'
}

run
check 'it succeeds' test "$status" = 0
check 'it encloses the minimum closely' encloses 'the minimum is in' -1.76055707836 3e-6
check 'and its place' encloses 'and is taken in' -1.07607493459 1e-3
finish
