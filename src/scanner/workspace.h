/* All the memory of one run of a scanner, sized to live on the caller's stack. */
#ifndef IVAL_SCANNER_WORKSPACE_H
#define IVAL_SCANNER_WORKSPACE_H

#include <stdalign.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>

/* flex wants two NULs after the text, and digits are read a word at a time. */
enum { PADDING = 8 };

typedef struct {
    char *text; /* a writable copy, padded with NULs */
    size_t length;
    size_t used; /* of the arena */
    alignas(max_align_t) unsigned char arena[512];
    char short_text[256];
} workspace_t;

/* The one allocation that can fail, and only for a long text. */
static inline bool workspace_init(workspace_t *workspace, const char *text, size_t length)
{
    const bool is_short = length + PADDING <= sizeof workspace->short_text;
    workspace->text = is_short ? workspace->short_text : malloc(length + PADDING);
    if (workspace->text == NULL)
        return false;
    memcpy(workspace->text, text, length);
    memset(workspace->text + length, 0, PADDING);
    workspace->length = length;
    workspace->used = 0;
    return true;
}

/* flex starts a token over at each NUL within it, which takes quadratic time. A scanner whose
 * tokens can hold NULs gets another control character in their place. */
static inline void workspace_hide_nuls(workspace_t *workspace)
{
    for (size_t i = 0; i < workspace->length; i++)
        if (workspace->text[i] == '\0')
            workspace->text[i] = '\1';
}

static inline void workspace_clear(workspace_t *workspace)
{
    if (workspace->text != workspace->short_text)
        free(workspace->text);
}

#endif
