/* The search for a formula's least and greatest value: branch and bound, best box first. */
#ifndef IVAL_CLI_RANGE_SEARCH_H
#define IVAL_CLI_RANGE_SEARCH_H

#include "cli/range/boxes.h"
#include "cli/range/corners.h"
#include "cli/range/extremes.h"

/* What is kept from one search to the next. All zero at first. */
typedef struct {
    tape_t tape;
    corners_t corners;
    box_span_t *points;
    size_t point_capacity;
    bool was_watched; /* the last range took long enough for its watcher to be called */
} searcher_t;

/* Searches the formula on the tape, which has an unknown. It sets the extremes, but not the
 * decoration. With limits, it goes on until they are decided. Returns false if memory runs out. */
bool search_extremes(range_t *range, searcher_t *searcher, const range_t *limits, budget_t *budget);

/* The point at which the last search found its attained value, if it found one. */
const box_span_t *witness_of(const searcher_t *searcher, end_side_t side);

void clear_searcher(searcher_t *searcher);

#endif
