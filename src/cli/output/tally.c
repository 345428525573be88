#include "cli/output/tally.h"

#include "cli/output/json.h"
#include "cli/output/messages.h"
#include "cli/output/progress.h"

#include <errno.h>
#include <stdlib.h>

enum { MAX_CAUSES = 32 };

/* A warning that was given in the present file. */
typedef struct {
    const char *cause;
    uintmax_t line, last_line, repeats;
    bool was_shown;
} given_t;

/* There is one standard output, so there is one of these. */
static struct {
    const options_t *options;
    status_t status;
    bool is_terminal, prompting, is_open;
    uintmax_t line; /* of the open input */
    uintmax_t inputs, failures, messages;
    bool source_has_outcome; /* an input, or trouble */
    given_t given[MAX_CAUSES];
    size_t given_count;
    struct {
        problem_t problem;
        size_t column;
        uintmax_t line;
    } held; /* for the JSON of the open input */
} tally;

static void raise_status(status_t status)
{
    if (status > tally.status)
        tally.status = status;
}

void start_tally(const options_t *options)
{
    tally.options = options;
    tally.is_terminal = is_terminal(STDOUT_FILENO);
}

void set_prompting(bool prompting)
{
    tally.prompting = prompting;
    tally.source_has_outcome = true;
}

/* Counts a message, and returns whether --max-errors lets it be shown. */
static bool may_show(void)
{
    return tally.messages++ < tally.options->max_messages;
}

static void hold(const input_t *place, const problem_t *problem)
{
    tally.held.problem = *problem;
    tally.held.column = column_of(place, problem);
    tally.held.line = place->number;
}

void print_warning(const input_t *place, const problem_t *warning)
{
    for (given_t *given = tally.given; given < tally.given + tally.given_count; given++) {
        if (strcmp(given->cause, warning->cause) == 0) {
            given->repeats += given->last_line != place->number;
            given->last_line = place->number;
            return;
        }
    }
    const bool is_shown = may_show();
    if (!tally.prompting && tally.given_count < MAX_CAUSES)
        tally.given[tally.given_count++] =
            (given_t){warning->cause, place->number, place->number, 0, is_shown};
    if (is_shown)
        print_problem(place, warning);
}

void add_warning(const input_t *place, const problem_t *warning)
{
    if (!tally.options->json || tally.options->sum || tally.held.problem.cause != NULL)
        print_warning(place, warning);
    else
        hold(place, warning);
}

void begin_input(const input_t *input)
{
    const options_t *const options = tally.options;
    if (tally.is_terminal && (options->json || options->command != COMMAND_CHECK))
        progress_erase();
    if (options->json)
        json_open(input);
    else if (options->command == COMMAND_SHOW && tally.inputs > 0)
        putchar('\n');
    tally.is_open = true;
    tally.line = input->number;
}

static void close_json(void)
{
    json_close(&tally.held.problem, tally.held.column,
               tally.held.line != tally.line ? tally.held.line : 0);
    tally.held.problem.cause = NULL;
}

void end_input(const input_t *place, const problem_t *problem, bool printed)
{
    const options_t *const options = tally.options;
    const bool is_json = tally.is_open && options->json;
    tally.inputs++;
    tally.source_has_outcome = true;
    if (problem->cause != NULL && problem->is_warning) {
        (is_json ? add_warning : print_warning)(place, problem);
    } else if (problem->cause != NULL) {
        tally.failures += !tally.prompting;
        raise_status(is_caused_by(problem, IVAL_CAUSE_NO_MEMORY) ? STATUS_TROUBLE : STATUS_INVALID);
        if (is_json)
            hold(place, problem);
        else if (may_show())
            print_problem(place, problem);
    }
    /* "[nai]" keeps the lines of output in step with the inputs. */
    if (is_json)
        close_json();
    else if (!printed && tally.is_open && !tally.prompting && options->append == NULL &&
             options->command != COMMAND_CHECK && options->command != COMMAND_SHOW)
        puts("[nai]");
    tally.is_open = false;
}

void end_source(const char *file)
{
    for (const given_t *given = tally.given; given < tally.given + tally.given_count; given++)
        if (given->repeats > 0 && given->was_shown)
            print_message(file, "what is said of line %ju holds for %ju more line%s", given->line,
                          given->repeats, given->repeats == 1 ? "" : "s");
    if (!tally.source_has_outcome && may_show())
        print_message(file, "warning: there is no input in this file");
    tally.given_count = 0;
    tally.source_has_outcome = false;
}

void fail_silently(void)
{
    raise_status(STATUS_TROUBLE);
    tally.source_has_outcome = true;
}

void fail_with_errno(const char *subject, int error)
{
    print_message(subject, "%s",
                  error == ENOMEM ? ival_cause_message(IVAL_CAUSE_NO_MEMORY) : strerror(error));
    fail_silently();
}

static void print_count(void)
{
    const options_t *const options = tally.options;
    const bool is_check = options->command == COMMAND_CHECK && !options->json;
    const char *const verb = tally.failures == 1 ? "is invalid" : "are invalid";
    if (tally.messages > options->max_messages)
        print_message(NULL, "%ju of %ju inputs %s; --max-errors held back %ju message%s",
                      tally.failures, tally.inputs, is_check ? verb : "failed",
                      tally.messages - options->max_messages,
                      tally.messages - options->max_messages == 1 ? "" : "s");
    else if (is_check && tally.failures > 1)
        print_message(NULL, "%ju of %ju inputs %s", tally.failures, tally.inputs, verb);
}

/* An earlier write may have failed and taken its errno with it; a new one finds the reason. */
status_t finish_tally(void)
{
    errno = EIO;
    if (ferror(stdout))
        putchar('\n');
    if (fflush(stdout) != 0 || ferror(stdout))
        fail_with_errno("cannot write the output", errno);
    if (tally.inputs > 0)
        print_count();
    return tally.status;
}

/* Every command computes its result before it prints any, so an open object is easily closed. */
void exit_without_memory(void)
{
    if (tally.is_open && tally.options->json) {
        out_of_memory(&tally.held.problem);
        json_close(&tally.held.problem, 1, 0);
    }
    fail_with_errno(NULL, ENOMEM);
    _Exit((int)finish_tally());
}
