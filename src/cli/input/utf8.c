#include "cli/input/utf8.h"

static size_t encoded_size(uint32_t code)
{
    return 1U + (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
}

character_t utf8_decode(const char *text, size_t length)
{
    const uint32_t lead = (unsigned char)text[0];
    const character_t single = {lead, 1, lead < 0x80};
    const size_t size = 2U + (lead >= 0xe0) + (lead >= 0xf0);
    if (lead < 0xc0 || lead > 0xf7 || size > length)
        return single;
    uint32_t code = lead & (0x7fU >> size);
    for (size_t i = 1; i < size; i++) {
        if (((unsigned char)text[i] & 0xc0) != 0x80)
            return single;
        code = code << 6 | ((unsigned char)text[i] & 0x3fU);
    }
    const bool valid = encoded_size(code) == size && code <= 0x10ffff && !is_surrogate(code);
    return valid ? (character_t){code, size, true} : single;
}

size_t utf8_encode(char out[4], uint32_t code)
{
    const size_t size = encoded_size(code);
    for (size_t i = size - 1; i > 0; i--, code >>= 6)
        out[i] = (char)(0x80 | (code & 0x3f));
    out[0] = (char)(size == 1 ? code : 0xf00U >> size | code);
    return size;
}

size_t utf8_count(const char *text, size_t length)
{
    size_t count = 0;
    for (size_t i = 0; i < length; count++)
        i += utf8_decode(text + i, length - i).size;
    return count;
}

bool is_utf8(const char *text, size_t length)
{
    for (size_t i = 0; i < length;) {
        const character_t character = utf8_decode(text + i, length - i);
        if (!character.valid)
            return false;
        i += character.size;
    }
    return true;
}
