/* The keys that the prompt reads from a Windows console, which the test types into. */
#include "cli/prompt/terminal.h"
#include "support/test.h"

#include <fcntl.h>
#include <io.h>
#include <windows.h>

static int console;

static void type(const wchar_t *keys)
{
    HANDLE input = (HANDLE)_get_osfhandle(console); /* NOLINT(performance-no-int-to-ptr) */
    for (; *keys != L'\0'; keys++) {
        const INPUT_RECORD press = {
            .EventType = KEY_EVENT,
            .Event.KeyEvent = {.bKeyDown = TRUE,
                               .wRepeatCount = 1,
                               .wVirtualKeyCode = *keys == L'\r' ? VK_RETURN : 0,
                               .uChar.UnicodeChar = *keys}};
        assert_true(WriteConsoleInputW(input, &press, 1, &(DWORD){0}));
    }
}

static void reads(const char *bytes)
{
    for (; *bytes != '\0'; bytes++)
        assert_int_equal(read_key(console), (unsigned char)*bytes);
}

static void gives_lines_of_utf8(void **state)
{
    (void)state;
    type(L"5±1\r[1, ∞]\r");
    reads("5±1\n[1, ∞]\n");
}

static void a_late_interrupt_drops_the_whole_line(void **state)
{
    (void)state;
    type(L"-5\r7\r");
    reads("-");
    got_interrupt = true;
    assert_int_equal(read_key(console), KEY_INTERRUPT);
    got_interrupt = false;
    reads("7\n");
}

static void ends_at_control_z(void **state)
{
    (void)state;
    type(L"\x1a\r");
    assert_int_equal(read_key(console), KEY_ENDED);
}

/* Only a new process can have a console without a window, and wine may have no display. */
static int run_again_with_console(void)
{
    wchar_t program[MAX_PATH], arguments[] = L"test again";
    GetModuleFileNameW(NULL, program, MAX_PATH);
    STARTUPINFOW start = {.cb = sizeof start,
                          .dwFlags = STARTF_USESTDHANDLES,
                          .hStdOutput = GetStdHandle(STD_OUTPUT_HANDLE),
                          .hStdError = GetStdHandle(STD_ERROR_HANDLE)};
    PROCESS_INFORMATION child;
    DWORD status = 1;
    if (CreateProcessW(program, arguments, NULL, NULL, TRUE, CREATE_NO_WINDOW, NULL, NULL, &start,
                       &child)) {
        WaitForSingleObject(child.hProcess, INFINITE);
        GetExitCodeProcess(child.hProcess, &status);
    }
    return (int)status;
}

int main(int argc, char **argv)
{
    (void)argv;
    if (argc == 1)
        return run_again_with_console();
    console = open("CONIN$", O_RDWR);
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(gives_lines_of_utf8),
        cmocka_unit_test(a_late_interrupt_drops_the_whole_line),
        cmocka_unit_test(ends_at_control_z),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
