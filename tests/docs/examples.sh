#!/bin/sh
# Runs the examples of the README and docs/. A `c` block is saved as example.c. In a `console` block
# each "$ " line is run, and must print the lines below it. Blocks marked "mpfr" need libivalmath.
. "${srcdir:?}/tests/support/test.sh"

# These stand in for an installed ival.
cc() {
    rm -f ./*.gcda # what the last example left, in a build for coverage
    libraries=$build/libival.la
    [ "$HAVE_MPFR" = no ] || libraries="$build/libivalmath.la $libraries"
    # shellcheck disable=SC2086 # the lists are split on purpose
    "$build/libtool" --quiet --tag=CC --mode=link $CC $CPPFLAGS $CFLAGS $LDFLAGS \
        -I"$srcdir/include" "$1" $libraries -lgmp -o a.out >cc.log 2>&1 || cat cc.log
}
mkdir bin
printf '#!/bin/sh\n' >bin/pkg-config
chmod +x bin/pkg-config
PATH=$PWD/bin:$PATH
ln -s "$srcdir/examples" examples

# Writes N.c for the Nth block if it is C, and N.sh and N.expected for each command.
split_examples() {
    awk -v mpfr="$HAVE_MPFR" '
        /^```/ { block = block != "" || ($2 == "mpfr" && mpfr == "no") ? "" : $1
                 if (block == "```c") file = sprintf("step/%03d.c", ++n)
                 next }
        block == "```console" && /^\$ / {
                 command = substr($0, 3)
                 sub(/^\.\/bootstrap run/, "ival", command)
                 sub(/\.\/a\.out/, "$TEST_RUNNER ./a.out", command)
                 print command >sprintf("step/%03d.sh", ++n)
                 file = sprintf("step/%03d.expected", n)
                 printf "" >file
                 next }
        block == "```console" || block == "```c" { print >file }' "$1"
}

prints_as_shown() {
    # shellcheck disable=SC1090 # made above
    (. "./$1") >out 2>&1 </dev/null
    diff "${1%.sh}.expected" out
}

count=0
for page in "$srcdir/README.md" "$srcdir"/docs/*.md; do
    rm -rf step && mkdir step
    split_examples "$page"
    for step in step/*; do
        case $step in
        *.c) cp "$step" example.c ;;
        *.sh)
            check "${page##*/}: $(cat "$step")" prints_as_shown "$step"
            count=$((count + 1))
            ;;
        esac
    done
done
check 'the examples were found' test $count -ge 10
finish
