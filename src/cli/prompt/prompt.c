#include "cli/prompt/prompt.h"

#include "cli/eval/operations.h"
#include "cli/prompt/editor.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>

static const char HELP[] =
    "Type an expression, such as 'x = [1, 2]; x*x - x'. Variables last until you leave.\n"
    "  Operands   2.5   [1, 2]   3.56?1   [0, sqrt(2)]   9.81 +/- 0.02\n"
    "  Operators  + - +/- * / ^ ( ), '=' to assign, ';' between statements\n"
    "  #          starts a comment\n"
    "  Ctrl-C     drops the line\n"
    "  quit       leaves, as do exit and Ctrl-D\n"
    "Functions and constants (X may be left out):\n";

/* The terminal's own driver does what editing there is. */
static reading_t read_plain_line(int terminal, typed_line_t *line)
{
    fputs(PROMPT, stderr);
    fflush(stderr);
    char byte;
    int signal_number;
    reading_t reading;
    while ((reading = read_byte(terminal, &byte, &signal_number)) == READ_DONE && byte != '\n')
        append_typed(line, byte);
    return reading;
}

static bool is_command(const typed_line_t *line, const char *word, const variables_t *variables)
{
    name_t typed = {line->text, line->length};
    while (typed.length > 0 && typed.text[typed.length - 1] == ' ')
        typed.length--;
    for (; typed.length > 0 && typed.text[0] == ' '; typed.length--)
        typed.text++;
    return same_name(typed, name_of(word)) && find_variable(variables, typed) == NULL;
}

int run_prompt(int terminal, const char *source, const variables_t *variables,
               line_handler_t *handle, void *context)
{
    typed_line_t *const line = malloc(sizeof *line);
    if (line == NULL)
        return ENOMEM;
    held_signal_t interrupt;
    hold_signal(&interrupt, SIGINT);
    editor_t *const editor = open_editor(terminal);
    fputs("Type an expression, 'help' or 'quit'.\n", stderr);

    int error = 0;
    uintmax_t number = 0;
    for (bool goes_on = true; goes_on && fflush(stdout) == 0 && !ferror(stdout);) {
        line->length = 0;
        line->too_long = false;
        const reading_t reading =
            editor != NULL ? edit_line(editor, line) : read_plain_line(terminal, line);
        error = reading == READ_FAILED ? errno : 0;
        goes_on = reading == READ_DONE || reading == READ_SIGNALLED;
        if (reading != READ_DONE) {
            fputc('\n', stderr);
            fflush(stderr);
        }
        /* The end of the input also ends a line. */
        if (reading == READ_SIGNALLED || reading == READ_FAILED || (!goes_on && line->length == 0))
            continue;
        number++;
        if (is_command(line, "quit", variables) || is_command(line, "exit", variables)) {
            goes_on = false;
        } else if (is_command(line, "help", variables)) {
            fputs(HELP, stdout);
            list_operations();
        } else {
            handle(context, &(input_t){.source = source,
                                       .number = number,
                                       .line = line->text,
                                       .line_length = line->length,
                                       .text = line->text,
                                       .length = line->length,
                                       .too_long = line->too_long});
        }
    }

    close_editor(editor);
    release_signal(&interrupt);
    free(line);
    return error;
}
