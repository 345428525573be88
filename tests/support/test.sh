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
: "${SYSTEM=}" "${EXEEXT=}" "${TEST_RUNNER=}" # make sets these; SYSTEM is windows, darwin or other

# Usage: omit REASON; says that some checks are left out, and fails.
omit() {
    printf '[  SKIPPED ] %s\n' "$1"
    return 1
}

# Usage: skip REASON; leaves out the whole file.
skip() {
    omit "$1" || exit 77
}

# These guard the checks that not every system can make: `has_terminals && check ...`.
has_terminals() {
    [ "$SYSTEM" != windows ] || omit 'Windows has no pseudo-terminals'
}
has_full_device() {
    { [ "$SYSTEM" != windows ] && [ -c /dev/full ]; } || omit 'there is no /dev/full'
}
has_turkish() {
    [ "$(LC_ALL=tr_TR.UTF-8 locale charmap 2>/dev/null)" = UTF-8 ] ||
        omit 'the locale tr_TR.UTF-8 is not installed'
}

passes_any_bytes() {
    [ "$SYSTEM" != windows ] || omit 'on Windows arguments are Unicode, and file names have no controls'
}

# Usage: use_program PATH, from the build folder. libtool's wrapper script takes eight times as long
# as a short run. Where all that it does is to add our libraries to the path, that is done here.
use_program() {
    program=$build/$1$EXEEXT
    if [ "$SYSTEM" = windows ] && [ -f "${program%/*}/.libs/${program##*/}" ]; then
        # There the wrapper would also put the arguments into the ANSI code page.
        export PATH="$build/.libs:$PATH" WINEPATH="$build/.libs;${WINEPATH-}"
        program=${program%/*}/.libs/${program##*/}
    elif grep -qsx "  program='${1##*/}'" "$program" &&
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
    [ "$SYSTEM" != windows ] || [ "${program##*/}" = ival.exe ] || drop_cr out
}

# Usage: drop_cr FILE; on Windows, programs other than ival end their lines in CR LF.
drop_cr() {
    tr -d '\r' <"$1" >"$1.lf" && mv "$1.lf" "$1"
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
    count=$1 text=$2 awk 'BEGIN {
        text = ENVIRON["text"]
        for (n = ENVIRON["count"] + 0; n > 0; n = int(n / 2)) {
            if (n % 2) printf "%s", text
            text = text text
        } }'
}

finish() {
    [ "$failures" = 0 ]
}
