/* Stepping through bytes that ought to be UTF-8. */
#ifndef IVAL_CLI_INPUT_UTF8_H
#define IVAL_CLI_INPUT_UTF8_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { REPLACEMENT_CHARACTER = 0xfffd };

/* A byte that starts no valid sequence is a character of its own, with that byte as its code. */
typedef struct {
    uint32_t code;
    size_t size;
    bool valid;
} character_t;

/* length is at least 1. */
character_t utf8_decode(const char *text, size_t length);

/* Returns the number of bytes stored. */
size_t utf8_encode(char out[4], uint32_t code);

size_t utf8_count(const char *text, size_t length);

bool is_utf8(const char *text, size_t length);

static inline bool is_surrogate(uint32_t code)
{
    return code >= 0xd800 && code <= 0xdfff;
}

#endif
