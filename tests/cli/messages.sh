#!/bin/sh
# Diagnostics: their layout, near misses, and what only a terminal sees.
. "${srcdir:?}/tests/support/test.sh"

lines '# bounds' '[1, 2]' '[2, 1]' >bounds.txt
run check -f bounds.txt
lines 'bounds.txt:3:2: error: the lower bound exceeds the upper bound' '    3 | [2, 1]' \
    '      |  ^~~~' >expected
check 'the layout' cmp -s expected err

# Usage: near_miss TYPED CAUSE [SUGGESTION]
near_miss() {
    says 1 "$2" check "$1" &&
        if [ $# = 3 ]; then grep -qF -- "note: write '$3'" err; else lacks err 'note: write'; fi
}

while IFS='|' read -r typed cause suggestion; do
    check "near miss: $typed" near_miss "$typed" "$cause" ${suggestion:+"$suggestion"}
done <<'END'
0.1|a number, not an interval|[0.1]', or '0.1?
1.5e3|a number, not an interval|[1.5e3]', or '1.5?e3
1/3|a number, not an interval|[1/3]
inf|a number, not an interval
6.67430(15)e-11|concise notation|6.67430?15e-11
1.25 ± 0.05|plus-minus notation|1.25?5
1.25+/-0.05|plus-minus notation|1.25?5
-1.2 +- 0.005|plus-minus notation|-1.200?5
(1.25 ± 0.05)e3|plus-minus notation|1.25?5e3
[3.14 +/- 1.6e-3]|plus-minus notation|3.1400?16
1/3 ± 1|plus-minus notation|[-2/3, 4/3]
1 \pm 2|plus-minus notation|1?2
1 ± -1|note: a negative radius
[1; 2]|the separator is a comma|[1, 2]
[1 2]|the separator is a comma|[1, 2]
[1 .. 2]|the separator is a comma|[1, 2]
[1..2]_com|the separator is a comma|[1, 2]_com
[2; 1]|the separator is a comma
[1,5; 2,5]|decimal comma|[1.5, 2.5]
[1,000, 2,000]|error: two readings: a decimal comma or point, or a separator of thousands
<2.5, 3>|note: two readings: midpoint and radius, or two bounds
[0, 2*pi]|note: this is an expression, which eval takes
[0...5]|the separator is a comma
3,56?1|decimal comma|3.56?1
(1, 2)|intervals are closed
[1, 2)|intervals are closed
[−1, 2]|Unicode minus|[-1, 2]
[1–2]|Unicode minus or dash
[1, ∞]|infinity sign|[1, inf]
[−∞; −1]|Unicode minus|[-inf, -1]
[1d3]|Fortran exponent|[1e3]
5 ?1|space is allowed only|5?1
[1,2],[3,4]|more than one literal on the line
[0x5]|a hexadecimal number needs a 'p' exponent
[1/0]|the denominator is zero
[1,]_com|'com' needs a bounded interval
END
check 'near miss: a no-break space' near_miss "$(printf '[1,\302\2402]')" 'no-break space' '[1, 2]'
check 'but not between digits' near_miss "$(printf '[1\302\240500]')" 'no-break space'
check 'near miss: a number' says 1 "write '-1.5'" check --kind=number '−1.5'
has_no_suggestion() {
    says 1 error: check "$@" && lacks err note:
}
check 'a suggestion must suit the flavor' has_no_suggestion --all-flavor '[1, ∞]'
check 'a suggestion is never cut short' has_no_suggestion "[1;$(repeat 251 1)]"

passes_any_bytes && check 'control characters are escaped' says 1 '| [1\t\x1b[2J\xff\u202e\xc3]' \
    check "$(printf '[1\t\033[2J\377\342\200\256\303]')"
passes_any_bytes && check 'in file names too' says 2 'a\x1bb' check -f "$(printf 'a\033b')"
run check "[$(repeat 500 1), $(repeat 500 2)x$(repeat 500 ' ')]"
check 'a long line is a window' grep -qE '^    1 \| \.\.\.1{22}, 2{44}\.\.\.$' err
check 'with the mark under the fault' grep -qE '^      \|  {27}\^~{43}$' err
lines '  "[1, é]"' >quoted
check 'columns count from the start of the line' says 1 'quoted:1:8:' check -f quoted

escape=$(printf '\033')
run check x
check 'no colour in a file' lacks err "$escape"

has_terminals || { finish; exit; }

# Usage: on_terminal STREAMS TYPED ARGUMENT...; what the terminal shows goes to `out`.
on_terminal() {
    streams=$1
    typed=$2
    shift 2
    # shellcheck disable=SC2086 # the runner may have arguments
    $TEST_RUNNER "$build/tests/cli/on-terminal" "$streams" "$typed" $TEST_RUNNER "$program" "$@" >out
}

export TERM=xterm
on_terminal 2 '' check x
check 'colour on a terminal' printed "${escape}[1;31merror:"
export NO_COLOR=1
on_terminal 2 '' check x
check 'NO_COLOR' printed '1:1: error:'

# The second line comes only once the first has been answered, and a while later.
mkfifo answers
slowly() {
    exec 3<answers
    echo '[1]'
    read -r _ <&3
    sleep 1
    echo '[2]'
    read -r _ <&3
}
# shellcheck disable=SC2086
slowly | $TEST_RUNNER "$build/tests/cli/on-terminal" 2 '' \
    sh -c 'exec "$@" >answers' sh $TEST_RUNNER "$program" round >out
check 'progress on a terminal' printed 'ival: 1 lines'
yes '[1]' 2>/dev/null | head -n 50000 >long
# shellcheck disable=SC2086
$TEST_RUNNER "$build/tests/cli/on-terminal" 2 '' sh -c \
    '"$@" | { read -r _; sleep 1; cat >/dev/null; }' sh $TEST_RUNNER "$program" round -f long >out
check 'with a percentage for a file' grep -qE 'ival: [0-9]+ lines, [0-9]+%' out
# shellcheck disable=SC2086
{ echo range && slowly; } | $TEST_RUNNER "$build/tests/cli/on-terminal" 2 '' \
    sh -c 'exec "$@" >answers' sh $TEST_RUNNER "$program" round --column=range >out
check 'and for a table, each row of which is answered at once' printed 'ival: 2 lines'
slowly | ival round >answers 2>err
check 'and nowhere else' test ! -s err
finish
