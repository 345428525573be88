/* Usage: calls OPERATION PASSES
 * Calls one operation on 64 operands in each pass, for bench/aarch64/count to trace. */
#include <ival.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 64 };

static ival_t a[COUNT], b[COUNT], out[COUNT];

#define EACH(operation, statement)                                                                 \
    if (strcmp(name, operation) == 0)                                                              \
        for (size_t i = 0; i < COUNT; i++)                                                         \
    (statement)

static void pass(const char *name)
{
    EACH("add", out[i] = ival_add(a[i], b[i]));
    EACH("mul", out[i] = ival_mul(a[i], b[i]));
    EACH("div", out[i] = ival_div(a[i], b[i]));
    EACH("sqr", out[i] = ival_sqr(a[i]));
    EACH("sqrt", out[i] = ival_sqrt(a[i]));
    EACH("fma", out[i] = ival_fma(a[i], b[i], a[i]));
    EACH("mid", out[i].lo = ival_mid(a[i]));
    if (strcmp(name, "add_n") == 0)
        ival_add_n(out, a, b, COUNT);
    if (strcmp(name, "mul_n") == 0)
        ival_mul_n(out, a, b, COUNT);
    if (strcmp(name, "div_n") == 0)
        ival_div_n(out, a, b, COUNT);
}

int main(int argc, char **argv)
{
    if (argc != 3)
        return EXIT_FAILURE;
    for (size_t i = 0; i < COUNT; i++) {
        const double x = 0.1 + (double)i / 7;
        a[i] = (ival_t){x, x + 0.3};
        b[i] = i % 2 == 0 ? (ival_t){1 / x, 3 / x} : (ival_t){-3 / x, -1 / x};
    }
    for (long passes = strtol(argv[2], NULL, 10); passes > 0; passes--)
        pass(argv[1]);
    return EXIT_SUCCESS;
}
