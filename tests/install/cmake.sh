#!/bin/sh
# Usage: cmake.sh LIBDIR
# Builds a C and a C++ program through find_package(ival), with each kind of library in LIBDIR.
libdir=$1
. "${srcdir:?}/tests/support/test.sh"
. "$srcdir/tests/support/build.sh"
command -v cmake >/dev/null || skip 'the CMake package needs cmake'
unset MAKEFLAGS LD_LIBRARY_PATH

# Usage: finds CMAKE-ARGUMENT...
finds() {
    cmake -S "$srcdir/tests/install/cmake" -B user -Dival_DIR="$libdir/cmake/ival" "$@" >out 2>&1
}

# Usage: refuses REQUEST MESSAGE
refuses() {
    ! finds -DREQUEST="$1" && printed "$2"
}

# Usage: runs PROGRAM OUTPUT LINKAGE
runs() {
    linkage=static
    ! readelf -d "user/$1" | grep -q 'NEEDED.*libival' || linkage=shared
    # A RUNPATH does not serve one library that needs another.
    [ "$(LD_LIBRARY_PATH=$libdir "user/$1")" = "$2" ] && [ $linkage = "$3" ]
}

# Usage: builds LINKAGE CMAKE-ARGUMENT...
builds() {
    expected=$1
    shift
    rm -rf user
    finds "$@" && cmake --build user >out 2>&1 && runs from-c '1/4 3/2' "$expected" &&
        { [ $math = no ] || runs from-cxx '[0.0998334, 0.0998335]' "$expected"; }
}

math=no
[ ! -f "$libdir/pkgconfig/ivalmath.pc" ] || math=yes
if [ -f "$libdir/libival.so" ]; then
    check 'the shared libraries come first' builds shared
else
    check 'the static libraries serve if they are alone' builds static
fi
if [ -f "$libdir/libival.a" ]; then
    check 'the static libraries can be chosen' builds static -Dival_USE_STATIC_LIBS=ON
fi

version=$(sed -n 's/^Version: //p' "$libdir/pkgconfig/ival.pc")
check 'an earlier version is served' finds -DREQUEST=0.1
check 'so is just this one' finds -DREQUEST="$version;EXACT"
check 'and a range that ends with it' finds -DREQUEST="0.1...$version"
check 'a range that ends before it is not' refuses "0.1...<$version" 'requested version'
check 'nor is a later version' refuses 99 'requested version'
check 'nor an unknown component' refuses 'COMPONENTS;other' 'the component other'
if [ $math = yes ]; then
    check 'the component math is found' finds -DREQUEST='COMPONENTS;math'
else
    check 'the component math is missed' refuses 'COMPONENTS;math' 'the component math'
fi
finish
