#!/bin/sh
# ival range. Expected values come from exact fractions, or from calculus.
# shellcheck disable=SC2016 # $1 is a column
. "${srcdir:?}/tests/support/test.sh"

# Usage: ranges OPTION..., with lines of EXPRESSION|RESULT on standard input. None may have a message.
ranges() {
    cat >cases
    cut -d '|' -f 1 cases >expressions
    cut -d '|' -f 2 cases >expected
    run range "$@" -f expressions
    [ "$status" = 0 ] && [ ! -s err ] && diff expected out
}

# Usage: about EXPRESSION LOWER UPPER DECORATION. The range is settled, and holds the true one.
about() {
    run range --digits=17 "$1"
    [ "$status" = 0 ] && [ ! -s err ] && tr '[],_' '    ' <out | awk -v lo="$2" -v hi="$3" -v dec="$4" '
        { slack = 1.1e-9 * (hi - lo)
          ok = $1 <= lo && $1 >= lo - slack && $2 >= hi && $2 <= hi + slack && $3 == dec }
        END { exit !ok }'
}

# Usage: holds LOWER UPPER, of the last result.
holds() {
    sed 's/-inf/-1e300/; s/inf/1e300/' out | tr '[],_' '    ' |
        awk -v lo="$1" -v hi="$2" '{ ok = $1 <= lo && $2 >= hi } END { exit !ok }'
}

check 'exact ranges' ranges --digits=12 --bare <<'END'
x = [1, 2]; x - x|[0, 0]
x = [1, 2]; x*x - x|[0, 2]
[1, 2] - [1, 2]|[-1, 1]
a = [1, 2]; b = [1, 2]; t = a + b; a / t|[0.333333333333, 0.666666666667]
v = 5 ± 0.1; r1 = 10000 * (1 ± 0.05); r2 = 10000 * (1 ± 0.05); v * r2 / (r1 + r2)|[2.3275, 2.6775]
r1 = [9500, 10500]; r2 = [9500, 10500]; r1 * r2 / (r1 + r2)|[4750, 5250]
bore = [25, 25.021]; shaft = [24.980, 24.993]; bore - shaft|[0.007, 0.041]
x = [0, 1]; x * (1 - x)|[0, 0.25]
x = [-1, 2]; abs(x) - x|[0, 2]
END
check 'exact ends that are no doubles' ranges --digits=30 <<'END'
0.1 + 0.2|[0.3, 0.3]_com
[1/3]|[0.333333333333333333333333333333, 0.333333333333333333333333333334]_com
x = [0.1, 0.7]; y = [0.2, 0.3]; (x + y) / 5 - x * 0.2|[0.04, 0.06]_com
x = [0.1, 1]; d = x - 0.1; d * d|[0, 0.81]_com
abs([0, 1] - 0.1) + 0.3|[0.3, 1.2]_com
x = [-0.1, 0.2]; x * x + 0.3|[0.3, 0.34]_com
sqrt([0.01, 0.04])|[0.1, 0.2]_com
[0.1, 0.1000000000000000000001] * 3|[0.3, 0.3000000000000000000003]_com
x = [0.1, 0.2]; fma(x, 3, -x) + intervalSum(x, -x) + intervalDot(x, 2, -2, x)|[0.2, 0.4]_com
END
check 'domains, jumps and decorations' ranges <<'END'
x = [-1, 1]; 1 / (x*x + 1)|[0.5, 1]_com
x = [-1, 1]; 1 / x|[-inf, inf]_trv
x = [0.1, 0.35]; sqrt(x - 0.1)|[0, 0.5]_com
x = [0, 1]; sqrt(x - x*x)|[0, 0.5]_com
x = [0, 1]; 1 / (x*x - x + 0.5)|[2, 4]_com
floor(10 * [0.1, 0.3])|[1, 3]_def
x = [1, 1.5]; x - floor(x)|[0, 0.5]_dac
x = [0.1, 0.3]; x + floor(10 * x)|[1.1, 3.3]_def
x = [1, 2]; 1 / (x - x)|[empty]_trv
1 / (0.3 - 0.1 - 0.2)|[empty]_trv
x = [1, 2]_def; x - x|[0, 0]_def
x = [1, 2]_trv; x - x|[0, 0]_trv
[empty] + [1, 2]|[empty]_trv
[nai] + [1, 2]|[nai]
x = entire; x - x|[0, 0]_dac
x = [0, inf]; x + x|[0, inf]_dac
x = [1, 1e400]; x - x + 1|[1, 1]_dac
END
check 'plus or minus, and bounds' ranges <<'END'
0.3 ± 0.3|[0, 0.6]_com
sqrt(0.02 ± 0.02)|[0, 0.2]_com
1 ± [0.1, 0.2]|[0.8, 1.2]_com
1 ± [-1, 0.5]|[0.5, 1.5]_trv
1 ± inf|[-inf, inf]_dac
x = [1, 2]; x ± (0.1 * x)|[0.9, 2.2]_com
(x ± 0.1) - x|[-0.1, 0.1]_com
[x, x + 1] - x|[0, 1]_com
[x,] - x|[0, inf]_dac
[, x] - x|[-inf, 0]_dac
[[1, 2], [3, 4]]|[1, 4]_com
[x - 1, 2 * (x - 1)]|[0, 2]_com
[x + 1, x]|[empty]_trv
a = 0.1; [a, 3 * a]_def|[0.1, 0.3]_def
[a, a] - a|[0, 0]_com
END
check 'bounds are put in order exactly' says 1 'lower bound' range '[0.1 + 1e-30, 0.1]'

