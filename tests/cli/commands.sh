#!/bin/sh
# check, exact, round and show, with their options and exit statuses.
. "${srcdir:?}/tests/support/test.sh"

check 'exact' gives 0 "$(lines '[71/20, 357/100]' '[-19/32, 2/3]_com' '[1, inf]' '[empty]' \
    '[empty]_trv' '[nai]' '[-10, -19/2]')" \
    exact '3.56?1' '[-0x1.3p-1, 2/3]_com' '[1,]' '[]' '[]_trv' '[nai]' '-10?u'
check 'round' gives 0 "$(lines '[1.2344999999999999, 1.2345000000000002]' '[-inf, inf]_def' \
    '[1.7976931348623157e+308, inf]_dac')" round '[1.2345]' '[,]_def' '[1e400]_com'
check 'round --hex' gives 0 '[0x1.3c083126e978dp+0, 0x1.3c083126e978ep+0]' round --hex '[1.2345]'
check 'round --digits' gives 0 '[0.333, 0.667]' round --digits=3 '[1/3, 2/3]'
check 'a value as the next word' gives 0 '[0.3, 0.4]' round '[1/3]' --digits 1
check 'round --uncertain' gives 0 "$(lines '3.56?1_def' '[1, inf]')" \
    round --uncertain --digits=3 '[3.551, 3.569]_def' '[1,]'
check 'the radius is short by default' gives 0 '3.560?11' round --uncertain '3.56?1'
check 'check prints nothing' gives 0 '' check '[1, 2]' '5?'
check 'nor when it fails' gives 1 '' check '[2, 1]'
check 'a bad input keeps its line' gives 1 "$(lines '[1, 1]' '[nai]' '[2, 2]')" exact '[1]' x '[2]'
check 'operands are not trimmed' gives 1 '[nai]' round ' [1]'
check 'an empty operand' says 1 'the text is empty' round ''

check '--all-flavor accepts what every flavor has' gives 0 '[1, 2]_com' exact --all-flavor '[1, 2]_com'
check '--all-flavor refuses the rest' says 1 'not an all-flavor literal: infinite bound' \
    check --all-flavor '[1,]'
check '--kind=integer' gives 1 "$(lines -12 '[nai]')" exact --kind=integer -012 1.0
check '--kind=number' gives 0 "$(lines 1/10 -inf 3/2)" exact --kind=number 0.1 -inf 0x1.8p0
check 'round on numbers' gives 0 "$(lines '[0.5, 0.5]' inf)" round --kind=number 1/2 inf
check '--kind=bare' gives 1 "$(lines '[1, 1]' '[nai]')" exact --kind=bare '[1]' '[1]_com'
check '--kind=decorated' gives 1 "$(lines '[nai]' '[1, 1]_com')" \
    exact --kind=decorated '[1]' '[1]_com'

check 'an undecided order is a warning' says 1 'warning: cannot tell' \
    round '[1e1000000000, 0x1p3321928095]'
check 'and still has a hull' printed '[1.7976931348623157e+308, inf]'

run show '[1/3, 0.5]_dac' '[1e400]' '[1, 1e999999999]' '[nai]' '[1e-60]'
for line in 'form         inf-sup (decorated)' 'all-flavor   no' 'decoration   dac' \
    'exact        [1/3, 1/2]' 'binary64     [0.33333333333333331, 0.5]' \
    'hexadecimal  [0x1.5555555555555p-2, 0x1p-1]' 'rounded      the lower bound' \
    'wid  1/6    0.16666666666666669' '100000000000... (401 digits)' '(1/61 digits)' \
    'dac in binary64, which overflows' 'too large to multiply out' 'exact        [nai]'; do
    check "show: $line" printed "$line"
done
run show "[-$(repeat 50 9)/7]" "[1$(repeat 44 0)]" "[$(repeat 44 9)]" '[-3e-50]'
for line in '-99999999999... (50/1 digits)' '100000000000... (45 digits)' "inf  $(repeat 44 9) " \
    '-3/100000000... (1/51 digits)'; do
    check "show cuts a long number short: $line" printed "$line"
