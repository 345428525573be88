#include "cli/range/corners.h"

#include "cli/eval/array.h"

/* The entry after the formula's has a zero, and a number to work in. */
bool prepare_corners(corners_t *corners, const tape_t *tape)
{
    const size_t wanted = tape->is_rational ? tape->count + 1 : 0;
    if (wanted <= corners->ready)
        return true;
    exact_entry_t *const entries =
        with_room(corners->entries, &corners->capacity, wanted, sizeof *entries);
    if (entries == NULL)
        return false;
    corners->entries = entries;
    for (; corners->ready < wanted; corners->ready++)
        mpq_inits(entries[corners->ready].own[0], entries[corners->ready].own[1], NULL);
    return true;
}

void clear_corners(corners_t *corners)
{
    for (size_t i = 0; i < corners->ready; i++)
        mpq_clears(corners->entries[i].own[0], corners->entries[i].own[1], NULL);
    free(corners->entries);
}

static mpq_srcptr value_of_place(const unknown_t *unknown, double place, mpq_ptr room)
{
    if (isinf(place)) {
        const real_t *const end = &unknown->end[place < 0 ? LOWER : UPPER];
        return end->is_exact ? end->exact : NULL;
    }
    mpq_set_d(room, place);
    return room;
}

static bool is_point(const exact_entry_t *x)
{
    return x->end[LOWER] == x->end[UPPER];
}

/* The members at which a function may have an extreme, or be undefined. */
static size_t list_turns(mpq_srcptr out[3], const exact_entry_t *x, mpq_srcptr zero)
{
    out[0] = x->end[LOWER];
    out[1] = x->end[UPPER];
    out[2] = zero;
    if (is_point(x))
        return 1;
    return mpq_sgn(out[0]) < 0 && mpq_sgn(out[1]) > 0 ? 3 : 2;
}

static bool apply_exactly(tape_t *tape, const entry_t *entry, mpq_ptr out, mpq_srcptr x,
                          mpq_srcptr y)
{
    const bool is_exact = entry->function->rational(out, x, y, entry->node->n);
    /* Most of the time goes into common divisors. */
    const uint64_t words = (excess_bits(x) + excess_bits(y)) / 64;
    tape->work += 25 + 12 * words + words * words / 8;
    return is_exact;
}

static bool apply_to_box(corners_t *corners, tape_t *tape, size_t index)
{
    const entry_t *const entry = &tape->entries[index];
    exact_entry_t *const z = &corners->entries[index];
    mpq_t *const spare = corners->entries[tape->count].own;
    mpq_srcptr x[3];
    mpq_srcptr y[3];
    mpq_set_ui(spare[0], 0, 1);
    const size_t x_count = list_turns(x, &corners->entries[entry->operand[0]], spare[0]);
    const size_t y_count = list_turns(y, &corners->entries[entry->operand[1]], spare[0]);
    const size_t count = x_count * (arity(entry->function) == 2 ? y_count : 1);
    for (size_t i = 0; i < count; i++) {
        if (!apply_exactly(tape, entry, spare[1], x[i % x_count], y[i / x_count]))
            return false;
        if (i == 0 || mpq_cmp(spare[1], z->own[LOWER]) < 0)
            mpq_set(z->own[LOWER], spare[1]);
        if (i == 0 || mpq_cmp(spare[1], z->own[UPPER]) > 0)
            mpq_set(z->own[UPPER], spare[1]);
    }
    z->end[LOWER] = z->own[LOWER];
    z->end[UPPER] = z->own[UPPER];
    return true;
}

static bool evaluate_entry(corners_t *corners, tape_t *tape, size_t index)
{
    const entry_t *const entry = &tape->entries[index];
    exact_entry_t *const z = &corners->entries[index];
    if (entry->node->kind == NODE_CONSTANT)
        z->end[LOWER] = z->end[UPPER] = entry->node->end[LOWER].exact;
    if (entry->function == NULL)
        return true;
    const exact_entry_t *const x = &corners->entries[entry->operand[0]];
    const exact_entry_t *const y = &corners->entries[entry->operand[1]];
    if (!is_point(x) || !is_point(y))
        return apply_to_box(corners, tape, index);
    z->end[LOWER] = z->end[UPPER] = z->own[LOWER];
    return apply_exactly(tape, entry, z->own[LOWER], x->end[LOWER], y->end[LOWER]);
}

mpq_srcptr evaluate_exactly(corners_t *corners, tape_t *tape, const box_span_t *box,
                            end_side_t side)
{
    if (!tape->is_rational)
        return NULL;
    for (size_t i = 0; i < tape->unknown_count; i++) {
        const unknown_t *const unknown = &tape->unknowns[i];
        exact_entry_t *const x = &corners->entries[unknown->entry];
        x->end[LOWER] = value_of_place(unknown, box[i].from, x->own[LOWER]);
        x->end[UPPER] =
            is_fixed(box[i]) ? x->end[LOWER] : value_of_place(unknown, box[i].to, x->own[UPPER]);
        if (x->end[LOWER] == NULL || x->end[UPPER] == NULL)
            return NULL;
    }
    for (size_t i = 0; i < tape->count; i++)
        if (!evaluate_entry(corners, tape, i))
            return NULL;
    return corners->entries[tape->count - 1].end[side];
}
