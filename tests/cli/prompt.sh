#!/bin/sh
# ival eval at a terminal. In what is typed, {TEXT} waits until the terminal has shown that text.
. "${srcdir:?}/tests/support/test.sh"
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
    # shellcheck disable=SC2016 # the inner shell expands these
    restores='ulimit -c 0; trap : QUIT; before=$(stty -g); "$@"; [ "$(stty -g)" = "$before" ]'
    check 'the terminal is left as found' types 0 '{> }quit\r' "$restores"
    check 'even by a fatal signal' types 0 '{> }1{1}\034' "$restores"
else
    echo 'This ival was built without libedit, and has no line editing to test.'
fi

lines 'help' 'quit' '1' >script
check 'in a script, help and quit are no commands' gives 1 "$(lines '[nai]' '[nai]' '[1, 1]_com')" \
    eval -f script
finish
