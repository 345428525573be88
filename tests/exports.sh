#!/bin/sh
# What a release promises: its version, and the names that the libraries define and use.
. "${srcdir:?}/tests/support/test.sh"
. "$srcdir/tests/support/build.sh"

# Usage: symbols defined|undefined NM-ARGUMENT...; leaves out version nodes, and what compilers add.
symbols() {
    kind=$1
    shift
    $NM -P "$@" 2>/dev/null | awk -v kind="$kind" -v os="$SYSTEM" '
        NF > 1 && $2 != "A" && ($2 ~ /^[Uvw]$/) == (kind == "undefined") && $2 ~ /^.$/ {
            sub(/@.*/, "", $1)
            if (os == "darwin") sub(/^_/, "", $1)
            print $1 }' |
        grep -Ev '^__(odr_asan|x86\.|gcov|covrec|llvm|prof)|^\.(refptr|weak)\.|\.c\.[0-9a-f]+$' | sort -u
}

# Usage: exported SHARED-LIBRARY
exported() {
    if [ "$SYSTEM" = windows ]; then
        $OBJDUMP -p "$1" | sed -n '/Ordinal\/Name Pointer/,/^$/s/^[[:space:]]*\[ *[0-9]*\].* //p' | sort
    else
        symbols defined "$dynamic" "$1"
    fi
}

case $SYSTEM in
windows) suffix=-0.dll ;;
darwin) suffix=.dylib dynamic=-g ;;
*) suffix=.so dynamic=-D ;;
esac

same_names() {
    [ -s expected ] && diff expected names
}

none_match() {
    [ -s names ] && ! grep -E "$@" names
}

# Usage: examine LIBRARY HEADER...
examine() {
    library=$1
    shift
    declared_functions "$@" >expected
    shared=$build/.libs/$library$suffix
    if [ -f "$shared" ]; then
        exported "$shared" >names
        check "$library$suffix exports just what the headers declare" same_names
    fi
    if [ -f "$shared" ] && { [ "$SYSTEM" != windows ] || omit "a DLL's start-up code can print and abort"; }; then
        symbols undefined "$dynamic" "$shared" >names
        check "$library$suffix neither prints, exits, nor asks libc for a bound" none_match -x \
            '_*(exit|abort|assert_fail|f?puts|fwrite|[a-z]*printf(_chk)?|strtod|fe[gs]etround|exp|log|pow|sin|cos|atan|mpfr_(set|get)_d|mpfr_strtofr)'
    fi
    if [ -f "$build/.libs/$library.a" ]; then
        symbols defined -g "$build/.libs/$library.a" >names
        check "$library.a keeps to the prefix" none_match -v '^ival'
    fi
    check "$library was built" test -s names
    rm -f names
}

run --version
version=$(sed -n 's/^ival //p' out)
check 'ival.h has the version' test "$version" = \
    "$(sed -n 's/^#define IVAL_VERSION_[A-Z]* //p' "$srcdir/include/ival.h" | paste -s -d . -)"
check 'so has the RPM spec' grep -qx "Version: *$version" "$srcdir/build-aux/ival.spec"
if [ -d "$srcdir/debian" ]; then # it is not in the tarball
    check 'and the Debian changelog' grep -q "^ival ($version-" "$srcdir/debian/changelog"
fi
check 'and NEWS' grep -qx "$version" "$srcdir/NEWS"

examine libival ival.h ival/exact.h
[ "$HAVE_MPFR" = no ] || examine libivalmath ival/math.h
finish
