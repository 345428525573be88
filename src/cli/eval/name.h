/* A piece of an expression's text. */
#ifndef IVAL_CLI_EVAL_NAME_H
#define IVAL_CLI_EVAL_NAME_H

#include "cli/output/problem.h"

#include <string.h>

typedef struct {
    const char *text;
    size_t length;
} name_t;

static inline name_t name_at(const char *text, extent_t where)
{
    return (name_t){text + where.begin, where.end - where.begin};
}

static inline name_t name_of(const char *string)
{
    return (name_t){string, strlen(string)};
}

static inline bool same_name(name_t a, name_t b)
{
    return a.length == b.length && memcmp(a.text, b.text, a.length) == 0;
}

/* The precision for "%.*s" in a message, which has room for three names of this length. */
static inline int shown(name_t name)
{
    return name.length < 48 ? (int)name.length : 48;
}

#endif
