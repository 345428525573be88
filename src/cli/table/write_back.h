/* --append: the table goes to standard output as it came, with new cells in each row of data. */
#ifndef IVAL_CLI_TABLE_WRITE_BACK_H
#define IVAL_CLI_TABLE_WRITE_BACK_H

#include "cli/table/state.h"

/* For the header, while it is the table's row. */
void append_headings(table_t *table);

/* Once for each row of data. The bounds have a decimal point, and get the table's mark here.
 * `verdict` is left out without --within. */
void append_cells(table_t *table, const char *min, const char *max, const char *verdict);

/* The new cells have no room for a decoration, so a warning stands for trv. */
void warn_of_lost_decoration(problem_t *problem);

/* Says so if the row cannot be written back as it was, or does not go with the new headings. */
void check_written_row(const table_t *table);

#endif
