#include "cli/range/search.h"

#include "cli/eval/array.h"
#include "cli/range/one_box.h"

#include <float.h>

static const double TOLERANCE = 1e-9;

/* A settled bound gets a few more boxes, which often make it exact. */
enum { POLISH_BOXES = 100, POLISH_BOXES_PER_UNKNOWN = 8 };

/* ---- When to stop ---- */

static double open_bound(const front_t *front)
{
    return front->queue.count > 0 ? front->queue.boxes[0]->bound : HUGE_VAL;
}

static double attained_by(const front_t *front)
{
    const ivalq_number_t *const exact = &front->exact->attained;
    const end_side_t side = front->side;
    return least(front->best.hi, oriented_number(side, rounded_to(opposite(side), exact)));
}

/* An unbounded range has no width to go by, and there the value itself gives the scale. */
static bool is_near(const search_t *search, const front_t *front, double bound, double attained)
{
    if (bound >= attained || attained <= -DBL_MAX)
        return true;
    if (isinf(bound) || isinf(attained))
        return false;
    const front_t *const other = &search->front[opposite(front->side)];
    const double far = -least(other->best.hi, -attained);
    double scale = ival_sub(point(far), point(attained)).lo;
    if (least(open_bound(other), other->closed) <= -DBL_MAX || far >= DBL_MAX)
        scale = least(scale, fabs(attained) > 1 ? fabs(attained) : 1);
    return ival_sub(point(attained), point(bound)).hi <=
           ival_mul(point(scale), point(TOLERANCE)).lo;
}

static bool wants_more(const search_t *search, front_t *front)
{
    const double bound = open_bound(front);
    if (bound >= front->best.hi)
        return false;
    if (bound < front->limit.hi && front->best.hi >= front->limit.lo)
        return true;
    if (bound < front->closed && !search->is_sharp[front->side] &&
        !is_near(search, front, bound, front->best.hi))
        return true;
    front->polish += 2;
    return front->polish <= POLISH_BOXES + POLISH_BOXES_PER_UNKNOWN * search->tape->unknown_count;
}

static bool split_first(search_t *search, front_t *front)
{
    box_t *const box = dequeue(&front->queue);
    box_t *const part = split_box(search->tape, box);
    if (part != NULL && examine_box(search, front, part))
        return examine_box(search, front, box);
    free(box);
    return false;
}

/* ---- The whole search ---- */

/* Moves the number to x, if that lies on the given side of it. */
static bool push_to(end_side_t side, ivalq_number_t *number, double x)
{
    const double nearest = rounded_to(opposite(side), number);
    const bool moves = side == LOWER ? x < nearest : x > nearest;
    if (moves)
        set_to_double(number, x);
    return moves;
}

/* A search that is held up in one place has seen little else. */
static void try_far_corners(search_t *search)
{
    box_span_t *const corner = kept_point(search->searcher, POINT_CENTRE);
    for (end_side_t side = LOWER; side <= UPPER; side++) {
        for (size_t i = 0; i < search->tape->unknown_count; i++)
            corner[i] = (box_span_t){infinity_of(side), infinity_of(side)};
        note_value(search, corner, evaluate_box(search->tape, corner));
    }
}

static bool is_held_up(const front_t *front)
{
    return least(open_bound(front), front->stuck) < front->best.hi;
}

static void conclude(search_t *search, front_t *front)
{
    const end_side_t side = front->side;
    extreme_t *const extreme = front->exact;
    box_span_t *const best = kept_point(search->searcher, POINT_BEST + side);
    if (!front->is_tried && isfinite(front->best.hi))
        try_point(search, front, best);
    const double unsettled = least(open_bound(front), front->stuck);
    extreme->is_settled = search->is_sharp[side] || unsettled == HUGE_VAL ||
                          is_near(search, front, unsettled, attained_by(front));

    if (!push_to(side, &extreme->attained, oriented_number(side, front->best.hi)) &&
        is_finite(&extreme->attained))
        keep_point(search, POINT_BEST + side,
                   kept_point(search->searcher, POINT_BEST_EXACT + side));
    if (is_beyond(side, &extreme->attained, &extreme->bound))
        set_to_number(&extreme->bound, &extreme->attained);
    const double rest = least(open_bound(front), front->closed);
    if (rest < HUGE_VAL)
        push_to(side, &extreme->bound, oriented_number(side, rest));
}

/* Without rounding, plain evaluation may be sharp where no corner is: abs([0, 1] - 0.1) + 0.3. */
static void try_whole_box(search_t *search, end_side_t side, extreme_t *extreme)
{
    box_span_t *const whole = kept_point(search->searcher, POINT_CENTRE);
    for (size_t i = 0; i < search->tape->unknown_count; i++)
        whole[i] = WHOLE_SPAN;
    mpq_srcptr bound = evaluate_exactly(&search->searcher->corners, search->tape, whole, side);
    if (bound != NULL)
        improve(opposite(side), &extreme->bound, bound);
    extreme->is_settled |= is_exact(extreme);
}

