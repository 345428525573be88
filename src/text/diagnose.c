#include "text/diagnose.h"

#include "grammar/grammar.h"

#include <string.h>

static bool is_one_of(char character, const char *set)
{
    return character != '\0' && strchr(set, character) != NULL;
}

/* A stray space at the start is the first thing to mend, whatever follows it. */
static fault_t name_notation(const char *text, size_t length)
{
    if (is_one_of(text[0], " \t"))
        return NO_FAULT;
    notation_t notation;
    ival__parse_notation(&notation, text, length);
    if (notation.refusal.cause == IVAL_CAUSE_NO_MEMORY)
        return notation.refusal;
    return notation.complete ? notation.name : NO_FAULT;
}

static fault_t find_whole(fault_t syntax, const char *text, size_t length)
{
    fault_t found = name_notation(text, length);
    if (found.cause == IVAL_CAUSE_NONE)
        found = ival__find_mistake(MISTAKE_WHOLE, text, length, 0);
    if (found.cause == IVAL_CAUSE_TOO_MANY_BOUNDS || found.cause == IVAL_CAUSE_SEVERAL_LITERALS)
        found.where.begin = syntax.where.begin;
    return found;
}

/* Examines the run of characters around the syntax error. */
static fault_t find_word(fault_t syntax, const char *text, size_t length)
{
    size_t begin = syntax.where.begin;
    while (begin > 0 && !is_one_of(text[begin - 1], "[], \t"))
        begin--;
    const fault_t found = ival__find_mistake(MISTAKE_WORD, text, length, begin);
    if (found.cause == IVAL_CAUSE_BRACKETED_UNCERTAIN && text[0] != '[')
        return NO_FAULT;
    return found.where.end > syntax.where.begin ? found : NO_FAULT;
}

fault_t ival__diagnose(fault_t syntax, const char *text, size_t length, ival_kind_t kind)
{
    if (syntax.cause == IVAL_CAUSE_NO_MEMORY)
        return syntax;
    fault_t found = ival__find_lookalike(text, length);
    if (found.cause == IVAL_CAUSE_NONE && kind == IVAL_KIND_INTEGER)
        return syntax;
    if (found.cause == IVAL_CAUSE_NONE && kind != IVAL_KIND_NUMBER)
        found = find_whole(syntax, text, length);
    if (found.cause == IVAL_CAUSE_NONE)
        found = find_word(syntax, text, length);
    return found.cause == IVAL_CAUSE_NONE ? syntax : found;
}
