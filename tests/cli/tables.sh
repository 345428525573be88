#!/bin/sh
# Tables: --column, --lower with --upper, and eval --table.
# shellcheck disable=SC2016 # $3 is a column
. "${srcdir:?}/tests/support/test.sh"

# Usage: table FORMAT, which is for printf.
table() {
    # shellcheck disable=SC2059 # the format is the file
    printf "$1" >t
}

said() {
    grep -qF -- "$1" err
}

nai='[nai]'

# ---- One column ----

lines id,part,range,unit '1,"shaft, left","[9.80, 9.82]",mm' '2,hub,3.56?1,mm' 3,pin,,mm \
    '4,cap,#N/A,mm' >parts
check 'each row has its line' gives 1 "$(lines '[49/5, 491/50]' '[71/20, 357/100]' "$nai" "$nai")" \
    exact --column=range -f parts
check 'an empty cell' said "parts:4:7: error: the cell is empty in column 'range'"
check 'an error value' said "parts:5:7: error: this is a spreadsheet's error value"
check 'a missing heading' says 2 \
    "parts: no heading 'size'; the headings on line 1 are 'id', 'part', 'range', 'unit'" \
    exact --column=size -f parts
check 'prints no result' test ! -s out
check 'with a number, the header is data' says 1 'parts:1:9: note: if this is the header' \
    round --column=3 -f parts
check 'and so has a line' test "$(wc -l <out)" -eq 5
run show --column=range <parts
check 'show' printed 'exact        [71/20, 357/100]'
table 'id,n\n1,12\n2,1.5\n'
check '--kind' gives 1 "$(lines 12 "$nai")" exact --kind=integer --column=n -f t
table 'id,g\n1,9.81 ± 0.02\n2,980(12)\n3,5\n'
check 'convert' gives 0 "$(lines '9.81?2' '980?12' '[5]')" convert --column=g -f t
check 'the others stay strict' says 1 "t:3:3: note: write '980?12'" check --column=g -f t

# ---- As people save it ----

clean=$(lines '[1, 2]' '[71/20, 357/100]')

# Usage: reads FORMAT [OPTION]...
reads() {
    table "$1"
    shift
    gives 0 "$clean" exact --column=range "$@" -f t
}

while IFS='|' read -r name format; do
    check "$name" reads "$format"
