#include "cli/range/tape.h"

#include "cli/eval/array.h"

/* ---- Laying out ---- */

static int compare_ids(const void *left, const void *right)
{
    const node_id_t a = *(const node_id_t *)left;
    const node_id_t b = *(const node_id_t *)right;
    return (a > b) - (a < b);
}

static bool visit(tape_t *tape, graph_t *graph, node_id_t id)
{
    if (node_at(graph, id)->mark != NO_NODE)
        return true;
    node_id_t *const ids = with_room(tape->ids, &tape->id_capacity, tape->count + 1, sizeof *ids);
    if (ids == NULL)
        return false;
    tape->ids = ids;
    node_at(graph, id)->mark = ids[tape->count++] = id;
    return true;
}

/* Marks and lists the nodes of the formula, in order. The time does not depend on other nodes. */
static bool gather(tape_t *tape, graph_t *graph, node_id_t root)
{
    tape->count = 0;
    if (!visit(tape, graph, root))
        return false;
    for (size_t i = 0; i < tape->count; i++) {
        const node_t *const node = node_at(graph, tape->ids[i]);
        if (node->kind == NODE_OPERATION &&
            !(visit(tape, graph, node->operand[0]) && visit(tape, graph, node->operand[1])))
            return false;
    }
    qsort(tape->ids, tape->count, sizeof *tape->ids, compare_ids);
    return true;
}

static bool grow_tape(tape_t *tape)
{
    entry_t *const entries =
        with_room(tape->entries, &tape->capacity, tape->count, sizeof *entries);
    if (entries == NULL)
        return false;
    tape->entries = entries;
    unknown_t *const unknowns =
        with_room(tape->unknowns, &tape->unknown_capacity, tape->count, sizeof *unknowns);
    if (unknowns != NULL)
        tape->unknowns = unknowns;
    return unknowns != NULL;
}

/* From here on, a node's mark is the index of its entry. */
static void enter(tape_t *tape, const graph_t *graph, size_t index)
{
    node_t *const node = node_at(graph, tape->ids[index]);
    entry_t *const entry = &tape->entries[index];
    node->mark = (node_id_t)index;
    *entry = (entry_t){.node = node, .value = node->end[LOWER].hull, .dec = IVAL_COM};
    if (node->kind == NODE_UNKNOWN)
        tape->unknowns[tape->unknown_count++] = (unknown_t){index, node->end, AFFINE_UNASKED};
    if (node->kind != NODE_OPERATION) {
        tape->is_rational &= node->kind == NODE_UNKNOWN || node->end[LOWER].is_exact;
        tape->cost += node->kind == NODE_UNKNOWN;
        return;
    }
    entry->function = node->function;
    tape->is_rational &= node->function->rational != NULL;
    tape->cost += node->function->cost;
    for (size_t i = 0; i < 2; i++) {
        entry->operand[i] = node_at(graph, node->operand[i])->mark;
        entry_t *const operand = &tape->entries[entry->operand[i]];
        if (i < arity(node->function) && operand->node->kind != NODE_CONSTANT)
            tape->uses_each_once &= ++operand->uses == 1;
    }
}

bool lay_out(tape_t *tape, graph_t *graph, node_id_t root)
{
    const bool has_room = gather(tape, graph, root) && grow_tape(tape);
    tape->unknown_count = 0;
    tape->is_rational = tape->uses_each_once = true;
    tape->dec_of_whole = IVAL_ILL;
    tape->cost = tape->work = 0;
    for (size_t i = 0; i < tape->count && has_room; i++)
        enter(tape, graph, i);
    for (size_t i = 0; i < tape->count; i++)
        node_at(graph, tape->ids[i])->mark = NO_NODE;
    return has_room;
}

void clear_tape(tape_t *tape)
{
    free(tape->entries);
    free(tape->unknowns);
    free(tape->ids);
}

const entry_t *find_entry(const tape_t *tape, node_id_t id)
{
    const node_id_t *const found = bsearch(&id, tape->ids, tape->count, sizeof id, compare_ids);
    return found != NULL ? &tape->entries[found - tape->ids] : NULL;
}

/* ---- Sweeps ---- */

/* ivald_new_dec, without the call. */
static ivald_t fresh(ival_t x)
{
    if (x.lo > x.hi)
        return (ivald_t){x, IVAL_TRV};
    return (ivald_t){x, isinf(x.lo) || isinf(x.hi) ? IVAL_DAC : IVAL_COM};
}

/* The kernels of the elementary functions leave such numbers to MPFR. */
static bool is_far_out(double x)
{
    return fabs(x) < 0x1p-960 ? x != 0 : fabs(x) > 0x1p200 && !isinf(x);
}

static unsigned surcharge(ival_t x, ival_t value)
{
    const bool is_slow =
        is_far_out(x.lo) || is_far_out(x.hi) || is_far_out(value.lo) || is_far_out(value.hi);
    return is_slow ? 1000 : 0;
}

