/* Line editing and history, from libedit. */
#ifndef IVAL_CLI_PROMPT_EDITOR_H
#define IVAL_CLI_PROMPT_EDITOR_H

#include "cli/prompt/terminal.h"
#include "cli/prompt/typed_line.h"

typedef struct editor editor_t;

/* NULL where lines cannot be edited. The editor draws on standard error. */
editor_t *open_editor(int terminal);
void close_editor(editor_t *editor); /* accepts NULL */

/* Prompts, and appends what is typed in UTF-8. READ_SIGNALLED means SIGINT, which the caller
 * holds. */
reading_t edit_line(editor_t *editor, typed_line_t *line);

#endif
