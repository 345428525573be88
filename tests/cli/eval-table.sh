#!/bin/sh
# What names mean in ival eval --table.
. "${srcdir:?}/tests/support/test.sh"

lines 'w,h,area,min,n' '2,3,100,1,2' '4,"[1, 2]",100,5,3' >sizes
# Usage: rows EXPRESSION FIRST SECOND
rows() {
    check "$1" gives 0 "$(lines "$2" "$3")" eval --bare --table=sizes "$1"
}
rows 'W * H' '[6, 6]' '[4, 8]'
rows 'area = w * h; area + 1' '[7, 7]' '[5, 9]'
rows 'w = w + 1; w = w * 2; w' '[6, 6]' '[10, 10]'
rows 'min(min, w)' '[1, 1]' '[4, 4]'
rows '[-w, inf]' '[-2, inf]' '[-4, inf]'
rows 'w ± min # comment' '[1, 3]' '[-1, 9]'
rows 'isMember(w, h + 2)' false true
rows 'intervalDot(w, h, n, 10)' '[26, 26]' '[34, 38]'
rows "\$2 + w" '[5, 5]' '[5, 6]'
check 'a row that fails leaves the next alone' gives 1 "$(lines '[nai]' '[5, 6]_com')" \
    eval --table=sizes '1 + [w, min]'

once() {
    run eval --table=sizes "$2"
    [ "$(grep -c "$1" err)" = 1 ]
}
for faulty in 'w +' 'frob(w)' 'sqrt(w, h)' 'w + [2, 1]' "\$0" "\$99999999999999999999999"; do
    check "$faulty is refused once" once error: "$faulty"
    check 'and before any row' test "$status" != 0 -a ! -s out
done
check 'a warning comes once' once warning: 'w +- 1'
check 'two spellings of one column' says 0 "'w' and 'W' are the same column" eval --table=sizes 'w - W'

lines 'c,2019,2020' 'A,5.5,7.5' >years
check 'an expression without a column warns' says 0 'uses no column' eval --table=years '2020 - 2019'
check 'and keeps its value' printed '[1, 1]_com'
lines 'v,lo,hi' '-4,0,9' >limits
check 'an operand that is undefined in a row' says 0 'may be undefined' \
    eval --table=limits 'subset(sqrt(v), [lo, hi])'
check 'leaves the result' printed true

for twice in 'h / (w + h)' 't = w + h; t * t' 't = h; t - h' 'd = [w, area]; d - d' "w + \$2 * \$2"; do
    check "$twice names range, once" once "'ival range'" "$twice"
    check 'and succeeds' test "$status" = 0
done
for single in 'subset([w, area], [w, 9])' 'wid(h - h)' 'h ± h/10' '[w - n, w + n]' \
    'k = 2; k*w + k*h' 't = h * h; h'; do
    run eval --table=sizes "$single"
    check "$single gets no note" test "$status" = 0 -a ! -s err
done

lines 'inf,sup,Entire' '1,2,3' >words
check 'a heading hides a constant, with a warning' says 0 "'inf' is the column" \
    eval --table=words '[inf, sup]'
check 'and is read' printed '[1, 2]_com'
check 'a constant alone names a column' says 0 "'inf' is the column" eval --table=words '2 * inf'
check 'also beside a number' says 0 "'inf' is the column" eval --table=words "\$2 * inf"
check 'in another case it is refused' says 2 "may be the constant or the column 'Entire'" \
    eval --table=words 'sup + entire'
check 'as the note says' gives 0 '[3, 3]_trv' eval --table=words 'intersection(Entire, entire())'
check 'a word in a literal is refused' says 2 'part of the literal or the column' \
    eval --table=words 'sup + [0, inf]'
check 'unless no heading has it' gives 0 '[empty]_trv' eval --table=words 'sup + [empty]'
check 'constants alone leave it unclear' once 'also a constant' 'convexHull(empty, entire)'

if [ "$HAVE_MPFR" = yes ]; then
    rows '(-w)^n' '[4, 4]' '[-64, -64]'
    rows 'floor(w * pi)' '[6, 6]' '[12, 12]'
    lines 'Orbits' 'a,e' '10,0.5' >orbits
    check 'a heading e' says 0 "write 'e()' for the constant" eval --table=orbits 'a * (1 - e)'
    check 'is the column' printed '[5, 5]_com'
    lines 'E,x' '200,0' >moduli
    check 'a heading E is not e' says 2 "write 'e()' for the constant" eval --table=moduli 'E * e^x'
    check 'e() is the constant' gives 0 '[200, 200]_com' eval --table=moduli 'E * e()^x'
fi
finish
