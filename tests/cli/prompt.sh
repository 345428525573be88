#!/bin/sh
# ival eval at a terminal. In what is typed, {TEXT} waits until the terminal has shown that text.
# shellcheck disable=SC2016 # the inner shell expands the scripts
. "${srcdir:?}/tests/support/test.sh"
has_terminals || exit 77
export TERM=xterm NO_COLOR=1 EDITRC="$PWD/editrc"

# Usage: types STATUS TYPED [SCRIPT]; TYPED has printf's escapes, and "$@" in SCRIPT is ival eval.
types() {
    # shellcheck disable=SC2059,SC2086 # the runner may have arguments
    $TEST_RUNNER "$build/tests/cli/on-terminal" 012 "$(printf "$2")" \
        sh -c "${3:-exec \"\$@\"}" sh $TEST_RUNNER "$program" eval >out
    [ $? = "$1" ]
}

# What holds with line editing and without it.
any_prompt() {
    check "$1: variables last, and an error ends nothing" types 1 \
        '{> }x = [1, 2]\r{[1, 2]_com}{> }x +\r{<stdin>:2:4: error}{> }x * 3\r{[3, 6]_com}{> }\004'
    check "$1: an error prints no result" lacks out '[nai]'
    check "$1: typing ahead" types 0 'x = 2\nx * 3\n\004{[6, 6]_com}'
    check "$1: blank lines and comments" types 0 '{> }\r{> }# note\r{> }\004'
    check "$1: UTF-8" types 0 '{> }2 ± 1\r{[1, 3]_com}{> }\004'
    check "$1: a faulty byte is not dropped" types 1 '{> }1\3772\r{error}{> }\004'
    check "$1: nor does it take the next key" types 1 '{> }1\303\r{error}{> }\004'
    for end in '\r' '\n'; do
        check "$1: what is pasted after quit is the shell's" types 0 \
            "{> }quit${end}pasted$end{left}typed\\r" \
            '"$@"; echo left; read -r line && [ "$line" = pasted ] && read -r line'
    done
    check "$1: kill ends it after Ctrl-Z" types 143 '{> }\032' 'set -m; "$@"; kill %1; bg; wait %1'
    check "$1: a tab parts tokens" types 1 '{> }1\t2\r{expected an operator}{> }\004'
    check "$1: help is offered" types 0 "{'help' or 'quit'}{> }\\004"
    check "$1: help" types 0 '{> }help\r{Ctrl-C}{sqrt(x)}{> }\004'
    check "$1: quit" types 0 '{> } quit \r'
    check "$1: exit" types 0 '{> }exit\r'
    check "$1: variables hide the commands" types 0 \
        '{> }help = 1; quit = 2\r{_com}{> }help\r{[1, 1]_com}{> }quit\r{[2, 2]_com}{> }\004'
    check "$1: Ctrl-C drops the line and keeps the variables" types 0 \
        '{> }x = 7\r{_com}{> }x = 10{10}\003{> }\003{> }x\r{[7, 7]_com}{> }\004'
    check "$1: results go to standard output alone" types 0 '{> }1 + 1\r{> }\004' 'exec "$@" >results'
    check "$1: and nothing else does" test "$(cat results)" = '[2, 2]_com'
}

echo 'edit off' >editrc
any_prompt plain

if [ "$HAVE_LIBEDIT" = yes ]; then
    : >editrc
    any_prompt editing
    check 'the up arrow recalls a line' types 0 \
        '{> }x = 1\r{_com}{> }x = x * 3\r{[3, 3]_com}{> }\033[A\r{[9, 9]_com}{> }\004'
    check 'Ctrl-R searches' types 0 '{> }6 * 7\r{_com}{> }1\r{_com}{> }\0226\r{[42, 42]}{> }\004'
    check 'the left arrow and Ctrl-A move' types 0 '{> }13\033[D2\001-\r{[-123, -123]}{> }\004'
    check 'backspace takes a whole character' types 0 '{> }5 ±\177- 1\r{[4, 4]_com}{> }\004'
    check 'Ctrl-C drops a line with more typed behind it' types 0 '{> }12{12}\0033\r{[3, 3]}{> }\004'
    check 'the line outlasts Ctrl-Z' types 0 '{> }12{12}\032{> 12}3\r{[123, 123]}{> }\004'
    check 'and any number of stops, after which it is edited again' types 0 \
        '{> }12{12}{STOP}{stopped}{> 12}\032{stopped}{> 12}{STOP}{stopped}{> 12}\001-\r{[-12, -12]}{> }\004' \
        'set -m; "$@"; resume() { stty sane; echo stopped; fg >/dev/null; }; resume; resume; resume'
    check 'kill ends it after SIGSTOP' types 143 '{> }{STOP}' 'set -m; "$@"; kill %1; bg; wait %1'
    check 'Ctrl-Space is not Ctrl-D' types 0 '{> }{NUL}12\001{NUL}\r{[12, 12]}{> }\004'
    restores='ulimit -c 0; trap : QUIT; before=$(stty -g); "$@"; [ "$(stty -g)" = "$before" ]'
    check 'the terminal is left as found' types 0 '{> }quit\r' "$restores"
    check 'and at Ctrl-Z' types 0 '{> }1{1}\032' \
        'set -m; before=$(stty -g); "$@"; after=$(stty -g); kill -9 %1; [ "$after" = "$before" ]'
    check 'even by a fatal signal' types 0 '{> }1{1}\034' "$restores"
else
    omit 'this ival was built without libedit, and has no line editing'
fi

lines 'help' 'quit' '1' >script
check 'in a script, help and quit are no commands' gives 1 "$(lines '[nai]' '[nai]' '[1, 1]_com')" \
    eval -f script
finish
