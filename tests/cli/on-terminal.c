/* Usage: on-terminal STREAMS TYPED COMMAND...
 * Runs the command with the streams named ("2", "012") on a new terminal, types the text there,
 * and copies what the terminal shows to standard output. */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { EXIT_TROUBLE = 99 };

int main(int argc, char **argv)
{
    const int screen = posix_openpt(O_RDWR | O_NOCTTY);
    if (argc < 4 || screen < 0 || grantpt(screen) != 0 || unlockpt(screen) != 0)
        return EXIT_TROUBLE;
    const int terminal = open(ptsname(screen), O_RDWR | O_NOCTTY);
    if (terminal < 0 || write(screen, argv[2], strlen(argv[2])) < 0)
        return EXIT_TROUBLE;

    const pid_t child = fork();
    if (child == 0) {
        for (const char *stream = argv[1]; *stream != '\0'; stream++)
            dup2(terminal, *stream - '0');
        execvp(argv[3], argv + 3);
        _exit(EXIT_TROUBLE);
    }
    close(terminal);
    char shown[BUFSIZ];
    for (ssize_t count; (count = read(screen, shown, sizeof shown)) > 0;)
        fwrite(shown, 1, (size_t)count, stdout);
    int status;
    return child > 0 && waitpid(child, &status, 0) == child && WIFEXITED(status)
               ? WEXITSTATUS(status)
               : EXIT_TROUBLE;
}
