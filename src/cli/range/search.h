/* The search for a formula's least and greatest value: branch and bound, best box first. */
#ifndef IVAL_CLI_RANGE_SEARCH_H
#define IVAL_CLI_RANGE_SEARCH_H

#include "cli/range/fronts.h"

/* Searches the formula on the tape, which has an unknown. It sets the extremes, but not the
 * decoration. With limits, it goes on until they are decided. Returns false if memory runs out. */
bool search_extremes(range_t *range, searcher_t *searcher, const range_t *limits, budget_t *budget);

/* The point at which the last search found its attained value, if it found one. */
const box_span_t *witness_of(const searcher_t *searcher, end_side_t side);

void clear_searcher(searcher_t *searcher);

#endif
