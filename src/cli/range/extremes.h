/* What is known of the least and the greatest value of a formula. */
#ifndef IVAL_CLI_RANGE_EXTREMES_H
#define IVAL_CLI_RANGE_EXTREMES_H

#include "cli/range/number.h"

typedef struct {
    ivalq_number_t bound; /* no value lies beyond it */
    ivalq_number_t
        attained; /* some value lies there or beyond; the far infinity if none is known */
    bool is_settled;
} extreme_t;

/* Empty and NaI have the bounds +inf and -inf. */
typedef struct {
    extreme_t extreme[2];
    ival_dec_t dec;
} range_t;

void init_range(range_t *range); /* to [0, 0], exact */
void clear_range(range_t *range);

static inline bool is_empty_range(const range_t *range)
{
    return range->extreme[LOWER].bound.category == IVALQ_PLUS_INFINITY;
}

static inline bool is_exact(const extreme_t *extreme)
{
    return is_finite(&extreme->bound) && is_finite(&extreme->attained) &&
           mpq_equal(extreme->bound.value, extreme->attained.value);
}

/* For Empty or NaI. */
void set_empty_range(range_t *range, ival_dec_t dec);

ivald_t hull_of_range(const range_t *range);

/* The range of a sum of formulas that share no unknown. */
void add_range(range_t *sum, const range_t *term);

typedef enum { VERDICT_INSIDE, VERDICT_OUTSIDE, VERDICT_UNDEFINED, VERDICT_UNDECIDED } verdict_t;

/* The limits are a range too, so they count by their exact values where those are known.
 * *side is the limit that was broken, or not decided. */
verdict_t judge(const range_t *range, const range_t *limits, end_side_t *side);

#endif
