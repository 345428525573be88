/* Both bounds are found as least values: the doubles of the upper one are those of -f.
 *
 * Every box that leaves the search either has a bound no less than an attained value, or leaves its
 * bound behind. So the result is true whenever the search stops. */
#include "cli/range/search.h"

#include "cli/eval/array.h"

#include <float.h>

static const double TOLERANCE = 1e-9;

/* A settled bound gets a few more boxes, which often make it exact. */
enum { POLISH_BOXES = 100, POLISH_BOXES_PER_UNKNOWN = 8 };

/* The points that a search keeps. The first two are the witnesses in the end. */
enum { POINT_BEST = 0, POINT_BEST_EXACT = 2, POINT_CENTRE = 4, POINT_COUNT };

typedef struct {
    end_side_t side;
    extreme_t *exact; /* the least exact value at a point, and the least exact bound of a box */
    queue_t queue;
    ival_t best;   /* the value at the best point */
    bool is_tried; /* that point has been evaluated exactly */
    double closed; /* the least bound of the boxes that were closed without an exact one */
    double stuck;  /* the same of those that more than rounding keeps from their value */
    ival_t limit;  /* Empty if there is none */
    uintmax_t boxes, polish;
} front_t;

typedef struct {
    searcher_t *searcher;
    tape_t *tape;
    budget_t *budget;
    bool is_sharp[2]; /* the bound is known to be right, though it may not be attained */
    front_t front[2];
} search_t;

static ival_t oriented(end_side_t side, ival_t x)
{
    return side == LOWER ? x : (ival_t){-x.hi, -x.lo};
}

static double oriented_number(end_side_t side, double x)
{
    return side == LOWER ? x : -x;
}

static double least(double a, double b)
{
    return a < b ? a : b;
}

static ival_t point(double x)
{
    return (ival_t){x, x};
}

static box_span_t *kept_point(const searcher_t *searcher, size_t which)
{
    return searcher->points + which * searcher->tape.unknown_count;
}

static void keep_point(const search_t *search, size_t which, const box_span_t *spans)
{
    memcpy(kept_point(search->searcher, which), spans, search->tape->unknown_count * sizeof *spans);
}

/* ---- Points, and boxes that are done with ---- */

static void note_value(search_t *search, const box_span_t *at, ivald_t value)
{
    for (end_side_t side = LOWER; side <= UPPER && value.dec >= IVAL_DEF; side++) {
        front_t *const front = &search->front[side];
        const ival_t x = oriented(side, value.bare);
        if (x.hi < front->best.hi) {
            front->best = x;
            front->is_tried = false;
            keep_point(search, POINT_BEST + side, at);
        }
    }
}

static bool improve(end_side_t side, ivalq_number_t *number, mpq_srcptr value)
{
    const int order = is_finite(number) ? mpq_cmp(value, number->value) : 0;
    const bool improves = !is_finite(number) || (side == LOWER ? order < 0 : order > 0);
    if (improves)
        set_to_rational(number, value);
    return improves;
}

static bool try_point(search_t *search, front_t *front, const box_span_t *at)
{
    mpq_srcptr value = evaluate_exactly(&search->searcher->corners, search->tape, at, front->side);
    if (value != NULL && improve(front->side, &front->exact->attained, value))
        keep_point(search, POINT_BEST_EXACT + front->side, at);
    return value != NULL;
}

static bool is_bounded(const tape_t *tape, const box_span_t *spans)
{
    for (size_t i = 0; i < tape->unknown_count; i++) {
        const ival_t x = hull_of_span(&tape->unknowns[i], spans[i]);
        if (isinf(x.lo) || isinf(x.hi))
            return false;
    }
    return true;
}

static void close_point(search_t *search, front_t *front, const box_t *box, ivald_t value)
{
    const double former = front->best.hi;
    note_value(search, box->span, value);
    front->is_tried |= front->best.hi < former;
    if (try_point(search, front, box->span))
        return;
    front->closed = least(front->closed, box->bound);
    if (value.dec < IVAL_DAC || !is_bounded(search->tape, box->span))
        front->stuck = least(front->stuck, box->bound);
}

