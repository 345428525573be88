/* Boxes that wait to be split, and what limits the work on them. */
#ifndef IVAL_CLI_RANGE_BOXES_H
#define IVAL_CLI_RANGE_BOXES_H

#include "cli/range/tape.h"

typedef struct {
    double bound;
    uint64_t serial;
    size_t axis;     /* the unknown to split */
    bool takes_ends; /* the parts are the two ends of that unknown, not its halves */
    box_span_t span[];
} box_t;

static inline size_t size_of_box(const tape_t *tape)
{
    return sizeof(box_t) + tape->unknown_count * sizeof(box_span_t);
}

/* These two return a box to free, or NULL if memory runs out. The second leaves the other part in
 * the box that it splits. */
box_t *whole_box(const tape_t *tape);
box_t *split_box(const tape_t *tape, box_t *box);

/* A place well inside the span, or its lower end if it has no double inside. */
double middle_of(const unknown_t *unknown, box_span_t span);

static inline bool can_split(const unknown_t *unknown, box_span_t span)
{
    return !is_fixed(span) && middle_of(unknown, span) != span.from;
}

/* Moves the axis on to the next unknown that can be split. Returns false if there is none. */
bool take_turn(const tape_t *tape, box_t *box, bool must_be_troubled);

/* The least bound comes first, and among equals the newest. All zero at first. */
typedef struct {
    box_t **boxes;
    size_t count, capacity;
    uint64_t serial;
} queue_t;

/* Returns false, and frees the box, if memory runs out. */
bool enqueue(queue_t *queue, box_t *box);
box_t *dequeue(queue_t *queue);
void clear_queue(queue_t *queue);

/* Is called every few milliseconds, with the boxes so far. Returning false ends the search. */
typedef bool watcher_t(uintmax_t boxes);

typedef struct {
    watcher_t *watcher; /* may be NULL */
    uintmax_t boxes;
    uint64_t unwatched_work;
    bool was_called, is_stopped;
} watch_t;

/* No clock is read, so that every machine gives the same result. */
typedef struct {
    uintmax_t boxes;
    uint64_t work, bytes;
    watch_t *watch;
} budget_t;

/* Charges the tape's work since the last call. Returns whether any is left. */
bool charge(budget_t *budget, tape_t *tape);

/* Whether the first box of the queue may be split, after so many boxes. */
bool affords_split(budget_t *budget, tape_t *tape, const queue_t *queue, uintmax_t boxes);

#endif
