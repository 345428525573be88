#include "cli/prompt/prompt.h"

#include "cli/prompt/editor.h"
#include "cli/prompt/terminal.h"
#include "cli/system/system.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char HELP[] =
    "Type an expression, such as 'x = [1, 2]; x*x - x'. Variables last until you leave.\n"
    "  Operands   2.5   [1, 2]   3.56?1   [0, sqrt(2)]   9.81 +/- 0.02\n"
    "  Operators  + - +/- * / ^ ( ), '=' to assign, ';' between statements\n"
    "  #          starts a comment\n"
    "  Ctrl-C     drops the line, or stops a search\n"
    "  quit       leaves, as do exit and " END_OF_INPUT "\n"
    "Functions and constants (X may be left out):\n";

static void handle_interrupt(int number)
{
    signal(number, handle_interrupt); /* Windows forgets it each time */
    got_interrupt = true;
}

bool is_interrupted(void)
{
    return got_interrupt;
}

/* As edit_line, but the terminal's own driver does what editing there is. */
static int read_plain_line(int terminal, char line[LINE_SIZE])
{
    fputs(PROMPT, stderr);
    fflush(stderr);
    int length = 0, key;
    while ((key = read_key(terminal)) >= 0 && key != '\n')
        if (length <= IVAL_MAX_TEXT)
            line[length++] = (char)key;
    return key == '\n' || (key == KEY_ENDED && length > 0) ? length : key;
}

static bool is_command(const input_t *line, const char *word, const dialogue_t *dialogue)
{
    const char *text = line->text;
    size_t length = line->length;
    while (length > 0 && text[length - 1] == ' ')
        length--;
    for (; length > 0 && text[0] == ' '; length--)
        text++;
    return length == strlen(word) && memcmp(text, word, length) == 0 &&
           !dialogue->is_variable(dialogue->context, text, length);
}

static int converse(int terminal, bool is_editing, char *line, const char *source,
                    const dialogue_t *dialogue)
{
    fputs("Type an expression, 'help' or 'quit'.\n", stderr);
    for (uintmax_t number = 1; fflush(stdout) == 0 && !ferror(stdout);) {
        got_interrupt = false;
        const int count = is_editing ? edit_line(line) : read_plain_line(terminal, line);
        if (count < 0) {
            const int error = count == KEY_FAILED ? errno : 0;
            fputc('\n', stderr);
            if (count == KEY_INTERRUPT)
                continue;
            return error;
        }
        const size_t length = count > IVAL_MAX_TEXT ? IVAL_MAX_TEXT : (size_t)count;
        input_t input = {.source = source,
                         .number = number++,
                         .line = line,
                         .line_length = length,
                         .text = line,
                         .length = length,
                         .too_long = count > IVAL_MAX_TEXT};
        if (is_command(&input, "quit", dialogue) || is_command(&input, "exit", dialogue))
            break;
        if (is_command(&input, "help", dialogue)) {
            fputs(HELP, stdout);
            dialogue->list_functions();
        } else {
            dialogue->run_line(dialogue->context, &input);
        }
    }
    return 0;
}

int run_dialogue(int terminal, const char *source, const dialogue_t *dialogue)
{
    char *const line = malloc(LINE_SIZE);
    if (line == NULL)
        return ENOMEM;
    void (*const former)(int) = signal(SIGINT, handle_interrupt);
    const bool is_editing = open_editor(terminal);
    const int error = converse(terminal, is_editing, line, source, dialogue);
    if (is_editing)
        close_editor();
    signal(SIGINT, former);
    got_interrupt = false;
    free(line);
    return error;
}
