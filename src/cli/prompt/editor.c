#include "cli/prompt/editor.h"

#include "cli/input/utf8.h"
#include "cli/prompt/terminal.h"

#include <errno.h>
#include <histedit.h>
#include <locale.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>
#include <wchar.h>

/* libedit's own handlers would send a fatal signal on to the whole process group. */
static const int SIGNALS[] = {SIGHUP, SIGQUIT, SIGTERM, SIGTSTP, SIGCONT, SIGWINCH};

enum { SIGNAL_COUNT = sizeof SIGNALS / sizeof *SIGNALS, HISTORY_SIZE = 1000, CONTROL_D = 4 };

static struct {
    EditLine *line;
    HistoryW *history;
    int terminal;
    FILE *keys;
    struct termios modes; /* as they were found */
    struct sigaction actions[SIGNAL_COUNT];
    bool is_typed_ahead; /* the next key was typed before the terminal was raw */
    bool is_unread;      /* the last key is to be read again */
    int key, error;
} editor;

/* A signal that stops or ends the program does so at once, with the terminal put right. */
static void handle_signal(int number)
{
    const int error = errno;
    if (number != SIGCONT && number != SIGWINCH) {
        const pid_t foreground = tcgetpgrp(editor.terminal);
        if (foreground < 0 || foreground == getpgrp())
            tcsetattr(editor.terminal, TCSANOW, &editor.modes);
        struct sigaction ours;
        sigaction(number, &(struct sigaction){.sa_handler = SIG_DFL}, &ours);
        raise(number);
        sigaction(number, &ours, NULL);
    }
    needs_redraw = true;
    errno = error;
}

static void make_raw(void)
{
    needs_redraw = false;
    el_set(editor.line, EL_PREP_TERM, 0); /* or libedit takes it to be raw still */
    el_set(editor.line, EL_PREP_TERM, 1);
    el_resize(editor.line);
}

/* Once it has failed, it fails until the next line. */
static bool next_key(void)
{
    while (!editor.is_unread && editor.key >= 0 &&
           (editor.key = read_key(editor.terminal)) == KEY_REDRAW) {
        editor.key = 0;
        make_raw();
        fputc('\r', stderr);
        el_set(editor.line, EL_REFRESH);
        fflush(stderr);
    }
    editor.error = errno;
    /* Linux turns a Ctrl-D that was typed ahead into a NUL, which is otherwise Ctrl-Space. */
    if (editor.is_typed_ahead && editor.key == '\0')
        editor.key = CONTROL_D;
    editor.is_typed_ahead = editor.is_unread = false;
    return editor.key >= 0;
}

/* libedit's own reader drops a faulty byte, and so would make 51 of 5±1 in Latin-1. Here it becomes
 * a character that no expression has. */
static int next_character(EditLine *line, wchar_t *character)
{
    (void)line;
    mbstate_t state = {0};
    for (bool is_first = true; next_key(); is_first = false) {
        const size_t size = mbrtowc(character, &(char){(char)editor.key}, 1, &state);
        if (size == (size_t)-1) {
            *character = REPLACEMENT_CHARACTER;
            editor.is_unread = !is_first;
        }
        if (size != (size_t)-2)
            return 1;
    }
    return -1;
}

static char *prompt_text(EditLine *line)
{
    static char text[] = PROMPT;
    (void)line;
    return text;
}

/* Returns false if ~/.editrc says "edit off". */
static bool configure(EditLine *line)
{
    HistEventW event;
    history_w(editor.history, &event, H_SETSIZE, HISTORY_SIZE);
    history_w(editor.history, &event, H_SETUNIQUE, 1);
    el_wset(line, EL_HIST, history_w, editor.history);
    el_wset(line, EL_GETCFN, next_character);
    el_set(line, EL_PROMPT, prompt_text);
    el_set(line, EL_EDITOR, "emacs");
    el_set(line, EL_BIND, "^@", "em-set-mark", NULL); /* libedit has it quote the next key */
    el_set(line, EL_BIND, "^I", "ed-insert", NULL);
    el_set(line, EL_BIND, "^R", "em-inc-search-prev", NULL);
    el_set(line, EL_BIND, "^W", "ed-delete-prev-word", NULL);
    el_set(line, EL_BIND, "\\e[3~", "ed-delete-next-char", NULL);
    el_set(line, EL_SETTY, "-d", "-inlcr", NULL); /* a line pasted for the shell keeps its LF */
    el_source(line, NULL);
    int is_editing = 0;
    el_get(line, EL_EDITMODE, &is_editing);
    return is_editing;
}

/* The C locale has no characters beyond ASCII, and there UTF-8 is the best guess. */
static bool choose_encoding(void)
{
    const char *const locale = setlocale(LC_CTYPE, NULL);
    return (strcmp(locale, "C") != 0 && strcmp(locale, "POSIX") != 0) ||
           setlocale(LC_CTYPE, "C.UTF-8") != NULL;
}

bool open_editor(int terminal)
{
    if (!isatty(STDERR_FILENO) || !choose_encoding() || tcgetattr(terminal, &editor.modes) != 0)
        return false;
    editor.terminal = terminal;
    editor.keys = fdopen(dup(terminal), "r");
    editor.line = editor.keys != NULL ? el_init("ival", editor.keys, stderr, stderr) : NULL;
    editor.history = history_winit();
    const struct sigaction action = {.sa_handler = handle_signal,
                                     .sa_flags = SA_NODEFER | SA_RESTART};
    for (int i = 0; i < SIGNAL_COUNT; i++)
        if (sigaction(SIGNALS[i], NULL, &editor.actions[i]) == 0 &&
            editor.actions[i].sa_handler != SIG_IGN)
            sigaction(SIGNALS[i], &action, NULL);
    if (editor.line != NULL && editor.history != NULL && configure(editor.line))
        return true;
    close_editor();
    return false;
}

void close_editor(void)
{
    if (editor.line != NULL) {
        el_set(editor.line, EL_EDITMODE, 0); /* or el_end discards the lines pasted after `quit` */
        el_end(editor.line);
    }
    if (editor.history != NULL)
        history_wend(editor.history);
    if (editor.keys != NULL)
        fclose(editor.keys);
    tcsetattr(editor.terminal, TCSADRAIN, &editor.modes);
    for (int i = 0; i < SIGNAL_COUNT; i++)
        sigaction(SIGNALS[i], &editor.actions[i], NULL);
    needs_redraw = false;
}

int edit_line(char line[LINE_SIZE])
{
    make_raw(); /* before the prompt shows, so that the first key is treated as the others are */
    int count = 0;
    editor.is_typed_ahead = ioctl(editor.terminal, FIONREAD, &count) == 0 && count > 0;
    editor.key = 0;
    const wchar_t *const typed = el_wgets(editor.line, &count);
    el_set(editor.line, EL_PREP_TERM, 0);
    fflush(stderr);
    errno = editor.error;
    if (editor.key < 0 || typed == NULL)
        return editor.key < 0 ? editor.key : KEY_ENDED;
    int length = 0;
    for (size_t i = 0; typed[i] != L'\0' && typed[i] != L'\n' && length <= IVAL_MAX_TEXT; i++)
        length += (int)utf8_encode(line + length, (uint32_t)typed[i]);
    if (length > 0)
        history_w(editor.history, &(HistEventW){0}, H_ENTER, typed);
    return length;
}
