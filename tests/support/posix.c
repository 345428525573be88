#include "test.h"

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

bool succeeds_in_child(const char *backend, int (*run)(const char *backend))
{
    fflush(NULL);
    const pid_t child = fork();
    if (child == 0) {
        setenv("IVAL_BACKEND", backend, 1);
        exit(run(backend));
    }
    int status;
    return child > 0 && waitpid(child, &status, 0) == child && status == 0;
}

void *end_before_guard_page(void)
{
    const size_t page = (size_t)sysconf(_SC_PAGESIZE);
    char *const pages =
        mmap(NULL, 2 * page, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
    check(pages != MAP_FAILED && mprotect(pages + page, page, PROT_NONE) == 0);
    return pages + page;
}
