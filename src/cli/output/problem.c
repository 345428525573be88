#include "cli/output/problem.h"

#include "cli/commands/suggest.h"

#include <stdio.h>

void set_problem(problem_t *problem, ival_error_t error)
{
    *problem = (problem_t){
        ival_cause_name(error.cause), error.signal, error.offset, error.length, "", "", ""};
    snprintf(problem->message, sizeof problem->message, "%s", ival_cause_message(error.cause));
}

ival_literal_t *parse_literal(problem_t *problem, const char *text, size_t offset, size_t length,
                              ival_kind_t kind, ival_flavor_t flavor)
{
    ival_error_t error;
    ival_literal_t *const literal = ival_literal_parse(text + offset, length, kind, flavor, &error);
    if (error.signal != IVAL_OK) {
        set_problem(problem, error);
        problem->offset += offset;
    }
    if (literal == NULL)
        suggest(problem, text + offset, length, kind, flavor);
    return literal;
}