done
run show --kind=number 0.1
check 'a number has no decoration' test "$status" = 0 -a "$(grep -c decoration out)" = 0
run show --kind=number --json 0.5
check 'nor in JSON' printed '"all_flavor":true,"binary64":"[0.5, 0.5]","hexadecimal":"[0x1p-1, 0x1p-1]"'
check 'show prints nothing for a bad input' gives 1 '' show '[2, 1]'

place='{"source":"<argument>","line":1,"text":'
check 'check --json' gives 0 "$place"'"[1]","result":"valid"}' check --json '[1]'
check 'exact --json' gives 0 \
    "$place"'"[1/2,]_dac","result":"[1/2, inf]_dac","inf":"1/2","sup":"inf","decoration":"dac"}' \
    exact --json '[1/2,]_dac'
check 'round --json' gives 0 \
    "$place"'"[-3,0]","result":"[-3, 0]","inf":"-0x1.8p+1","sup":"0x0p+0"}' round --json '[-3,0]'
check 'an error in JSON' gives 1 "$place"'"[1; 2]","error":{"cause":"wrong-separator","column":3,'\
'"message":"the separator is a comma","signal":"UndefinedOperation","suggestion":"[1, 2]"}}' \
    round --json '[1; 2]'
run show --json '[1/2, 1]'
check 'show --json' printed '"result":{"form":"inf-sup","kind":"bare","all_flavor":true,'
check 'show --json functions' printed '"mid":{"binary64":"0.75","exact":"3/4"}'
printf '"\\\000\033\377\355\240\200\300\200\303\251\360\237\230\200\342\n' >bytes
run check --json -f bytes
check 'any bytes give JSON' printed \
    '"text":"\"\\\u0000\u001b\ufffd\ufffd\ufffd\ufffd\ufffd\ufffd\u00e9\ud83d\ude00\ufffd"'

run --help
check '--help' printed 'Usage: ival check|exact|round|show'
check '--help lists the operations' printed 'mulRevToPair(b, c)'
check 'and does not cite a table that was reconstructed' lacks out 'Table 9.5'
mv out help
sed -n 's/^    {"\(--[a-z-]*\)",.*/\1/p' "$srcdir/src/cli/arguments.c" >options
sed 's/\\-/-/g' "$srcdir/docs/ival.1" >manual
check 'the options were found' test "$(wc -l <options)" -ge 17
while read -r option; do
    check "$option is in --help, ival(1) and the completion" test "$(grep -lF -- "$option" help \
        manual "$srcdir/src/cli/completion/ival" | wc -l)" -eq 3
done <options
check 'ival(1) points at no page that may not be installed' lacks manual .md
run round -h
check '-h after a command' printed 'Usage:'
run --version
check '--version' grep -qx 'ival [0-9.]*' out
export IVAL_BACKEND=portable
run --version
check 'IVAL_BACKEND' printed 'back end: portable'

check 'no command' says 2 'expected a command'
check 'an unknown command' says 2 'frob: unknown command' frob
check 'an unknown option' says 2 '--frob: unknown option' check --frob
check 'an unknown short option' says 2 '-z: unknown option' check -z
check 'after --' says 1 '1 | --json' check -- --json
check 'a missing value' says 2 'needs a value' check -f
check 'a needless value' says 2 'takes no value' round --hex=1
check 'a bad kind' says 2 '--kind: expected' check --kind=real
for digits in 0 768 3x ''; do
    check "--digits=$digits" says 2 'from 1 to 767' round --digits="$digits" '[1]'
done
check "another command's option" says 2 '--hex: not an option of this command' exact --hex '[1]'
check 'options at odds' says 2 '--hex: does not go with --uncertain' round --hex --uncertain '[1]'

if has_turkish; then
    LC_ALL=tr_TR.UTF-8
    check 'in Turkish, -Inf is an operand' gives 0 "$(lines -inf -inf)" \
        exact --kind=number -Inf -INFINITY
    lines MIN,limit 1,2 >table
    check 'and headings match' gives 0 '[1, 2]' exact --lower=min --upper=LIMIT -f table
    LC_ALL=C
fi
finish
