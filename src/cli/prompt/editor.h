/* Line editing and history, from libedit. It draws on standard error. */
#ifndef IVAL_CLI_PROMPT_EDITOR_H
#define IVAL_CLI_PROMPT_EDITOR_H

#include <ival.h>

/* A line that is too long is cut after the character that makes it so. */
enum { LINE_SIZE = IVAL_MAX_TEXT + 4 };

#ifdef HAVE_LIBEDIT
/* Returns false where lines cannot be edited. */
bool open_editor(int terminal);
void close_editor(void);

/* Prompts, and stores the line in UTF-8. Returns its length, or a KEY_ of terminal.h. */
int edit_line(char line[LINE_SIZE]);
#else
#define open_editor(terminal) false
#define close_editor() (void)0
#define edit_line(line) KEY_ENDED
#endif

#endif
