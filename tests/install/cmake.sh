#!/bin/sh
# Usage: cmake.sh LIBDIR
# Builds a C and a C++ program through find_package(ival), with each kind of library in LIBDIR.
libdir=$1
. "${srcdir:?}/tests/support/test.sh"
. "$srcdir/tests/support/build.sh"
command -v cmake >/dev/null || skip 'the CMake package needs cmake'
unset MAKEFLAGS LD_LIBRARY_PATH DESTDIR
case $SYSTEM in
windows) shared=libival.dll.a ;;
darwin) shared=libival.dylib ;;
*) shared=libival.so ;;
esac

# Usage: finds CMAKE-ARGUMENT...
finds() {
    [ "$SYSTEM" != windows ] || [ -z "$TEST_RUNNER" ] || set -- -DCMAKE_SYSTEM_NAME=Windows "$@"
    cmake -S "$srcdir/tests/install/cmake" -B user -Dival_DIR="$libdir/cmake/ival" "$@" >out 2>&1
}

# Usage: refuses REQUEST MESSAGE
refuses() {
    ! finds -DREQUEST="$1" && printed "$2"
}

# Usage: loads PROGRAM LIBRARY; a program holds the file name of each shared library that it needs.
loads() {
    tr -cs 'A-Za-z0-9.-' '\n' <"$1$EXEEXT" | grep -Eq "lib$2(\.so\.[0-9]|-[0-9]+\.dll|\.[0-9]+\.dylib)"
}

# Usage: runs PROGRAM OUTPUT FOLDER-OF-LIBRARIES; a RUNPATH does not serve one that needs another.
runs() (
    export LD_LIBRARY_PATH="$3" DYLD_LIBRARY_PATH="$3"
    export PATH="$3:$PATH" WINEPATH="$3;${WINEPATH-}"
    $TEST_RUNNER "$1$EXEEXT" >out 2>&1 && drop_cr out && [ "$(cat out)" = "$2" ]
)

# Usage: builds LINKAGE CMAKE-ARGUMENT...; in the same folder each time, as after a change of mind.
builds() {
    expected=$1
    shift
    folder=$libdir
    [ "$SYSTEM" != windows ] || folder=$libdir/../bin
    finds "$@" && cmake --build user >out 2>&1 || return
    linkage=static
    ! loads user/from-c ival || linkage=shared
    [ $linkage = "$expected" ] && runs user/from-c '1/4 3/2' "$folder" &&
        { [ $math = no ] || runs user/from-cxx '[0.0998334, 0.0998335]' "$folder"; }
}

# Usage: has_gmp LINKAGE
has_gmp() {
    if loads user/from-c gmp; then [ "$1" = shared ]; else [ "$1" = static ]; fi
}

bundles() {
    finds -DBUNDLE=ON -DCMAKE_INSTALL_PREFIX="$PWD/bundle" && cmake --build user >out 2>&1 &&
        cmake --install user >out 2>&1 || return
    for file in bundle/libival*; do [ -f "$file" ] || return; done
    runs bundle/from-c '1/4 3/2' "$PWD/bundle" && finds -DBUNDLE=OFF
}

math=no
[ ! -f "$libdir/pkgconfig/ivalmath.pc" ] || math=yes
if [ -f "$libdir/$shared" ]; then
    check 'the shared libraries come first' builds shared
    if cmake --help-command install | grep -q IMPORTED_RUNTIME_ARTIFACTS ||
        omit 'bundling needs CMake 3.21'; then
        check 'a program can be bundled with them' bundles
    fi
else
    check 'the static libraries serve if they are alone' builds static
fi
if [ -f "$libdir/libival.a" ]; then
    gmp=$(sed -n 's/^IVAL_GMP_LIBRARY:FILEPATH=//p' user/CMakeCache.txt)
    check 'the static libraries can be chosen in an existing build' \
        builds static -Dival_USE_STATIC_LIBS=ON
    if [ "${gmp##*/}" != libgmp.a ] && [ -f "${gmp%/*}/libgmp.a" ]; then
        check 'and then GMP is static too' has_gmp static
        finds -Dival_USE_STATIC_LIBS=OFF && cmake --build user >out 2>&1
        check 'until they are turned off' has_gmp shared
    fi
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
