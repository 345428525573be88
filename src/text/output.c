/* intervalToText and intervalToExact (clause 13). */
#include "text/uncertain.h"

enum { DEFAULT_DIGITS = 17 };

typedef enum { STYLE_INF_SUP, STYLE_UNCERTAIN, STYLE_EXACT } style_t;

static void put_bare(writer_t *out, ival_t x, style_t style, int requested)
{
    const int most = requested < IVAL_MAX_DIGITS ? requested : IVAL_MAX_DIGITS;
    const int digits = requested > 0 ? most : DEFAULT_DIGITS;
    if (style != STYLE_UNCERTAIN || !ival__put_uncertain(out, x, digits, requested <= 0))
        ival__put_inf_sup(out, x, style == STYLE_EXACT ? HEXADECIMAL : digits);
}

static size_t write_bare(writer_t out, ival_t x, style_t style, int digits)
{
    put_bare(&out, x, style, digits);
    return finish(&out);
}

static size_t write_decorated(writer_t out, ivald_t x, style_t style, int digits)
{
    if (x.dec == IVAL_ILL) {
        put_text(&out, "[nai]");
    } else {
        put_bare(&out, x.bare, style, digits);
        put_char(&out, '_');
        put_text(&out, ival_dec_name(x.dec));
    }
    return finish(&out);
}

size_t ival_to_text(char *buffer, size_t size, ival_t x, int digits)
{
    return write_bare((writer_t){buffer, size, 0}, x, STYLE_INF_SUP, digits);
}

size_t ival_to_uncertain(char *buffer, size_t size, ival_t x, int digits)
{
    return write_bare((writer_t){buffer, size, 0}, x, STYLE_UNCERTAIN, digits);
}

size_t ival_to_exact(char *buffer, size_t size, ival_t x)
{
    return write_bare((writer_t){buffer, size, 0}, x, STYLE_EXACT, 0);
}

size_t ivald_to_text(char *buffer, size_t size, ivald_t x, int digits)
{
    return write_decorated((writer_t){buffer, size, 0}, x, STYLE_INF_SUP, digits);
}

size_t ivald_to_uncertain(char *buffer, size_t size, ivald_t x, int digits)
{
    return write_decorated((writer_t){buffer, size, 0}, x, STYLE_UNCERTAIN, digits);
}

size_t ivald_to_exact(char *buffer, size_t size, ivald_t x)
{
    return write_decorated((writer_t){buffer, size, 0}, x, STYLE_EXACT, 0);
}
