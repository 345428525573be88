/* Naming the mistake in text that the parser has refused. */
#ifndef IVAL_TEXT_DIAGNOSE_H
#define IVAL_TEXT_DIAGNOSE_H

#include "exact/literal.h"

/* What keeps a text from being parsed at all. */
static inline fault_t check_length(const char *text, size_t length)
{
    if (text == NULL || length == 0)
        return (fault_t){IVAL_CAUSE_NO_TEXT, {0, 0}};
    if (length > IVAL_MAX_TEXT)
        return (fault_t){IVAL_CAUSE_TOO_LONG, {IVAL_MAX_TEXT, IVAL_MAX_TEXT + 1}};
    return NO_FAULT;
}

/* Replaces the parser's account of a syntax error by a more telling one, if there is one. */
fault_t ival__diagnose(fault_t syntax, const char *text, size_t length, ival_kind_t kind);

#endif
