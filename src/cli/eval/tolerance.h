/* Warnings for numbers that ival_convert reads as one interval, where the expression does not.
 * expression.l finds the places that are worth a look, before it takes their tokens. */
#ifndef IVAL_CLI_EVAL_TOLERANCE_H
#define IVAL_CLI_EVAL_TOLERANCE_H

#include "cli/eval/actions.h"

void review_radius(parsing_t *parsing, extent_t where);          /* 20.5 +/- 0.1 */
void review_deviations(parsing_t *parsing, extent_t where);      /* 25 +0.021/-0.007 */
void review_lone_deviations(parsing_t *parsing, extent_t where); /* the same after a name */
void review_plus_then_minus(parsing_t *parsing, extent_t where); /* +- */

/* Whether the problem is one of these warnings. */
bool is_misread_tolerance(const problem_t *problem);

#endif
