#include "cli/system/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <windows.h>

/* In UTF-16 units, of a command line or a path. Each unit is at most three bytes of UTF-8. */
enum { LONGEST = 32768 };

/* The C library's own splitting of the command line, which no public header declares. */
int split_command_line(int *count, wchar_t ***words, wchar_t ***environment, int expands_wildcards,
                       int *new_mode) __asm__("__wgetmainargs");

static UINT former_code_page;

static void restore_console(void)
{
    SetConsoleOutputCP(former_code_page);
}

static BOOL WINAPI on_interrupt(DWORD event)
{
    (void)event;
    restore_console();
    return FALSE; /* goes on to end the program */
}

/* The locale stays "C": in any other, the C library recodes what is written to a console. */
char **start_system(char **argv)
{
    for (int descriptor = STDIN_FILENO; descriptor <= STDERR_FILENO; descriptor++)
        _setmode(descriptor, _O_BINARY);
    if (is_terminal(STDOUT_FILENO) || is_terminal(STDERR_FILENO)) {
        setvbuf(stdout, NULL, _IOFBF, BUFSIZ); /* so that a character's bytes arrive together */
        former_code_page = GetConsoleOutputCP();
        SetConsoleOutputCP(CP_UTF8);
        SetConsoleCtrlHandler(on_interrupt, TRUE);
        atexit(restore_console);
    }

    /* argv is in the ANSI code page, where ∞ has become 8. */
    static char text[3 * LONGEST], *arguments[LONGEST / 2 + 1];
    int count = 0, used = 0;
    wchar_t **words, **environment;
    split_command_line(&count, &words, &environment, false, &(int){0});
    for (int i = 0; i < count; i++) {
        arguments[i] = text + used;
        used += WideCharToMultiByte(CP_UTF8, 0, words[i], -1, text + used, 3 * LONGEST - used, NULL,
                                    NULL);
    }
    (void)argv;
    return arguments;
}

/* Good until the next call. */
static const wchar_t *widen(const char *path)
{
    static wchar_t wide[LONGEST];
    return MultiByteToWideChar(CP_UTF8, 0, path, -1, wide, LONGEST) > 0 ? wide : L"";
}

int open_bytes(const char *path)
{
    const int descriptor = _wopen(widen(path), _O_RDONLY | _O_BINARY);
    if (descriptor < 0 && errno == EACCES && !names_file(path))
        errno = EISDIR;
    return descriptor;
}

static HANDLE handle_of(int descriptor)
{
    return (HANDLE)_get_osfhandle(descriptor); /* NOLINT(performance-no-int-to-ptr) */
}

/* The line that the console last gave, and the part of it that is still to be read. */
static char typed[3 * LONGEST];
static int next, end;

/* Only as UTF-16 does a console give all that was typed. Ctrl-Z ends the input. */
ssize_t read_bytes(int descriptor, void *buffer, size_t size)
{
    if (!is_terminal(descriptor))
        return read(descriptor, buffer, (unsigned)size);

    static wchar_t units[LONGEST];
    if (next == end) {
        DWORD count = 0;
        const bool worked = ReadConsoleW(handle_of(descriptor), units, LONGEST, &count, NULL);
        if (count == 0) {
            const bool is_interrupted = worked || GetLastError() == ERROR_OPERATION_ABORTED;
            if (is_interrupted)
                Sleep(100); /* for Ctrl-C's handler, which runs on a thread of its own */
            errno = is_interrupted ? EINTR : EIO;
            return -1;
        }
        if (units[0] == 0x1a)
            return 0;
        if (count >= 2 && units[count - 2] == '\r')
            units[--count - 1] = '\n';
        next = 0;
        end = WideCharToMultiByte(CP_UTF8, 0, units, (int)count, typed, sizeof typed, NULL, NULL);
    }
    size = min(size, (size_t)(end - next));
    memcpy(buffer, typed + next, size);
    next += (int)size;
    return (ssize_t)size;
}

/* Ctrl-C ends the console's read by itself, but its handler may run only once another has begun.
 * The rest of that line goes too, or `-5` would be read as `5`. */
bool await_input(int terminal, bool (*is_called_off)(void))
{
    (void)terminal;
    if (!is_called_off())
        return true;
    next = end;
    return false;
}

bool names_file(const char *path)
{
    const DWORD attributes = GetFileAttributesW(widen(path));
    return attributes != INVALID_FILE_ATTRIBUTES && (attributes & FILE_ATTRIBUTE_DIRECTORY) == 0;
}

uintmax_t size_of_file(int descriptor)
{
    struct _stat64 file;
    return _fstat64(descriptor, &file) == 0 && S_ISREG(file.st_mode) ? (uintmax_t)file.st_size : 0;
}

/* isatty would take NUL for one. */
bool is_terminal(int descriptor)
{
    return GetConsoleMode(handle_of(descriptor), &(DWORD){0});
}

bool takes_escape_sequences(int descriptor)
{
    DWORD mode;
    return GetConsoleMode(handle_of(descriptor), &mode) &&
           SetConsoleMode(handle_of(descriptor), mode | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
}

/* There is no wcwidth. This knows the common accents, the East Asian scripts and emoji. */
int character_width(uint32_t code)
{
    static const uint32_t wide[][2] = {{0x1100, 0x115f},   {0x2e80, 0xa4cf},  {0xac00, 0xd7a3},
                                       {0xf900, 0xfaff},   {0xff01, 0xff60},  {0xffe0, 0xffe6},
                                       {0x1f300, 0x1faff}, {0x20000, 0x3fffd}};
    for (size_t i = 0; i < ARRAYSIZE(wide); i++)
        if (code >= wide[i][0] && code <= wide[i][1])
            return 2;
    return code < 0x300 || code > 0x36f;
}

int64_t now_ms(void)
{
    return (int64_t)GetTickCount64();
}
