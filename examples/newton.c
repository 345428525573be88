/* Encloses every root of f(x) = sin x - x/10 on [-9, 10], by the interval Newton method.
 *
 * For m in X, the mean value theorem puts each root in X at m - t, where t * f'(X) meets f(m).
 * mulRevToPair solves that for t, in two pieces where f'(X) holds 0. So a step may split X, and
 * never loses a root.
 *
 *     cc newton.c $(pkg-config --cflags --libs ivalmath) */
#include <ival/math.h>
#include <stdio.h>

enum { MAX_PENDING = 256 };

static const ival_t TEN = {10, 10};

static ival_t f(ival_t x)
{
    return ival_sub(ival_sin(x), ival_div(x, TEN));
}

static ival_t slope(ival_t x)
{
    return ival_sub(ival_cos(x), ival_recip(TEN));
}

/* Sets the pieces of x that may hold a root, the right one first.
 * Returns true if that proves there to be exactly one. */
static bool newton_step(ival_t pieces[2], ival_t x)
{
    const ival_t m = {ival_mid(x), ival_mid(x)};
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
        if (!ival_is_member(0, f(box.x)))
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
            pieces[0].lo = ival_mid(box.x);
            pieces[1] = (ival_t){box.x.lo, pieces[0].lo};
            box.unique = false;
        }
        for (int i = 0; i < 2; i++)
            pending[count++] = (box_t){pieces[i], box.unique};
    }
    return 0;
}
