/* Encloses the global minimum of f(x) = sin x + cos 3x + x^2/10 on [-10, 10], by branch and bound.
 *
 * The value at any point is at least the minimum, so a box on which f lies wholly above such a
 * value can go. Each round halves the boxes that are left, and evaluates them all at once.
 *
 *     cc minimum.c $(pkg-config --cflags --libs ivalmath) */
#include <ival/math.h>
#include <stdio.h>
#include <stdlib.h>

enum { MAX_BOXES = 1 << 14 };

/* The array forms are bare. That is safe here, since f is defined everywhere. */
static void f(ival_t *y, const ival_t *x, size_t n)
{
    static ival_t term[MAX_BOXES], constant[MAX_BOXES];
    for (size_t i = 0; i < n; i++) {
        term[i] = ival_from_int(3);
        constant[i] = ival_from_int(10);
    }
    ival_mul_n(term, term, x, n);
    ival_cos_n(term, term, n);
    ival_sin_n(y, x, n);
    ival_add_n(y, y, term, n);
    ival_sqr_n(term, x, n);
    ival_div_n(term, term, constant, n);
    ival_add_n(y, y, term, n);
}

/* Unchecked, a NaN would become Empty, and every box would seem to lie above its value. */
static ival_t middle(ival_t x)
{
    ival_error_t error;
    const ival_t point = ival_from_double(ival_mid(x), &error);
    if (error.signal != IVAL_OK) {
        fprintf(stderr, "minimum: %s\n", ival_cause_message(error.cause));
        exit(EXIT_FAILURE);
    }
    return point;
}

static void show(const char *label, ival_t x)
{
    char text[IVAL_TEXT_SIZE];
    ival_to_text(text, sizeof text, x, 7);
    printf("%s %s\n", label, text);
}

int main(void)
{
    static ival_t boxes[MAX_BOXES] = {{-10, 10}}, values[MAX_BOXES], points[MAX_BOXES];
    ival_t minimum = ival_entire(), place = boxes[0];
    for (size_t n = 1; ival_wid(minimum) > 1e-6 && 2 * n <= MAX_BOXES;) {
        for (size_t i = n; i-- > 0;)
            ival_bisect(&boxes[2 * i], boxes[i]);
        n *= 2;

        /* The middles lower the upper bound. */
        for (size_t i = 0; i < n; i++)
            points[i] = middle(boxes[i]);
        f(values, points, n);
        for (size_t i = 0; i < n; i++)
            minimum = ival_min(minimum, values[i]);

        /* The boxes that may still hold the minimum raise the lower bound. */
        f(values, boxes, n);
        ival_t range = ival_empty();
        place = ival_empty();
        size_t kept = 0;
        for (size_t i = 0; i < n; i++) {
            if (ival_strict_precedes(minimum, values[i]))
                continue;
            range = ival_convex_hull(range, values[i]);
            place = ival_convex_hull(place, boxes[i]);
            boxes[kept++] = boxes[i];
        }
        n = kept;
        minimum = ival_intersection(minimum, range);
    }
    show("the minimum is in", minimum);
    show("and is taken in", place);
    return 0;
}
