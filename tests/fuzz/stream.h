/* A fuzzer's input as a file that arrives in chunks of a given size. */
#ifndef IVAL_TESTS_FUZZ_STREAM_H
#define IVAL_TESTS_FUZZ_STREAM_H

#include <stdint.h>
#include <string.h>
#include <sys/types.h>

typedef struct {
    const uint8_t *data;
    size_t size, chunk;
} stream_t;

static inline ssize_t read_chunk(void *context, void *buffer, size_t size)
{
    stream_t *const stream = context;
    size_t count = size < stream->chunk ? size : stream->chunk;
    count = count < stream->size ? count : stream->size;
    memcpy(buffer, stream->data, count);
    stream->data += count;
    stream->size -= count;
    return (ssize_t)count;
}

#endif
