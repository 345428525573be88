/* x^y. It needs libivalmath. */
#ifndef IVAL_CLI_EVAL_POWER_H
#define IVAL_CLI_EVAL_POWER_H

#include "cli/eval/value.h"

/* The enclosure of the real power wherever that exists: pow, together with pown for each integer
 * in y. `written` is the value that y came from, which knows an integer literal exactly. */
ivald_t real_power(ivald_t x, ivald_t y, const value_t *written);

#endif
