/* Classes and case of characters, by ASCII's rules in every locale. Those of the C library follow
 * LC_CTYPE, and in Turkish the capital of i is not I. */
#ifndef IVAL_CLI_INPUT_ASCII_H
#define IVAL_CLI_INPUT_ASCII_H

#include <stdbool.h>
#include <stddef.h>
#include <string.h>

static inline char to_lower(char c)
{
    return (char)(c >= 'A' && c <= 'Z' ? c - 'A' + 'a' : c);
}

static inline bool is_letter(char c)
{
    return to_lower(c) >= 'a' && to_lower(c) <= 'z';
}

static inline bool is_digit(char c)
{
    return c >= '0' && c <= '9';
}

static inline bool is_one_of(char c, const char *set)
{
    return c != '\0' && strchr(set, c) != NULL;
}

/* Whether the two texts, each of that length, differ in case at most. */
static inline bool same_but_for_case(const char *a, const char *b, size_t length)
{
    size_t i = 0;
    while (i < length && to_lower(a[i]) == to_lower(b[i]))
        i++;
    return i == length;
}

/* Whether the text is the word, in any case. */
static inline bool is_word(const char *text, size_t length, const char *word)
{
    return strlen(word) == length && same_but_for_case(text, word, length);
}

#endif
