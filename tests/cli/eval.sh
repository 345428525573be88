#!/bin/sh
# ival eval.
. "${srcdir:?}/tests/support/test.sh"

# These read lines of the form EXPRESSION|TEXT.
values() {
    while IFS='|' read -r expression value; do
        check "$expression" gives 0 "$value" eval "$expression"
    done
}
errors() {
    while IFS='|' read -r expression message; do
        check "$expression is refused" says 1 "$message" eval "$expression"
    done
}

values <<'END'
sqrt([-1, 4])|[0, 2]_trv
x = [1, 2]; x*x - x|[-1, 3]_com
x = 2;|[2, 2]_com
1 + 2 * 3 - 8 / 4 / 2|[6, 6]_com
(1 + 2) * -3|[-9, -9]_com
1 - 2 - 3|[-4, -4]_com
- -+[1, 2]|[1, 2]_com
0.1|[0.099999999999999991, 0.10000000000000001]_com
1/3|[0.33333333333333331, 0.33333333333333338]_com
1e+1+0x1p+1|[12, 12]_com
-10?u|[-10, -9.5]_com
0 -10?u|[-10.5, -10]_com
2 * -10?u|[-20, -19]_com
1?1_def+1|[1, 3]_def
1 / [0, 1]|[1, inf]_trv
[nai] + 1|[nai]
e = 2; min = 3; min(e, min)|[2, 2]_com
fma(2, 3, [0, 1])|[6, 7]_com
ceil([1.1, 2])|[2, 2]_dac
roundTiesToEven(2.5)|[2, 2]_dac
cancelMinus([0, 4], [1, 2])|[-1, 2]_trv
sqrRev([1, 4])|[-2, 2]_trv
mulRev([2], [2, 4], [0, 1.5])|[1, 1.5]_trv
mulRevToPair([-1, 1], 1)|[-inf, -1]_trv [1, inf]_trv
convexHull(empty, entire())|[-inf, inf]_trv
inf(0.3)|0.29999999999999998
-inf(0.3)|-0.29999999999999998
sup([1,])|inf
-mid(empty)|nan
-mid(0)|0
mid([1, 2]) * 2|[3, 3]_com
midRad([1, 2])|1.5 0.5
subset([1, 2], [0, 3])|true
isNaI(1)|false
isMember(0.1, [0.1])|true
isMember(0.1, [0, 0x1.9999999999999p-4])|false
isMember(inf, entire)|false
overlap([1, 2], [0, 3])|containedBy
numsToInterval(-inf, 1)|[-inf, 1]_dac
setDec([1, 2], def)|[1, 2]_def
newDec([1, 2]_trv)|[1, 2]_com
intervalPart([1, 2]_trv)|[1, 2]
decorationPart([1,])|dac
END

errors <<'END'
1 +|1:4: error: expected a number
1 2|1:3: error: expected an operator
(1|expected an operator or ')'
1)|this ')' has no '('
1 $ 2|cannot appear in an expression
1 − 2|Unicode minus
1 + [2, 1]|1:6: error: the lower bound exceeds the upper bound
1 + [1; 2]|write '[1, 2]'
-2?1^2|whether the sign or the power comes first
2x|not a well-formed number
y + 1|unknown variable 'y'
frob(1)|unknown function 'frob'
sqrt|wrong number of arguments for sqrt(x)
fma(1, 2, 3, 4)|wrong number of arguments for fma(a, b, c)
isEmpty(1) + 1|add needs an interval
inf * 2|mul needs an interval or a finite number
isMember([1, 2], 1)|isMember needs a number
setDec(1, 2)|setDec needs a decoration
setDec(1, ill)|'ill' is the decoration of NaI alone
intervalPart([nai])|NaI has no interval part
numsToInterval(2, 1)|the lower bound exceeds the upper bound
END

lines 'x = [1, 2]' '# a comment' 'x = 5 6' 'x = x + 1' 'x * 2' >file
check 'variables outlast lines and errors' gives 1 \
    "$(lines '[1, 2]_com' '[nai]' '[2, 3]_com' '[4, 6]_com')" eval -f file
check 'an operand may look like an option' gives 0 "$(lines '[1, 1]_com' '[-1, -1]_com')" \
    eval 'x = 1' -x
check '--bare' gives 0 '[0, 2]' eval --bare 'sqrt([-1, 4])'
check '--digits' gives 0 "$(lines '[1.41, 1.42]_com' 1.42)" eval --digits=3 'sqrt(2)' 'sup(sqrt(2))'
check '--uncertain' gives 0 '1.414?u_com' eval --uncertain --digits=4 'sqrt(2)'
check '--hex' gives 0 "$(lines '[0x1p-1, 0x1p-1]_com' 0x1.8p+0)" eval --hex 1/2 'mid([1, 2])'
run eval --json 'isEmpty([])' 'midRad([1, 2])' 'wid([1, 2])' 'y' '2'
for text in '"result":true}' '"result":["1.5","0.5"]}' '"result":"1"}' '"decoration":"com"}' \
    '"error":{"cause":"unknown-variable","column":1,'; do
    check "--json: $text" printed "$text"
done

if [ "$HAVE_MPFR" = yes ]; then
    values <<'END'
pi|[3.1415926535897931, 3.1415926535897936]_com
e|[2.718281828459045, 2.7182818284590456]_com
[-1, 2]^2|[0, 4]_com
[-2, -1]^(1 - 2)|[-1, -0.5]_com
[-1, 4]^0.5|[0, 2]_trv
-2^2|[-4, -4]_com
2^3^2|[512, 512]_com
2^[2]_def|[4, 4]_def
(-1)^1001|[-1, -1]_com
2^1e30|[1.7976931348623157e+308, inf]_dac
rSqrt(4) - rsqrt(4)|[0, 0]_com
(-2?1)^2|[1, 9]_com
rootn([-8, 27], 3)|[-2, 3]_com
pownRev([4, 9], 2)|[-3, 3]_trv
pownRev([4, 9], [0,], 2)|[2, 3]_trv
powRev2(2, 8)|[3, 3]_trv
cos([0, 4])|[-1, 1]_com
log2(hypot(0, 8))|[3, 3]_com
END
    errors <<'END'
pown(2, 0.5)|pown needs an integer
(-1)^1e30|pown needs a smaller integer
(-1)^[100000000000000000001]|pown needs a smaller integer
(-1)^1e400|pown needs a smaller integer
END
else
    errors <<'END'
sin(1)|'sin' is absent, because this ival was built without MPFR
2^3|'pown' is absent
END
fi

# Each interval function of the headers must be there by its name in the standard.
run --help
cat "$srcdir/include/ival.h" "$srcdir/include/ival/math.h" |
    sed -n 's/^[a-z_]* ivald_\([a-z0-9_]*\)(.*/\1/p' | grep -Ev '^(from_|to_|nai$)' | tr -d _ >names
has_every_name() {
    while read -r word; do
        grep -qiw "$word" out || { echo "missing: $word"; return 1; }
    done <names
    [ -s names ]
}
check 'every operation of the library' has_every_name
finish
