/* The line reader: however the bytes arrive, the lines are the same, and nothing is lost. */
#include "cli/input/reader.h"
#include "cli/input/utf8.h"
#include "fuzz/fuzz.h"
#include "fuzz/stream.h"

/* The line must be the next bytes of the file. Returns the offset of the line after it. */
static size_t match_bytes(const input_t *line, const uint8_t *data, size_t size, size_t offset)
{
    require(offset + line->length <= size && memcmp(line->text, data + offset, line->length) == 0);
    offset += line->length;
    require(offset == size || data[offset] == '\r' || data[offset] == '\n');
    if (offset + 1 < size && data[offset] == '\r' && data[offset + 1] == '\n')
        offset++;
    return offset + 1;
}

static void require_utf8(const input_t *line)
{
    for (size_t i = 0; i < line->length;) {
        const character_t character = utf8_decode(line->text + i, line->length - i);
        char bytes[4];
        require(character.valid && utf8_encode(bytes, character.code) == character.size);
        require(memcmp(bytes, line->text + i, character.size) == 0);
        i += character.size;
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    static reader_t readers[2];
    stream_t streams[] = {{data, size, SIZE_MAX}, {data, size, 1 + size % 3}};
    reader_init(&readers[0], read_chunk, &streams[0]);
    reader_init(&readers[1], read_chunk, &streams[1]);
    size_t offset = size >= 3 && memcmp(data, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;

    input_t line;
    input_t twin;
    while (read_line(&readers[0], &line)) {
        require(read_line(&readers[1], &twin) && twin.number == line.number);
        require(twin.length == line.length && memcmp(twin.text, line.text, line.length) == 0);
        require(!memchr(line.text, '\r', line.length) && !memchr(line.text, '\n', line.length));
        if (readers[0].encoding == ENCODING_BYTES)
            offset = match_bytes(&line, data, size, offset);
        else
            require_utf8(&line);
        require(utf8_count(line.text, line.length) <= line.length);
        if (trim_input(&line))
            require(line.text >= line.line &&
                    line.text + line.length <= line.line + line.line_length);
    }
    require(!read_line(&readers[1], &twin));
    require(readers[0].encoding != ENCODING_BYTES || offset >= size);
    return 0;
}
