#include "cli/prompt/editor.h"

#include <stddef.h>

#ifdef HAVE_LIBEDIT

#include "cli/input/utf8.h"

#include <errno.h>
#include <histedit.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

/* The terminal is raw while a line is edited, and must be put right before these take effect.
 * libedit's own handlers would miss a signal that came just before it began to wait. */
static const int SIGNALS[] = {SIGHUP, SIGQUIT, SIGTERM, SIGTSTP, SIGWINCH};

enum { SIGNAL_COUNT = sizeof SIGNALS / sizeof *SIGNALS, HISTORY_SIZE = 1000, CONTROL_D = 4 };

struct editor {
    EditLine *line;
    HistoryW *history;
    int terminal;
    reading_t reading; /* of the last byte */
    int error;
    held_signal_t held[SIGNAL_COUNT];
};

static char *prompt_text(EditLine *line)
{
    static char text[] = PROMPT;
    (void)line;
    return text;
}

static void obey_signal(editor_t *editor, int number)
{
    if (number == SIGWINCH) {
        el_resize(editor->line);
        return;
    }
    el_set(editor->line, EL_PREP_TERM, 0);
    for (int i = 0; i < SIGNAL_COUNT; i++)
        if (SIGNALS[i] == number)
            pass_on_signal(&editor->held[i]);
    el_set(editor->line, EL_PREP_TERM, 1);
    fputc('\r', stderr);
    el_set(editor->line, EL_REFRESH);
}

/* Once it has failed, it fails until the next line. */
static bool next_byte(editor_t *editor, char *byte)
{
    while (editor->reading == READ_DONE) {
        fflush(stderr);
        int number = 0;
        const reading_t reading = read_byte(editor->terminal, byte, &number);
        if (reading == READ_DONE)
            return true;
        editor->error = errno;
        if (reading == READ_SIGNALLED && number != SIGINT)
            obey_signal(editor, number);
        else
            editor->reading = reading;
    }
    return false;
}

/* A faulty byte becomes a character that no expression has, where libedit would drop it. */
static int next_character(EditLine *line, wchar_t *character)
{
    editor_t *editor;
    el_get(line, EL_CLIENTDATA, &editor);
    mbstate_t state = {0};
    size_t size = (size_t)-2;
    for (char byte; size == (size_t)-2; size = mbrtowc(character, &byte, 1, &state))
        if (!next_byte(editor, &byte))
            return -1;
    if (size == (size_t)-1)
        *character = REPLACEMENT_CHARACTER;
    /* Linux turns a Ctrl-D that was typed ahead, before the terminal was raw, into a NUL. */
    if (*character == L'\0')
        *character = CONTROL_D;
    return 1;
}

/* The C locale has no characters beyond ASCII, and there UTF-8 is the best guess. */
static bool choose_encoding(void)
{
    const char *const locale = setlocale(LC_CTYPE, NULL);
    return (strcmp(locale, "C") != 0 && strcmp(locale, "POSIX") != 0) ||
           setlocale(LC_CTYPE, "C.UTF-8") != NULL;
}

static void configure(editor_t *editor)
{
    EditLine *const line = editor->line;
    HistEventW event;
    history_w(editor->history, &event, H_SETSIZE, HISTORY_SIZE);
    history_w(editor->history, &event, H_SETUNIQUE, 1);
    el_wset(line, EL_HIST, history_w, editor->history);
    el_wset(line, EL_GETCFN, next_character);
    el_set(line, EL_CLIENTDATA, editor);
    el_set(line, EL_PROMPT, prompt_text);
    el_set(line, EL_EDITOR, "emacs");
    el_set(line, EL_BIND, "^I", "ed-insert", NULL);
    el_set(line, EL_BIND, "^R", "em-inc-search-prev", NULL);
    el_set(line, EL_BIND, "^W", "ed-delete-prev-word", NULL);
    el_set(line, EL_BIND, "\\e[3~", "ed-delete-next-char", NULL);
    el_source(line, NULL);
}

editor_t *open_editor(int terminal)
{
    editor_t *const editor =
        isatty(STDERR_FILENO) && choose_encoding() ? malloc(sizeof *editor) : NULL;
    if (editor == NULL)
        return NULL;
    *editor = (editor_t){
        .line = el_init_fd("ival", stdin, stderr, stderr, terminal, STDERR_FILENO, STDERR_FILENO),
        .history = history_winit(),
        .terminal = terminal};
    int is_editing = 0; /* ~/.editrc may say "edit off" */
    if (editor->line != NULL && editor->history != NULL) {
        configure(editor);
        el_get(editor->line, EL_EDITMODE, &is_editing);
    }
    if (is_editing)
        return editor;
    close_editor(editor);
    return NULL;
}

void close_editor(editor_t *editor)
{
    if (editor == NULL)
        return;
    if (editor->line != NULL)
        el_end(editor->line);
    if (editor->history != NULL)
        history_wend(editor->history);
    free(editor);
}

reading_t edit_line(editor_t *editor, typed_line_t *line)
{
    for (int i = 0; i < SIGNAL_COUNT; i++)
        hold_signal(&editor->held[i], SIGNALS[i]);
    /* Raw before the prompt shows, so that the first key is treated as the others are. */
    el_set(editor->line, EL_PREP_TERM, 1);
    editor->reading = READ_DONE;
    int count;
    const wchar_t *const typed = el_wgets(editor->line, &count);
    el_set(editor->line, EL_PREP_TERM, 0);
    fflush(stderr);
    for (int i = SIGNAL_COUNT; i-- > 0;)
        release_signal(&editor->held[i]);

    errno = editor->error;
    if (editor->reading != READ_DONE || typed == NULL)
        return editor->reading != READ_DONE ? editor->reading : READ_ENDED;
    for (const wchar_t *character = typed; *character != L'\0' && *character != L'\n';
         character++) {
        char bytes[4];
        const size_t size = utf8_encode(bytes, (uint32_t)*character);
        for (size_t i = 0; i < size; i++)
            append_typed(line, bytes[i]);
    }
    HistEventW event;
    if (line->length > 0)
        history_w(editor->history, &event, H_ENTER, typed);
    return READ_DONE;
}

#else

editor_t *open_editor(int terminal)
{
    (void)terminal;
    return NULL;
}

void close_editor(editor_t *editor)
{
    (void)editor;
}

reading_t edit_line(editor_t *editor, typed_line_t *line)
{
    (void)editor, (void)line;
    return READ_ENDED;
}

#endif
