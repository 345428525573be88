/* ival_convert_with. An input is read as a text under each option, and again as the choices that
 * make a text of a known value. */
#include "fuzz/fuzz.h"
#include "text/samples.h"

static const uint8_t *choices, *choices_end;

static int choose(int least, int greatest)
{
    const int count = greatest - least + 1;
    int bits = 0;
    for (int reach = 1; reach < count && choices < choices_end; reach *= 256)
        bits = 256 * bits + *choices++;
    return least + bits % count;
}

static void require_known_value(void)
{
    sample_t sample;
    char literal[2048];
    ival_error_t error;
    make_sample(&sample);
    ival_convert_with(literal, sizeof literal, sample.text, strlen(sample.text), sample.options,
                      &error);
    require_that(is_right_for(&sample, literal, error), sample.text);
    clear_sample(&sample);
}

/* Another way to write the text must not change what it means. Equal hulls will do, since exact
 * values can take a second. */
static void require_same_meaning(const char *text, size_t size, ivald_t meaning)
{
    static char literal[IVAL_MAX_TEXT + 1];
    char *const other = malloc(3 * size + 2);
    require(other != NULL);
    size_t length = 0;
    other[length++] = '\t';
    for (size_t i = 0; i < size; i++) {
        const char *const wide = text[i] == '-' ? "\u2212" : text[i] == ' ' ? "\u2009" : NULL;
        memcpy(other + length, wide != NULL ? wide : text + i, wide != NULL ? 3 : 1);
        length += wide != NULL ? 3 : 1;
    }
    other[length++] = '\t';
    require(ival_convert(literal, sizeof literal, other, length, NULL) > 0);
    require(identical(meaning, ivald_from_text(literal, NULL)));
    free(other);
}

static void require_sound_conversion(const char *text, size_t size)
{
    static char literal[IVAL_MAX_TEXT + 1];
    ival_error_t error;
    ival_error_t strict;
    const size_t length = ival_convert(literal, sizeof literal, text, size, &error);
    require(length == strlen(literal) && error.offset + error.length <= size);
    require((length == 0) == (error.signal == IVAL_UNDEFINED_OPERATION));

    ivald_from_textn(text, size, &strict);
    if (strict.signal != IVAL_UNDEFINED_OPERATION)
        require(length == size && memcmp(literal, text, size) == 0);
    if (strict.cause >= IVAL_CAUSE_AMBIGUOUS_SPACE)
        require(length == 0);
    if (length == 0)
        return;
    const ivald_t meaning = ivald_from_textn(literal, length, &strict);
    require(strict.signal == error.signal);
    require_same_meaning(text, size, meaning);
}

/* An option settles what points and commas mean, and nothing else. So a text with no comma
 * is read as without one, unless it is refused for its points. */
static void require_sound_options(const char *text, size_t size)
{
    static char literal[IVAL_MAX_TEXT + 1];
    ival_error_t plain;
    const size_t plain_length = ival_convert(literal, sizeof literal, text, size, &plain);
    const ivald_t meaning = ivald_from_textn(literal, plain_length, NULL);
    const bool has_comma = memchr(text, ',', size) != NULL;
    const bool has_point = memchr(text, '.', size) != NULL;
    for (unsigned options = 0; options <= IVAL_CONVERT_DECIMAL_POINT; options++) {
        ival_error_t error;
        ival_error_t strict;
        const size_t length =
            ival_convert_with(literal, sizeof literal, text, size, options, &error);
        require(length == strlen(literal) && error.offset + error.length <= size);
        require((length == 0) == (error.signal == IVAL_UNDEFINED_OPERATION));
        require(error.cause != IVAL_CAUSE_NO_MEMORY);
        if (options == 0 || (!has_comma && !has_point))
            require(error.signal == plain.signal);
        if (length == 0)
            continue;
        const ivald_t value = ivald_from_textn(literal, length, &strict);
        require(strict.signal == error.signal);
        if (options == 0 || !has_comma)
            require(plain_length > 0 && identical(meaning, value));
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
    require_sound_conversion((const char *)data, size);
    require_sound_options((const char *)data, size);
    choices = data;
    choices_end = data + size;
    require_known_value();
    return 0;
}
