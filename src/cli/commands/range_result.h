/* A range as output, and what there is to say about it. */
#ifndef IVAL_CLI_COMMANDS_RANGE_RESULT_H
#define IVAL_CLI_COMMANDS_RANGE_RESULT_H

#include "cli/range/range.h"
#include "cli/table/state.h"

typedef struct {
    const options_t *options;
    const range_t *range;
    const range_t *limits; /* NULL if there are none */
    searcher_t *searcher;  /* that found the range; NULL for a sum */
} finding_t;

/* One line, or JSON members. */
void print_finding(const finding_t *finding);

void append_finding(table_t *table, const finding_t *finding);

/* Sets an error if the limits are not kept, or a warning if the output does not tell all. */
void review_finding(const finding_t *finding, problem_t *problem);

#endif