static void close_box(search_t *search, front_t *front, const box_t *box, bool is_stuck)
{
    mpq_srcptr bound =
        evaluate_exactly(&search->searcher->corners, search->tape, box->span, front->side);
    if (bound != NULL && oriented(front->side, ival_mpq_hull(bound)).lo >= box->bound)
        improve(front->side, &front->exact->bound, bound);
    else
        front->closed = least(front->closed, box->bound);
    if (is_stuck)
        front->stuck = least(front->stuck, box->bound);
}

/* ---- One box ---- */

static ival_t slope_of(const search_t *search, end_side_t side, size_t unknown)
{
    return oriented(side, entry_of(search->tape, unknown)->adjoint);
}

/* Whether the formula falls at a steady rate toward an infinite end, and so has no bound. */
static bool falls_forever(const search_t *search, end_side_t side, const box_t *box)
{
    for (size_t i = 0; i < search->tape->unknown_count; i++) {
        const real_t *const end = search->tape->unknowns[i].end;
        const box_span_t span = box->span[i];
        const ival_t slope = slope_of(search, side, i);
        if (!is_fixed(span) && !entry_of(search->tape, i)->is_troubled &&
            ((slope.lo > 0 && isinf(span.from) && end[LOWER].is_infinite) ||
             (slope.hi < 0 && isinf(span.to) && end[UPPER].is_infinite)))
            return true;
    }
    return false;
}

static bool is_point(const tape_t *tape, const box_t *box)
{
    for (size_t i = 0; i < tape->unknown_count; i++)
        if (!is_fixed(box->span[i]))
            return false;
    return true;
}

/* Where the formula is monotonic in an unknown, its least value is at one end of that. */
static bool fix_monotonic(const search_t *search, end_side_t side, box_t *box)
{
    bool has_fixed = false;
    for (size_t i = 0; i < search->tape->unknown_count; i++) {
        const unknown_t *const unknown = &search->tape->unknowns[i];
        box_span_t *const span = &box->span[i];
        const ival_t slope = slope_of(search, side, i);
        if (is_fixed(*span) || entry_of(search->tape, i)->is_troubled ||
            (slope.lo < 0 && slope.hi > 0))
            continue;
        double place = slope.lo >= 0 ? span->from : span->to;
        if (slope.lo == slope.hi && slope.lo == 0 && isinf(hull_of_place(unknown, place).lo))
            place = middle_of(unknown, *span);
        *span = (box_span_t){place, place};
        has_fixed = true;
    }
    return has_fixed;
}

/* Baumann's centre, which makes the mean-value bound greatest. The slope has both signs. */
static double centre_of(const unknown_t *unknown, box_span_t span, ival_t slope)
{
    const ival_t x = hull_of_span(unknown, span);
    if (!ival_is_common_interval(x) || !ival_is_common_interval(slope) || slope.lo >= 0 ||
        slope.hi <= 0)
        return middle_of(unknown, span);
    const ival_t share = ival_div(point(-slope.lo), ival_sub(point(slope.hi), point(slope.lo)));
    const double centre = ival_fma(share, ival_sub(point(x.hi), point(x.lo)), point(x.lo)).lo;
    if (centre <= hull_of_place(unknown, span.from).hi)
        return span.from;
    return centre >= hull_of_place(unknown, span.to).lo ? span.to : centre;
}

/* Chooses the centre. Returns the mean-value form less the value there, or else Entire. */
static ival_t spread_of(const search_t *search, end_side_t side, const box_t *box,
                        box_span_t *centre)
{
    ival_t spread = {0, 0};
    for (size_t i = 0; i < search->tape->unknown_count; i++) {
        const unknown_t *const unknown = &search->tape->unknowns[i];
        const box_span_t span = centre[i] = box->span[i];
        if (is_fixed(span))
            continue;
        const bool is_troubled = entry_of(search->tape, i)->is_troubled;
        const ival_t slope = is_troubled ? ival_entire() : slope_of(search, side, i);
        centre[i].from = centre[i].to = centre_of(unknown, span, slope);
        const ival_t reach =
            ival_sub(hull_of_span(unknown, span), hull_of_span(unknown, centre[i]));
        spread = is_troubled ? slope : ival_add(spread, ival_mul(slope, reach));
    }
    search->tape->work += 12 * search->tape->unknown_count;
    return spread;
}

/* The unknown whose width times its slope's is greatest. Without finite slopes they take turns,
 * and only trouble can make a bound infinite. Returns false if none can be split. */
