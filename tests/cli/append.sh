#!/bin/sh
# --append: a table comes back as it was, with its new cells.
# shellcheck disable=SC2016 # $1 is a column
. "${srcdir:?}/tests/support/test.sh"

# Usage: writes STATUS TABLE RESULT [OPTION]..., where both are formats for printf.
# shellcheck disable=SC2059
writes() {
    expected_status=$1
    printf "$2" >t
    printf "$3" >expected
    shift 3
    run eval --table=t --append="$stem" "$@" "$formula"
    [ "$status" = "$expected_status" ] && cmp -s expected out
}

stem=y
formula='x / 2'
while IFS='|' read -r what expected_status table result option; do
    check "$what" writes "$expected_status" "$table" "$result" ${option:+"$option"}
done <<'END'
commas|0|id,x\na,"[1, 3]"\nb,4\n|id,x,y_min,y_max\na,"[1, 3]",0.5,1.5\nb,4,2,2\n
titles and empty rows|0|sep=;\nTitle\n\nid;x\n;\n\na;1\n;;\n\n|sep=;\nTitle\n\nid;x;y_min;y_max\n;\n\na;1;0.5;0.5\n;;\n\n
quotes and padding|0|"id" , "x" \n "a ""b""" , 2 \n|"id" , "x" ,y_min,y_max\n "a ""b""" , 2 ,1,1\n
each line's own end|0|id,x\r\n"a\nb",2\r\nc,4\rd,6\ne,8|id,x,y_min,y_max\r\n"a\nb",2,1,1\r\nc,4,2,2\rd,6,3,3\ne,8,4,4
a byte-order mark|0|\357\273\277x\tid\n2\té\n|\357\273\277x\tid\ty_min\ty_max\n2\té\t1\t1\n
UTF-16|0|\377\376x\0,\0\351\0\r\0\n\0002\0\r\0\n\0|\357\273\277x,é,y_min,y_max\r\n2,,1,1\r\n
a code page|0|Gr\366\337e;x\n\344;2\n|Gr\366\337e;x;y_min;y_max\n\344;2;1;1\n
faulty rows|1|id,x\na,\nb,#N/A\nc\nd,2\n|id,x,y_min,y_max\na,,,\nb,#N/A,,\nc,,,\nd,2,1,1\n
an open quote|1|id,x\n"a,1\nb,2\n|id,x,y_min,y_max\n"a,1\nb,2,1,1\n
short and long rows|0|x,id\n2\n4,b,note\n6,c,\n|x,id,y_min,y_max\n2,,1,1\n4,b,2,2,note\n6,c,3,3,\n
a row that is cut wrongly|1|id,x\nb, 7,2\n|id,x,y_min,y_max\nb, 7,,,2\n
decimal commas|0|id;x\na;0,5\n|id;x;y_min;y_max\na;0,5;0,25;0,25\n|--decimal-comma
in a comma file|0|id,x\na,"0,5"\nb,2\n|id,x,y_min,y_max\na,"0,5","0,25","0,25"\nb,2,1,1\n|--decimal-comma
in a single column|0|x\n0,5\n|x;y_min;y_max\n0,5;0,25;0,25\n|--decimal-comma
a separator that the header lacks|0|x\n2;\n|x;y_min;y_max\n2;1;1;\n
spaces and comments|1|# by hand\n# id x\n a  2 \n# c\n b  ?\n|# by hand\n# id x y_min y_max\n a  2 1 1 \n# c\n b  ? "" ""\n|--separator= 
fifteen digits, outward|0|x\n2/3\n-2/3\n|x,y_min,y_max\n2/3,0.333333333333333,0.333333333333334\n-2/3,-0.333333333333334,-0.333333333333333\n
or fewer|0|x\n2/3\n|x,y_min,y_max\n2/3,0.33,0.34\n|--digits=2
no bound, and no value|0|x\n"[2,]"\n[]\n|x,y_min,y_max\n"[2,]",1,inf\n[],,\n
a header alone|0|id,x|id,x,y_min,y_max
no such heading|2|Title\nid,z\na,1\n|
END

formula='$2 + 1'
check 'no header' writes 0 '1;2\n3;4;5\n6;7\n' '1;2;3;3\n3;4;5;5;5\n6;7;;8;8\n'
formula='wid(x)'
check 'a number' writes 0 'x\n[1;3]\n' 'x,y_min,y_max\n[1;3],2,2\n' --separator=,
formula='isEmpty(x)'
check 'no other kind of result' writes 1 'x\n1\n' 'x,y_min,y_max\n1,,\n'
formula='sqrt(x)'
check 'a formula that may be undefined' writes 0 'x\n"[-1,4]"\n' 'x,y_min,y_max\n"[-1,4]",0,2\n'
check 'gets a warning' grep -q 'warning: .*may be undefined' err

formula=x
check 'points beside decimal commas' writes 0 'x;z\n1/2;0,5\n' 'x;z;y_min;y_max\n1/2;0,5;0.5;0.5\n'
check 'get a warning' grep -q 'warning: .*the new cells get a point' err
check 'a heading that is there already' writes 0 'x,y_min\n1,2\n' 'x,y_min,y_min,y_max\n1,2,1,1\n'
check 'gets a warning' grep -q 'warning: .*this heading twice' err
for stem in =A1 +x -x @x ' =x'; do
    check "the name $stem is no formula" writes 0 'x\n1\n' "x,'${stem}_min,'${stem}_max\n1,1,1\n"
done
stem='a "b", c'
check 'a name that needs quotes' writes 0 'x\n1\n' 'x,"a ""b"", c_min","a ""b"", c_max"\n1,1,1\n'
stem=é
check 'a name that the code page may lack' writes 0 'x,\344\n1,2\n' 'x,\344,é_min,é_max\n1,2,1,1\n'
check 'gets a warning' grep -q 'warning: .*legacy code page' err

awk 'BEGIN { for (i = 0; i < 10000; i++) { print "title " i >"t"; print "title " i }
             print "x,z" >"t"; print "x,z,y_min,y_max"
             for (i = 0; i < 30000; i++) { print i ",\r" >"t"; print i ",," i "," i "\r" } }' >expected
run eval --table=t --append=y x
check 'more titles and rows than are held at once' cmp -s expected out
{ echo x && repeat 1048600 1 && echo; } >t
check 'a row that is too long' says 2 'too long to be written back' eval --table=t --append=y x
finish
