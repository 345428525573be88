#include "cli/commands/commands.h"

#include "cli/commands/columns.h"
#include "cli/commands/evaluate_table.h"
#include "cli/commands/lines.h"
#include "cli/output/progress.h"
#include "cli/output/tally.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const options_t *options;
    context_t context;
    bool is_hopeless; /* an expression for all inputs is faulty */
    table_t *table;   /* if the files are tables */
    int descriptor;
    uintmax_t size, bytes_read; /* of the file */
    reader_t reader;
} run_t;

/* Results go out before each wait for input, so that a program at both ends of a pipe gets them. */
static ssize_t read_block(void *context, void *buffer, size_t size)
{
    run_t *const run = context;
    fflush(stdout);
    const ssize_t count = read_bytes(run->descriptor, buffer, size);
    if (count <= 0 || is_terminal(run->descriptor))
        return count;
    run->bytes_read += (uintmax_t)count;
    if (run->bytes_read <= run->size)
        progress_show("%ju lines, %ju%%", run->reader.line_count,
                      100 * run->bytes_read / run->size);
    else
        progress_show("%ju lines", run->reader.line_count);
    return count;
}

static void run_table(run_t *run, const char *source)
{
    table_t *const table = run->table;
    table->reader = &run->reader;
    table->source = source;
    table->options = run->options;
    if (run->options->formula == NULL) {
        run_on_columns(table);
    } else {
        const input_t expression = argument_input("<argument>", 1, run->options->formula);
        ranging_t *const ranging = run->context.ranging;
        run->is_hopeless = !(ranging != NULL ? range_table(ranging, table, &expression)
                                             : evaluate_table(table, &expression));
    }
}

/* Returns 0, or the errno of a failure. */
static int run_descriptor(run_t *run, const char *source)
{
    const options_t *const options = run->options;
    if (options->command >= COMMAND_EVAL && run->table == NULL && is_terminal(run->descriptor))
        return run_typed_lines(run->descriptor, source, &run->context);

    reader_init(&run->reader, read_block, run);
    run->size = size_of_file(run->descriptor);
    run->bytes_read = 0;
    if (run->table != NULL)
        run_table(run, source);
    else
        run_lines(&run->reader, source, &run->context);
    progress_erase();
    return run->reader.error;
}

static void run_file(run_t *run, const char *path)
{
    const bool is_stdin = strcmp(path, "-") == 0;
    const char *const source = is_stdin ? "<stdin>" : path;
    run->descriptor = is_stdin ? STDIN_FILENO : open_bytes(path);
    const int error = run->descriptor < 0 ? errno : run_descriptor(run, source);
    if (error != 0)
        fail_with_errno(source, error);
    if (!is_stdin && run->descriptor >= 0)
        close(run->descriptor);
    end_source(source);
}

void run_command(const options_t *options)
{
    static run_t run;
    run.options = run.context.options = options;
    if (options->formula != NULL || options->column_count > 0) {
        run.table = malloc(sizeof *run.table);
        if (run.table == NULL) {
            fail_with_errno(NULL, ENOMEM);
            return;
        }
    }
    if (options->command == COMMAND_RANGE) {
        run.context.ranging = start_ranging(options);
        run.is_hopeless = run.context.ranging == NULL;
    }
    uintmax_t operand_count = 0;
    for (size_t i = 0; i < options->source_count && !run.is_hopeless && !ferror(stdout); i++) {
        const source_t source = options->sources[i];
        progress_start();
        if (source.is_file)
            run_file(&run, source.text);
        else
            run_operand(argument_input("<argument>", ++operand_count, source.text), &run.context);
    }
    finish_ranging(run.context.ranging);
    free(run.table);
    clear_variables(&run.context.variables);
}