static bool choose_axis(const search_t *search, box_t *box, bool is_smooth)
{
    tape_t *const tape = search->tape;
    double greatest = -1;
    size_t axis = 0;
    for (size_t i = 0; i < tape->unknown_count && is_smooth; i++) {
        const unknown_t *const unknown = &tape->unknowns[i];
        if (is_fixed(box->span[i]))
            continue;
        const ival_t width = {0, ival_wid(hull_of_span(unknown, box->span[i]))};
        const double score = ival_mul(width, (ival_t){0, ival_wid(entry_of(tape, i)->adjoint)}).hi;
        if (score > greatest && can_split(unknown, box->span[i])) {
            greatest = score;
            axis = i;
        }
    }
    if (greatest >= 0 && isfinite(greatest))
        box->axis = axis;
    else if (!take_turn(tape, box, isinf(box->bound) && greatest < 0))
        return false;
    box->takes_ends =
        is_affine_in(tape, box->axis) && ival_is_common_interval(entry_of(tape, box->axis)->value);
    return true;
}

static bool has_trouble(const tape_t *tape, const box_t *box)
{
    for (size_t i = 0; i < tape->unknown_count; i++)
        if (!is_fixed(box->span[i]) && entry_of(tape, i)->is_troubled)
            return true;
    return false;
}

/* Follows a sweep for the slopes. Returns whether the box is to be split. */
static bool bound_by_centre(search_t *search, front_t *front, box_t *box)
{
    box_span_t *const centre = kept_point(search->searcher, POINT_CENTRE);
    const bool is_smooth = !has_trouble(search->tape, box);
    const ival_t spread = spread_of(search, front->side, box, centre);
    const bool can_go_on = choose_axis(search, box, is_smooth);
    const ivald_t value = evaluate(search->tape, centre);
    note_value(search, centre, value);

    bool is_at_rounding = false;
    if (is_smooth && !ival_is_empty(value.bare)) {
        const ival_t at_centre = oriented(front->side, value.bare);
        const double bound = ival_add(at_centre, spread).lo;
        box->bound = bound > box->bound ? bound : box->bound;
        /* No part that holds the centre could do much better. A jump there is no rounding, as in
         * x - 0.1 * floor(x / 0.1) at 1. */
        is_at_rounding = value.dec >= IVAL_DAC && ival_is_common_interval(at_centre) &&
                         box->bound >= ival_add(at_centre, ival_sub(at_centre, at_centre)).lo;
    }
    if (box->bound >= front->best.hi)
        return false;
    if (can_go_on && (!is_at_rounding || (box->takes_ends && search->tape->is_rational)))
        return true;
    close_box(search, front, box,
              !is_at_rounding &&
                  !(ival_is_common_interval(spread) && is_bounded(search->tape, box->span)));
    return false;
}

/* Shrinks the box and raises its bound. Returns whether it is to be split. */
static bool narrow(search_t *search, front_t *front, box_t *box)
{
    for (;;) {
        const ivald_t value = evaluate(search->tape, box->span);
        const double bound = oriented(front->side, value.bare).lo;
        box->bound = bound > box->bound ? bound : box->bound;
        if (box->bound >= front->best.hi)
            return false;
        if (is_point(search->tape, box)) {
            close_point(search, front, box, value);
            return false;
        }
        differentiate(search->tape);
        if (isinf(bound) && value.dec >= IVAL_DEF)
            search->is_sharp[front->side] |= falls_forever(search, front->side, box);
        if (!fix_monotonic(search, front->side, box) ||
            (!charge(search->budget, search->tape) && !is_point(search->tape, box)))
            return bound_by_centre(search, front, box);
    }
}

/* Takes the box. */
static bool examine(search_t *search, front_t *front, box_t *box)
{
    front->boxes++;
    if (narrow(search, front, box))
        return enqueue(&front->queue, box);
    free(box);
    return true;
}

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
    if (part != NULL && examine(search, front, part))
        return examine(search, front, box);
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
        note_value(search, corner, evaluate(search->tape, corner));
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
    if (boxes[LOWER] != NULL && examine(search, &search->front[LOWER], boxes[LOWER]))
        return boxes[UPPER] != NULL && examine(search, &search->front[UPPER], boxes[UPPER]);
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
