/* Usage: on-terminal STREAMS TYPED COMMAND...
 * Runs the command with the streams named ("2", "012") on a new terminal, types the text there,
 * and copies what the terminal shows to standard output. A part of the text in braces is not
 * typed: the typing waits there until the terminal has shown it. But {NUL} types that byte, and
 * {STOP} sends SIGSTOP to the job in the foreground. */
#include <fcntl.h>
#include <signal.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

/* The limit only ends a test that would otherwise hang. */
enum { EXIT_TROUBLE = 99, LIMIT_SECONDS = 120 };

/* Types up to the next brace, and returns where that is; or NULL. */
static const char *type(int screen, const char *text)
{
    const size_t length = strcspn(text, "{");
    return write(screen, text, length) == (ssize_t)length ? text + length : NULL;
}

static bool await(int screen, const char *text, size_t length)
{
    char recent[256] = "";
    if (length == 0 || length > sizeof recent)
        return false;
    while (memcmp(recent, text, length) != 0) {
        memmove(recent, recent + 1, length - 1);
        if (read(screen, &recent[length - 1], 1) != 1)
            return false;
        putchar(recent[length - 1]);
    }
    return true;
}

static bool obey(int screen, const char *text, size_t length)
{
    if (strncmp(text, "NUL}", length + 1) == 0)
        return write(screen, "", 1) == 1;
    if (strncmp(text, "STOP}", length + 1) != 0)
        return await(screen, text, length);
    const pid_t job = tcgetpgrp(screen);
    return job > 1 && kill(-job, SIGSTOP) == 0;
}

static bool converse(int screen, const char *text)
{
    while (text != NULL && *text == '{') {
        const char *const end = strchr(text, '}');
        if (end == NULL || !obey(screen, text + 1, (size_t)(end - text - 1)))
            return false;
        text = type(screen, end + 1);
    }
    return text != NULL;
}

/* A command that reads the terminal gets it as its own, so that Ctrl-C sends it a signal. */
static void start(int terminal, const char *streams, char **command)
{
    if (strchr(streams, '0') != NULL && (setsid() < 0 || ioctl(terminal, TIOCSCTTY, 0) != 0))
        return;
    signal(SIGINT, SIG_DFL);
    signal(SIGQUIT, SIG_DFL);
    signal(SIGTSTP, SIG_DFL);
    for (; *streams != '\0'; streams++)
        dup2(terminal, *streams - '0');
    execvp(command[0], command);
}

int main(int argc, char **argv)
{
    const int screen = posix_openpt(O_RDWR | O_NOCTTY);
    if (argc < 4 || screen < 0 || grantpt(screen) != 0 || unlockpt(screen) != 0)
        return EXIT_TROUBLE;
    const int terminal = open(ptsname(screen), O_RDWR | O_NOCTTY);
    const char *const rest = terminal < 0 ? NULL : type(screen, argv[2]);
    if (rest == NULL)
        return EXIT_TROUBLE;

    const pid_t child = fork();
    if (child == 0) {
        close(screen);
        start(terminal, argv[1], argv + 3);
        _exit(EXIT_TROUBLE);
    }
    close(terminal);
    setvbuf(stdout, NULL, _IONBF, 0);
    alarm(LIMIT_SECONDS);
    if (child < 0 || !converse(screen, rest))
        return EXIT_TROUBLE;
    char shown[BUFSIZ];
    for (ssize_t count; (count = read(screen, shown, sizeof shown)) > 0;)
        fwrite(shown, 1, (size_t)count, stdout);
    int status;
    return waitpid(child, &status, 0) == child && WIFEXITED(status) ? WEXITSTATUS(status)
                                                                    : EXIT_TROUBLE;
}
