#!/bin/sh
# Runs the examples of the README and docs/. A `c` or `cpp` block is saved as example.c or
# example.cpp. In a `console` block each "$ " line is run, and must print the lines below it.
# Blocks marked "mpfr" need libivalmath, those marked "c++" a C++ compiler, and "eigen" Eigen.
. "${srcdir:?}/tests/support/test.sh"
. "$srcdir/tests/support/build.sh"
. "$srcdir/tests/cxx/compile.sh"
eigen=$(eigen_flags) || eigen=
{ [ "$HAVE_MPFR" = yes ] && [ -n "$CXX" ] && [ -n "$eigen" ]; } ||
    omit 'some examples need libivalmath, a C++ compiler or Eigen'

# These stand in for an installed ival.
cc() {
    link_with_ival "$CC $CFLAGS" "$1"
}
cxx() {
    link_with_ival "$CXX $CXXFLAGS $eigen" "$1" "$2"
}
mkdir bin
printf '#!/bin/sh\n' >bin/pkg-config
chmod +x bin/pkg-config
PATH=$PWD/bin:$PATH
ln -s "$srcdir/examples" examples

# Writes N.c or N.cpp for the Nth block if it is a program, and N.sh and N.expected for each command.
split_examples() {
    awk -v mpfr="$HAVE_MPFR" -v cxx="$CXX" -v eigen="$eigen" '
        /^```/ { lacking = (/ mpfr/ && mpfr == "no") || (/ c\+\+/ && cxx == "") ||
                     (/ eigen/ && eigen == "")
                 block = block != "" || lacking ? "" : $1
                 program = block == "```c" || block == "```cpp"
                 if (program) file = sprintf("step/%03d.%s", ++n, substr(block, 4))
                 next }
        block == "```console" && /^\$ / {
                 command = substr($0, 3)
                 sub(/^\.\/bootstrap run/, "ival", command)
                 sub(/^c\+\+/, "cxx", command)
                 sub(/\.\/a\.out/, "run_built", command)
                 close(file)
                 file = sprintf("step/%03d.sh", ++n)
                 print command >file
                 close(file)
                 file = sprintf("step/%03d.expected", n)
                 printf "" >file
                 next }
        block == "```console" || program { print >file }' "$1"
}

prints_as_shown() {
    # shellcheck disable=SC1090 # made above
    (. "./$1") >out 2>&1 </dev/null
    [ "$SYSTEM" != windows ] || drop_cr out
    diff "${1%.sh}.expected" out
}

count=0
for page in "$srcdir/README.md" "$srcdir"/docs/*.md; do
    rm -rf step && mkdir step
    split_examples "$page"
    for step in step/*; do
        case $step in
        *.c | *.cpp) cp "$step" "example.${step#*.}" ;;
        *.sh)
            check "${page##*/}: $(cat "$step")" prints_as_shown "$step"
            count=$((count + 1))
            ;;
        esac
    done
done
check 'the examples were found' test $count -ge 10
finish
