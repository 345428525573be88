/* Writing into a caller's buffer as snprintf does, whatever the locale. */
#ifndef IVAL_BASE_WRITER_H
#define IVAL_BASE_WRITER_H

#include <stddef.h>

typedef struct {
    char *buffer;
    size_t size;
    size_t length; /* of the whole text, stored or not */
} writer_t;

static inline void put_char(writer_t *out, char character)
{
    if (out->length + 1 < out->size)
        out->buffer[out->length] = character;
    out->length++;
}

static inline void put_text(writer_t *out, const char *text)
{
    for (; *text != '\0'; text++)
        put_char(out, *text);
}

static inline void put_zeros(writer_t *out, int count)
{
    for (; count > 0; count--)
        put_char(out, '0');
}

static inline void put_bytes(writer_t *out, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++)
        put_char(out, text[i]);
}

/* Stores the NUL, and returns the length of the whole text. */
static inline size_t finish(const writer_t *out)
{
    if (out->size > 0)
        out->buffer[out->length < out->size ? out->length : out->size - 1] = '\0';
    return out->length;
}

/* Writes the digits with `whole` of them before the point, adding zeros where they run out. */
static inline void put_digits(writer_t *out, const char *digits, size_t count, int whole)
{
    if (whole <= 0) {
        put_text(out, "0.");
        put_zeros(out, -whole);
    }
    for (size_t i = 0; i < count; i++) {
        if (whole > 0 && i == (size_t)whole)
            put_char(out, '.');
        put_char(out, digits[i]);
    }
    put_zeros(out, whole - (int)count);
}

#endif
