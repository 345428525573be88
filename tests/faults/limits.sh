#!/bin/sh
# Each limit, just below it and far above it, under a cap on memory.
. "${srcdir:?}/tests/support/test.sh"

cap_kib=50000
line_count=3000000
vast=100000000
case "$TEST_RUNNER $CFLAGS $SYSTEM" in
[!\ ]* | *-fsanitize* | *darwin | *windows)
    echo 'These run without the cap: emulators and sanitizers reserve vast address ranges, and'
    echo 'macOS and Windows do not enforce one.'
    cap_kib=unlimited
    line_count=30000
    vast=3000000
    ;;
esac

ival() (
    # shellcheck disable=SC3045 # ulimit -v is widespread
    [ $cap_kib = unlimited ] || ulimit -v $cap_kib || exit
    # shellcheck disable=SC2086 # the runner may have arguments
    exec $TEST_RUNNER "$program" "$@"
)

mebibyte=1048576
too_long='the text is longer than 1 MiB'

{ printf '[0.' && repeat $((mebibyte - 4)) 3 && echo ']'; } >file
check 'a literal of 1 MiB' gives 0 '[0.33333333333333331, 0.33333333333333338]' round -f file
run exact -f file
check 'its exact value' test "$status $(($(wc -c <out)))" = "0 $((4 * (mebibyte - 4) + 9))"
run show -f file
check 'shown on one screen' test "$status" = 0 -a "$(wc -c <out)" -lt 2000
{ printf '[0.' && repeat $((mebibyte - 3)) 3 && lines ']' '[1]'; } >file
check 'one byte more' says 1 "$too_long" round -f file
check 'and the next line is read' printed '[1, 1]'
vast_line() {
    { head -c $vast /dev/zero && lines '' '[1]'; } | says 1 "$too_long" "$1" && printed '[1, 1]'
}
check "a line of $vast bytes" vast_line round
check "an expression of $vast bytes" vast_line eval
{ printf 11 && repeat $((mebibyte / 2 - 1)) +1; } >file
check 'an expression of 1 MiB' gives 0 '[524298, 524298]_com' eval -f file
for filler in ' ' '[' '1,' '[1]' '1 ' '?' '1/' '−'; do
    { printf '[1' && repeat $((mebibyte / 4)) "$filler" && echo x; } >file
    check "a long run of '$filler' is diagnosed" says 1 'error:' check -f file
done
{ printf '[' && head -c $((mebibyte - 1)) /dev/zero; } >file
check 'and one of NULs' says 1 ':1:2: error: this character' check -f file
check 'in an expression too' says 1 ':1:2: error: this character' eval -f file

{ printf '[1e' && repeat 500000 9 && printf ', 2e' && repeat 500000 9 && echo ']'; } >file
check 'exponents of 500,000 digits' gives 0 '[1.7976931348623157e+308, inf]' round -f file
run exact '[1e1000000]'
check 'the greatest exponent to multiply out' test "$status $(($(wc -c <out)))" = '0 2000007'
check 'one more' says 1 'too large to multiply out' exact '[1e1000001]'
check 'far more' says 1 'too large to multiply out' exact '[1e-99999999999999999999]'
check 'mixed radices at that exponent' says 1 'exceeds' check '[1e1000000, 0x1p3321928]'
check 'and far past it' says 1 'cannot tell' check '[1e1000000000, 0x1p3321928095]'

# Usage: nested DEPTH OPEN CLOSE
nested() {
    { repeat "$1" "$2" && printf 1 && repeat "$1" "$3"; } >file
}
nested 1000 '0+1*max(0,' ')'
check 'nesting of 1,000' gives 0 '[1, 1]_com' eval -f file
nested 1001 '(' ')'
check 'nesting of 1,001' says 1 'nested more than 1000 deep' eval -f file
for opening in '(' '-' '1^'; do
    nested 300000 "$opening" ' '
    check "nesting of 300,000 with $opening" says 1 'nested more than 1000 deep' eval -f file
done

# Usage: row_of BYTES; it ends in the cell [1].
row_of() {
    printf '"a\n' && repeat $(($1 - 8)) x && echo '",[1]'
}
{ echo part,range && row_of $mebibyte && echo 'b,[2]'; } >file
check 'a row of 1 MiB on two lines' gives 0 "$(lines '[1, 1]' '[2, 2]')" exact --column=range -f file
{ echo part,range && row_of $((mebibyte + 1)) && echo 'b,[2]'; } >file
check 'one byte more in a row' says 1 'file:2:1: error: this quote is not closed within the 1 MiB' \
    exact --column=range -f file
check 'and the next row is read' printed '[2, 2]'
vast_row() {
    { echo range && head -c $vast /dev/zero && lines '' '[1]'; } |
        says 1 "$too_long" round --column=range && printed '[1, 1]'
}
check "a row of $vast bytes" vast_row
{ repeat $((mebibyte - 3)) , && lines '[1]' && repeat $mebibyte ,; } >file
check 'a million cells' gives 0 '[1, 1]' exact --column=$((mebibyte - 2)) -f file
for filler in '[' '(,' '[1,' '""' '" ' ' '; do
    { echo range,part && printf '[1],' && repeat $((mebibyte / 4)) "$filler" && echo; } >file
    run round --column=range -f file
    check "a row with a long run of '$filler'" test "$status" -le 1 -a "$(wc -l <out)" -eq 1
done
{ lines range '"[1]' && yes '[2]' 2>/dev/null | head -n 300000; } >file
run round --column=range -f file
check 'a quote left open loses no row' test "$status $(($(grep -c '^\[2, 2\]$' out)))" = '1 300000'

# Usage: streams [OPTION]...
streams() {
    [ "$(yes '[0.123456789, 1234567.89]' 2>/dev/null | head -n $line_count | ival round "$@" | wc -l)" \
        -eq $line_count ]
}
check 'more lines than the cap could hold' streams
check 'and more rows' streams --column=1

# The least cap under which the program runs at all depends on its libraries. From there up to a
# cap that suffices, memory runs out at one point or another inside GMP.
runs_short() {
    cap_kib=2000
    until gives 0 '[1, 1]' exact '[1]' || [ $cap_kib -gt 100000 ]; do
        cap_kib=$((cap_kib + 400))
    done 2>/dev/null
    shortages=0
    while run exact "$@" '[1]' '[1e1000000]' && [ "$status" != 0 ]; do
        [ "$status" = 2 ] && printed '[1, 1]' && cat out err | grep -q 'out of memory' || return 1
        [ $# = 0 ] || [ "$(grep -c '^{.*}$' out)" = 2 ] || return 1
        shortages=$((shortages + 1))
        cap_kib=$((cap_kib + 400))
    done
    [ $shortages -ge 2 ]
}
if [ $cap_kib != unlimited ]; then
    check 'without memory, GMP keeps the results so far and exits with 2' runs_short
    check 'and JSON stays whole' runs_short --json
fi
finish