done <<'END'
semicolons|id;range\n1;[1, 2]\n2;3.56?1\n
tabs|id\trange\n1\t[1, 2]\n2\t3.56?1\n
commas in a semicolon file|a, b, c;range\nx, y;[1, 2]\n1,5;3.56?1\n
semicolons in a comma file|a;b,range\nx;y,"[1, 2]"\n;;;,3.56?1\n
one column|range\n[1, 2]\n3.56?1\n
one column, with empty cells|range\n"[1, 2]";;\n3.56?1;;\n
a sep= line|sep=;\na,b,c;range\n1;[1, 2]\n2;3.56?1\n
a quoted sep= line|"SEP=:"\r\nid:range\r\n1:[1, 2]\r\n2:3.56?1\r\n
title rows|Report, March\n# Exported; today\n\n,,\nid;range\n1;[1, 2]\n2;3.56?1\n
a title with an open quote|"Report\nid,range\n1,"[1, 2]"\n2,3.56?1\n
empty rows|\nid,range\n\n1,"[1, 2]"\n,\n  \n"",""\n2,3.56?1\n,,,\n\n
extra cells|id,range\n1,"[1, 2]",checked,twice\n2,3.56?1,7\n
trailing cells|id,range\n1,"[1, 2]",,\n2,3.56?1,\n
short rows|id,range,unit\n1,"[1, 2]"\n2,3.56?1\n
an unquoted interval|id,range,unit\n1,[1, 2],mm\n2,3.56?1,mm\n
one in another column|old,range\n[0, 1]_com,[1,2]\n(2, 3],3.56?1\n
brackets that do not pair|a,b,range,c\n[,(,"[1, 2]",]\nx[,y,3.56?1,z]\n
doubled quotes|part,range\n"5"" pipe, ""long""","[1, 2]"\n"""",3.56?1\n
line breaks in quotes|"the\r\npart",range\r\n"a,\r\n\r\nb ""c""\n","[1, 2]"\r\nx,"3.56?1\n"\r\n
a quote within a cell|part,range\n5" pipe,"[1, 2]"\n"Big" bolt,3.56?1\n
a stray quote further right|range,part\n"[1, 2]","a, "b", c"\n3.56?1,x\n
case and padding|id , RANGE \n1 ,  " [1, 2] " \n2,\t3.56?1\302\240\n
all quoted|"id","range"\n"1","[1, 2]"\n"2","3.56?1"\n
a byte-order mark|\357\273\277"range",id\n"[1, 2]",1\n3.56?1,2\n
CR, and no last line end|id,range\r1,[1, 2]\r2,3.56?1
a row that begins as a comment does|id,range\n#1,[1, 2]\n# 2,3.56?1\n
Windows-1252|Gr\366\337e,range\n\344\240,[1, 2]\n\261,3.56?1\n
Shift JIS, whose letters hold brackets|a,range,b\n\201[,"[1, 2]",\203]\n\201[,3.56?1,\203]\n
NUL bytes|part,range\na\0,[1, 2]\n"\0",3.56?1\n
END
printf '\357\273\277Größe\trange\r\n"a\r\nb"\t[1, 2]\r\n😀\t3.56?1\r\n' >utf8
for encoding in UTF-16LE UTF-16BE; do
    iconv -f UTF-8 -t $encoding utf8 >t
    check $encoding gives 0 "$clean" exact --column=range -f t
done
check '--separator' reads 'a,b|range\n1|[1, 2]\n2|3.56?1\n' --separator='|'
check '--separator=tab' reads 'a\trange\n1\t[1, 2]\n2\t3.56?1\n' --separator=tab
check 'spaces that align' reads ' id  range\n  1  [1, 2]\n 22  3.56?1  \n' --separator=' '
check '--separator outranks sep=' reads 'sep=;\na,range\n1,[1, 2]\n2,3.56?1\n' --separator=,

table 'Gr\366\337e,"Load\n (kN)","5"" pipe"\n[1],[2],[3]\n'
check 'a heading in Latin-1' gives 0 '[1, 1]' exact --column=größe -f t
check 'one on two lines' gives 0 '[2, 2]' exact --column=' load (kn) ' -f t
check 'one with a quote' gives 0 '[3, 3]' exact --column='5" pipe' -f t

# ---- Comment marks, and rows that may be out of step with the header ----

# Usage: yields FORMAT COLUMN OUTPUT [OPTION]...; with no message.
yields() {
    table "$1"
    column=$2
    output=$3
    shift 3
    gives 0 "$output" convert --column="$column" "$@" -f t
}

# Usage: warns FORMAT COLUMN OUTPUT CAUSE [OPTION]...; once, and with the status 0.
warns() {
    table "$1"
    column=$2
    lines "$3" >expected
    cause=$4
    shift 4
    says 0 'warning:' convert --column="$column" "$@" -f t && cmp -s expected out &&
        [ "$(grep -c warning: err)" = 1 ] && run convert --json --column="$column" "$@" -f t &&
        if [ "$cause" = ambiguous-header ] && [ -s err ]; then
            grep -q 'warning: .*comment' err # of no row, and so not in JSON
        else
            printed "\"warning\":{\"cause\":\"$cause\""
        fi
}

check 'a mark that heads no column' yields '# x y\n1 2\n' x '[1]' --separator=' '
check 'with tabs' yields '#\tx\ty\n1\t2\n' x '[1]'
check 'in the first heading, with tabs' yields '# x\ty\n1\t2\n' x '[1]'
check 'with commas' yields '# x,y\n1,2\n' x '[1]'
check 'with no space after it' yields '#x y\n1 2\n' x '[1]' --separator=' '
check 'a double one' yields '## x y\n 1  2 \n' y '[2]' --separator=' '
check 'over a single heading' yields '# x\n1\n' x '[1]'
check 'a mark that heads a column' yields '#,x,y\n1,5,6\n' x '[5]'
check 'with tabs too' yields '#\tx\ty\n1\t5\t6\n' x '[5]'
check 'and by its name' yields '# x y\n1 5 6\n' '#' '[1]' --separator=' '
check 'between spaces it is in doubt' warns '# x y\n1 5 6\n' x '[5]' ambiguous-header --separator=' '
check 'unless it has quotes' yields '"#" x y\n1 5 6\n' x '[5]' --separator=' '
check 'and so it is over an empty last cell' warns '#\tx\ty\n1\t2\t\n' x '[2]' ambiguous-header
check 'or over a cell of a later row' warns '#\tx\tnote\n1\t5\n2\t6\tok\n' x "$(lines '[5]' '[6]')" \
    ambiguous-header
{ printf '#\tx\ty\n' && repeat 50000 '1	2@' | tr @ '\n' && printf '1\t5\t6\n'; } >t
check 'or of a far later one' says 0 't:50002:1: warning: this row has 3 cells' convert --column=x -f t
check 'a heading with a mark matches whole' yields '# of parts,y\n1,2\n' '# of parts' '[1]'
check 'and yields to one without' yields '#x,x\n1,2\n' x '[2]'
check 'prose above the header' yields '# the mean of each year\n# year mean\n2001 3.5\n' mean '[3.5]' \
    --separator=' '
check 'or below it' yields '# year mean\n# mean of all\n#\n2001 3.5\n' mean '[3.5]' --separator=' '
check 'or with no mark' yields 'mean of each year\nyear mean\n2001 3.5\n' mean '[3.5]' --separator=' '
check 'a comment that is just the name' yields '# x\nReport\ny,x\n1,2\n' x '[2]'
check 'two comments that both fit' warns '# mean values\n# year mean\n2001 3.5\n' mean '[3.5]' \
    ambiguous-header --separator=' '
check 'comments among the data' yields '# x y\n1 2\n# 3 4\n# the end\n' y '[2]' --separator=' '
check 'one that may be data' warns '# x,y\n1,2\n# 3,4\n' y "$(lines '[2]' '[4]')" comment-row
check 'even if it is short' warns '# batch 7\npart,x,note\n# 1,2\nb,4,ok\n' x "$(lines '[2]' '[4]')" comment-row
table '# batch 7\npart,x\n# 1,\n# 2,#N/A\nb,[4]\n'
check 'or faulty' says 1 '2 of 3 inputs are invalid' check --column=x -f t
check 'a header that comes again' yields '# x y\n1 2\n# x y\n3 4\n' x "$(lines '[1]' '[3]')" --separator=' '
check 'in another order' warns '# x y\n1 2\n# y x\n3 4\n' x "$(lines '[1]' '[3]')" ambiguous-header \
    --separator=' '
check 'comments with no header' yields '# a, b\n1;2\n' 2 '[2]'
check 'a heading with a space' warns 'P (bar) T n\n1 300 7\n2 310 8\n' T "$(lines '[7]' '[8]')" \
    uneven-row --separator=' '
check 'a cell with spaces' warns 'id x\n1 1.5 +/- 0.1\n' x '[1.5]' uneven-row --separator=' '
check 'a gap, with no header' warns '1 2 3\n4   6\n' 2 "$(lines '[2]' '[6]')" uneven-row --separator=' '
check 'brackets in a row that fits without them' warns 'a,b,c,d,e\n(,),[3],[4],\n' c '[4]' joined-cells
check 'empty cells are no names of rows' yields 'a,b\n1,2,\n3,4,\n' a "$(lines '[1]' '[3]')"
table 'p,q\n1;2;3,4;5;6\n'
check 'one file has one separator' gives 1 "$(lines "$nai" "$nai")" convert --column=2 -f t
check 'and the option is named' said 'give --separator'
table 'id x y\n1 2.0±0.1%%\n2 3.0±0.1%%\n'
run eval --table=t --separator=' ' x
check 'one doubt hides no other' test "$(grep -c warning: err)" = 2

# ---- Faults of the header ----

no_header() {
    table "$1"
    says 2 "$2" exact --column="${3:-range}" -f t && [ ! -s out ]
}
check 'a repeated heading' no_header 'range,id,Range\n[1],2,[3]\n' \
    "the heading 'range' is repeated on line 1, in columns 1 and 3"
check 'is harmless if it is not in use' reads 'id,range,id\n1,[1, 2]\n2,3.56?1\n'
check 'the headings listed are not the title' no_header 'Report\n\nid;size\n1;2;3\n' \
    "on line 3 are 'id', 'size'"
check 'a long list is cut short' no_header "$(repeat 500 heading,)\n" "'heading', ..."
check 'as is a long heading' no_header "a$(repeat 40 é)\n" "éé...'"
check 'between characters' lacks err 'code page'
check 'an empty file' no_header '\n\n' 'the table is empty'
check 'a workbook' no_header 'PK\3\4\24\0\6\0\n' 'save the sheet as CSV'
check 'another code page' no_header '\302\345\361,id\n1,2\n' 'legacy code page' Вес
check 'another separator' no_header 'id|range\n1|[1]\n' '--separator'
check 'such as a space' no_header 'id range\n1 [1]\n' '--separator'
check 'an open quote in the header' no_header 'id,"range\n1,[1]\n' 'a quote on line 1 is not closed'
check 'a stray one' no_header '"a, "b", c",range\nx,[1],[2]\n' 'not clear which column'
table 'id,range\n'
check 'a header alone' says 0 't: warning: there is no input' exact --column=range -f t

# ---- Faults of a row ----

# Usage: fails FORMAT MESSAGE [OPTION]...; the row comes between two sound ones.
fails() {
    table "part,range,n\na,[1],1\n$1\n\"c\",[3],3\n"
    message=$2
    shift 2
    gives 1 "$(lines '[1, 1]' "$nai" '[3, 3]')" exact --column=range "$@" -f t && said "$message"
}
check 'a missing cell' fails 'b' "t:3:2: error: this row has no cell in column 'range'"
check 'a faulty cell' fails 'é,"[2, 1]"' 't:3:5: error: the lower bound exceeds'
check 'on a later line of its row' fails '"b\nb",[2,x]' 't:4:7: error: expected a number'
check 'a quote that the next row would close' fails '"b,[2],2' 't:3:1: error: this quote is not closed'
check 'a stray quote' fails '"b, left,"[2, 3]",2' 't:3:1: error: text follows the closing quote'
check 'a comma in unquoted text' fails 'b, 7,[2],2' 't:3:2: error: this row has 4 cells under 3'
table 'part;n;load\npin;1;2\nbolt; M8;3;400\nnut;3;400;500\n'
check 'a semicolon in unquoted text' gives 1 "$(lines '[2]' "$nai" '[400]')" convert --column=load -f t
check 'is named' said 't:3:5: error: this row has 4 cells under 3 headings, so this semicolon'
check 'unless every one separates' gives 0 "$(lines '[2]' '[3]' '[400]')" \
    convert --column=load --separator=';' -f t
table 'part,x\na,2.5 ± 0,1\nb,1,5 ± 0.1\nc,1.234,5\nd,1.5,2\ne,0.125,2\nf,1e-3,2\n'
check 'a comma in any number of a cell' gives 1 \
    "$(lines "$nai" "$nai" "$nai" '[1.5]' '[0.125]' '[1e-3]')" convert --column=x -f t
table 'a,b,x,y\n(p,q),1,2\n(p,q),r,3,4\n[1, 2],s,5\n"(p,q)",t,6\n'
check 'brackets that may join two cells' gives 1 "$(lines "$nai" '[3]' '[5]' '[6]')" \
    convert --column=x -f t
check 'are named' said 't:2:1: error: this row is shorter than the header'
for separator in ',' ';'; do
    lines x "9.80$separator 9.82" "9.81${separator}checked" "[1]${separator}2" >t
    check "two numbers under one heading, with $separator" gives 1 "$(lines "$nai" '[9.81]' '[1]')" \
        convert --column=x -f t
done
table '"lo"\t"hi"\n"1"\t2.5\t3\n"2"\t4\t5\n'
check 'names of rows, with no heading' says 0 't:2:1: warning: this row has one more cell' \
    exact --lower=lo --upper=hi -f t
check 'get one warning' test "$(grep -c warning: err)" = 1
check 'unless the last cell is in use' gives 0 "$(lines '[1, 3]' '[2, 5]')" \
    exact --lower=lo --upper=3 -f t
{ printf '\t' && cat t; } >named
check 'whose advice works' gives 0 "$(lines '[5/2, 3]' '[4, 5]')" exact --lower=lo --upper=hi -f named
table 'part,range\n"a,[1]\nb,[2]\nc,[3]'
check 'a quote that is never closed' gives 1 "$(lines "$nai" '[2, 2]' '[3, 3]')" exact --column=range -f t
table 'part,range\n"a\n\nb",[1]\n\nc,x\n'
check 'lines are counted through quotes' says 1 't:6:3: error' check --column=range -f t
table 'part,range\n,mm\na,[1]\n'
check 'a row of units' says 1 'note: if this is a row of units' check --column=range -f t
table 'part,range\na,[1]\nTotal:,[1]\n'
check 'a row of totals' says 0 't:3:1: warning: this looks like a row of totals' \
    exact --column=range -f t
check 'is still read' test "$(wc -l <out)" -eq 2

table 'id,range\n1, [1]\n\n2,"[2]"\n'
check '--raw keeps padding and empty rows' gives 1 "$(lines "$nai" "$nai" '[2, 2]')" \
    exact --raw --column=range -f t

# ---- Two columns ----

bounds() {
    table "$1"
    expected_status=$2
    output=$3
    shift 3
    gives "$expected_status" "$output" exact --lower=lo --upper=hi "$@" -f t
}
check 'bounds' bounds 'hi,lo\n2,1\ninf,-1/3\n0x1p0, 1e-1 \n' 0 "$(lines '[1, 2]' '[-1/3, inf]' '[1/10, 1]')"
check 'a name and a number' gives 0 "$(lines '[1, 2]' '[-1/3, inf]' '[1/10, 1]')" \
    exact --lower=lo --upper=1 -f t
check 'a row with one of the names is a title' bounds 'lo\nlo,hi\n1,2\n' 0 '[1, 2]'
check 'the name that is missing is given' says 2 "no heading 'top'; the headings on line 2" \
    exact --lower=lo --upper=top -f t
check 'an empty bound is not infinite' bounds 'lo,hi\n,2\n1," "\n' 1 "$(lines "$nai" "$nai")"
check 'nor with --raw' bounds 'lo,hi\n ,2\n1, 2\n' 1 "$(lines "$nai" "$nai")" --raw
check 'a bound is a number' bounds 'lo,hi\n1,"2]_com"\n1,2x\ninf,inf\n1,−2\n' 1 \
    "$(lines "$nai" "$nai" "$nai" "$nai")"
check 'with its fault in its own cell' said 't:3:3: error'
check 'or that of the interval' said 't:4:1: error: the lower bound'
check 'and a number as the suggestion' said "t:5:3: note: write '-2'"
table 'lo,hi\n−1.5d2,1 000\n"1,234","2,000"\n'
check 'convert on bounds' gives 1 "$(lines '[-1.5e2, 1000]' "$nai")" convert --lower=lo --upper=hi -f t

# ---- Decimal commas ----

german='lo;hi;load\n0,1;0,3;2\n2;1;5\n'
check 'without the option' bounds "$german" 1 "$(lines "$nai" "$nai")"
check 'the comma is named' said 't:2:2: error: a decimal comma'
check 'and its option' said 't:2:2: note: give --decimal-comma'
check 'and the reversed bounds' said 't:3:1: error: the lower bound exceeds the upper bound'
check 'with it' bounds "$german" 1 "$(lines '[1/10, 3/10]' "$nai")" --decimal-comma
check 'in eval' gives 1 "$(lines '[0.19999999999999998, 0.60000000000000009]_com' "$nai")" \
    eval --table=t --decimal-comma '[lo, hi] * load'
check 'in eval without it' says 1 'note: give --decimal-comma' eval --table=t lo
check 'quoted in a comma file' bounds 'lo,hi\n"0,1","0,3"\n' 0 '[1/10, 3/10]' --decimal-comma
check 'unquoted there' bounds 'lo,hi\n0,1,0,3\n' 1 "$nai"
check 'they are named' said 'give --decimal-comma'
check 'even with the option' bounds 'lo,hi\n0,1,0,3\n' 1 "$nai" --decimal-comma --separator=,
check 'as are unquoted thousands' bounds 'lo,hi\n1.5,1,200.5\n' 1 "$nai"
check 'unless every comma separates' bounds 'lo,hi\n0,1,0,3\n' 0 '[0, 1]' --separator=,
check 'a comma before three digits' bounds 'lo;hi\n1;1,234\n' 1 "$nai"
check 'has two readings' said 'or a separator of thousands'
check 'so has a point, with the option' bounds 'lo;hi\n1;1.234\n0.125;1.25\n' 1 \
    "$(lines "$nai" '[1/8, 5/4]')" --decimal-comma
check 'which is named' said 't:2:4: note: that is so even with --decimal-comma'
table 'n;x\n2.500;3,5\n2.50;3\n2.500;3\n'
lines 'n;x' '2.500;3' >points
check 'and without it, where the row has a comma too' says 0 \
    't:2:2: warning: this is read as a decimal point, but may group' convert --column=n -f t -f points
check 'or an earlier row had' said 't: what is said of line 2 holds for 1 more line'
check 'and only there, once' test "$(grep -c warning: err)" = 1
for cell in '1,234.5' '1,234,567' '[1,234,567]' '1,234 ± 0.5' '[1,500 +- 0.5]' '0.5 to 1,234'; do
    lines 'x;y' "$cell;1" >t
    check "with the option, no comma groups thousands: $cell" says 1 'even with --decimal-comma' \
        convert --decimal-comma --column=x -f t
done
table 'x;y\n[1,200.5];\n[0.5,100];\n1,234 ± 0,005;\n1.234,567;\n-48,876;\n[1,125; 2,250];\n'
check 'but one may part bounds, or have three decimals' gives 0 \
    "$(lines '[1,200.5]' '[0.5,100]' '1.234?5' '[1234.567]' '[-48.876]' '[1.125, 2.250]')" \
    convert --decimal-comma --column=x -f t
table 'range\n[1,5; 2,5]\n[1,5, 2,5]\n3,56?1\n[1, 5]\n[1.5,2]\n[1,5]\n'
check 'in intervals' gives 1 \
    "$(lines '[3/2, 5/2]' '[3/2, 5/2]' '[71/20, 357/100]' '[1, 5]' '[3/2, 2]' "$nai")" \
    exact --decimal-comma --column=range -f t
check 'where [1,5] has two readings' said 't:7:3: note: that is so even with --decimal-comma'
table 'x\n{1,5}\ninfsup(1,5)\n980,0(1,5)\n[1,5 +- 1]\n[1,5 +/- 1]\n'
check 'and so have other pairs' gives 1 "$(lines "$nai" "$nai" '980.0?15' '1.5?10' '1.5?10')" \
    convert --decimal-comma --column=x -f t
for cell in '[−1,5]' "[1'000,5000]" '[1,5×10³]' '[1,5*^3]' '[1,5q3]'; do
    lines x "$cell" >t
    check "however their numbers are spelt: $cell" says 1 'part two bounds with a semicolon' \
        convert --decimal-comma --column=x -f t
done
table 'x\n[1,5 ± 1]\n'
check 'JSON has the cell as it was written' gives 0 \
    '{"source":"t","line":2,"text":"[1,5 \u00b1 1]","result":"1.5?10"}' \
    convert --json --decimal-comma --column=x -f t
table 'x\n1,5\n1.234,5\n1 234,5\n1,25 ± 0,05\n'
check 'in a single column' gives 0 "$(lines '[1.5]' '[1234.5]' '[1234.5]' '1.25?5')" \
    convert --decimal-comma --column=x -f t
table 'x\n1,5\n'
check 'which is not cut at the comma' gives 1 "$nai" convert --column=x -f t

table 'price\n"1,200.50"\n"2,500"\n'
check 'thousands' gives 1 "$(lines '[1200.50]' "$nai")" convert --column=price -f t
check 'name one option' said '--decimal-comma'
check 'and the other' said '--decimal-point'
check 'which reads them' gives 0 "$(lines '[1200.50]' '[2500]')" convert --decimal-point --column=price -f t
check 'in eval' gives 0 "$(lines '[1200.5, 1200.5]' '[2500, 2500]')" eval --bare --decimal-point --table=t price
check 'and as numbers' gives 0 "$(lines 2401/2 2500)" exact --kind=number --decimal-point --column=price -f t
check 'and bounds' bounds 'lo;hi\n1,000;1,200.5\n1.234;2\n0,5;1\n' 1 \
    "$(lines '[1000, 2401/2]' '[617/500, 2]' "$nai")" --decimal-point
table 'x;y\n1,5 ± 0,1\n[1,5 2,5]\n1 000,5\n'
check 'neither option lets check take another notation' says 1 '3 of 3 inputs are invalid' \
    check --decimal-comma --column=x -f t

# ---- The separator, with no header ----

numbered() {
    table "$1"
    expected_status=$2
    output=$3
    shift 3
    gives "$expected_status" "$output" convert "$@" -f t
}
check 'commas' numbered '1,2\n3,4\n' 0 "$(lines '[1, 2]' '[3, 4]')" --lower=1 --upper=2
check 'a comma in text' numbered 'a, b\t1\nc\t2\n' 0 "$(lines '[1]' '[2]')" --column=2
check 'a title settles nothing' numbered 'Report, March\n1;2\n' 1 "$(lines "$nai" '[2]')" --column=2
check 'two separators that fit' numbered '0,1;0,3\n' 1 "$nai" --column=1
check 'are named' said 'give --separator'
check 'unless the commas are decimal' numbered '0,1;0,3\n' 0 '[0.1]' --column=1 --decimal-comma
check 'a cell past the end' numbered '1,2\n' 1 "$nai" --column=3
check 'has its number' said 'no cell in column 3'

# ---- eval --table ----

table 'Part,Width,load (kN),note\na,2 ± 1,3,#N/A\nb,"[1, 2]",1(1),\nc,,1,\nd,0.5,x,\n'
check 'cells are read as convert reads them, and only those in use' gives 1 \
    "$(lines '[3, 9]_com' '[0, 4]_com' "$nai" "$nai")" eval --table=t 'width * $3'
check 'an empty cell in eval' said "t:4:3: error: the cell is empty in column 'width'"
check 'a faulty one' said 't:5:7: error'
table '1,2\n3,4\n'
check 'numbers alone need no header' gives 0 "$(lines '[3, 3]' '[7, 7]')" eval --bare --table=- '$1 + $2' <t
check 'nor does a constant' gives 0 "$(lines '[1, inf]' '[3, inf]')" \
    eval --bare --table=t 'numsToInterval($1, inf)'
table 'x,n\n-2,3\n0.1,1\n'
if [ "$HAVE_MPFR" = yes ]; then
    check 'a whole number is an exponent, and 0.1 is enclosed' gives 0 \
        "$(lines '[-8, -8]' '[0.099999999999999991, 0.10000000000000001]')" \
        eval --bare --table=t 'x^n'
fi
check 'any kind of result' gives 0 "$(lines false true)" eval --table=t 'y = x + 1; precedes(0, y)'
check 'a name that is no heading' says 2 "no heading 'y'; the headings on line 1 are 'x', 'n'" \
    eval --table=t 'x + y'
check 'a faulty expression' says 2 '<argument>:1:4: error' eval --table=t --table=t 'x +'
check 'is reported once' test "$(grep -c error: err)" = 1 -a ! -s out
table 'x,inf\n1,2\n'
check 'a heading may hide a constant' says 0 warning: eval --table=t 'x + inf'
check 'and is used' printed '[3, 3]_com'
table 'x,INF\n1,2\n'
check 'but not in another case' says 2 error: eval --table=t '[x, inf]'
for cell in '(1.5)' 1.5- n/a nan inf '1 2' '$5' '1e'; do
    table "x,y\n$cell,1\n"
    check "the cell $cell is no value" gives 1 "$nai" eval --table=t x
done

table 'x\n(1.5)\n1.5-\n'
run eval --table=t x
check 'the negatives of accounts are named' test "$(grep -c 'put a minus sign before it' err)" = 2

# ---- JSON, and several files ----

table 'part,range\n"a\nb",[2,1]\nc,"[1]"\nd,"5"""\ne\n'
run check --json --column=range -f t
check 'JSON gives the cell' printed '{"source":"t","line":4,"text":"[1]","result":"valid"}'
check 'without doubled quotes' printed '"text":"5\""'
check 'the line of a fault further down' printed \
    '"line":2,"text":"[2,1]","error":{"cause":"reversed-bounds","column":5,"line":3,'
check 'and a cause for a missing cell' printed '"text":"","error":{"cause":"missing-cell","column":2,'
check 'and nothing else' test ! -s err
table 'lo,hi\n1,2\n'
row='{"source":"t","line":2,"text":"1,2","result":'
check 'JSON gives the row for bounds' gives 0 "$row"'"[1, 2]","inf":"1","sup":"2"}' \
    exact --json --lower=lo --upper=hi -f t
check 'and for eval' gives 0 "${row}true}" eval --json --table=t 'precedes(lo, hi)'

lines 'Title' 'hi;lo' '4;3' >other
cp t again
check 'each file has its own header and separator' gives 2 "$(lines '[1, 2]' '[3, 4]' '[1, 2]')" \
    exact --lower=lo --upper=hi -f t -f other -f parts -f - <again
check 'in eval too' gives 0 "$(lines '[1, 2]_com' '[3, 4]_com')" eval --table=t --table=other '[lo, hi]'
check 'a folder has no heading to miss' says 2 'Is a directory' check --column=a -f .
check 'and none is named' lacks err heading

# ---- Usage ----

while IFS='|' read -r arguments message; do
    # shellcheck disable=SC2086 # split on purpose
    check "usage: $arguments" says 2 "$message" $arguments </dev/null
done <<'END'
check --lower=a|go with each other
check --column=a --upper=b|go with each other
check --column=a --lower=b --upper=c|give one --column
check --column=a --column=b|give one --column
check --column=0|a number from 1
check --column=|a number from 1
check --column=99999999999999999999|a number from 1
check --column=a parts|after -f
check --lower=a --upper=b --kind=number|--kind: does not go
check --decimal-comma|is for a table
eval --separator=; 1|is for a table
check --column=a --separator=ab|expected one character
check --column=a --separator=|expected one character
check --column=a --separator=.|expected one character
check --table=t|not an option of this command
eval --column=a|not an option of this command
eval --table=t|needs just one expression
eval --table=t lo hi|needs just one expression
eval --table=t -f t|does not go with --file
check --column=a --decimal-comma --decimal-point|does not go with --decimal-point
check --decimal-point|is for a table
eval --append=y 1|is for a table
eval --append= --table=t 1|not empty
eval --append=y --table=t --table=t 1|one table
eval --append=y --table=t --json 1|does not go with --json
eval --append=y --table=t --hex 1|does not go with --hex
range --append=y --table=t --sum 1|does not go with --sum
range --sum 1|is for a table
range --steps=0 1|a whole number from 1
END
finish
