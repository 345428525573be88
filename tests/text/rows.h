/* Reading the tests' tables: cells are parted by tabs, and a row that starts with # is a comment.
 */
#ifndef IVAL_TESTS_TEXT_ROWS_H
#define IVAL_TESTS_TEXT_ROWS_H

#include "support/test.h"

enum { MAX_CELLS = 4 };

/* The file is in tests/text. Cells that a row lacks are empty. Returns the number of rows. */
static inline int for_each_row(const char *name, void (*test)(char *const cells[MAX_CELLS]))
{
    char path[4096];
    const char *const sources = getenv("srcdir");
    snprintf(path, sizeof path, "%s/tests/text/%s", sources != NULL ? sources : ".", name);
    FILE *const file = fopen(path, "r");
    assert_non_null(file);
    int count = 0;
    for (char line[512]; fgets(line, sizeof line, file) != NULL;) {
        if (line[0] == '#')
            continue;
        char *cells[MAX_CELLS];
        char *rest = line;
        for (int i = 0; i < MAX_CELLS; i++) {
            cells[i] = rest;
            rest += strcspn(rest, "\t\n");
            if (*rest != '\0')
                *rest++ = '\0';
        }
        describe("%s", cells[0]);
        test(cells);
        count++;
    }
    fclose(file);
    return count;
}

#endif
