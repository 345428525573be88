#!/bin/sh
# The bash completion offers each command just the options that the program takes for it.
. "${srcdir:?}/tests/support/test.sh"

[ -z "$TEST_RUNNER" ] || skip 'the completion is the same on each CPU, and would take an emulator long'
command -v bash >/dev/null || skip 'bash is not installed'

# Usage: offers WORD...; the last is being typed. Two functions stand in for bash-completion's.
offers() {
    # shellcheck disable=SC2016 # bash expands these
    bash -c '
        . "$0"
        typed=(ival "$@")
        _init_completion() {
            words=("${typed[@]}") cword=$((${#typed[@]} - 1)) split=false
            cur=${words[cword]} prev=${words[cword - 1]}
        }
        _filedir() { COMPREPLY=(FILES); }
        _ival 2>/dev/null
        printf "%s\n" "${COMPREPLY[@]%=}"' "$srcdir/src/cli/completion/ival" "$@" | sort
}

ival --help | sed '/^Exit status/,$d' >help
commands=$(sed -n 's/^  \([a-z][a-z]*\)  .*/\1/p' help)
options=$(tr -cs 'a-z-' '\n' <help | grep -e '^--[a-z]' | grep -vx -e --version | sort -u)

# Usage: taken COMMAND
taken() {
    for option in $options; do
        case $option in
        --kind) value=bare ;;
        --separator) value=, ;;
        *) value=1 ;;
        esac
        run "$1" "$option" $value </dev/null
        grep -q 'not an option of this command' err || echo "$option"
    done
}

check 'the commands' test "$(offers '')" = "$(lines "$commands" --help --version | sort)"
for command in $commands; do
    check "the options of $command" test "$(offers "$command" -)" = "$(taken "$command")"
done
check 'files after -f and --table' test "$(offers check -f '')$(offers eval --table '')" = FILESFILES
check 'and for each operand under --files' test "$(offers check --files a '')" = FILES
check 'kinds' test "$(offers check --kind n)" = number
finish
