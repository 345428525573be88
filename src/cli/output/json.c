#include "cli/output/json.h"

#include "cli/input/utf8.h"

#include <string.h>

void json_string(const char *text, size_t length)
{
    putchar('"');
    for (size_t i = 0; i < length;) {
        const character_t character = utf8_decode(text + i, length - i);
        const unsigned code = character.valid ? character.code : REPLACEMENT_CHARACTER;
        if (code == '"' || code == '\\')
            printf("\\%c", code);
        else if (code >= ' ' && code <= '~')
            putchar((int)code);
        else if (code < 0x10000)
            printf("\\u%04x", code);
        else
            printf("\\u%04x\\u%04x", 0xd800 + ((code - 0x10000) >> 10), 0xdc00 + (code & 0x3ff));
        i += character.size;
    }
    putchar('"');
}

void json_member(const char *name, const char *text)
{
    printf(",\"%s\":", name);
    json_string(text, strlen(text));
}

void json_open(const input_t *input)
{
    fputs("{\"source\":", stdout);
    json_string(input->source, strlen(input->source));
    printf(",\"line\":%ju,\"text\":", input->number);
    json_string(input->text, input->length);
}

void json_close(const problem_t *problem, size_t column, uintmax_t other_line)
{
    if (problem->cause != NULL) {
        printf(",\"%s\":{\"cause\":\"%s\",\"column\":%zu",
               problem->is_warning ? "warning" : "error", problem->cause, column);
        if (other_line != 0)
            printf(",\"line\":%ju", other_line);
        json_member("message", problem->message);
        if (problem->signal != IVAL_OK)
            json_member("signal", ival_signal_name(problem->signal));
        if (problem->suggestion[0] != '\0')
            json_member("suggestion", problem->suggestion);
        if (problem->note[0] != '\0')
            json_member("note", problem->note);
        putchar('}');
    }
    puts("}");
}
