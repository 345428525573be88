/* What each operation of eval means as a formula in real numbers. */
#ifndef IVAL_CLI_RANGE_TRANSLATE_H
#define IVAL_CLI_RANGE_TRANSLATE_H

#include "cli/eval/machine.h"
#include "cli/range/graph.h"

/* Every real function is, or the tests fail. */
bool is_translatable(const eval_operation_t *operation);

/* For such an operation, once eval has performed it. Sets the result's node, or the problem. */
bool translate_call(graph_t *graph, const step_t *step, const argument_t *arguments,
                    value_t *result, problem_t *problem);

#endif
