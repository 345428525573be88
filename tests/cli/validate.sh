#!/bin/sh
# check in a build: --files, --max-errors, the closing count, and files with no input.
. "${srcdir:?}/tests/support/test.sh"

count() {
    grep -c -- "$1" err
}

lines '[1, 2]' '[3]' >a.txt
lines '[2, 1]' '[4]' >b.txt
lines x '[5]' y >c.txt
check 'each operand is a file' gives 1 "$(lines '[1, 2]' '[3, 3]' '[nai]' '[4, 4]')" \
    exact a.txt --files - <b.txt
check 'every file is checked' says 1 'ival: 3 of 7 inputs are invalid' check --files ./*.txt
check 'and the count comes last' test "$(tail -n 1 err)" = 'ival: 3 of 7 inputs are invalid'
run check --files a.txt b.txt
check 'a single fault has no count' lacks err 'ival:'
run check --json --files ./*.txt
check 'nor has JSON' test ! -s err
check 'after -f, the other names get a note' says 1 'or give --files' check -f ./*.txt
check 'as they do for a table' says 2 --files check --column=1 -f ./*.txt
check 'an empty list is a mistake' says 2 'no file is given' check --files
check 'a missing file' says 2 'absent: No such file' check --files a.txt absent
check 'gets no warning besides' lacks err warning
lines 'id,x' '1,[1]' >one.csv
lines 'x;id' '[2];1' >two.csv
check 'tables' gives 0 "$(lines '[1, 1]' '[2, 2]')" exact --files --column=x one.csv two.csv

awk 'BEGIN { for (i = 0; i < 5000; i++) print "[2, 1]\n[1, 2]" }' >many
check '--max-errors counts all' says 1 'ival: 5000 of 10000 inputs are invalid' check --max-errors=3 -f many
check 'and shows the first' test "$(count 'many:[135]:2: error')" = 3 -a "$(count error:)" = 3
check 'and says how many it held back' says 1 'held back 5001 messages' check --max-errors=0 --files many b.txt
check 'none, with 0' test "$(count .)" = 1
run round --max-errors=1 -f many
check 'each input keeps its line' test "$(wc -l <out)" -eq 10000
run check --max-errors=1 --json -f many
check 'and its JSON' test "$(grep -c reversed-bounds out)" = 5000
for value in -1 '' 1x; do
    check "--max-errors=$value" says 2 'expected a whole number' check --max-errors="$value"
done

lines '# nothing yet' '' >blank
check 'a file with no input' says 0 'ival: blank: warning: there is no input' check --files a.txt blank a.txt
check 'is the only one to warn' test "$(count .)" = 1
check 'standard input too' says 0 '<stdin>: warning' check </dev/null

lines '61.20 ± 1.35%' '1 ± 1' '410.6 ± 0.2 ppm' >doubts
check 'a doubt is given once for each file' says 0 'holds for 1 more line' convert --files doubts doubts
check 'and no more' test "$(count warning:)" = 2
run convert --json -f doubts
check 'but for each input in JSON' test "$(grep -c '"warning"' out)" = 2
finish
