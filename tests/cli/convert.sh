#!/bin/sh
# ival convert, on the notations that the library's tests list.
. "${srcdir:?}/tests/support/test.sh"
tab=$(printf '\t')
grep -v '^#' "$srcdir/tests/text/notations.tsv" >notations

# One run each, since a process for every row would be slow under an emulator.
grep -v "${tab}refused$tab" notations >accepted
cut -f 1 accepted >texts
check 'each notation gives its literal' gives 0 "$(cut -f 2 accepted)" convert --raw -f texts
awk -F "$tab" 'NF > 2' accepted >valued
cut -f 1 valued | ival convert --raw >literals
check 'convert | exact gives the exact value' gives 0 "$(cut -f 3 valued)" exact <literals
check 'of thirty at least' test "$(wc -l <out)" -ge 30

grep "${tab}refused$tab" notations >refused
cut -f 1 refused >texts
check 'a refusal keeps its line' gives 1 "$(sed 's/.*/[nai]/' refused)" convert --raw -f texts
check 'and gets no suggestion' lacks err 'note: write'
names_each_fault() {
    grep ': error: ' err | paste - refused | awk -F "$tab" '
        NF > 4 { count++; if (!index($1, $5)) { print; wrong++ } }
        END { exit wrong || count < 11 }'
}
check 'but has its fault named' names_each_fault
run check --raw -f texts
check 'nor does check suggest anything for it' lacks err 'note: write'

for command in check exact round show; do
    check "$command stays strict" says 1 "note: write '1.25?5'" $command '1.25 ± 0.05'
done
check 'an operand may begin with a sign' gives 0 '-0.700?2' convert '-0.7 +- 2e-3'
check 'convert --json' gives 0 '{"source":"<argument>","line":1,"text":"980(12)","result":"980?12"}' \
    convert --json '980(12)'
run convert '1 ± 1e-90000'
check 'a literal far longer than its text' test "$status" = 0 -a "$(wc -c <out)" -gt 90000
check 'an undecided order' says 1 'warning: cannot tell' convert '[1e1000000000, 0x1p3321928095]'
check 'comes with its literal' printed '[1e1000000000, 0x1p3321928095]'

printf '%s\n' '61.20 ± 1.35%' '410.6 ± 0.2 ppm' '3.2 ± 0.1e-2' >doubtful
{ echo x && cat doubtful; } >cells
literals=$(printf '%s\n' '61.2000?8262' '410.60000000?8212' '3.200?1')
check 'a doubtful reading gets a warning' \
    says 0 'doubtful:1:13: warning: read as relative to the first number' convert -f doubtful
check 'that has the other reading' grep -qF '(61.20 +/- 1.35)%' err
check 'once for each cause' test "$(grep -c warning: err)" -eq 2
check 'and keeps its value' test "$(cat out)" = "$literals"
check 'in a cell too' says 0 'cells:4:10: warning: read as the exponent' convert --column=x -f cells
check 'with the same value' test "$(cat out)" = "$literals"
check 'and for eval' says 0 'cells:2:13: warning: read as relative' eval --table=cells x

check 'convert has no --kind' says 2 'not an option of this command' convert --kind=bare 1
finish
