#include "cli/eval/refusal.h"

#include <stdarg.h>
#include <stdio.h>

__attribute__((format(printf, 4, 0))) static void
describe(problem_t *problem, extent_t where, const char *cause, const char *format, va_list values)
{
    char message[MESSAGE_SIZE];
    vsnprintf(message, sizeof message, format, values);
    describe_problem(problem, cause, where.begin, where.end - where.begin, "%s", message);
}

bool refuse(problem_t *problem, extent_t where, const char *cause, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    describe(problem, where, cause, format, values);
    va_end(values);
    return false;
}

bool refuse_with_cause(problem_t *problem, extent_t where, ival_cause_t cause)
{
    const ival_signal_t signal =
        cause == IVAL_CAUSE_NAI_OPERAND ? IVAL_INTVL_PART_OF_NAI : IVAL_UNDEFINED_OPERATION;
    set_problem(problem, (ival_error_t){signal, cause, where.begin, where.end - where.begin});
    return false;
}

bool advise(problem_t *problem, extent_t where, const char *cause, const char *format, ...)
{
    if (problem->cause != NULL)
        return false;
    va_list values;
    va_start(values, format);
    describe(problem, where, cause, format, values);
    va_end(values);
    problem->is_advice = true;
    return true;
}
