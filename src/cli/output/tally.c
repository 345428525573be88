#include "cli/output/tally.h"

#include "cli/output/json.h"
#include "cli/output/messages.h"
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
} tally;

static void raise_status(status_t status)
{
    if (status > tally.status)
        tally.status = status;
}

void start_tally(const options_t *options)
{
    tally.options = options;
    tally.is_terminal = isatty(STDOUT_FILENO);
}

void set_prompting(bool prompting)
{
    tally.prompting = prompting;
}

void begin_input(const input_t *input)
{
    const options_t *const options = tally.options;
    if (tally.is_terminal && (options->json || options->command != COMMAND_CHECK))
        progress_erase();
    if (options->json)
        json_open(input);
    else if (options->command == COMMAND_SHOW && tally.has_opened)
        putchar('\n');
    tally.is_open = tally.has_opened = true;
    tally.line = input->number;
}

void end_input(const input_t *place, const problem_t *problem, bool printed)
{
    const command_t command = tally.options->command;
    tally.is_open = false;
    if (problem->cause != NULL && !problem->is_warning)
        raise_status(is_caused_by(problem, IVAL_CAUSE_NO_MEMORY) ? STATUS_TROUBLE : STATUS_INVALID);
    if (tally.options->json) {
        json_close(place, problem, tally.line);
        return;
    }
    if (problem->cause != NULL)
        print_problem(place, problem);
    /* Keeps the lines of output in step with the inputs. */
    if (!printed && !tally.prompting && command != COMMAND_CHECK && command != COMMAND_SHOW)
        puts("[nai]");
}

void fail_silently(void)
{
    raise_status(STATUS_TROUBLE);
}

void fail_with_message(const char *subject, const char *problem)
{
    print_message(subject, problem);
    fail_silently();
}

void fail_with_errno(const char *subject, int error)
{
    fail_with_message(subject,
                      error == ENOMEM ? ival_cause_message(IVAL_CAUSE_NO_MEMORY) : strerror(error));
}

/* An earlier write may have failed and taken its errno with it; a new one finds the reason. */
status_t finish_tally(void)
{
    errno = EIO;
    if (ferror(stdout))
        putchar('\n');
    if (fflush(stdout) != 0 || ferror(stdout))
        fail_with_errno("cannot write the output", errno);
    return tally.status;
}

/* Every command computes its result before it prints any, so an open object is easily closed. */
void exit_without_memory(void)
{
    if (tally.is_open && tally.options->json) {
        problem_t problem;
        out_of_memory(&problem);
        const char *const nothing = "";
        json_close(&(input_t){.number = tally.line, .line = nothing, .text = nothing}, &problem,
                   tally.line);
    }
    fail_with_errno(NULL, ENOMEM);
    _exit((int)finish_tally());
}