check 'bounds that may cross' about '[0, [-1, 1]]' 0 1 trv
check 'a jump at the centre' about 'x = [0.9, 1.1]; x - 0.1 * floor(x / 0.1)' 0 0.1 def
check 'a jump' about 'x = [0, 1.5]; x - floor(x)' 0 1 def
check 'the edge of a domain' about 'x = [-1, 4]; sqrt(x) - x' -2 0.25 trv
check '... where a slope is 0' about 'x = [-1, 1]; 0 * sqrt(x) + x' 0 1 trv
check 'an unbounded unknown' says 0 'not settled' range 'x = [1, inf]; x / (x + 1)'
check '... holds its values' holds 0.5 1
check '--steps' says 0 'not settled; the values attained run from 0 to 0.25' range --steps=1 'x = [0, 1]; x * (1 - x)'
check '... holds its values' holds 0 0.25

if [ "$HAVE_MPFR" = yes ]; then
    check 'x sin x' about 'x = [-0.5, 0.5]; x * sin(x)' 0 0.2397127693021015 com
    check 'x exp -x' about 'x = [0, 5]; x * exp(-x)' 0 0.36787944117144232 com
    check 'the six-hump camel' about \
        'x = [-3, 3]; y = [-2, 2]; (4 - 2.1*x^2 + x^4/3)*x^2 + x*y + (4*y^2 - 4)*y^2' \
        -1.0316284534898774 162.9 com
    check 'the cut of atan2' about 'y = [-1, 1]; atan2(y, -1) - y' -3.1415926535897931 3.1415926535897931 def
    check 'an infinite slope' about 'x = [-1, 1]; cbrt(x) - x' -0.3849001794597505 0.3849001794597505 com
    # With no kernels, an emulator takes minutes to give up.
    run range ${TEST_RUNNER:+--steps=1000} 'x = [0, 6]; sin(x)^2 + cos(x)^2'
    check 'a constant in disguise' holds 1 1
    run range '[-4, 4]^[2, 3]'
    check 'a negative base has its whole powers' printed '[-64, 64]_trv'
    check 'a constant that may be undefined attains nothing' says 1 'may be undefined' \
        range --within='[0, 0.5]' '[0, 1] + sqrt(sin(pi) - 1e-20)'
    check 'powers' ranges <<'END'
x = [-0.2, 0.1]; x^3|[-0.008, 0.001]_com
x^2 - x*x|[0, 0]_com
[0.1, 0.5]^-2|[4, 100]_com
(-2)^(3*(1/3))|[-2, -2]_com
[1, 2]^[2, 2]_def|[1, 4]_def
log([0, 1])|[-inf, 0]_trv
END
else
    check 'functions that need MPFR' says 1 'without MPFR' range 'sin([0, 1])'
fi

awk 'BEGIN { for (i = 0; i < 200; i++) printf "%s(%d +/- 0.01)", i ? " + " : "", i; print "" }' >sum
check 'a long sum needs no split' gives 0 '[19898, 19902]_com' range --steps=1 -f sum

