/* Writing the numbers of a notation as a literal spells them, with the same digits. */
#ifndef IVAL_NOTATION_SPELL_H
#define IVAL_NOTATION_SPELL_H

#include "base/writer.h"
#include "notation/notation.h"

/* Without its power of ten. A finite numeral never grows. */
void ival__spell_digits(writer_t *out, const char *text, const numeral_t *numeral);

/* As "e-3", or not at all if there is none. It grows by at most the letter. */
void ival__spell_power(writer_t *out, const char *text, span_t power);

#endif
