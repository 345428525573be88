#!/bin/sh
# The example program. The roots of sin x = x/10 here were found by bisection at 60 digits.
. "${srcdir:?}/tests/support/test.sh"
use_program examples/newton

run
check 'it proves all seven roots' test "$status $(grep -c '^one root' out) $(grep -c . out)" = '0 7 7'
for root in '2.852341894 2.852341895' '7.068174358 7.068174359' '8.423203932 8.423203933'; do
    check "the root in $root" printed "[${root% *}, ${root#* }]"
    check 'and its mirror image' printed "[-${root#* }, -${root% *}]"
done
check 'and 0' grep -qE 'in \[(0|-[0-9.]+e-[0-9]+), (0|[0-9.]+e-[0-9]+)\]' out
finish
