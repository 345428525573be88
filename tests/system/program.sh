#!/bin/sh
# Bytes and names that Windows would change on their way in or out.
. "${srcdir:?}/tests/support/test.sh"

# In UTF-16 the letter К is 1A 04, and in text mode 1A ends a file.
utf16() {
    printf '\377\376'
    printf 'n,x\na,[1]\n\032,[2]\nb,[3]\n' | od -An -v -to1 | tr -s ' ' '\n' | while read -r byte; do
        # shellcheck disable=SC2059 # the format holds the byte
        case $byte in '') ;; 032) printf '\032\004' ;; *) printf "\\$byte\\000" ;; esac
    done
}
utf16 >table
rows=$(lines '[1, 1]' '[2, 2]' '[3, 3]')
check 'byte 1A does not end a file' gives 0 "$rows" exact --column=x -f table
check 'nor standard input' gives 0 "$rows" exact --column=x <table
through_a_pipe() {
    utf16 | gives 0 "$rows" exact --column=x
}
check 'nor a pipe' through_a_pipe

# In UTF-16 the letter ਍ is 0D 0A, and in text mode that loses a byte.
printf '\377\376#\000\015\012\n\000[\0001\000]\000' >file
check 'bytes 0D 0A stay two' gives 0 '[1, 1]' exact -f file

check 'an argument is Unicode' gives 0 '[1, inf]' convert '[1, ∞]'
check 'also beyond 16 bits' says 1 '| [1, 𝟚]' check '[1, 𝟚]'
# shellcheck disable=SC1003 # the backslashes are meant
check 'quotes and backslashes in it are kept' says 1 '| a "b\" c\' check 'a "b\" c\'
: >'1x2'
check 'and wildcards' says 1 '| 1*2' check '1*2'
lines 'Ø,直径' '[1],[2]' >'größe-直径.csv'
check "a file's name is Unicode" gives 0 '[2, 2]' exact --column=直径 -f 'größe-直径.csv'
check 'and is known for one' says 1 'this is the name of a file' check 'größe-直径.csv'
check 'and is shown as it was given' says 2 'ival: нет: No such file' check -f нет
run eval </dev/null
check 'the null device is no terminal' lacks err 'Type an expression'
finish
