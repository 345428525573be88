/* Proving in pieces that a formula is defined, or continuous. */
#ifndef IVAL_CLI_RANGE_PIECES_H
#define IVAL_CLI_RANGE_PIECES_H

#include "cli/range/boxes.h"

/* Raises *dec to `wanted` or beyond, if it can. Returns false if memory runs out. */
bool prove_in_pieces(ival_dec_t *dec, tape_t *tape, ival_dec_t wanted, budget_t budget);

#endif
