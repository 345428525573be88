/* Rows that may not mean what they seem to: some are refused, and the others read with a warning.
 */
#ifndef IVAL_CLI_TABLE_DOUBTS_H
#define IVAL_CLI_TABLE_DOUBTS_H

#include "cli/table/state.h"

/* Sets the problem if the row is faulty as a whole. Otherwise it gives the row's warnings. */
void judge_row(table_t *table, problem_t *problem);

/* Both give a warning about the present row, or the header. */
void warn_in_row(const table_t *table, problem_t *warning);
void doubt(const table_t *table, extent_t where, const char *cause, const char *note,
           const char *message);

/* For a first row that was refused: adds a note if it looks like a header, or like units. */
void explain_first_row(const table_t *table, problem_t *problem);

#endif
