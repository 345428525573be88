#!/bin/sh
# Builds and runs the C++ tests. They are no part of the Makefile, which needs no C++ compiler.
. "${srcdir:?}/tests/support/test.sh"
. "$srcdir/tests/support/build.sh"
[ -n "$CXX" ] || skip 'the C++ headers need a C++17 compiler'

# shellcheck disable=SC2086 # the lists are split on purpose
compile() {
    $CXX -std=c++17 $CPPFLAGS $CXXFLAGS -I"$srcdir/include" -I"$srcdir/tests" "$@" >out 2>&1
}

# Usage: passes NAME FLAG...
# shellcheck disable=SC2086
passes() {
    source=$srcdir/tests/cxx/$1.cpp
    shift
    compile -c "$source" "$@" -o test.o &&
        link_with_ival "$CXX $CXXFLAGS" test.o "$build/tests/libsupport.a" -lcmocka &&
        $TEST_RUNNER ./a.out
}

# Usage: has_counterparts HEADER; each C function has a C++ name, which leads to it.
has_counterparts() {
    declared_functions "$1.h" >functions
    {
        echo "#include <$1.hpp>"
        sed 's/^ivald*_\(.*\)/using ival::\1;/' functions | sort -u
    } >names.cpp
    compile -fsyntax-only names.cpp && compile -E names.cpp -o expanded || return
    # The first mention is the declaration. Text with a NUL goes to the twin that takes a length,
    # and a decorated integer through newDec.
    tr -cs 'A-Za-z0-9_' '\n' <expanded | grep '^ival' | sort | uniq -d >used
    grep -vxF -f used functions | grep -Evx 'ivald?_from_(text|exact)|ivald_from_int' >out
    [ -s functions ] && [ ! -s out ]
}

check 'ival.hpp has every function' has_counterparts ival
check 'ival.hpp works' passes core
check 'and with -ffast-math' passes core -O1 -ffast-math
if [ "$HAVE_MPFR" = yes ]; then
    check 'ival/math.hpp has every function' has_counterparts ival/math
    check 'ival/math.hpp works' passes math
fi
finish
