# shellcheck shell=sh disable=SC2154,SC2086 # test.sh sets the variables; lists are split on purpose
# For the tests that build C++. They are no part of the Makefile, which needs no C++ compiler.
# It follows build.sh.

# Prints the flags that find Eigen, or fails. Warnings about Eigen's own code are left out.
eigen_flags() {
    found=${EIGEN_CFLAGS:-$(pkg-config --cflags eigen3 2>/dev/null)}
    [ -n "$found" ] || [ ! -d /usr/include/eigen3 ] || found=-I/usr/include/eigen3
    [ -n "$found" ] && printf ' %s\n' "$found" | sed 's/ -I/ -isystem /g'
}

# Usage: with_each_compiler FUNCTION; IVAL_TEST_CXX may list some, as in 'g++:17 clang++:20'.
with_each_compiler() {
    cxx=$CXX standard=17
    [ -n "${IVAL_TEST_CXX-}" ] || "$1"
    for choice in ${IVAL_TEST_CXX-}; do
        cxx=${choice%:*} standard=${choice##*:}
        echo "$cxx, as C++$standard:"
        "$1"
    done
}

compile() {
    $cxx -std=c++$standard $CPPFLAGS $CXXFLAGS -I"$srcdir/tests" "$@" -I"$srcdir/include" >out 2>&1
}

# Usage: runs FILE...
runs() {
    link_with_ival "$cxx $CXXFLAGS" "$@" && run_built
}

# Usage: passes NAME FLAG...
passes() {
    source=$srcdir/tests/cxx/$1.cpp
    shift
    compile -c "$source" "$@" -o test.o && runs test.o "$build/tests/libsupport.a" -lcmocka
}
