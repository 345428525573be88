/* Encloses every root of f(x) = sin x - x/10 on [-9, 10], by the interval Newton method.
 *
 * For m in X, the mean value theorem puts each root in X at m - t, where t * f'(X) meets f(m).
 * mulRevToPair solves that for t, in two pieces where f'(X) holds 0. So a step may split X, and
 * never loses a root.
 *
 *     cc newton.c $(pkg-config --cflags --libs ivalmath) */
#include <ival/math.h>
#include <stdio.h>
#include <stdlib.h>

enum { MAX_PENDING = 256 };

/* The proof needs functions that are defined and continuous, which is what dac says. A bare
 * result could be Empty after a NaN or a step out of the domain, and would "prove" anything. */
static ival_t continuous(ivald_t y)
{
    if (y.dec < IVAL_DAC) {
        fputs("newton: f or its slope may be undefined or discontinuous\n", stderr);
        exit(EXIT_FAILURE);
    }
    return y.bare;
}

static ival_t f(ival_t over)
{
    const ivald_t x = ivald_new_dec(over);
    return continuous(ivald_sub(ivald_sin(x), ivald_div(x, ivald_from_int(10))));
}

static ival_t slope(ival_t over)
{
    const ivald_t x = ivald_new_dec(over);
    return continuous(ivald_sub(ivald_cos(x), ivald_recip(ivald_from_int(10))));
}

/* Sets the pieces of x that may hold a root, the right one first.
 * Returns true if that proves there to be exactly one. */
static bool newton_step(ival_t pieces[2], ival_t x)
{
    const ival_t m = continuous(ivald_from_double(ival_mid(x), NULL));
    ival_mul_rev_to_pair(pieces, slope(x), f(m));
    const bool unique = !ival_is_member(0, slope(x)) && ival_subset(ival_sub(m, pieces[0]), x);
    for (int i = 0; i < 2; i++)
        pieces[i] = ival_intersection(ival_sub(m, pieces[i]), x);
    return unique;
}

typedef struct {
    ival_t x;
    bool unique;
} box_t;

int main(void)
{
    box_t pending[MAX_PENDING] = {{{-9, 10}, false}};
    for (int count = 1; count > 0;) {
        box_t box = pending[--count];
        if (ival_is_empty(box.x) || !ival_is_member(0, f(box.x)))
            continue;
        if (ival_wid(box.x) < 1e-12 || count + 2 > MAX_PENDING) {
            char text[IVAL_TEXT_SIZE];
            ival_to_text(text, sizeof text, box.x, 10);
            printf("%s in %s\n", box.unique ? "one root" : "perhaps roots", text);
            continue;
        }
        ival_t pieces[2];
        box.unique |= newton_step(pieces, box.x);
        if (ival_equal(pieces[0], box.x)) { /* no progress, so bisect */
            ival_t halves[2];
            ival_bisect(halves, box.x);
            pieces[0] = halves[1];
            pieces[1] = halves[0];
            box.unique = false;
        }
        for (int i = 0; i < 2; i++)
            pending[count++] = (box_t){pieces[i], box.unique};
    }
    return 0;
}
