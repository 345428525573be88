#!/bin/sh
# Files as people save them, and files that fail.
. "${srcdir:?}/tests/support/test.sh"

clean=$(lines '[1, 2]' '[71/20, 357/100]')

# Usage: reads_clean FORMAT [ENCODING], where the format is for printf.
reads_clean() {
    # shellcheck disable=SC2059 # the format is the file
    printf "$1" >plain
    if [ $# = 2 ]; then iconv -f UTF-8 -t "$2" plain >file; else cp plain file; fi
    gives 0 "$clean" exact -f file && gives 0 "$clean" exact <file
}

mark='\357\273\277'
check 'a clean file' reads_clean '[1, 2]\n3.56?1\n'
check 'a byte-order mark' reads_clean "${mark}[1, 2]\n3.56?1\n"
check 'UTF-16, little-endian' reads_clean "$mark# \360\237\230\200\r\n[1, 2]\r\n3.56?1" UTF-16LE
check 'UTF-16, big-endian' reads_clean "${mark}[1, 2]\n3.56?1\n" UTF-16BE
check 'UTF-16LE with no mark' reads_clean '[1, 2]\r\n3.56?1\r\n' UTF-16LE
check 'UTF-16BE with no mark' reads_clean '[1, 2]\n3.56?1\n' UTF-16BE
check 'CRLF' reads_clean '[1, 2]\r\n3.56?1\r\n'
check 'CR' reads_clean '[1, 2]\r3.56?1\r'
check 'no final newline' reads_clean '[1, 2]\n3.56?1'
check 'padding, blank lines and comments' reads_clean '\n \t[1, 2]  \n  # note\n \n3.56?1\t\n\n'
check 'a code page in a comment' reads_clean '# Gr\366\337e \261\n[1, 2]\n3.56?1\n'
check "a spreadsheet's quotes" reads_clean '"# a, b"\r\n"[1, 2]"\r\n""\r\n" 3.56?1 "\r\n'

check 'empty cells at the end' reads_clean '"[1, 2]",,\n,,\n"# note";"";""\n3.56?1;\t, \n'
lines '"[1, 2]",,' '3.56?1;' >file
check 'but not with --raw' gives 1 "$(lines '[nai]' '[nai]')" exact --raw -f file

lines '[1,2]' '#N/A' '#DIV/0!' '[3,4]' >file
check "a spreadsheet's error values keep their lines" gives 1 \
    "$(lines '[1, 2]' '[nai]' '[nai]' '[3, 4]')" round -f file
check 'and fail a check' says 1 "file:3:1: error: this is a spreadsheet's error value" check -f file
lines '"#REF!"' '"# a note, quoted"' '#note' >file
check 'quoted too, unlike comments' gives 1 '[nai]' round -f file
for value in '#NAME?' '#NULL!' '#NUM!' '#VALUE!' '#SPILL!' '#CALC!' '#GETTING_DATA' '#ERROR!' '#n/a' \
    '#NV' '#WERT!' '#N/D' '#¡VALOR!' '#¿NOMBRE?' '#Н/Д' '#ДЕЛ/0!' '#ΤΙΜΗ!' '#ÉRTÉK!' '#HIÁNYZIK' \
    "$(printf '#\241REF!')" "$(printf '#\315/\304')" ' #N/A ' '#N/A,,' '#N/A;3' '#N/A Invalid Security' \
    '#Div/0!' '#Num!' '#Name?' '#Error' '#N/A ± 0.5' '#DIV/0! +/- 1' '#REF! #REF!' '#NUM! 3'; do
    lines "$value" >file
    check "the error value $value" says 1 'error value' check -f file
done
check 'in eval too' gives 1 '[nai]' eval -f file
lines '#' '#####' '#TODO' '#TODO: why?' '#3.56?' '#1/2' '#[1, 2]' '#!/usr/bin/ival' '# N/A' '#really?' \
    '#N/A marks a gap' '#важно!' '#注意!' '#Error bounds' '#NV2' >file
echo '[1]' >>file
check 'comments that come close' gives 0 '[1, 1]' round -f file

for row in '1,g,"[9.80, 9.82]",m/s2' 'g;[9.80, 9.82]' "$(printf '3.56?1\tmm')" '[1,2],[3,4]'; do
    lines "$row" >file
    check "a row of a table: $row" says 1 'looks like a row of a table' check -f file
    check 'names --column' grep -qF -- --column err
done
lines '[2, 1]' '(1, 2)' '1,5' '<2.5, 3>' '"[1, x]"' >file
run check -f file
check 'other commas make no table' lacks err --column
lines '[1]' >bounds.csv
check 'a file as an operand' says 1 'note: this is the name of a file; to read it, put -f' check bounds.csv
check 'in eval' says 1 'or --table' eval bounds.csv
run check absent.csv
check 'only if it exists' lacks err note:

printf 'bounds\r\n\r\n[1, 2]\r\n3.56?1\r\nx' >file
check 'a heading is an error on its line alone' gives 1 "$(lines '[nai]' "$clean" '[nai]')" \
    exact -f file
check 'CRLF counts as one line end' grep -qF 'file:5:1: error' err
printf '\377\376[\0001\000,\000\036\042]\000\n\000\000\330\n\000[' >file
check 'near misses in UTF-16' says 1 "write '[1, inf]'" check -f file
check 'a lone surrogate' grep -qF 'file:2:1: error' err
check 'half a unit' grep -qF 'file:3:1: error' err
printf '[1]\000\n' >file
check 'a NUL byte' says 1 '[1]\x00' check -f file
: >file
check 'an empty file' says 0 'file: warning: there is no input' round -f file

lines '[1]' ' [1]' '' '# note' '"[1]"' >file
check '--raw' gives 1 "$(lines '[1, 1]' '[nai]' '[nai]' '[nai]' '[nai]')" exact --raw -f file

echo '[1]' >one
echo '[3]' >three
check 'files and operands in order' gives 0 "$(lines '[1, 1]' '[2, 2]' '[3, 3]')" \
    exact --file=one '[2]' -f - <three
check 'a missing file' says 2 'ival: absent: No such file' exact -f absent -f one
check 'does not stop the next' printed '[1, 1]'
check 'a folder' says 2 'ival: .: Is a directory' check -f .

fills_the_disk() {
    ival "$@" >/dev/full 2>err
    [ $? = 2 ] && grep -qF 'cannot write the output: No space left' err
}
endless() {
    yes '[1]' 2>/dev/null | fills_the_disk round
}
if has_full_device; then
    check 'a full disk' fills_the_disk round '[1]'
    check 'a full disk, with a file' fills_the_disk round -f one
    check 'a full disk, for --help' fills_the_disk --help
    check 'a full disk ends an endless input' endless
fi
finish
