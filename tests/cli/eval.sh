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
notes() {
    while IFS='|' read -r expression note; do
        check "$expression gets a note" says 1 "note: $note" eval "$expression"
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
a=1; b=2; [a, b]|[1, 2]_com
[1 + 1, 2 * 3] - 1|[1, 5]_com
[[0, 1], [2, 3]]|[0, 3]_com
[min(1, 2), max(3, 4)]|[1, 4]_com
[1?1, 3?1]|[0, 4]_com
[1.5/3, 1/0.5]|[0.5, 2]_com
[0 + 0.1, 0.1]|[0.099999999999999991, 0.10000000000000001]_com
[sqrt([-1, 1]), 2]|[0, 2]_trv
[0, [1]_def]|[0, 1]_def
[-inf, 1 + 1]|[-inf, 2]_dac
[1 + 1,]|[2, inf]_dac
[, (2)]|[-inf, 2]_dac
x = [1, 3]; [inf(x), mid(x)]|[1, 2]_com
[1 + 1, 3]_DEF|[2, 3]_def
[[1]_trv, 3]_com|[1, 3]_trv
[[nai], 1]|[nai]
[ 1/3 , 1/3 ]|[0.33333333333333331, 0.33333333333333338]_com
inf = 3; [0, inf]|[0, inf]_dac
2 ± 0.5|[1.5, 2.5]_com
2+/-0.5|[1.5, 2.5]_com
(2 * 3) ± (2 * 0.25)|[5.5, 6.5]_com
1 ± 0.5 + 2 ± 0.25|[2.25, 3.75]_com
[1, 2] ± [0, 1]|[0, 3]_com
0 ± 0.1|[-0.10000000000000001, 0.10000000000000001]_com
1 ± 0|[1, 1]_com
1 ± inf|[-inf, inf]_dac
1 ± [-5, 1]|[0, 2]_trv
1 ± [1]_def|[0, 2]_def
1 ± [nai]|[nai]
empty ± 1|[empty]_trv
1 + -2|[-1, -1]_com
+-2|[-2, -2]_com
1 + 2 # and [ anything ± else|[3, 3]_com
x = 1;# a comment|[1, 1]_com
fromMidRad(2, 1)|[1, 3]_com
inflate([1, 3], 0.5, 0.25)|[-0.25, 4.25]_com
inflate(0, 0, 0.1)|[-0.10000000000000001, 0.10000000000000001]_com
inflate(1, [0]_def, 1)|[0, 2]_def
inflate(1, 0, [nai])|[nai]
bisect([1, 3])|[1, 2]_com [2, 3]_com
intervalSum(1e16, 1, -1e16)|[1, 1]_com
intervalSum([1, 2]_def)|[1, 2]_def
intervalDot(2, 3, [0, 1], 10)|[6, 16]_com
intervalSum(1, intervalDot(2, 3), 4)|[11, 11]_com
help = 1; quit = 2; help + quit|[3, 3]_com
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
2**3|1:3: error: expected a number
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
[1 + 1, 1]|1:1: error: the lower bound exceeds the upper bound
[0.10000000000000000001, 0.1]|the lower bound exceeds the upper bound
[1/3, 0.33333333333333333333]|the lower bound exceeds the upper bound
[1/0, 2]|the denominator is zero
[1, inf]_com|error:
[inf, 1 + 1]|error:
[sqrt(-1), 1]|needs a number or a nonempty interval
[isEmpty(1), 1]|needs a number or a nonempty interval
[1 + 1, 3]_ill|'ill' is the decoration of NaI alone
[1 + 1, 3]_foo|1:12: error:
[1 + 1, 3]_|error:
[1 + 1, 3|expected an operator, ',' or ']'
[1 + 1, 3, 4]|at most two bounds
[max(1, 2)]|expected ',' and an upper bound
[1 - 2]|error:
[1,5, 2,5]|write '[1.5, 2.5]'
[−1, 2]|write '[-1, 2]'
1]|this ']' has no '['
(1]|expected an operator or ')'
1 ± -1|1:5: error: fromMidRad needs an amount of at least 0
1 ± empty|needs an amount of at least 0
1 ± mid(empty)|needs an amount of at least 0
inflate(1, 0, -1)|inflate needs an amount of at least 0
intervalSum()|wrong number of arguments for intervalSum(x, ...)
intervalDot(1, 2, 3)|wrong number of arguments for intervalDot(a, b, ...)
intervalSum(1, com)|1:16: error: intervalSum needs an interval
# a comment alone|expected a number
1 + #N/A|expected a number
2 * $3|1:5: error: '$3' is a column, and needs --table
END

notes <<'END'
ln(2)|write 'log'
x = 1; WIDTH(x)|write 'wid'
Sqrt(2)|write 'sqrt'
1 ± 5%|write '1.00?5' if '1 ± 5%' is one interval
1.23(4)|write '1.23?4'
2 * 1.23(45)e-6 + 1|write '1.23?45e-6' if '1.23(45)e-6' is
(1 ± 0.1)e3|write '1.0?1e3'
x < y|write 'strictPrecedes(a, b)' if all of a must be below all of b, or 'strictLess(a, b)' if each
END
for unknown in 'mod(5, 2)' 'a = 1; b = 2; and(a, b)' 'sqtr(2)' 'load = 1; lead' '2 x' 'x = 1 ± 5%' \
    '410.6 ± 0.2 ppm'; do
    check "$unknown is refused" says 1 error: eval "$unknown"
    check 'with no guess' lacks err note:
done

# Reads lines of the form EXPRESSION|VALUE|TEXT; the value has three digits.
warnings() {
    while IFS='|' read -r expression value text; do
        check "$expression warns" says 0 "$text" eval --bare --digits=3 "$expression"
        check 'and keeps its value' test "$(cat out)" = "$value"
    done
}
warnings <<'END'
25 +0.021/-0.007|[21.9, 22.1]|write '[24.993, 25.021]' for the tolerance
25+0.021/-0.007|[21.9, 22.1]|write '[24.993, 25.021]'
25 -0.007/-0.020|[25.3, 25.4]|write '[24.980, 24.993]'
12.5 +0.4 -0.1|[12.7, 12.9]|write '[12.4, 12.9]'
x = -12.5 +0.4 -0.1; x|[-12.3, -12.1]|write '[-12.6, -12.1]'
2 * (1.25E+01 +4.0E-01 -1.0E-01)|[25.5, 25.7]|1:6: warning: this is read as arithmetic
40 +0.025/0|[empty]|write '[40
d = 25; d +0.5/-0.25|[23, 23]|write '+ [-0.25, 0.5]'
20.5+/-0.1 * 360|[-15.6, 56.6]|write '(20.5+/-0.1)' for one interval
360 * -20.5 ± 0.5|[-7.39e+03, -7.37e+03]|write '(-20.5 ± 0.5)'
20 ± 1/2.5|[19.5, 20.5]|write '(20 ± 1)'
20 ± 1/4 * 2|[19.5, 20.5]|write '(20 ± 1/4)'
3.2 ± 0.1e-2|[3.19, 3.21]|the exponent is applied to the radius alone
subset(sqrt([-4, 4]), [0, 9])|true|1:8: warning: an operand of subset may be undefined
x = sqrt(-4); less(0, 2 * x + 1)|false|an operand of less may be undefined
sup(1 / [0, 1])|inf|an operand of sup may be undefined
mid(sqrt(intersection([-4, 4], entire)))|1|an operand of mid may be undefined
wid(convexHull(sqrt(-1), 1))|0|an operand of wid may be undefined
isMember(1, sqrt([-1, 1]))|true|an operand of isMember may be undefined
END
lines 'x = 2' '1+2-3' '1 + 2 - 3' 'x +/- x*5/100' '3 -1' '2*x +1 -3' '1+2/3' '1 + 2/0.5' '1 - -2' \
    '1/3 ± 1/7' '2 ± 1/4' '1 ± 2e-3' '(20.5+/-0.1) * 360' '20.5 +/- (0.1 * 360)' '1 - 2 ± 1 + 3' \
    '25 + (0.021/-0.007)' '12.5 +0.4 -(0.1)' '3.2 ± (0.1e-2)' '1 # 25 +0.021/-0.007' \
    'isEmpty(sqrt(-1))' 'isNaI(1/0)' 'decorationPart(1/0)' 'mid(intervalPart(sqrt([-1, 1])))' \
    'subset([empty], 1)' 'subset(sqrt(empty), 1)' 'inf([1, 2]_trv + 1)' 'sup([x, 3]_trv)' \
    'wid(sqrt(intersection([1, 4], entire)))' 'mid(sqrRev(4))' 'x = 1/0; x = 1; mid(x)' >plain
run eval -f plain
check 'everyday arithmetic gets no warning' test "$status" = 0 -a ! -s err
run eval --json '25 +0.021/-0.007' 'inf(1/0)'
for cause in misread-tolerance undefined-operand; do
    check "--json names $cause" printed "\"warning\":{\"cause\":\"$cause\""
done

for sign in ± +/-; do
    check "9.81 $sign 0.02" gives 0 '[9.78999999999999, 9.83000000000001]_com' \
        eval --digits=15 "9.81 $sign 0.02"
done
check '+- warns' says 0 "1:6: warning: '+-' subtracts; write '+/-'" eval --digits=4 '9.81 +- 0.02'
check 'and subtracts' printed '[9.789, 9.791]_com'
run eval --json '1+-2'
check 'in JSON too' printed '"warning":{"cause":"plus-then-minus"'
check 'an error outranks the warning' says 1 'error: unknown variable' eval '1 +- 2 + y'
check 'statements before an error take effect' gives 1 "$(lines '[nai]' '[5, 5]_com')" \
    eval 'x = 5; 1 +' x

if has_turkish; then
    LC_ALL=tr_TR.UTF-8
    check 'case is by ASCII in Turkish' gives 0 "$(lines inf inf ill '[2, inf]_dac')" \
        eval Inf INFINITY ILL '[1 + 1, INF]'
    check 'and so are the notes' says 1 "write 'isEmpty'" eval 'ISEMPTY(1)'
    LC_ALL=C
fi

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
sinPi(0.5) + 2 * cosPi(1)|[-1, -1]_com
erf(0) + 2 * erfc(0)|[2, 2]_com
gamma(5) + lgamma(2)|[24, 24]_com
cos([0, 4])|[-1, 1]_com
log2(hypot(0, 8))|[3, 3]_com
sin([0, pi])|[-3.2162452993532733e-16, 1]_com
[-10^8, 10^8]|[-100000000, 100000000]_com
isMember(-2, intervalPart((-2)^(3*(1/3))))|true
[-4,4]^[2,3]|[-64, 64]_trv
[-4,4]^[3]|[-64, 64]_com
[-3,-2]^[1.5,2.5]|[4, 9]_trv
[-2,-1]^[0.2,0.8]|[empty]_trv
(-2)^[-2, -1]|[-0.5, 0.25]_trv
[-1, 0]^[-2, -1]|[-inf, inf]_trv
0^0|[1, 1]_com
0^[-3, 3]|[0, 1]_trv
0^[-3, 0]|[1, 1]_trv
0^[-3, -1]|[empty]_trv
[0, 1]^[1, 2]|[0, 1]_com
(-0.5)^[1,]|[-0.5, 0.25]_trv
(-2)^[, 0]|[-0.5, 1]_trv
(-1)^entire|[-1, 1]_trv
(-1)^9007199254740993|[-1, -1]_com
(-1)^-9007199254740993|[-1, -1]_com
(-1)^1e30|[1, 1]_com
(-1)^(2^70)|[1, 1]_com
(-1)^[100000000000000000001]|[-1, -1]_com
(-2)^100000000000000000001|[-inf, -1.7976931348623157e+308]_dac
[-1, 1]^-1e30|[1, inf]_trv
(-1)^1e400|[-1, 1]_trv
[nai]^[1, 2]|[nai]
(-1)^[nai]|[nai]
(-1)^empty|[empty]_trv
pown(-1, 3000000000)|[1, 1]_com
pown([-1, 0.5], 3000000001)|[-1, 4.9406564584124655e-324]_com
pown(-1, [100000000000000000001])|[-1, -1]_com
pown(2, [2]_def)|[4, 4]_def
x = 2; x^2 +1 -3|[2, 2]_com
pow(-2, 2)|[empty]_trv
END
    errors <<'END'
pown(2, 0.5)|pown needs an integer
rootn(2, 1e30)|rootn needs a smaller integer
pownRev(1, [100000000000000000001])|pownRev needs a smaller integer
pown(-1, 1e400)|pown needs a smaller integer
2^inf|^ needs an interval or a finite number
END
else
    errors <<'END'
sin(1)|'sin' is absent, because this ival was built without MPFR
2^3|'^' is absent
END
fi

# Each interval function of the headers must be there by its name, but for conversions and arrays.
run --help
cat "$srcdir/include/ival.h" "$srcdir/include/ival/math.h" |
    sed -n 's/^[a-z_]* ivald_\([a-z0-9_]*\)(.*/\1/p' |
    grep -Ev '^(from_(nums|double|int|text|exact|bytes)|to_|nai$)|_n$' | tr -d _ >names
has_every_name() {
    while read -r word; do
        grep -qiw "$word" out || { echo "missing: $word"; return 1; }
    done <names
    [ -s names ]
}
check 'every operation of the library' has_every_name
finish