static ivald_t run_operations(tape_t *tape)
{
    entry_t *const entries = tape->entries;
    ival_dec_t dec = IVAL_COM;
    for (entry_t *entry = entries; entry < entries + tape->count; entry++) {
        if (entry->function == NULL)
            continue;
        const node_t *const node = entry->node;
        const ivald_t z = apply_function(entry->function, fresh(entries[entry->operand[0]].value),
                                         fresh(entries[entry->operand[1]].value), node->n);
        entry->unclamped = z.bare;
        entry->value = node->is_sharpened ? ival_intersection(z.bare, node->clamp) : z.bare;
        entry->dec = z.dec;
        dec = weaker(dec, z.dec);
        if (entry->function->cost > 2)
            tape->work += surcharge(entries[entry->operand[0]].value, z.bare);
    }
    tape->work += tape->cost;
    return (ivald_t){entries[tape->count - 1].value, dec};
}

ivald_t evaluate_box(tape_t *tape, const box_span_t *box)
{
    for (size_t i = 0; i < tape->unknown_count; i++)
        tape->entries[tape->unknowns[i].entry].value = hull_of_span(&tape->unknowns[i], box[i]);
    tape->dec_of_whole = IVAL_ILL;
    return run_operations(tape);
}

ivald_t evaluate_whole(tape_t *tape)
{
    if (tape->dec_of_whole == IVAL_ILL) {
        for (size_t i = 0; i < tape->unknown_count; i++)
            tape->entries[tape->unknowns[i].entry].value =
                hull_of_span(&tape->unknowns[i], WHOLE_SPAN);
        tape->dec_of_whole = run_operations(tape).dec;
    }
    return (ivald_t){tape->entries[tape->count - 1].value, tape->dec_of_whole};
}

static void spread_trouble(tape_t *tape)
{
    entry_t *const entries = tape->entries;
    for (size_t i = tape->count; i-- > 0;)
        if (entries[i].is_troubled && entries[i].function != NULL)
            entries[entries[i].operand[0]].is_troubled =
                entries[entries[i].operand[1]].is_troubled = true;
}

void find_trouble(tape_t *tape, ival_dec_t wanted)
{
    for (entry_t *entry = tape->entries; entry < tape->entries + tape->count; entry++)
        entry->is_troubled = entry->dec < wanted;
    spread_trouble(tape);
}

static bool is_exactly(ival_t x, double number)
{
    return x.lo == number && x.hi == number;
}

/* Slopes are real numbers, however great, so that 0 times an unbounded one is rightly 0. */
static void pass_down(entry_t *operand, ival_t adjoint, ival_t factor)
{
    ival_t term = is_exactly(factor, 1) ? adjoint : factor;
    if (!is_exactly(factor, 1) && !is_exactly(adjoint, 1))
        term = ival_mul(adjoint, factor);
    operand->adjoint = is_exactly(operand->adjoint, 0) ? term : ival_add(operand->adjoint, term);
}

void differentiate(tape_t *tape)
{
    entry_t *const entries = tape->entries;
    for (entry_t *entry = entries; entry < entries + tape->count; entry++) {
        entry->is_troubled = entry->dec < IVAL_DAC && !entry->function->is_step;
        entry->adjoint = (ival_t){0, 0};
    }
    spread_trouble(tape);
    entries[tape->count - 1].adjoint = (ival_t){1, 1};
    for (size_t i = tape->count; i-- > 0;) {
        const entry_t *const entry = &entries[i];
        if (entry->function == NULL || entry->is_troubled || is_exactly(entry->adjoint, 0))
            continue;
        const site_t site = {entries[entry->operand[0]].value, entries[entry->operand[1]].value,
                             entry->unclamped, entry->node->n};
        for (size_t k = 0; k < arity(entry->function); k++) {
            entry_t *const operand = &entries[entry->operand[k]];
            if (operand->node->kind != NODE_CONSTANT)
                pass_down(operand, entry->adjoint, slope(entry->function, k, &site));
        }
    }
    tape->work += 2 * tape->cost;
}

/* 0 if the result is free of the unknown, 1 if it is affine, and otherwise 2. */
static unsigned degree_of(linearity_t linearity, unsigned x, unsigned y)
{
    if (x + y == 0)
        return 0;
    switch (linearity) {
    case LINEAR:
        return x > y ? x : y;
    case LINEAR_IN_EITHER:
        return x + y == 1 ? 1 : 2;
    case LINEAR_IN_FIRST:
        return y == 0 ? x : 2;
    case NOT_LINEAR:
        break;
    }
    return 2;
}

bool is_affine_in(tape_t *tape, size_t unknown)
{
    unknown_t *const asked = &tape->unknowns[unknown];
    entry_t *const entries = tape->entries;
    if (asked->affine == AFFINE_UNASKED) {
        for (size_t i = 0; i < tape->count; i++)
            entries[i].degree = entries[i].function == NULL
                                    ? i == asked->entry
                                    : degree_of(entries[i].function->linearity,
                                                entries[entries[i].operand[0]].degree,
                                                entries[entries[i].operand[1]].degree);
        asked->affine = entries[tape->count - 1].degree < 2 ? AFFINE_YES : AFFINE_NO;
        tape->work += tape->count;
    }
    return asked->affine == AFFINE_YES;
}
