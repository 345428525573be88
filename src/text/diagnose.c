#include "text/diagnose.h"

#include "grammar/grammar.h"

#include <string.h>

static bool is_one_of(char character, const char *set)
{
    return character != '\0' && strchr(set, character) != NULL;
}

/* In text such as "[1 .. 2]", which ends in a bracket: what stands between the bounds. */
static span_t find_separator(const char *text)
{
    size_t begin = 1 + strspn(text + 1, " \t");
    while (!is_one_of(text[begin], " \t;:") && !(text[begin] == '.' && text[begin + 1] == '.'))
        begin++;
    size_t end = begin + strspn(text + begin, " \t;:");
    if (text[end] == '.' && text[end + 1] == '.')
        end += 2 + strspn(text + end + 2, " \t");
    return span(begin, end);
}

static fault_t find_notation(fault_t syntax, const char *text, size_t length)
{
    fault_t found = ival__find_mistake(MISTAKE_NOTATION, text, length, 0);
    if (found.cause == IVAL_CAUSE_WRONG_SEPARATOR)
        found.where = find_separator(text);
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
    fault_t found = ival__find_mistake(MISTAKE_LOOKALIKE, text, length, 0);
    if (found.cause == IVAL_CAUSE_NONE && kind == IVAL_KIND_INTEGER)
        return syntax;
    if (found.cause == IVAL_CAUSE_NONE && kind != IVAL_KIND_NUMBER)
        found = find_notation(syntax, text, length);
    if (found.cause == IVAL_CAUSE_NONE)
        found = find_word(syntax, text, length);
    return found.cause == IVAL_CAUSE_NONE ? syntax : found;
}
