#include "cli/output/report.h"

#include "cli/output/diagnostic.h"
#include "cli/output/json.h"
#include "cli/output/progress.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

/* There is one standard output, so there is one of these. */
static struct {
    const options_t *options;
    status_t status;
    bool is_terminal, prompting;
    bool is_open, has_opened;
    uintmax_t line; /* of the open input */
} report;

static void raise_status(status_t status)
{
    if (status > report.status)
        report.status = status;
}

void report_start(const options_t *options)
{
    report.options = options;
    report.is_terminal = isatty(STDOUT_FILENO);
}

void report_prompting(bool prompting)
{
    report.prompting = prompting;
}

void report_open(const input_t *input)
{
    const options_t *const options = report.options;
    if (report.is_terminal && (options->json || options->command != COMMAND_CHECK))
        progress_erase();
    if (options->json)
        json_open(input);
    else if (options->command == COMMAND_SHOW && report.has_opened)
        putchar('\n');
    report.is_open = report.has_opened = true;
    report.line = input->number;
}

void report_close(const input_t *place, const problem_t *problem, bool printed)
{
    const command_t command = report.options->command;
    report.is_open = false;
    if (problem->cause != NULL && !problem->is_advice)
        raise_status(is_caused_by(problem, IVAL_CAUSE_NO_MEMORY) ? STATUS_TROUBLE : STATUS_INVALID);
    if (report.options->json) {
        json_close(place, problem, report.line);
        return;
    }
    if (problem->cause != NULL)
        print_diagnostic(place, problem);
    /* Keeps the lines of output in step with the inputs. */
    if (!printed && !report.prompting && command != COMMAND_CHECK && command != COMMAND_SHOW)
        puts("[nai]");
}

void report_failure(void)
{
    raise_status(STATUS_TROUBLE);
}

void report_trouble(const char *subject, const char *problem)
{
    complain(subject, problem);
    report_failure();
}

void report_error(const char *subject, int error)
{
    report_trouble(subject,
                   error == ENOMEM ? ival_cause_message(IVAL_CAUSE_NO_MEMORY) : strerror(error));
}

/* An earlier write may have failed and taken its errno with it; a new one finds the reason. */
status_t report_finish(void)
{
    errno = EIO;
    if (ferror(stdout))
        putchar('\n');
    if (fflush(stdout) != 0 || ferror(stdout))
        report_error("cannot write the output", errno);
    return report.status;
}

/* Every command computes its result before it prints any, so an open object is easily closed. */
void report_no_memory_and_exit(void)
{
    if (report.is_open && report.options->json) {
        problem_t problem;
        out_of_memory(&problem);
        const char *const nothing = "";
        json_close(&(input_t){.number = report.line, .line = nothing, .text = nothing}, &problem,
                   report.line);
    }
    report_error(NULL, ENOMEM);
    _exit((int)report_finish());
}
