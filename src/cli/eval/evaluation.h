/* The actions of grammar/expression.y. Each returns false after it has set the problem. */
#ifndef IVAL_CLI_EVAL_EVALUATION_H
#define IVAL_CLI_EVAL_EVALUATION_H

#include "cli/eval/variables.h"
#include "cli/output/problem.h"

enum { MAX_NESTING = 1000, MAX_ARGUMENTS = 3 };

/* The bytes from `begin` up to, but without, `end`. */
typedef struct {
    size_t begin, end;
} extent_t;

typedef struct {
    const char *text;
    size_t length;
    variables_t *variables;
    problem_t *problem;
    int depth;
    value_t result; /* of the last statement */
} evaluation_t;

typedef struct {
    size_t count; /* may exceed what is stored */
    value_t values[MAX_ARGUMENTS];
    extent_t places[MAX_ARGUMENTS];
} arguments_t;

/* Runs the parser over the text. */
bool evaluate(evaluation_t *evaluation);

__attribute__((format(printf, 4, 5))) bool refuse(evaluation_t *evaluation, extent_t where,
                                                  const char *cause, const char *format, ...);
bool refuse_with_cause(evaluation_t *evaluation, extent_t where, ival_error_t error);

bool read_operand(evaluation_t *evaluation, value_t *out, extent_t where, ival_kind_t kind);
bool look_up(evaluation_t *evaluation, value_t *out, extent_t name);
bool assign(evaluation_t *evaluation, extent_t name, const value_t *value);
bool nest(evaluation_t *evaluation, extent_t where);

void add_argument(arguments_t *arguments, const value_t *value, extent_t where);

/* `where` is the name or the operator. */
bool call(evaluation_t *evaluation, value_t *out, name_t name, extent_t where,
          const arguments_t *arguments);

/* Whether base^exponent means pown rather than pow. */
bool needs_pown(const value_t *base, const value_t *exponent);

bool apply_sign(evaluation_t *evaluation, value_t *out, extent_t sign, const value_t *x,
                extent_t where);
bool apply_operator(evaluation_t *evaluation, value_t *out, const value_t *a, extent_t where_a,
                    extent_t symbol, const value_t *b, extent_t where_b);

static inline name_t name_at(const evaluation_t *evaluation, extent_t where)
{
    return (name_t){evaluation->text + where.begin, where.end - where.begin};
}

#endif
