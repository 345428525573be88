/* What avx2 and fma do with the mode switched for the length of a call: arrays, and the single
 * operations that they cannot correct. */
#ifdef __x86_64__
#include "lanes/avx2.h"
#else
#include "lanes/native.h"
#endif

#include "base/interval.h"
#include "core/backend/arrays.h"
#include "core/backend/control.h"
#include "core/backend/switched.h"

/* A sum needs no unpacking: (-lo, hi) pairs add as they lie. Empty is (-inf, -inf) in that form,
 * and so is its sum with anything, once the maximum has turned a NaN into -inf. Adding +0 to y
 * leaves it no -0, and so the sum none either. */
PRIMITIVE void add_pairs(ival_t *out, const ival_t *a, const ival_t *b, bool subtract)
{
    const bits_t lower = (bits_t)firsts(negate(splat(0)), splat(0));
    const lanes_t signs = (lanes_t)((bits_t)splat(1) ^ lower);
    const lanes_t y = fused(load_pairs(&b->lo, PAIRS), signs, splat(0));
    const lanes_t sum = fused(load_pairs(&a->lo, PAIRS), signs, subtract ? swap_pairs(y) : y);
    store_pairs(&out->lo, (lanes_t)((bits_t)maximum(sum, splat(-INF)) ^ lower), PAIRS);
}

/* A finite sum of bounds rules out Empty and unbounded operands, and so every special case. */
PRIMITIVE bool all_common(bounds_t a, bounds_t b)
{
    return all(magnitude((a.lo + a.hi) + (b.lo + b.hi)) < INF);
}

PRIMITIVE void run_block(operation_t op, ival_t *out, const ival_t *a, const ival_t *b,
                         const ival_t *c)
{
    const bounds_t x = load(a, LANES);
    const bounds_t y = load(b, LANES);
    if (op == OP_ADD || op == OP_SUB) {
        add_pairs(out, a, b, op == OP_SUB);
        add_pairs(out + PAIRS, a + PAIRS, b + PAIRS, op == OP_SUB);
    } else if (op == OP_MUL && __builtin_expect(all_common(x, y), true)) {
        store(out, evaluate_nonempty(op, x, y, y, true), LANES);
    } else {
        run_some(op, out, a, b, c, LANES);
    }
}

/* Apart from the switches of mode. With those among the loops, a formula on 128 intervals took up
 * to two fifths longer on a Zen 5, by where the code happened to lie. */
TARGET __attribute__((noinline)) static void
run_upward(operation_t op, ival_t *out, const ival_t *a, const ival_t *b, const ival_t *c, size_t n)
{
    run(op, out, a, b, c, n);
}

TARGET __attribute__((aligned(64))) void ival__switched_each(operation_t op, ival_t *out,
                                                             const ival_t *a, const ival_t *b,
                                                             const ival_t *c, size_t n)
{
    const control_t state = start_rounding_up();
    run_upward(op, out, a, b, c, n);
    restore_control(state);
}

/* Keeps what is computed from x, or into it, on this side of a change of mode. */
PRIMITIVE lanes_t pinned(lanes_t x)
{
    __asm__ volatile("" : LANES_OPERAND(x) : : "memory");
    return x;
}

PRIMITIVE bounds_t pinned_bounds(bounds_t x)
{
    return (bounds_t){pinned(x.lo), pinned(x.hi)};
}

TARGET ival_t ival__switched_one(operation_t op, ival_t a, ival_t b, ival_t c)
{
    const control_t state = start_rounding_up();
    const bounds_t result = pinned_bounds(evaluate_nonempty(
        op, pinned_bounds(spread(a)), pinned_bounds(spread(b)), pinned_bounds(spread(c)), false));
    restore_control(state);
    return first_of(result);
}
