/* The overlapping relation. */
#include "base/interval.h"

/* 0, 1 or 2 as a is less than, equal to or greater than b. */
static int position(double a, double b)
{
    return at_most(b, a) + below(b, a);
}

ival_overlap_t ival_overlap(ival_t a, ival_t b)
{
    /* Rows compare the lower bounds, columns the upper ones. */
    static const ival_overlap_t by_bounds[3][3] = {
        {IVAL_OVERLAP_OVERLAPS, IVAL_OVERLAP_FINISHED_BY, IVAL_OVERLAP_CONTAINS},
        {IVAL_OVERLAP_STARTS, IVAL_OVERLAP_EQUALS, IVAL_OVERLAP_STARTED_BY},
        {IVAL_OVERLAP_CONTAINED_BY, IVAL_OVERLAP_FINISHES, IVAL_OVERLAP_OVERLAPPED_BY},
    };
    if (is_empty(a))
        return is_empty(b) ? IVAL_OVERLAP_BOTH_EMPTY : IVAL_OVERLAP_FIRST_EMPTY;
    if (is_empty(b))
        return IVAL_OVERLAP_SECOND_EMPTY;

    const ival_overlap_t state = by_bounds[position(a.lo, b.lo)][position(a.hi, b.hi)];
    if (state == IVAL_OVERLAP_OVERLAPS && at_most(a.hi, b.lo))
        return same(a.hi, b.lo) ? IVAL_OVERLAP_MEETS : IVAL_OVERLAP_BEFORE;
    if (state == IVAL_OVERLAP_OVERLAPPED_BY && at_most(b.hi, a.lo))
        return same(b.hi, a.lo) ? IVAL_OVERLAP_MET_BY : IVAL_OVERLAP_AFTER;
    return state;
}

ival_overlap_t ivald_overlap(ivald_t a, ivald_t b)
{
    if (a.dec == IVAL_ILL || b.dec == IVAL_ILL)
        return IVAL_OVERLAP_UNDEFINED;
    return ival_overlap(a.bare, b.bare);
}

const char *ival_overlap_name(ival_overlap_t state)
{
    static const char *const names[] = {
        [IVAL_OVERLAP_BOTH_EMPTY] = "bothEmpty",
        [IVAL_OVERLAP_FIRST_EMPTY] = "firstEmpty",
        [IVAL_OVERLAP_SECOND_EMPTY] = "secondEmpty",
        [IVAL_OVERLAP_BEFORE] = "before",
        [IVAL_OVERLAP_MEETS] = "meets",
        [IVAL_OVERLAP_OVERLAPS] = "overlaps",
        [IVAL_OVERLAP_STARTS] = "starts",
        [IVAL_OVERLAP_CONTAINED_BY] = "containedBy",
        [IVAL_OVERLAP_FINISHES] = "finishes",
        [IVAL_OVERLAP_EQUALS] = "equals",
        [IVAL_OVERLAP_FINISHED_BY] = "finishedBy",
        [IVAL_OVERLAP_CONTAINS] = "contains",
        [IVAL_OVERLAP_STARTED_BY] = "startedBy",
        [IVAL_OVERLAP_OVERLAPPED_BY] = "overlappedBy",
        [IVAL_OVERLAP_MET_BY] = "metBy",
        [IVAL_OVERLAP_AFTER] = "after",
        [IVAL_OVERLAP_UNDEFINED] = "undefined",
    };
    return (size_t)state < sizeof names / sizeof *names ? names[state] : "unknown";
}
