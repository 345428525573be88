#include "cli/output/messages.h"

#include "cli/input/utf8.h"
#include "cli/output/progress.h"

#include <stdarg.h>
#include <stdlib.h>
#include <string.h>

/* The window on a long line, in characters. */
enum { WINDOW = 68, BEFORE_FAULT = 24 };

#define BOLD "\033[1m"
#define RED "\033[1;31m"
#define MAGENTA "\033[1;35m"
#define CYAN "\033[1;36m"
#define PLAIN "\033[0m"

static const char *colour(const char *sequence)
{
    static int wanted = -1;
    if (wanted < 0) {
        const char *const no_color = getenv("NO_COLOR");
        wanted = takes_escape_sequences(STDERR_FILENO) && (no_color == NULL || no_color[0] == '\0');
    }
    return wanted ? sequence : "";
}

/* Controls, and the marks that are invisible or that reorder text. */
static bool is_unsafe(uint32_t code)
{
    return code < 0x20 || (code >= 0x7f && code < 0xa0) || (code >= 0x200b && code <= 0x200f) ||
           (code >= 0x2028 && code <= 0x202e) || (code >= 0x2060 && code <= 0x206f) ||
           code == 0xfeff;
}

/* Returns the columns that it took. */
static int print_character(const char *bytes, character_t character)
{
    if (character.code == '\t')
        return fprintf(stderr, "\\t");
    if (!character.valid || is_unsafe(character.code))
        return fprintf(stderr, character.size == 1 ? "\\x%02x" : "\\u%04x",
                       (unsigned)character.code);
    fwrite(bytes, 1, character.size, stderr);
    return character_width(character.code);
}

static int print_escaped(const char *text, size_t length)
{
    int width = 0;
    for (size_t i = 0; i < length;) {
        const character_t character = utf8_decode(text + i, length - i);
        width += print_character(text + i, character);
        i += character.size;
    }
    return width;
}

static void print_line(const char *text)
{
    print_escaped(text, strlen(text));
    fputc('\n', stderr);
}

/* Keeps results and messages in order where both go to one place. */
static void begin_message(void)
{
    progress_erase();
    fflush(stdout);
}

void print_message(const char *subject, const char *format, ...)
{
    char text[8 * MESSAGE_SIZE];
    va_list values;
    va_start(values, format);
    vsnprintf(text, sizeof text, format, values);
    va_end(values);
    begin_message();
    fputs("ival: ", stderr);
    if (subject != NULL) {
        print_escaped(subject, strlen(subject));
        fputs(": ", stderr);
    }
    print_line(text);
    fflush(stderr);
}

static size_t smaller(size_t a, size_t b)
{
    return a < b ? a : b;
}

static size_t fault_offset(const input_t *input, const problem_t *problem)
{
    return smaller((size_t)(input->text - input->line) + problem->offset, input->line_length);
}

size_t column_of(const input_t *input, const problem_t *problem)
{
    return 1 + utf8_count(input->line, fault_offset(input, problem));
}

static size_t skip_characters(const input_t *input, size_t offset, size_t count)
{
    for (; count > 0 && offset < input->line_length; count--)
        offset += utf8_decode(input->line + offset, input->line_length - offset).size;
    return offset;
}

static void print_excerpt(const input_t *input, const problem_t *problem, const char *highlight)
{
    const size_t before = column_of(input, problem) - 1;
    const bool fits = skip_characters(input, 0, WINDOW) == input->line_length;
    const size_t hidden = fits ? 0 : before - smaller(before, BEFORE_FAULT);
    const size_t begin = skip_characters(input, 0, hidden);
    const size_t end = skip_characters(input, begin, WINDOW);
    const size_t fault = fault_offset(input, problem);
    const size_t fault_end = fault + smaller(problem->length, end - fault);

    const int margin = fprintf(stderr, "%5ju ", input->number);
    int indent = fprintf(stderr, "| %s", begin > 0 ? "..." : "") - 2;
    indent += print_escaped(input->line + begin, fault - begin);
    const int width = print_escaped(input->line + fault, fault_end - fault);
    print_escaped(input->line + fault_end, end - fault_end);
    fputs(end < input->line_length || input->too_long ? "...\n" : "\n", stderr);

    fprintf(stderr, "%*s| %*s%s^", margin, "", indent, "", colour(highlight));
    for (int i = 1; i < width; i++)
        fputc('~', stderr);
    fprintf(stderr, "%s\n", colour(PLAIN));
}

static void print_place(const input_t *input, const problem_t *problem, const char *highlight,
                        const char *severity)
{
    fputs(colour(BOLD), stderr);
    print_escaped(input->source, strlen(input->source));
    fprintf(stderr, ":%ju:%zu: %s%s:%s ", input->number, column_of(input, problem),
            colour(highlight), severity, colour(PLAIN));
}

void print_problem(const input_t *input, const problem_t *problem)
{
    const bool warning =
        problem->is_warning || problem->signal == IVAL_POSSIBLY_UNDEFINED_OPERATION;
    const char *const highlight = warning ? MAGENTA : RED;
    begin_message();
    print_place(input, problem, highlight, warning ? "warning" : "error");
    print_line(problem->message);
    print_excerpt(input, problem, highlight);
    if (problem->note[0] != '\0') {
        print_place(input, problem, CYAN, "note");
        print_line(problem->note);
    }
    if (problem->suggestion[0] != '\0') {
        print_place(input, problem, CYAN, "note");
        fputs("write '", stderr);
        print_escaped(problem->suggestion, strlen(problem->suggestion));
        if (problem->half_ulp[0] != '\0')
            fprintf(stderr, "', or '%s' for half an ulp\n", problem->half_ulp);
        else
            fputs("'\n", stderr);
    }
    fflush(stderr);
}
