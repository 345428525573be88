/* The state of a search, which has a front for each bound. Both bounds are found as least values:
 * the doubles of the upper one are those of -f. */
#ifndef IVAL_CLI_RANGE_FRONTS_H
#define IVAL_CLI_RANGE_FRONTS_H

#include "cli/range/boxes.h"
#include "cli/range/corners.h"
#include "cli/range/extremes.h"

#include <string.h>

/* What is kept from one search to the next. All zero at first. */
typedef struct {
    tape_t tape;
    corners_t corners;
    box_span_t *points;
    size_t point_capacity;
    bool was_watched; /* the last range took long enough for its watcher to be called */
} searcher_t;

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

static inline ival_t oriented(end_side_t side, ival_t x)
{
    return side == LOWER ? x : (ival_t){-x.hi, -x.lo};
}

static inline double oriented_number(end_side_t side, double x)
{
    return side == LOWER ? x : -x;
}

static inline double least(double a, double b)
{
    return a < b ? a : b;
}

static inline box_span_t *kept_point(const searcher_t *searcher, size_t which)
{
    return searcher->points + which * searcher->tape.unknown_count;
}

static inline void keep_point(const search_t *search, size_t which, const box_span_t *spans)
{
    memcpy(kept_point(search->searcher, which), spans, search->tape->unknown_count * sizeof *spans);
}

#endif
