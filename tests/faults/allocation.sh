#!/bin/sh
# Makes each allocation of the libraries and the program fail in turn.
. "${srcdir:?}/tests/support/test.sh"
[ -f "$build/tests/faults/ival-failing" ] || skip 'the linker cannot replace malloc here'
[ -z "$TEST_RUNNER" ] || skip 'a run for each allocation would take an emulator minutes'
use_program tests/faults/ival-failing

# A failure must be reported, unless all that it cost was a suggestion.
survives() {
    export IVAL_FAIL_AT=0
    run "$@"
    usual=$status
    [ "$usual" -le 1 ] || return 1
    head -n 1 err >usual_message
    while IVAL_FAIL_AT=$((IVAL_FAIL_AT + 1)) && run "$@" && grep -q '^failing now' err; do
        { [ "$status" = 2 ] && cat out err | grep -q 'out of memory'; } ||
            { [ "$status$usual" = 11 ] && grep -qF -f usual_message err; } || return 1
    done
    echo "$((IVAL_FAIL_AT - 1)) allocations"
    [ "$status" = "$usual" ] && [ "$IVAL_FAIL_AT" -gt 2 ]
}

big=$(repeat 30 7)
long=$(repeat 300 1)
check 'short literals' survives round '[1, 2]' '3.56?1'
check 'long decimals' survives round "[-$big.5e-$big, ${long}e$big]"
check 'long fractions and hexadecimals' survives exact "[$big/$big, 0x${big}p1]" "[$big]"
check 'a long uncertain form' survives round --uncertain "$big?${big}e$big"
check 'a number' survives exact --kind=number "$big"
check 'show' survives show "[$big]"
check 'JSON' survives exact --json "[$big]"
check 'a long syntax error' survives check "[$big, ${long}x]"
check 'a late syntax error' survives check "[$big, $big]_x"
check 'a suggestion' survives check "$big +/- 0.5"
check 'variables' survives eval "x = $big; y = x; x = [1, 2]; x + y"
check 'a growing stack' survives eval "$(repeat 200 '(')1$(repeat 200 ')')"
check 'a conversion' survives convert "$big +/- 0.5"
lines "part,lo,hi,$long" "$long,1,2" '"a' "$long\",0.5,3" >table
check 'a table' survives exact --lower=lo --upper=hi -f table
check 'an expression for each row' survives eval --table=table 'lo + hi'
check 'a range' survives range --steps=5 --json --within='[0, 9]' \
    'x = [0.1, 1] +/- 0.1; abs(x - x*x / 2) + [x, 2]'
check 'a range for each row' survives range --steps=5 --table=table --within='[0, hi]' --append=r \
    'x = [lo, hi]; x * (3 - x) / 9'
finish
