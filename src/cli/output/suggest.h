/* The literal that was meant, as ival_convert finds it. Each function stores a valid literal of
 * that kind and flavor, or else "". */
#ifndef IVAL_CLI_OUTPUT_SUGGEST_H
#define IVAL_CLI_OUTPUT_SUGGEST_H

#include <ival/exact.h>

enum { SUGGESTION_SIZE = 256 };

void suggest(char out[SUGGESTION_SIZE], const char *text, size_t length, ival_kind_t kind,
             ival_flavor_t flavor);

/* The other reading of a plain number: the suggestion [1.5e3] gives 1.5?e3. */
void suggest_half_ulp(char out[SUGGESTION_SIZE], const char *point, ival_kind_t kind,
                      ival_flavor_t flavor);

#endif