check 'variables last' gives 0 "$(lines '[1, 2]_com' '[2, 4]_com' '[0, 0]_com')" range 'a = [1, 2]' 't = 2 * a' 't - a - a'
check 'a name stands for its expression of the time' gives 0 '[-1, 1]_com' range 'a = [1, 2]; t = a; a = [1, 2]; t - a'
for text in 'mid([1, 2])' 'subset(1, 2)' 'convexHull(1, 2)' 'sqrRev(4)' 'newDec(1)' 'inf' 'com'; do
    check "$text has no range" says 1 'has no range' range "$text"
done
check 'a misread tolerance is an error' gives 1 "$(lines '[nai]' '[nai]')" range 'x = 25 +0.021/-0.007' x
check '... of either kind' says 1 'error: ' range '2 * 5 +/- 0.1'

check '--hex' gives 0 '[0x1.9999999999999p-4, 0x1p+0]_com' range --hex '[0.1, 1]'
check '--uncertain is exact' gives 0 "$(lines '0.03?1' '-0.024?17')" range --uncertain --bare '[0.02, 0.04]' '-[0.007, 0.041]'
check '--uncertain otherwise encloses' gives 0 '0.50?17_com' range --uncertain '[1, 2] / 3'
check '--digits rounds outward' gives 0 '[-0.67, 1e+03]_com' range --digits=2 '[-2/3, 999]'

# This search would not end. In what is typed, {TEXT} waits until the terminal has shown that text.
stops_at_ctrl_c() {
    typed='{> }x = [1, 2]; y = [1, 2]; z = [1, 2]\r{> }x / y + y / z + z / x - x*y*z / (z*y*x)\r'
    # shellcheck disable=SC2059,SC2086 # the runner may have arguments
    TERM=dumb $TEST_RUNNER "$build/tests/cli/on-terminal" 012 \
        "$(printf "$typed{ boxes}\\003{not settled}{> }x - x\\r{[0, 0]_com}{> }\\004")" \
        $TEST_RUNNER "$program" range --steps=1000000000 >out
}
has_terminals && check 'a search shows progress, and Ctrl-C ends it' stops_at_ctrl_c

# ---- --within ----

fit='bore = [25, 25.021]; shaft = [24.980, 24.993]; bore - shaft'
check 'on the limit passes' gives 0 '[0.007, 0.041]_com' range --within='[0.007, 0.041]' "$fit"
check '... also for +/-' gives 0 '[0.007, 0.041]_com' range --within='0.024 +/- 0.017' "$fit"
check 'past it by less than a double tells fails' says 1 'above the limit 0.04099999999999999999999' \
    range --within='[0.007, 0.04099999999999999999999]' "$fit"
check '... with the values that show it' grep -qF 'with bore = 25.021, shaft = 24.98' err
check '... and the result' printed '[0.007, 0.041]_com'
check 'below' says 1 'reaches 0.007, which is below the limit 0.01' range --within='[0.01,]' "$fit"
check 'an open end' gives 0 '[0, inf]_dac' range --within='[0,]' '2 * [0,]'
check 'a great limit is no open end' says 1 'could not be decided' range --within='[0, 1e400]' '[1, 1e500]'
check 'undefined' says 1 'may be undefined' range --within='[0, 9]' 'sqrt([-1, 4])'
check 'empty' says 1 'has no value' range --within='[0, 9]' 'sqrt(-1)'
check 'undecided' says 1 'could not be decided' range --steps=1 --within='[0, 0.3]' 'x = [0, 1]; x * (1 - x)'
check 'the search goes on to decide' says 1 'above the limit' \
    range --within='[-1e30, 0.1481481]' 'x = [0, 0.9]; x * x * (1 - x) - [0, 1e20]'
check 'faulty limits' gives 2 '' range --within='[1, ' 1
check 'empty limits' says 2 'the limits are empty' range --within=empty 1

# ---- Tables ----

lines fit,bore,shaft,lo,hi 'A,"[25, 25.021]","[24.98, 24.993]",0.007,0.041' \
    'B,40.01 +/- 0.01,39.98(1),0.02,0.06' C,,1,0,1 >fits.csv
check 'a table' gives 1 "$(lines '[0.007, 0.041]_com' '[0.01, 0.05]_com' '[nai]')" range --table=fits.csv 'bore - $3'
check 'a column is one unknown' gives 1 "$(lines '[0, 0]' '[0, 0]' '[nai]')" range --bare --table=fits.csv 'Bore - $2 + 0 * lo'
check 'limits from columns' says 1 'fits.csv:3:1: note: with bore = 40, shaft = 39.99' \
    range --table=fits.csv --within='[lo, hi]' 'bore - shaft'
