/* What is wrong with an input, ready to be shown. */
#ifndef IVAL_CLI_OUTPUT_PROBLEM_H
#define IVAL_CLI_OUTPUT_PROBLEM_H

#include "cli/system/system.h"

#include <ival/exact.h>
#include <string.h>

enum { MESSAGE_SIZE = 256, SUGGESTION_SIZE = 256 };

/* The bytes from `begin` up to, but without, `end`. */
typedef struct {
    size_t begin, end;
} extent_t;

static inline extent_t extent_at(size_t offset, size_t length)
{
    return (extent_t){offset, offset + length};
}

typedef struct {
    const char *cause; /* NULL if nothing is wrong */
    ival_signal_t signal;
    size_t offset, length; /* in the input's text */
    bool is_warning;       /* a warning beside a result, which leaves the exit status alone */
    char message[MESSAGE_SIZE];
    char note[MESSAGE_SIZE];          /* what to do about it, or "" */
    char suggestion[SUGGESTION_SIZE]; /* the literal that was meant, or "" */
    char half_ulp[SUGGESTION_SIZE];   /* another reading of a plain number, or "" */
} problem_t;

/* What the library said. A cause without a signal is a warning. */
void set_problem(problem_t *problem, ival_error_t error);

/* These two set an error too, and return false. A cause of the program's own is a name such as
 * "empty-cell". */
PRINTF_LIKE(4, 5)
bool refuse(problem_t *problem, extent_t where, const char *cause, const char *format, ...);
bool refuse_with_cause(problem_t *problem, extent_t where, ival_cause_t cause);

/* Sets a warning, unless a problem is set already. Returns whether it did. */
PRINTF_LIKE(4, 5)
bool advise(problem_t *problem, extent_t where, const char *cause, const char *format, ...);

/* For a problem that has been set. */
PRINTF_LIKE(2, 3) void add_note(problem_t *problem, const char *format, ...);

static inline bool out_of_memory(problem_t *problem)
{
    set_problem(problem, (ival_error_t){IVAL_UNDEFINED_OPERATION, IVAL_CAUSE_NO_MEMORY, 0, 0});
    return false;
}

static inline bool too_long(problem_t *problem)
{
    set_problem(problem,
                (ival_error_t){IVAL_UNDEFINED_OPERATION, IVAL_CAUSE_TOO_LONG, IVAL_MAX_TEXT, 0});
    return false;
}

static inline bool is_caused_by(const problem_t *problem, ival_cause_t cause)
{
    return problem->cause != NULL && strcmp(problem->cause, ival_cause_name(cause)) == 0;
}

/* ival_literal_parse on `length` bytes at `offset` in the text, with suggestions if it fails. */
ival_literal_t *parse_literal(problem_t *problem, const char *text, size_t offset, size_t length,
                              ival_kind_t kind, ival_flavor_t flavor);

/* The literal that another notation stands for, which is good until the next call; or NULL. A
 * literal may come with a warning. `marks` is for ival_convert_with. */
const char *convert_text(const char *text, size_t length, unsigned marks, problem_t *problem);

/* Sets the problem and returns true if the text is a spreadsheet's error value. */
bool refuse_error_value(const char *text, size_t length, problem_t *problem);

/* Where parse_literal gave no suggestion, since the text has two readings or no literal, a note
 * says so. */
void explain_notation(problem_t *problem, const char *text, size_t length);

#endif
