# shellcheck shell=sh
# What the shell tests share. They run in the build folder, and report as CMocka does.
set -u
build=$PWD
scratch=$(mktemp -d)
failures=0
trap 'rm -rf "$scratch"' EXIT
cd "$scratch" || exit 99
unset NO_COLOR IVAL_BACKEND
export LC_ALL=C

# Usage: use_program PATH, from the build folder. libtool's wrapper script takes eight times as long
# as a short run. Where all that it does is to add our libraries to the path, that is done here.
use_program() {
    program=$build/$1
    if grep -qsx "  program='${1##*/}'" "$program" &&
        grep -qF "LD_LIBRARY_PATH=\"$build/.libs:\$LD_LIBRARY_PATH\"" "$program"; then
        export LD_LIBRARY_PATH="$build/.libs${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
        program=${program%/*}/.libs/${1##*/}
    fi
}
use_program ival

ival() {
    # shellcheck disable=SC2086 # the runner may have arguments
    $TEST_RUNNER "$program" "$@"
}

# Usage: check NAME COMMAND...
check() {
    name=$1
    shift
    if "$@"; then
        printf '[       OK ] %s\n' "$name"
    else
        printf '[  FAILED  ] %s\n' "$name"
        head -c 2000 out err 2>/dev/null
        failures=$((failures + 1))
    fi
}

# Runs ival, and leaves the files `out` and `err` and the variable `status`.
run() {
    ival "$@" >out 2>err
    status=$?
}

# Usage: gives STATUS OUTPUT ARGUMENT...
gives() {
    expected_status=$1
    { [ -z "$2" ] || printf '%s\n' "$2"; } >expected
    shift 2
    run "$@"
    [ "$status" = "$expected_status" ] && cmp -s expected out && { [ "$status" != 0 ] || [ ! -s err ]; }
}

# Usage: says STATUS TEXT ARGUMENT...; the text must be on standard error.
says() {
    expected_status=$1
    text=$2
    shift 2
    run "$@"
    [ "$status" = "$expected_status" ] && grep -qF -- "$text" err
}

# Whether the last run printed this on standard output.
printed() {
    grep -qF -- "$1" out
}

lacks() {
    ! grep -qF -- "$2" "$1"
}

lines() {
    printf '%s\n' "$@"
}

# Usage: repeat COUNT TEXT
repeat() {
    yes -- "$2" | head -n "$1" | tr -d '\n'
}

finish() {
    [ "$failures" = 0 ]
}
