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
check 'CRLF' reads_clean '[1, 2]\r\n3.56?1\r\n'
check 'CR' reads_clean '[1, 2]\r3.56?1\r'
check 'no final newline' reads_clean '[1, 2]\n3.56?1'
check 'padding, blank lines and comments' reads_clean '\n \t[1, 2]  \n  # note\n \n3.56?1\t\n\n'
check 'a code page in a comment' reads_clean '# Gr\366\337e \261\n[1, 2]\n3.56?1\n'
check "a spreadsheet's quotes" reads_clean '"# a, b"\r\n"[1, 2]"\r\n""\r\n" 3.56?1 "\r\n'

printf 'bounds\r\n\r\n[1, 2]\r\n3.56?1\r\nx' >file
check 'a heading is an error on its line alone' gives 1 "$(lines '[nai]' "$clean" '[nai]')" \
    exact -f file
check 'CRLF counts as one line end' grep -qF 'file:5:1: error' err
printf '\377\376[\0001\000,\000\036\042]\000\n\000\000\330\n\000[' >file
check 'near misses in UTF-16' says 1 "write '[1,inf]'" check -f file
check 'a lone surrogate' grep -qF 'file:2:1: error' err
check 'half a unit' grep -qF 'file:3:1: error' err
printf '[1]\000\n' >file
check 'a NUL byte' says 1 '[1]\x00' check -f file
: >file
check 'an empty file' gives 0 '' round -f file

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
check 'a full disk' fills_the_disk round '[1]'
check 'a full disk, with a file' fills_the_disk round -f one
check 'a full disk, for --help' fills_the_disk --help
endless() {
    yes '[1]' 2>/dev/null | fills_the_disk round
}
check 'a full disk ends an endless input' endless
finish
