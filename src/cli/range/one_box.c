/* Every box that leaves the search either has a bound no less than an attained value, or leaves its
 * bound behind. So the result is true whenever the search stops. */
#include "cli/range/one_box.h"

#include <stdlib.h>

/* ---- Points, and boxes that are done with ---- */

void note_value(search_t *search, const box_span_t *at, ivald_t value)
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

bool improve(end_side_t side, ivalq_number_t *number, mpq_srcptr value)
{
    const int order = is_finite(number) ? mpq_cmp(value, number->value) : 0;
    const bool improves = !is_finite(number) || (side == LOWER ? order < 0 : order > 0);
    if (improves)
        set_to_rational(number, value);
    return improves;
}

bool try_point(search_t *search, front_t *front, const box_span_t *at)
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

/* ---- Bounding a box ---- */

static ival_t slope_of(const search_t *search, end_side_t side, size_t unknown)
{
    return oriented(side, entry_of(search->tape, unknown)->adjoint);
}

bool falls_forever(const search_t *search, end_side_t side, const box_t *box)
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

bool fix_monotonic(const search_t *search, end_side_t side, box_t *box)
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
    const ivald_t value = evaluate_box(search->tape, centre);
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
        const ivald_t value = evaluate_box(search->tape, box->span);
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

bool examine_box(search_t *search, front_t *front, box_t *box)
{
    front->boxes++;
    if (narrow(search, front, box))
        return enqueue(&front->queue, box);
    free(box);
    return true;
}
