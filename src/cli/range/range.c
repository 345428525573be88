#include "cli/range/range.h"

#include "cli/range/pieces.h"

/* What each step allows beside its box, so that a long or slow formula gets fewer boxes. Work is
 * counted in additions. Fewer steps than the default take away only boxes. */
enum { SEARCH_WORK = 1000, PROOF_WORK = 150, SHARPENING_WORK = 150, STEP_BYTES = 500 };

/* An operand's range gets this part of the steps. */
enum { SHARPENING_SHARE = 100 };

static budget_t budget_of(const question_t *question, unsigned work_per_step, watch_t *watch)
{
    const uint64_t most = UINT64_C(1) << 50;
    uint64_t steps = question->steps > DEFAULT_STEPS ? question->steps : DEFAULT_STEPS;
    steps = steps < most ? steps : most;
    return (budget_t){question->steps, steps * work_per_step, steps * STEP_BYTES, watch};
}

/* The first operand of a troubled operation whose range has not been sought. */
static node_id_t next_to_sharpen(const tape_t *tape)
{
    for (const entry_t *entry = tape->entries; entry < tape->entries + tape->count; entry++)
        for (size_t i = 0; i < 2 && entry->dec < IVAL_DAC; i++) {
            const node_t *const operand = tape->entries[entry->operand[i]].node;
            if (operand->kind == NODE_OPERATION && !operand->is_sharpened)
                return entry->node->operand[i];
        }
    return NO_NODE;
}

/* Lays out the formula. An operation that seems to leave its domain gets the true range of its
 * operands first: with x = [0.1, 1], no pieces would prove sqrt(x - 0.1) defined. */
static bool sharpen(ival_dec_t *dec, range_t *scratch, searcher_t *searcher,
                    const question_t *question, watch_t *watch)
{
    tape_t *const tape = &searcher->tape;
    budget_t budget = budget_of(question, SHARPENING_WORK, watch);
    budget.boxes /= SHARPENING_SHARE;
    for (;;) {
        if (!lay_out(tape, question->graph, question->root))
            return false;
        *dec = evaluate_whole(tape).dec;
        const node_id_t operand = *dec < IVAL_DAC ? next_to_sharpen(tape) : NO_NODE;
        tape->work += 10 * tape->count;
        if (!charge(&budget, tape) || operand == NO_NODE)
            return true;
        if (!lay_out(tape, question->graph, operand) ||
            !search_extremes(scratch, searcher, NULL, &budget))
            return false;
        node_t *const node = node_at(question->graph, operand);
        node->clamp = (ival_t){rounded_to(LOWER, &scratch->extreme[LOWER].bound),
                               rounded_to(UPPER, &scratch->extreme[UPPER].bound)};
        if (node->clamp.lo > node->clamp.hi)
            node->clamp = ival_empty();
        node->is_sharpened = true;
    }
}

/* A constant or an unknown needs no search. */
static void read_ends(range_t *range, const node_t *node)
{
    for (end_side_t side = LOWER; side <= UPPER; side++) {
        const real_t *const end = &node->end[node->kind == NODE_UNKNOWN ? side : LOWER];
        extreme_t *const extreme = &range->extreme[side];
        if (end->is_exact) {
            set_to_rational(&extreme->bound, end->exact);
            set_to_rational(&extreme->attained, end->exact);
        } else {
            set_to_double(&extreme->bound, bound_of(end->hull, side));
            set_to_double(&extreme->attained,
                          bound_of(end->hull, end->is_infinite ? side : opposite(side)));
        }
        extreme->is_settled = true;
    }
}

static bool search_operation(range_t *range, ival_dec_t *dec, searcher_t *searcher,
                             const question_t *question)
{
    watch_t watch = {.watcher = question->watcher};
    if (!sharpen(dec, range, searcher, question, &watch))
        return false;
    const ival_dec_t of_literals = node_at(question->graph, question->root)->dec;
    const budget_t for_proof = budget_of(question, PROOF_WORK, &watch);
    if (*dec == IVAL_TRV && of_literals >= IVAL_DEF &&
        !prove_in_pieces(dec, &searcher->tape, IVAL_DEF, for_proof))
        return false;
    if (*dec == IVAL_DEF && of_literals >= IVAL_DAC &&
        !prove_in_pieces(dec, &searcher->tape, IVAL_DAC, for_proof))
        return false;
    budget_t budget = budget_of(question, SEARCH_WORK, &watch);
    const bool found = search_extremes(range, searcher, question->limits, &budget);
    searcher->was_watched = watch.was_called;
    return found;
}

/* eval may know more, since it rounds fma and intervalSum once. */
static void keep_inside(extreme_t *extreme, end_side_t side, double evaluated)
{
    if (is_exact(extreme))
        return;
    const double bound = rounded_to(side, &extreme->bound);
    if (side == LOWER ? bound < evaluated : bound > evaluated)
        set_to_double(&extreme->bound, evaluated);
}

bool find_range(range_t *range, searcher_t *searcher, const question_t *question)
{
    const ivald_t evaluated = question->evaluated;
    const node_t *const root = node_at(question->graph, question->root);
    ival_dec_t dec = IVAL_COM;
    searcher->was_watched = false;
    if (evaluated.bare.lo > evaluated.bare.hi) {
        set_empty_range(range, evaluated.dec);
        return true;
    }
    if (root->kind == NODE_OPERATION) {
        if (!search_operation(range, &dec, searcher, question))
            return false;
    } else {
        if (!lay_out(&searcher->tape, question->graph, question->root))
            return false;
        read_ends(range, root);
    }
    for (end_side_t side = LOWER; side <= UPPER; side++) {
        keep_inside(&range->extreme[side], side, bound_of(evaluated.bare, side));
        if (root->dec <= IVAL_TRV) /* x + sqrt(sin(pi) - 1e-20) has no value at all */
            set_to_double(&range->extreme[side].attained, infinity_of(opposite(side)));
    }
    dec = weaker(dec, root->dec);
    range->dec = evaluated.dec > dec ? evaluated.dec : dec;
    if (is_beyond(UPPER, &range->extreme[LOWER].bound, &range->extreme[UPPER].bound) ||
        is_empty_range(range) || range->extreme[UPPER].bound.category == IVALQ_MINUS_INFINITY)
        set_empty_range(range, IVAL_TRV);
    else if (range->dec == IVAL_COM && evaluated.dec < IVAL_COM)
        range->dec = hull_of_range(range).dec;
    return true;
}

size_t recall_witness(searcher_t *searcher, const range_t *range, end_side_t side)
{
    tape_t *const tape = &searcher->tape;
    if (!is_finite(&range->extreme[side].attained))
        return 0;
    const box_span_t end = {infinity_of(side), infinity_of(side)};
    evaluate_box(tape, tape->count > 1 ? witness_of(searcher, side) : &end);
    return tape->unknown_count;
}

setting_t setting_at(const searcher_t *searcher, size_t index)
{
    const tape_t *const tape = &searcher->tape;
    const entry_t *const unknown = entry_of(tape, index);
    const entry_t *const shown = find_entry(tape, unknown->node->shown);
    return (setting_t){unknown->node->label, (shown != NULL ? shown : unknown)->value};
}
