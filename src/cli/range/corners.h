/* A formula in rational arithmetic, from the exact values of its texts. */
#ifndef IVAL_CLI_RANGE_CORNERS_H
#define IVAL_CLI_RANGE_CORNERS_H

#include "cli/range/tape.h"

/* A point has the same pointer twice. */
typedef struct {
    mpq_srcptr end[2];
    mpq_t own[2];
} exact_entry_t;

/* Room for the numbers, kept from one formula to the next. All zero at first. */
typedef struct {
    exact_entry_t *entries;
    size_t ready, capacity;
} corners_t;

/* Returns false if memory runs out. */
bool prepare_corners(corners_t *corners, const tape_t *tape);
void clear_corners(corners_t *corners);

/* The value at a point, or on a box the bound of interval arithmetic without rounding. NULL unless
 * that is defined, rational and not too great. It lasts until the next call. */
mpq_srcptr evaluate_exactly(corners_t *corners, tape_t *tape, const box_span_t *box,
                            end_side_t side);

#endif
