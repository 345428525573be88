/* The ival program: feeds each operand or line to a command, and keeps the exit status. */
#include "cli/arguments.h"
#include "cli/commands/commands.h"
#include "cli/eval/eval.h"
#include "cli/input/reader.h"
#include "cli/output/diagnostic.h"
#include "cli/output/json.h"
#include "cli/output/progress.h"

#include <errno.h>
#include <fcntl.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

typedef struct {
    options_t options;
    variables_t variables;
    status_t status;
    uintmax_t input_count;
    bool prompting;
    bool output_is_terminal;
    int descriptor;
    reader_t reader;
} run_t;

static void raise_status(run_t *run, status_t status)
{
    if (status > run->status)
        run->status = status;
}

static void fail(run_t *run, const char *subject, int error)
{
    complain(subject, strerror(error));
    raise_status(run, STATUS_TROUBLE);
}

/* Returns whether a result was printed. */
static bool run_command(run_t *run, const input_t *input, problem_t *problem)
{
    if (input->too_long) {
        set_problem(problem, (ival_error_t){IVAL_UNDEFINED_OPERATION, IVAL_CAUSE_TOO_LONG,
                                            IVAL_MAX_TEXT, 0});
        return false;
    }
    if (run->options.command == COMMAND_EVAL)
        return run_eval(input, &run->options, &run->variables, problem);
    return run_literal_command(input, &run->options, problem);
}

static void process(run_t *run, const input_t *input)
{
    const command_t command = run->options.command;
    const bool json = run->options.json;
    if (run->output_is_terminal && (json || command != COMMAND_CHECK))
        progress_erase();
    if (json)
        json_open(input);
    else if (command == COMMAND_SHOW && run->input_count++ > 0)
        putchar('\n');

    problem_t problem;
    problem.cause = NULL;
    const bool printed = run_command(run, input, &problem);
    if (problem.cause != NULL && !problem.is_advice)
        raise_status(run, strcmp(problem.cause, ival_cause_name(IVAL_CAUSE_NO_MEMORY)) == 0
                              ? STATUS_TROUBLE
                              : STATUS_INVALID);

    if (json)
        json_close(input, &problem);
    else if (problem.cause != NULL)
        print_diagnostic(input, &problem);
    /* Keeps the lines of output in step with the inputs. */
    if (!printed && !json && !run->prompting && command != COMMAND_CHECK && command != COMMAND_SHOW)
        puts("[nai]");
}

/* Results go out before each wait for input, so that a program at both ends of a pipe gets them. */
static ssize_t read_block(void *context, void *buffer, size_t size)
{
    const run_t *const run = context;
    fflush(stdout);
    const ssize_t count = read(run->descriptor, buffer, size);
    if (count >= 0)
        progress_advance((size_t)count, run->reader.line_count);
    return count;
}

static void prompt(const run_t *run, const char *text)
{
    if (run->prompting) {
        fflush(stdout);
        fputs(text, stderr);
        fflush(stderr);
    }
}

static void process_file(run_t *run, const char *path)
{
    const bool is_stdin = strcmp(path, "-") == 0;
    input_t input = {.source = is_stdin ? "<stdin>" : path};
    run->descriptor = is_stdin ? STDIN_FILENO : open(path, O_RDONLY);
    if (run->descriptor < 0) {
        fail(run, path, errno);
        return;
    }
    run->prompting = run->options.command == COMMAND_EVAL && isatty(run->descriptor);
    reader_init(&run->reader, read_block, run);
    progress_start(run->descriptor);

    for (prompt(run, "> "); !ferror(stdout) && read_line(&run->reader, &input); prompt(run, "> "))
        if (run->options.raw || trim_input(&input))
            process(run, &input);

    prompt(run, "\n");
    run->prompting = false;
    progress_erase();
    if (run->reader.error != 0)
        fail(run, input.source, run->reader.error);
    if (!is_stdin)
        close(run->descriptor);
}

static void process_sources(run_t *run)
{
    uintmax_t operands = 0;
    for (size_t i = 0; i < run->options.source_count && !ferror(stdout); i++) {
        const char *const text = run->options.sources[i].text;
        const size_t length = strlen(text);
        if (run->options.sources[i].is_file)
            process_file(run, text);
        else
            process(run, &(input_t){"<argument>", ++operands, text, length, text, length,
                                    length > IVAL_MAX_TEXT});
    }
}

/* An earlier write may have failed and taken its errno with it; a new one finds the reason. */
static void finish_output(run_t *run)
{
    errno = EIO;
    if (ferror(stdout))
        putchar('\n');
    if (fflush(stdout) != 0 || ferror(stdout))
        fail(run, "cannot write the output", errno);
}

int main(int argc, char **argv)
{
    static run_t run;
    static char message_buffer[BUFSIZ];
    setvbuf(stderr, message_buffer, _IOFBF, sizeof message_buffer);
    setlocale(LC_CTYPE, ""); /* for the widths of characters alone */
    run.output_is_terminal = isatty(STDOUT_FILENO);

    if (!parse_options(&run.options, argc, argv))
        run.status = STATUS_TROUBLE;
    else if (run.options.help)
        print_help();
    else if (run.options.version)
        printf("ival %s\nback end: %s\n", ival_version(), ival_backend());
    else
        process_sources(&run);

    finish_output(&run);
    clear_variables(&run.variables);
    free(run.options.sources);
    return (int)run.status;
}
