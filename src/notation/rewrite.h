/* From a notation to the literal with its exact value. */
#ifndef IVAL_NOTATION_REWRITE_H
#define IVAL_NOTATION_REWRITE_H

#include "base/writer.h"
#include "notation/notation.h"

/* The notation must be complete, and not refused. Fails only at a limit. The literal is well
 * formed, but may be invalid: its bounds and decoration are as they were given. */
ival_cause_t ival__rewrite(writer_t *out, const notation_t *notation);

#endif
