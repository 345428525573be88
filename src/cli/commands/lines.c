#include "cli/commands/lines.h"

#include "cli/commands/literal.h"
#include "cli/eval/parse.h"
#include "cli/eval/result.h"
#include "cli/output/progress.h"
#include "cli/output/tally.h"
#include "cli/prompt/prompt.h"
#include "cli/table/separator.h"

#include <stdio.h>

static bool run_eval(const input_t *input, const options_t *options, variables_t *variables,
                     problem_t *problem)
{
    machine_t machine = {.text = input->text, .variables = variables};
    const bool done = parse_expression(&machine, input->length, NULL, problem);
    if (done)
        print_value(&machine.result, options);
    clear_machine(&machine);
    return done;
}

/* Returns whether a result was printed. */
static bool run_input(context_t *context, const input_t *input, problem_t *problem)
{
    problem->cause = NULL;
    if (input->too_long)
        return too_long(problem);
    if (refuse_error_value(input->text, input->length, problem))
        return false;
    if (context->options->command == COMMAND_EVAL)
        return run_eval(input, context->options, &context->variables, problem);
    if (context->options->command == COMMAND_RANGE)
        return run_range(context->ranging, input, &context->variables, problem);
    return run_on_text(input->text, input->length, 0, context->options, problem);
}

static void explain_file_name(const char *operand, const options_t *options, problem_t *problem)
{
    if (!names_file(operand))
        return;
    problem->suggestion[0] = '\0';
    add_note(problem,
             "this is the name of a file; to read it, put -f before it%s, or give --files "
             "for all operands",
             options->command >= COMMAND_EVAL ? ", or --table if it is a table" : "");
}

void run_operand(input_t operand, context_t *context)
{
    problem_t problem;
    begin_input(&operand);
    const bool printed = run_input(context, &operand, &problem);
    if (!printed)
        explain_file_name(operand.text, context->options, &problem);
    end_input(&operand, &problem, printed);
    end_source(NULL);
}

static void explain_table(const input_t *input, problem_t *problem)
{
    /* Two cells may as well be another notation, such as <2.5, 3>, and then a note says so. */
    if (problem->suggestion[0] == '\0' &&
        has_cells(input->line, input->line_length, problem->note[0] == '\0' ? 2 : 3))
        add_note(problem, "this looks like a row of a table; choose a column with --column");
}

static void run_line(void *opaque, input_t *input)
{
    context_t *const context = opaque;
    const bool is_expression = context->options->command >= COMMAND_EVAL;
    if (!context->options->raw && !trim_input(input))
        return;
    problem_t problem;
    begin_input(input);
    const bool printed = run_input(context, input, &problem);
    if (!printed && !is_expression)
        explain_table(input, &problem);
    end_input(input, &problem, printed);
}

void run_lines(reader_t *reader, const char *source, context_t *context)
{
    input_t input = {.source = source};
    while (!ferror(stdout) && read_line(reader, &input))
        run_line(context, &input);
}

static void run_typed_line(void *context, input_t *input)
{
    progress_start();
    run_line(context, input);
}

static bool is_variable(void *opaque, const char *name, size_t length)
{
    const context_t *const context = opaque;
    return find_variable(&context->variables, (name_t){name, length}) != NULL;
}

int run_typed_lines(int terminal, const char *source, context_t *context)
{
    const dialogue_t dialogue = {run_typed_line, is_variable, list_operations, context};
    set_prompting(true);
    const int error = run_dialogue(terminal, source, &dialogue);
    set_prompting(false);
    return error;
}
