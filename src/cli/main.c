/* The ival program. Calls go one way, in the order of docs/architecture.md. */
#include "cli/arguments.h"
#include "cli/commands/commands.h"
#include "cli/output/tally.h"

#include <stdio.h>
#include <stdlib.h>

/* GMP and MPFR cannot go on without memory, and left to themselves they abort. */
static void *require_memory(void *block)
{
    if (block == NULL)
        exit_without_memory();
    return block;
}

static void *gmp_allocate(size_t size)
{
    return require_memory(malloc(size));
}

static void *gmp_reallocate(void *block, size_t old_size, size_t size)
{
    (void)old_size;
    return require_memory(realloc(block, size));
}

static void gmp_release(void *block, size_t size)
{
    (void)size;
    free(block);
}

int main(int argc, char **argv)
{
    static char message_buffer[BUFSIZ];
    argv = start_system(argv);
    setvbuf(stderr, message_buffer, _IOFBF, sizeof message_buffer);
    mp_set_memory_functions(gmp_allocate, gmp_reallocate, gmp_release);

    source_t *const sources = require_memory(malloc(((size_t)argc + 1) * sizeof *sources));
    const options_t *const options = parse_options(argv, sources);
    start_tally(options);
    if (options == NULL)
        fail_silently();
    else if (options->help)
        print_help();
    else if (options->version)
        printf("ival %s\nback end: %s\n", ival_version(), ival_backend());
    else
        run_command(options);
    free(sources);
    return (int)finish_tally();
}