/* With each unknown used once, each operation sees the true range of its operands, as long as those
 * are continuous. Then the pole in tan([1, 2]) is no artefact either. */
static bool is_plainly_sharp(const tape_t *tape, ivald_t plain, end_side_t side)
{
    if (!tape->uses_each_once)
        return false;
    for (size_t i = 0; i + 1 < tape->count; i++)
        if (tape->entries[i].dec < IVAL_DAC)
            return false;
    return plain.dec >= IVAL_DAC || isinf(bound_of(plain.bare, side));
}

static void open_front(front_t *front, end_side_t side, range_t *range, const range_t *limits)
{
    *front = (front_t){.side = side,
                       .exact = &range->extreme[side],
                       .best = {HUGE_VAL, HUGE_VAL},
                       .closed = HUGE_VAL,
                       .stuck = HUGE_VAL,
                       .limit = {HUGE_VAL, -HUGE_VAL}};
    set_to_double(&front->exact->bound, infinity_of(opposite(side)));
    set_to_double(&front->exact->attained, infinity_of(opposite(side)));
    if (limits != NULL) {
        const extreme_t *const limit = &limits->extreme[side];
        front->limit.lo = oriented_number(side, rounded_to(side, &limit->bound));
        front->limit.hi = oriented_number(side, rounded_to(opposite(side), &limit->attained));
    }
}

/* The two fronts take turns, since the tolerance of each depends on what the other has found. */
static bool advance(search_t *search)
{
    bool is_active[2] = {true, true};
    for (end_side_t side = LOWER; is_active[LOWER] || is_active[UPPER]; side = opposite(side)) {
        front_t *const front = &search->front[side];
        is_active[side] = wants_more(search, front) &&
                          affords_split(search->budget, search->tape, &front->queue, front->boxes);
        if (is_active[side] && !split_first(search, front))
            return false;
    }
    return true;
}

/* One sweep over the whole box serves both fronts. Most formulas are then down to two corners. */
static bool start(search_t *search)
{
    box_t *const boxes[2] = {whole_box(search->tape), whole_box(search->tape)};
    const ivald_t plain = evaluate_whole(search->tape);
    differentiate(search->tape);
    for (end_side_t side = LOWER; side <= UPPER && boxes[side] != NULL; side++) {
        box_t *const box = boxes[side];
        box->bound = oriented(side, plain.bare).lo;
        search->is_sharp[side] =
            is_plainly_sharp(search->tape, plain, side) ||
            (isinf(box->bound) && plain.dec >= IVAL_DEF && falls_forever(search, side, box));
        fix_monotonic(search, side, box);
    }
    if (boxes[LOWER] != NULL && examine_box(search, &search->front[LOWER], boxes[LOWER]))
        return boxes[UPPER] != NULL && examine_box(search, &search->front[UPPER], boxes[UPPER]);
    free(boxes[UPPER]);
    return false;
}

bool search_extremes(range_t *range, searcher_t *searcher, const range_t *limits, budget_t *budget)
{
    tape_t *const tape = &searcher->tape;
    box_span_t *const points = with_room(searcher->points, &searcher->point_capacity,
                                         POINT_COUNT * tape->unknown_count, sizeof *points);
    if (points == NULL)
        return false;
    searcher->points = points;
    search_t search = {.searcher = searcher, .tape = tape, .budget = budget};
    open_front(&search.front[LOWER], LOWER, range, limits);
    open_front(&search.front[UPPER], UPPER, range, limits);
    const bool has_memory =
        prepare_corners(&searcher->corners, tape) && start(&search) && advance(&search);
    if (has_memory && (is_held_up(&search.front[LOWER]) || is_held_up(&search.front[UPPER])))
        try_far_corners(&search);
    for (end_side_t side = LOWER; side <= UPPER && has_memory; side++) {
        conclude(&search, &search.front[side]);
        if (!is_exact(&range->extreme[side]) && !is_empty_range(range))
            try_whole_box(&search, side, &range->extreme[side]);
    }
    charge(budget, tape);
    clear_queue(&search.front[LOWER].queue);
    clear_queue(&search.front[UPPER].queue);
    return has_memory;
}

const box_span_t *witness_of(const searcher_t *searcher, end_side_t side)
{
    return kept_point(searcher, POINT_BEST + side);
}

void clear_searcher(searcher_t *searcher)
{
    clear_tape(&searcher->tape);
    clear_corners(&searcher->corners);
    free(searcher->points);
}