check '... pass a row on the limit' lacks err 'fits.csv:2:'
check 'limits with a tolerance' says 1 'fits.csv:2:1: error: the limits themselves' \
    range --table=fits.csv --within='[shaft, 50]' bore
check '--append' gives 1 "$(lines fit,bore,shaft,lo,hi,gap_min,gap_max,gap_ok \
    'A,"[25, 25.021]","[24.98, 24.993]",0.007,0.041,0.007,0.041,yes' \
    'B,40.01 +/- 0.01,39.98(1),0.02,0.06,0.01,0.05,no' C,,1,0,1,,,)" \
    range --table=fits.csv --within='[lo, hi]' --append=gap 'bore - shaft'
check '--append warns of trv' says 0 'may be undefined' range --table=fits.csv --append=r 'sqrt(lo + [-1, 1])'
check 'no function is said once' gives 2 '' range --table=fits.csv 'mid(bore)'
check 'a misread tolerance, too' gives 2 '' range --table=fits.csv 'bore +0.021/-0.007'

lines length,direction '50 +/- 0.1,1' '15 +/- 0.06,-1' '34.7 +/- 0.05,-1' >stack.csv
stack='length * direction'
check 'limits need no column' gives 0 "$(lines '[1, 1]' '[-1, -1]' '[-1, -1]')" \
    range --bare --table=stack.csv --within=entire direction
check '--sum' gives 0 '[0.09, 0.51]_com' range --table=stack.csv --sum "$stack"
check '... of two tables' gives 0 '[0.18, 1.02]_com' range --table=stack.csv --table=stack.csv --sum "$stack"
check '... of thirds is exact' gives 0 '[1, 1]_com' range --table=stack.csv --sum 'abs(direction) / 3'
check '... on the limit' gives 0 '[0.09, 0.51]_com' range --table=stack.csv --sum --within='[0.09, 0.51]' "$stack"
check '... outside' says 1 'reaches 0.09' range --table=stack.csv --sum --within='[0.1,]' "$stack"
check '... has no row for its limits' says 2 'cannot use a column' range --table=stack.csv --sum --within=length "$stack"
check '... with a faulty row' gives 1 '[nai]' range --table=fits.csv --sum bore
check '... with a missing table' gives 2 '[nai]' range --table=stack.csv --table=none.csv --sum "$stack"
check '... with a missing column' gives 2 '[nai]' range --table=stack.csv --table=fits.csv --sum "$stack"

# The sum of 1/k up to 9,000 has too many digits to keep. It is 9.68225107574663..., by Euler-Maclaurin.
awk 'BEGIN { print "k"; for (k = 1; k <= 9000; k++) print k }' >harmonic.csv
check 'a sum that outgrows rationals' gives 0 '[9.6822510757, 9.6822510758]_com' \
    range --table=harmonic.csv --sum --digits=11 '1 / k'

# ---- JSON ----

check 'JSON' gives 0 '{"source":"<argument>","line":1,"text":"r = 2 * (2 +/- 1); [1, 2] / r","result":"[0.166666666666666, 1]_com","inf":"0x1.5555555555555p-3","sup":"0x1p+0","decoration":"com","attained":"[0.166666666666667, 1]","min":{"settled":true,"exact":true,"value":"1/6","at":[{"name":"r","value":"6"},{"name":"[1, 2]","value":"1"}]},"max":{"settled":true,"exact":true,"value":"1","at":[{"name":"r","value":"2"},{"name":"[1, 2]","value":"2"}]},"within":"inside"}' \
    range --json --within='[0, 1]' 'r = 2 * (2 +/- 1); [1, 2] / r'
run range --json --steps=1 'x = [0, 1]; x * (1 - x)'
check '... of a bound that is not settled' printed '"max":{"settled":false,"exact":false,"at":[{"name":"x","value":"0.5"}]},"warning":{"cause":"unsettled"'
run range --json '1 / 3'
check '... of a value that no digits hold' printed '"attained":"[empty]"'
run range --json --within='[0, 1]' '[1, 2]'
check '... of a formula that is outside' printed '"within":"outside","error":{"cause":"outside"'
run range --json --table=stack.csv --sum "$stack"
check '... of a sum' printed '"min":{"settled":true,"exact":true,"value":"9/100"}'
check '... which is one object' [ "$(wc -l <out)" -eq 1 ]
finish
