# shellcheck shell=sh disable=SC2154 # test.sh sets the variables
# For the shell tests that read the headers or build programs of their own. It follows test.sh.

# Usage: declared_functions HEADER...
declared_functions() {
    (cd "$srcdir/include" && cat "$@") | sed -n 's/^[a-z][a-z_ ]* \**\(ival[a-z0-9_]*\)(.*/\1/p' | sort
}

# Usage: link_with_ival 'COMPILER FLAG...' FILE...; makes a.out from the libraries that were built.
link_with_ival() {
    compiler=$1
    shift
    rm -f ./*.gcda # what the last program left, in a build for coverage
    libraries=$build/libival.la
    [ "$HAVE_MPFR" = no ] || libraries="$build/libivalmath.la $libraries"
    # shellcheck disable=SC2086 # the lists are split on purpose
    "$build/libtool" --quiet --tag=CC --mode=link $compiler $CPPFLAGS $LDFLAGS \
        -I"$srcdir/include" "$@" $libraries -lgmp -lm -o "a.out$EXEEXT" >link.log 2>&1 && return
    cat link.log
    return 1
}

# Runs what link_with_ival made.
run_built() {
    $TEST_RUNNER "./a.out$EXEEXT" "$@"
}
