#!/bin/sh
# The C++ headers, but for the one for Eigen.
. "${srcdir:?}/tests/support/test.sh"
. "$srcdir/tests/support/build.sh"
. "$srcdir/tests/cxx/compile.sh"
[ -n "$CXX" ] || skip 'the C++ headers need a C++17 compiler'

# Usage: mentions HEADER; lists the C functions that it uses. A first mention is the declaration.
mentions() {
    echo "#include <$1>" >one.cpp
    compile -E one.cpp -o expanded && tr -cs 'A-Za-z0-9_' '\n' <expanded | grep '^ival' | sort
}

# Usage: has_counterparts HEADER; each C function has a C++ name, which leads to it.
has_counterparts() {
    declared_functions "$1.h" >functions
    {
        echo "#include <$1.hpp>"
        sed 's/^ivald*_\(.*\)/using ival::\1;/' functions | sort -u
    } >names.cpp
    compile -fsyntax-only names.cpp || return
    # Text with a NUL goes to the twin that takes a length, and a decorated integer through newDec.
    mentions "$1.hpp" | uniq -d >used
    grep -vxF -f used functions | grep -Evx 'ivald?_from_(text|exact)|ivald_from_int' >out
    [ -s functions ] && [ ! -s out ]
}

# batch.hpp mentions each array form more often than the headers that it includes.
batches_use_every_array_form() {
    mentions ival/math.hpp >before && mentions ival/batch.hpp >after || return
    comm -13 before after >used
    declared_functions ival.h ival/math.h | grep '_n$' >functions
    grep -vxF -f used functions >out
    [ -s functions ] && [ ! -s out ]
}

batches_need_no_math_header() {
    rm -rf core && mkdir core && cp -R "$srcdir/include/." core && chmod -R u+w core &&
        rm core/ival/math.h && : >core/ival/math.hpp &&
        lines '#include <ival/batch.hpp>' 'auto y = sqrt(abs(ival::batch<>(2) - 1));' >one.cpp &&
        compile -fsyntax-only -Icore one.cpp
}

survives_min_and_max() {
    lines '#include <cstddef>' '#define min(a, b) ((a) < (b) ? (a) : (b))' \
        '#define max(a, b) ((a) < (b) ? (b) : (a))' '#include <ival/batch.hpp>' \
        'static_assert(min(1, 2) == 1 && max(1, 2) == 2);' \
        'auto y = fmin((ival::max)(ival::batch<>(1), 2), ival::interval(3));' >one.cpp
    compile -fsyntax-only one.cpp
}

asks_for_cxx17() {
    printf '#include <%s>\n' ival/batch.hpp ival/eigen.hpp ival/math.hpp ival.hpp >one.cpp
    ! compile -fsyntax-only -std=c++14 one.cpp && [ "$(grep -c 'error:' out)" -eq 1 ] && printed C++17
}

# Without inlining, each file has its own copy of every function, of which the linker keeps one.
keep_their_own_errors() {
    compile -c "$srcdir/tests/cxx/errors.cpp" -O0 -o throws.o &&
        compile -c "$srcdir/tests/cxx/errors.cpp" -O0 -fno-exceptions -o aborts.o &&
        runs aborts.o throws.o && runs throws.o aborts.o
}

check_headers() {
    check 'ival.hpp works' passes core -O0
    check 'and with -ffast-math' passes core -O1 -ffast-math
    check 'batches work' passes batch -O0 "-DMPFR_$HAVE_MPFR"
    check 'min and max may be macros' survives_min_and_max
    check 'C++14 gets one error' asks_for_cxx17
    check 'files with and without exceptions keep their own behaviour' keep_their_own_errors
    [ "$HAVE_MPFR" = no ] || check 'ival/math.hpp works' passes math -O0
}

with_each_compiler check_headers
check 'ival.hpp has every function' has_counterparts ival
check 'ival/math.hpp has every function' has_counterparts ival/math
check 'ival/batch.hpp has every array form' batches_use_every_array_form
check 'and needs nothing of ival/math.h for the others' batches_need_no_math_header
finish
