/* The range of a formula in the graph. */
#ifndef IVAL_CLI_RANGE_RANGE_H
#define IVAL_CLI_RANGE_RANGE_H

#include "cli/options.h"
#include "cli/range/search.h"

typedef struct {
    graph_t *graph;
    node_id_t root;
    ivald_t evaluated;     /* what eval gives, which the range never exceeds */
    const range_t *limits; /* for the search to decide, or NULL */
    uintmax_t steps;
    watcher_t *watcher;
} question_t;

/* Returns false if memory runs out. */
bool find_range(range_t *range, searcher_t *searcher, const question_t *question);

/* An unknown as the user knows it, and its value at one of the extremes. */
typedef struct {
    const char *label;
    ival_t value;
} setting_t;

/* These follow find_range, while the graph is left alone. The first returns how many settings gave
 * the attained value on that side, and the second gives each of them. */
size_t recall_witness(searcher_t *searcher, const range_t *range, end_side_t side);
setting_t setting_at(const searcher_t *searcher, size_t index);

#endif
