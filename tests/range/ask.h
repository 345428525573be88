/* Asking the engine for the range of a text. */
#ifndef IVAL_TESTS_RANGE_ASK_H
#define IVAL_TESTS_RANGE_ASK_H

#include "cli/eval/parse.h"
#include "cli/range/range.h"
#include "cli/range/trace.h"

#include <stdarg.h>

typedef struct {
    tracing_t tracing;
    variables_t variables;
    searcher_t searcher;
    traced_t formula;
    range_t range;
} asking_t;

/* Returns false if the text is refused. */
static inline bool ask_again(asking_t *asking, const char *text, size_t length, uintmax_t steps)
{
    problem_t problem = {.cause = NULL};
    traced_t *const formula = &asking->formula;
    return trace_text(formula, &asking->tracing, &asking->variables, text, length, &problem) &&
           find_range(&asking->range, &asking->searcher,
                      &(question_t){&asking->tracing.graph, formula->root, formula->evaluated, NULL,
                                    steps, NULL});
}

/* Either way, it is to be cleared. */
static inline bool ask(asking_t *asking, const char *text, size_t length, uintmax_t steps)
{
    memset(asking, 0, sizeof *asking);
    init_tracing(&asking->tracing);
    init_range(&asking->range);
    return ask_again(asking, text, length, steps);
}

static inline void clear_asking(asking_t *asking)
{
    clear_tracing(&asking->tracing);
    clear_variables(&asking->variables);
    clear_searcher(&asking->searcher);
    clear_range(&asking->range);
}

typedef struct {
    char text[8000];
    size_t length;
} text_t;

PRINTF_LIKE(2, 3) static inline void append(text_t *out, const char *format, ...)
{
    va_list values;
    va_start(values, format);
    out->length +=
        (size_t)vsnprintf(out->text + out->length, sizeof out->text - out->length, format, values);
    va_end(values);
}

#endif
