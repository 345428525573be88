#!/bin/sh
# Each limit, just below it and far above it, under a cap on memory.
. "${srcdir:?}/tests/support/test.sh"

cap_kib=50000
line_count=3000000
case "$TEST_RUNNER $CFLAGS" in
[!\ ]* | *-fsanitize*)
    echo 'Emulators and sanitizers reserve vast address ranges, so these run without the cap.'
    cap_kib=unlimited
    line_count=30000
    ;;
esac

ival() {
    # shellcheck disable=SC2086,SC3045 # the runner may have arguments; ulimit -v is widespread
    (ulimit -v $cap_kib && exec $TEST_RUNNER "$program" "$@")
}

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
    { head -c 100000000 /dev/zero && lines '' '[1]'; } | says 1 "$too_long" "$1" && printed '[1, 1]'
}
check 'a line of 100 MB' vast_line round
check 'an expression of 100 MB' vast_line eval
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

streams() {
    [ "$(yes '[0.123456789, 1234567.89]' 2>/dev/null | head -n $line_count | ival round | wc -l)" \
        -eq $line_count ]
}
check 'more lines than the cap could hold' streams
finish
