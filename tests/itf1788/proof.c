/* A result inside the vector's is right if the slivers between the two hold no solution. */
#include "itf1788/statement.h"

#ifdef HAVE_MPFR
#include "math/reference.h"

/* `kept` is the end of the sliver that belongs to our result. */
static bool holds_solution(const char *operation, const items_t *operands, ival_t sliver,
                           double kept)
{
    static const struct {
        const char *name;
        reference_t f;
    } unary[] = {{"sinRev", {.unary = mpfr_sin, .periodic = true}},
                 {"cosRev", {.unary = mpfr_cos, .periodic = true}},
                 {"tanRev", {.unary = mpfr_tan, .periodic = true}},
                 {"pownRev", {.power = mpfr_pow_si}}};
    const item_t *const in = operands->items;
    if (strcmp(operation, "powRev2") == 0)
        return reference_reaches(&(reference_t){.binary = reference_pow}, in[0].x.bare, (double)NAN,
                                 sliver, kept, in[1].x.bare);
    for (size_t i = 0; i < COUNT(unary); i++) {
        reference_t f = unary[i].f;
        f.n = (long)in[operands->count - 1].numbers[0];
        if (strncmp(operation, unary[i].name, strlen(unary[i].name)) == 0)
            return reference_reaches(&f, sliver, kept, NO_OPERAND, (double)NAN, in[0].x.bare);
    }
    return true;
}

bool is_proven_tighter(const char *operation, const items_t *operands, ival_t ours, ival_t vector)
{
    return !lacks_members(ours) && vector.lo <= ours.lo && ours.hi <= vector.hi &&
           !holds_solution(operation, operands, (ival_t){vector.lo, ours.lo}, ours.lo) &&
           !holds_solution(operation, operands, (ival_t){ours.hi, vector.hi}, ours.hi);
}
#else
bool is_proven_tighter(const char *operation, const items_t *operands, ival_t ours, ival_t vector)
{
    (void)operation, (void)operands, (void)ours, (void)vector;
    return false;
}
#endif
