#include "test.h"

#include <process.h>
#include <windows.h>

bool succeeds_in_child(const char *backend, int (*run)(const char *backend))
{
    static bool is_parent;
    const char *const wanted = getenv("IVAL_TEST_CHILD");
    if (wanted != NULL && !is_parent) {
        if (strcmp(wanted, backend) == 0)
            exit(run(backend));
        return true;
    }
    is_parent = true;
    wchar_t program[MAX_PATH];
    GetModuleFileNameW(NULL, program, MAX_PATH);
    _putenv_s("IVAL_TEST_CHILD", backend);
    _putenv_s("IVAL_BACKEND", backend);
    fflush(NULL);
    return _wspawnl(_P_WAIT, program, L"test", NULL) == 0;
}

void *end_before_guard_page(void)
{
    const size_t page = 4096;
    char *const pages = VirtualAlloc(NULL, 2 * page, MEM_RESERVE, PAGE_NOACCESS);
    check(pages != NULL && VirtualAlloc(pages, page, MEM_COMMIT, PAGE_READWRITE) != NULL);
    return pages + page;
}
