/* What the search learns from one box, or from one point. */
#ifndef IVAL_CLI_RANGE_ONE_BOX_H
#define IVAL_CLI_RANGE_ONE_BOX_H

#include "cli/range/fronts.h"

/* Takes the box, and queues it unless it is done with. Returns false if memory runs out. */
bool examine_box(search_t *search, front_t *front, box_t *box);

/* These two follow a sweep for the slopes. The first says whether the formula falls at a steady
 * rate toward an infinite end, and so has no bound. The second fixes each unknown in which the
 * formula is monotonic at the end where it is least, and returns whether there was one. */
bool falls_forever(const search_t *search, end_side_t side, const box_t *box);
bool fix_monotonic(const search_t *search, end_side_t side, box_t *box);

/* Gives both fronts the value at a point. */
void note_value(search_t *search, const box_span_t *at, ivald_t value);

/* Gives the front the exact value at a point. Returns whether there is one. */
bool try_point(search_t *search, front_t *front, const box_span_t *at);

/* Replaces a number that is infinite, or that has the value on that side of it. Returns whether
 * it did. */
bool improve(end_side_t side, ivalq_number_t *number, mpq_srcptr value);

#endif
